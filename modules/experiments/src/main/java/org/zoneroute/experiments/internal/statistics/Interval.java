package org.zoneroute.experiments.internal.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A sample's mean with Student's 95% confidence interval.
 *
 * @param count the size of the sample
 * @param mean its mean
 * @param halfWidth absent for a sample of one
 */
public record Interval(int count, double mean, @Nullable Double halfWidth) {
  /** For a paired interval, give the pairs' differences. There must be a value. */
  public static Interval of(double[] sample) {
    int count = sample.length;
    double mean = Arrays.stream(sample).average().orElseThrow();
    if (count == 1) {
      return new Interval(count, mean, null);
    }
    double variance = Arrays.stream(sample).map(v -> (v - mean) * (v - mean)).sum() / (count - 1);
    double quantile = TDistribution.of(count - 1).inverseCumulativeProbability(0.975);
    return new Interval(count, mean, quantile * Math.sqrt(variance / count));
  }
}
