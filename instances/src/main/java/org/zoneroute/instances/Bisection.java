package org.zoneroute.instances;

import java.util.function.DoubleUnaryOperator;

/** Fits one parameter, in a fixed number of steps so that every JVM gets the same bits. */
final class Bisection {
  private static final int STEPS = 32;

  private Bisection() {}

  /** Where a rising function meets the target, or the nearer end of the range if it does not. */
  static double solve(DoubleUnaryOperator rising, double target, double from, double to) {
    double low = from;
    double high = to;
    for (int step = 0; step < STEPS; step++) {
      double middle = (low + high) / 2;
      if (rising.applyAsDouble(middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
