package org.zoneroute.modelling.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The largest fraction of which all coefficients of a row are whole multiples. Over integer
 * variables, the row's value is a whole number of steps too.
 */
public record Step(long numerator, long denominator) {
  private static final Step ONE = new Step(1, 1);

  /**
   * Writes the coefficients in a range as numbers of steps, from {@code steps[at]} on. Returns null
   * if one is no simple fraction, or the numbers would overflow.
   */
  public static @Nullable Step scale(
      double[] coefficients, int from, int to, long[] steps, int at) {
    long denominator = 1;
    long common = 0;
    int end = at + to - from;
    try {
      for (int term = from; term < to; term++) {
        if (!isLong(coefficients[term])) {
          Fraction fraction = Fraction.of(coefficients[term]);
          if (fraction == null) {
            return null;
          }
          long missing = fraction.denominator() / Fraction.gcd(denominator, fraction.denominator());
          denominator = Math.multiplyExact(denominator, missing);
        }
      }
      for (int k = at; k < end; k++) {
        steps[k] = times(coefficients[from + k - at], denominator);
        common = common == 1 ? 1 : Fraction.gcd(common, steps[k]);
      }
    } catch (ArithmeticException overflow) {
      return null;
    }
    for (int k = at; common > 1 && k < end; k++) {
      steps[k] /= common;
    }
    return common <= 1 && denominator == 1 ? ONE : new Step(common, denominator);
  }

  /** Returns whether a value is a simple fraction. */
  public static boolean isExact(double value) {
    return Fraction.of(value) != null;
  }

  /** The fewest steps that reach a limit, saturating at the ends of the long range. */
  public long ceiling(double limit) {
    return isOne() || Double.isInfinite(limit)
        ? (long) Math.ceil(limit)
        : count(limit, RoundingMode.CEILING);
  }

  /** The most steps that stay within a limit, saturating at the ends of the long range. */
  public long floor(double limit) {
    return isOne() || Double.isInfinite(limit)
        ? (long) Math.floor(limit)
        : count(limit, RoundingMode.FLOOR);
  }

  /** The value of a number of steps. */
  public double value(long steps) {
    double above = (double) steps * (double) numerator;
    if (Math.abs(above) < 0x1p53) {
      return above / (double) denominator;
    }
    return BigDecimal.valueOf(steps)
        .multiply(BigDecimal.valueOf(numerator))
        .divide(BigDecimal.valueOf(denominator), MathContext.DECIMAL128)
        .doubleValue();
  }

  private boolean isOne() {
    return numerator == denominator;
  }

  private long count(double limit, RoundingMode rounding) {
    Fraction fraction = Fraction.of(limit);
    BigDecimal above =
        fraction == null ? new BigDecimal(limit) : BigDecimal.valueOf(fraction.numerator());
    BigDecimal below = BigDecimal.valueOf(fraction == null ? 1 : fraction.denominator());
    BigInteger steps =
        above
            .multiply(BigDecimal.valueOf(denominator))
            .divide(below.multiply(BigDecimal.valueOf(numerator)), 0, rounding)
            .toBigInteger();
    if (steps.bitLength() < Long.SIZE) {
      return steps.longValue();
    }
    return steps.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  private static long times(double coefficient, long denominator) {
    if (isLong(coefficient)) {
      return Math.multiplyExact((long) coefficient, denominator);
    }
    Fraction fraction = Objects.requireNonNull(Fraction.of(coefficient));
    return Math.multiplyExact(fraction.numerator(), denominator / fraction.denominator());
  }

  private static boolean isLong(double value) {
    return value == Math.rint(value) && Math.abs(value) < 0x1p62;
  }
}
