package org.zoneroute.pricing.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * An exact number of milliseconds, not negative.
 *
 * @param numerator at least 0
 * @param denominator at least 1
 */
public record Fraction(BigInteger numerator, BigInteger denominator) {
  private static final MathContext DOWN = new MathContext(15, RoundingMode.FLOOR);

  public static Fraction of(long numerator, long denominator) {
    return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The exact sum of each price times its amount. */
  static BigInteger dot(long[] prices, long[] amounts) {
    BigInteger sum = BigInteger.ZERO;
    for (int at = 0; at < prices.length; at++) {
      sum = sum.add(BigInteger.valueOf(prices[at]).multiply(BigInteger.valueOf(amounts[at])));
    }
    return sum;
  }

  public boolean exceeds(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator))
        > 0;
  }

  /** The least multiple of the step that is not below this. */
  public long roundedUp(long step) {
    BigInteger unit = denominator.multiply(BigInteger.valueOf(step));
    return numerator.add(unit).subtract(BigInteger.ONE).divide(unit).longValueExact() * step;
  }

  public double millis() {
    return numerator.doubleValue() / denominator.doubleValue();
  }

  /** In seconds, cut off after 15 digits so that a bound stays a bound. */
  public double seconds() {
    return new BigDecimal(numerator, 3).divide(new BigDecimal(denominator), DOWN).doubleValue();
  }
}
