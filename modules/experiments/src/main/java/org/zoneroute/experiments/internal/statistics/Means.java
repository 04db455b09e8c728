package org.zoneroute.experiments.internal.statistics;

import java.util.Arrays;

/** Means of running times. */
public final class Means {
  private Means() {}

  /** The geometric mean of the values plus the shift, less the shift. There must be a value. */
  public static double shiftedGeometric(double[] values, double shift) {
    double logs = Arrays.stream(values).map(v -> Math.log1p(v / shift)).average().orElseThrow();
    return shift * Math.expm1(logs);
  }
}
