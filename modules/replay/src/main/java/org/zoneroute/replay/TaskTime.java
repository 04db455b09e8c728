package org.zoneroute.replay;

import java.util.Random;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;

/** The milliseconds that a visit or a unit takes: normal, drawn again while negative. */
final class TaskTime {
  /** Above this many tasks their sum is as good as normal, and is drawn at once. */
  private static final int DRAWN_SINGLY = 1000;

  private final long nominal;
  private final double deviation;
  private final double mean;
  private final double variance;

  /** The variance is in square seconds, before negative draws are left out; 0 means no chance. */
  TaskTime(long nominal, double variance) {
    this.nominal = nominal;
    deviation = 1000 * Math.sqrt(variance);
    if (fixed()) {
      mean = (double) nominal;
      this.variance = 0;
    } else {
      TruncatedNormalDistribution distribution =
          TruncatedNormalDistribution.of((double) nominal, deviation, 0, Double.POSITIVE_INFINITY);
      mean = distribution.getMean();
      this.variance = distribution.getVariance();
    }
  }

  boolean fixed() {
    return deviation == 0;
  }

  /** The true mean, rounded down so that a bound computed from it stays a bound. */
  long mean() {
    return Math.max(nominal, (long) mean);
  }

  /** The time of so many tasks. */
  long draw(Random random, int tasks) {
    if (tasks > DRAWN_SINGLY) {
      double spread = Math.sqrt(tasks * variance) * random.nextGaussian();
      return Math.max(0, Math.round(tasks * mean + spread));
    }
    double sum = 0;
    for (int drawn = 0; drawn < tasks; ) {
      double time = nominal + deviation * random.nextGaussian();
      if (time >= 0) {
        sum += time;
        drawn++;
      }
    }
    return Math.round(sum);
  }
}
