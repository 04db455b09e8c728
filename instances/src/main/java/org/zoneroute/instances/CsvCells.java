package org.zoneroute.instances;

import org.zoneroute.instances.internal.Cells;

/**
 * Makes users' text safe in a CSV file, so that a spreadsheet does not run it as a formula and
 * ZoneRoute reads back exactly what it wrote. Thread-safe.
 */
public final class CsvCells {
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
    return Cells.guard(text);
  }

  /** Undoes {@link #guard}. A cell that it could not have written stays as it is. */
  public static String unguard(String cell) {
    return Cells.unguard(cell);
  }
}
