package org.zoneroute.modelling.internal;

import java.math.BigDecimal;

/**
 * Treats a double as the short decimal it was written as, so that 0.1 + 0.2 is 0.3. A short decimal
 * has at most 15 digits, at most 12 of them after the point; no two of them share a double.
 */
public final class Decimals {
  private static final int MAX_PLACES = 12;
  private static final double MAX_DIGITS = 1e15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12
  };

  private Decimals() {}

  /** The digits after the point: 0 for a whole number, -1 if the value is no short decimal. */
  public static int places(double value) {
    if (value == Math.rint(value)) {
      return 0;
    }
    for (int places = 1; places <= MAX_PLACES; places++) {
      double digits = Math.rint(value * POWERS[places]);
      if (Math.abs(digits) >= MAX_DIGITS) {
        break;
      }
      if (digits / POWERS[places] == value) {
        return places;
      }
    }
    return -1;
  }

  static double powerOfTen(int exponent) {
    return POWERS[exponent];
  }

  public static double add(double a, double b) {
    if (a == 0 || b == 0) {
      return a + b;
    }
    int left = places(a);
    int right = places(b);
    if (left < 0 || right < 0) {
      return Fraction.sum(a, b);
    }
    int places = Math.max(left, right);
    return tidy(a + b, places, Math.abs(a) + Math.abs(b));
  }

  public static double multiply(double a, double b) {
    if (Math.abs(a) == 1 || Math.abs(b) == 1) {
      return a * b;
    }
    int left = places(a);
    int right = places(b);
    return left < 0 || right < 0
        ? Fraction.product(a, b)
        : tidy(a * b, left + right, Math.abs(a * b));
  }

  /** Removes binary noise from a result known to have so many places. */
  private static double tidy(double value, int places, double magnitude) {
    if (places == 0 || places > MAX_PLACES || magnitude * POWERS[places] >= MAX_DIGITS) {
      return value;
    }
    return Math.rint(value * POWERS[places]) / POWERS[places];
  }

  /** A number as a person would write it: 3, not 3.0. */
  public static String text(double value) {
    int places = places(value);
    return Math.abs(value) < MAX_DIGITS && places >= 0
        ? BigDecimal.valueOf(Math.round(value * POWERS[places]), places).toPlainString()
        : Double.toString(value);
  }
}
