package org.zoneroute.problem;

import java.math.BigDecimal;

/** Converts between the seconds that people use and the whole milliseconds used inside. */
public final class Seconds {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Limits.TOTAL_WORK, 3);

  private Seconds() {}

  /**
   * A time in milliseconds.
   *
   * @param what the time's name, for the error message
   * @throws InvalidInputException if it is negative, too large or finer than a millisecond
   */
  public static long toMillis(BigDecimal seconds, String what) {
    if (seconds.signum() < 0) {
      throw new InvalidInputException(what + " is " + seconds + "; a time must not be negative");
    }
    if (seconds.compareTo(LARGEST) > 0) {
      throw new InvalidInputException(
          "%s is %s, which would overflow; use at most %s seconds"
              .formatted(what, seconds, format(Limits.TOTAL_WORK)));
    }
    BigDecimal plain = seconds.stripTrailingZeros();
    if (plain.scale() > 3) {
      throw new InvalidInputException(
          what + " is " + seconds + "; round it to at most three decimals (milliseconds)");
    }
    return plain.movePointRight(3).longValueExact();
  }

  /** As {@link #toMillis(BigDecimal, String)}, reading the number as it prints. */
  public static long toMillis(double seconds, String what) {
    if (!Double.isFinite(seconds)) {
      throw new InvalidInputException(what + " is " + seconds + "; give a number of seconds");
    }
    return toMillis(BigDecimal.valueOf(seconds), what);
  }

  /** Milliseconds as seconds. */
  public static double of(long millis) {
    return millis / 1000.0;
  }

  /** Milliseconds as exact seconds, without trailing zeros or an exponent. */
  public static BigDecimal exact(long millis) {
    BigDecimal seconds = BigDecimal.valueOf(millis, 3).stripTrailingZeros();
    return seconds.scale() < 0 ? seconds.setScale(0) : seconds;
  }

  /** Milliseconds as the text of {@link #exact}, such as {@code 12} or {@code 0.25}. */
  public static String format(long millis) {
    return exact(millis).toPlainString();
  }
}
