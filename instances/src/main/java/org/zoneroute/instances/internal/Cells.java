package org.zoneroute.instances.internal;

/** Tidies the text of cells, and guards it against spreadsheets. */
public final class Cells {
  private static final String FORMULA_STARTS = "=+-@'";

  private Cells() {}

  public static String guard(String text) {
    if (text.isEmpty()) {
      return text;
    }
    char first = text.charAt(0);
    char last = text.charAt(text.length() - 1);
    if (FORMULA_STARTS.indexOf(first) < 0 && !isSpace(first) && !isSpace(last)) {
      return text;
    }
    return "'" + text + (isSpace(last) || last == '\'' ? "'" : "");
  }

  public static String unguard(String cell) {
    if (cell.length() < 2 || cell.charAt(0) != '\'') {
      return cell;
    }
    String text = cell.substring(1, cell.length() - (cell.endsWith("'") ? 1 : 0));
    return guard(text).equals(cell) ? text : cell;
  }

  /** Whether a character is blank to the eye: also a no-break space or a stray byte-order mark. */
  private static boolean isSpace(char c) {
    if (c < 0x7f) {
      return c <= ' ';
    }
    return Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b || c == 0x200e || c == 0x200f;
  }

  /** The text without spaces at its ends. */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }
}
