package org.zoneroute.instances.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What a cell's number format does to its meaning.
 *
 * @param mask how a whole number shows as an id, with {@link #DIGIT} for each place that is padded
 *     with a zero; empty if it shows as it is
 * @param date whether the number is a date or a time, and so never a quantity
 */
record NumberStyle(String mask, boolean date) {
  static final NumberStyle PLAIN = new NumberStyle("", false);

  private static final NumberStyle DATE = new NumberStyle("", true);
  private static final MathContext SHOWN = new MathContext(15);
  private static final int LAST_DAY = 2_958_465;
  private static final int SECONDS_A_DAY = 86_400;
  private static final int LONGEST = 255;

  /** XML cannot hold this character, so no text in a format is taken for it. */
  private static final char DIGIT = '\0';

  /** A format's pieces: quoted text, a bracket, a character with its prefix, or a character. */
  private static final Pattern PIECE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*]?.");

  /** A built-in format. The dates include those of East Asia (27–36, 50–58) and Thailand. */
  static NumberStyle ofId(String id) {
    return id.matches("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]") ? DATE : PLAIN;
  }

  static NumberStyle ofCode(String code) {
    if (code.length() > LONGEST) {
      return PLAIN;
    }
    String symbols = code.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard", "");
    boolean date = symbols.matches("(?i)[^#?]*[ymdhs][^#?]*") && !symbols.startsWith("0");
    return date ? DATE : new NumberStyle(mask(code), false);
  }

  /** A stored number as digits, or as an ISO date and time. */
  String plain(String stored, boolean from1904) {
    if (stored.length() > LONGEST) {
      throw new NumberFormatException("a number of " + stored.length() + " digits");
    }
    BigDecimal number = new BigDecimal(stored);
    if (number.scale() > LONGEST || number.scale() < -LONGEST) {
      return stored;
    }
    if (date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
      return dateAndTime(number.doubleValue(), from1904);
    }
    // Formulas leave binary noise, as in 2.9999999999999996, which a spreadsheet shows as 3.
    return (number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number).toPlainString();
  }

  /** A plain number as an id: 7 under {@code 000-000} is {@code 000-007}. */
  String show(String plain) {
    if (mask.isEmpty() || !plain.chars().allMatch(Character::isDigit)) {
      return plain;
    }
    StringBuilder shown = new StringBuilder(mask);
    int left = plain.length();
    for (int place = mask.length() - 1; place >= 0; place--) {
      if (mask.charAt(place) == DIGIT) {
        shown.setCharAt(place, left > 0 ? plain.charAt(--left) : '0');
      }
    }
    return Cells.trim(shown.insert(mask.indexOf(DIGIT), plain, 0, left).toString());
  }

  private static String dateAndTime(double days, boolean from1904) {
    // Rounding to milliseconds removes binary noise, yet keeps 23:59:59.997 in its day.
    long millis = Math.round(days * SECONDS_A_DAY * 1000);
    long day = millis / 1000 / SECONDS_A_DAY;
    long second = Math.min((millis + 500) / 1000 - day * SECONDS_A_DAY, SECONDS_A_DAY - 1);
    LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    return epoch.plusDays(day) + (second == 0 ? "" : " " + LocalTime.ofSecondOfDay(second));
  }

  /** The mask of a format's section for positive numbers, if that is only zeros and text. */
  private static String mask(String code) {
    StringBuilder mask = new StringBuilder();
    for (String piece : PIECE.matcher(code).results().map(MatchResult::group).toList()) {
      char first = piece.charAt(0);
      if (first == ';') {
        break;
      } else if (piece.matches("[.,%?/@Ee]|\\[[<>=].*") || (first == '#' && hasDigit(mask))) {
        return "";
      } else if (first == '"' || first == '\\') {
        mask.append(piece.substring(1).replace("\"", ""));
      } else if ("[_*#".indexOf(first) < 0) {
        mask.append(first == '0' ? String.valueOf(DIGIT) : piece);
      }
    }
    // One digit with text after it, as in 0" pcs", is an amount with its unit.
    return !hasDigit(mask) || mask.toString().lastIndexOf(DIGIT) == 0 ? "" : mask.toString();
  }

  private static boolean hasDigit(StringBuilder mask) {
    return mask.toString().indexOf(DIGIT) >= 0;
  }
}
