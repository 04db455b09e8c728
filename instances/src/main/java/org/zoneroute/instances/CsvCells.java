package org.zoneroute.instances;

import org.zoneroute.instances.internal.Cells;

/**
 * Makes users' text safe in a CSV file, so that a spreadsheet does not run it as a formula and
 * ZoneRoute reads back exactly what it wrote. Thread-safe.
 */
public final class CsvCells {
  private static final String FORMULA_STARTS = "=+-@'";
  private static final String NEEDS_QUOTES = ",;\t\"\r\n";

  private CsvCells() {}

  /** Text as it stands in a CSV row: {@linkplain #guard guarded}, and quoted where needed. */
  public static String encode(String text) {
    String cell = guard(text);
    for (int i = 0; i < cell.length(); i++) {
      if (NEEDS_QUOTES.indexOf(cell.charAt(i)) >= 0) {
        return '"' + cell.replace("\"", "\"\"") + '"';
      }
    }
    return cell;
  }

  /**
   * Puts an apostrophe before text that starts with one of {@code = + - @ '}, or has a space at
   * either end. If such text ends in a space or an apostrophe, it gets one at its end too. Use it
   * on text alone: a negative number would turn into text.
   */
  public static String guard(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char first = text.charAt(0);
    char last = text.charAt(text.length() - 1);
    if (FORMULA_STARTS.indexOf(first) < 0 && !Cells.isSpace(first) && !Cells.isSpace(last)) {
      return text;
    }
    return "'" + text + (Cells.isSpace(last) || last == '\'' ? "'" : "");
  }

  /** Undoes {@link #guard}. A cell that it could not have written stays as it is. */
  public static String unguard(String cell) {
    if (cell.length() < 2 || cell.charAt(0) != '\'') {
      return cell;
    }
    String text = cell.substring(1, cell.length() - (cell.endsWith("'") ? 1 : 0));
    return guard(text).equals(cell) ? text : cell;
  }
}
