package org.zoneroute.instances.internal;

/** Tidies the text of cells. */
public final class Cells {
  private Cells() {}

  /** Whether a character is blank to the eye: also a no-break space or a stray byte-order mark. */
  public static boolean isSpace(char c) {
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
