package org.zoneroute.instances.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * What a cell's number format does to its meaning.
 *
 * @param digits the digits to which a whole number is padded with zeros
 * @param date whether the number is a date or a time, and so never a quantity
 */
record NumberStyle(int digits, boolean date) {
  static final NumberStyle PLAIN = new NumberStyle(0, false);

  private static final NumberStyle DATE = new NumberStyle(0, true);
  private static final MathContext SHOWN = new MathContext(15);
  private static final int LAST_DAY = 2_958_465;
  private static final int LONGEST = 255;

  /** One of the formats that every workbook has. */
  static NumberStyle ofId(String id) {
    return id.matches("1[4-9]|2[0-2]|4[5-7]") ? DATE : PLAIN;
  }

  static NumberStyle ofCode(String code) {
    if (code.length() > LONGEST) {
      return PLAIN;
    }
    if (code.matches("0+")) {
      return new NumberStyle(code.length(), false);
    }
    String symbols = code.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|(?i)general|standard", "");
    return symbols.matches("(?i)[^#?]*[ymdhs][^#?]*") && !symbols.startsWith("0") ? DATE : PLAIN;
  }

  String show(String stored, boolean from1904) {
    if (stored.length() > LONGEST) {
      throw new NumberFormatException("a number of " + stored.length() + " digits");
    }
    BigDecimal number = new BigDecimal(stored);
    if (number.scale() > LONGEST || number.scale() < -LONGEST) {
      return stored;
    }
    if (date && number.signum() >= 0 && number.doubleValue() <= LAST_DAY) {
      LocalDate epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
      long seconds = Math.round(number.doubleValue() * 86_400);
      LocalDateTime time = epoch.atStartOfDay().plusSeconds(seconds);
      return time.toLocalDate() + (seconds % 86_400 == 0 ? "" : " " + time.toLocalTime());
    }
    // Formulas leave binary noise, as in 2.9999999999999996, which a spreadsheet shows as 3.
    BigDecimal shown = number.scale() > 0 ? number.round(SHOWN).stripTrailingZeros() : number;
    String text = shown.toPlainString();
    boolean padded = shown.signum() >= 0 && shown.scale() <= 0 && text.length() < digits;
    return padded ? "0".repeat(digits - text.length()) + text : text;
  }
}
