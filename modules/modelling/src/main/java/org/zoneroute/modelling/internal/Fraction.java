package org.zoneroute.modelling.internal;

import org.jspecify.annotations.Nullable;

/** The simple fraction, in lowest terms, that a double was written as: 0.25 or 2.0 / 21. */
record Fraction(long numerator, long denominator) {
  /** Below this product of its two parts, few doubles match a fraction by chance. */
  private static final double MAX_PRODUCT = 0x1p44;

  private static final int SURE_PLACES = 6;

  /** Returns the fraction whose nearest double is the value, or null if there is no simple one. */
  static @Nullable Fraction of(double value) {
    if (!(Math.abs(value) < 0x1p62)) {
      return null;
    }
    int places = Decimals.places(value);
    Fraction fraction = places < 0 || places > SURE_PLACES ? convergent(value) : null;
    if (fraction != null || places < 0) {
      return fraction;
    }
    long power = (long) Decimals.powerOfTen(places);
    long digits = Math.round(value * (double) power);
    long common = gcd(digits, power);
    return new Fraction(digits / common, power / common);
  }

  /** Returns a + b, rounded once if both are simple fractions. */
  static double sum(double a, double b) {
    Fraction x = of(a);
    Fraction y = x == null ? null : of(b);
    if (x == null || y == null) {
      return a + b;
    }
    double left = (double) x.numerator * (double) y.denominator;
    double right = (double) y.numerator * (double) x.denominator;
    double below = (double) x.denominator * (double) y.denominator;
    return Math.abs(left) + Math.abs(right) < 0x1p53 && below < 0x1p53
        ? (left + right) / below
        : a + b;
  }

  /** Returns a * b, rounded once if both are simple fractions. */
  static double product(double a, double b) {
    Fraction x = of(a);
    Fraction y = x == null ? null : of(b);
    if (x == null || y == null) {
      return a * b;
    }
    double above = (double) x.numerator * (double) y.numerator;
    double below = (double) x.denominator * (double) y.denominator;
    return Math.abs(above) < 0x1p53 && below < 0x1p53 ? above / below : a * b;
  }

  static long gcd(long a, long b) {
    long x = Math.abs(a);
    long y = Math.abs(b);
    while (y != 0) {
      long rest = x % y;
      x = y;
      y = rest;
    }
    return x;
  }

  /** Walks the continued fraction of the value until a convergent rounds to it. */
  private static @Nullable Fraction convergent(double value) {
    double magnitude = Math.abs(value);
    double rest = magnitude;
    double above = 1;
    double below = 0;
    double earlierAbove = 0;
    double earlierBelow = 1;
    while (true) {
      double whole = Math.floor(rest);
      double nextAbove = whole * above + earlierAbove;
      double nextBelow = whole * below + earlierBelow;
      if (!(nextAbove * nextBelow <= MAX_PRODUCT)) {
        return null;
      }
      if (nextAbove / nextBelow == magnitude) {
        return new Fraction((long) Math.copySign(nextAbove, value), (long) nextBelow);
      }
      earlierAbove = above;
      earlierBelow = below;
      above = nextAbove;
      below = nextBelow;
      rest = 1 / (rest - whole);
    }
  }
}
