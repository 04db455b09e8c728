package org.zoneroute.report.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as text, the same in every locale. */
public final class Numbers {
  /** What a table shows for a number that does not exist. */
  public static final String ABSENT = "-";

  private Numbers() {}

  /** With all its digits and no exponent; empty if absent. */
  public static String exact(@Nullable Double value) {
    return value == null ? "" : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** With exactly so many decimals. */
  public static String fixed(@Nullable Double value, int decimals) {
    return value == null
        ? ABSENT
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With at most three decimals. */
  public static String brief(@Nullable Double value) {
    return value == null ? ABSENT : exact(Double.valueOf(fixed(value, 3)));
  }

  /** A fraction in percent with two decimals, or with one digit more if that would look like 0. */
  public static String percent(@Nullable Double fraction) {
    if (fraction == null) {
      return ABSENT;
    }
    double percent = 100 * fraction;
    return Math.abs(percent) < 0.005 && Math.abs(percent) > 1e-7
        ? BigDecimal.valueOf(percent).round(new MathContext(1)).toPlainString()
        : fixed(percent, 2);
  }
}
