package org.zoneroute.instances;

import java.util.Locale;
import org.zoneroute.problem.InvalidInputException;

/** A gamma distribution on the sizes 1, 2, 3 and so on, fitted to a mean and a deviation. */
final class OrderSizes {
  private static final int DEVIATIONS_COVERED = 15;

  private final double[] logs;
  private final double[] shares;

  OrderSizes(double mean, double deviation) {
    logs = new double[(int) (mean + DEVIATIONS_COVERED * deviation) + 3];
    shares = new double[logs.length];
    for (int size = 1; size < logs.length; size++) {
      logs[size] = StrictMath.log(size);
    }
    // The deviation falls as the shape rises.
    double logShape = Bisection.solve(shape -> -fit(shape, mean), -deviation, -7, 18);
    double fitted = fit(logShape, mean);
    if (Math.abs(fitted - deviation) > 0.05 * deviation + 0.001) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "orders of %s picks on average cannot have a deviation of %s; the nearest is %.2f",
              mean,
              deviation,
              fitted));
    }
  }

  /** Evenly spaced quantiles, ascending. Unlike random draws, they always have the statistics. */
  int[] quantiles(int count) {
    int[] sizes = new int[count];
    int size = 1;
    double covered = shares[1];
    for (int i = 0; i < count; i++) {
      while (covered < (i + 0.5) / count && size + 1 < shares.length) {
        covered += shares[++size];
      }
      sizes[i] = size;
    }
    return sizes;
  }

  /** Sets the shares to those with this shape and mean, and returns their deviation. */
  private double fit(double logShape, double mean) {
    double shape = StrictMath.exp(logShape);
    double fittedMean = weigh(shape, Bisection.solve(c -> weigh(shape, c), mean, -12, 12));
    double variance = 0;
    for (int size = 1; size < shares.length; size++) {
      variance += shares[size] * (size - fittedMean) * (size - fittedMean);
    }
    return Math.sqrt(variance);
  }

  /** Sets the shares to the density with this shape and centre, and returns their mean. */
  private double weigh(double shape, double logCentre) {
    double rate = shape / StrictMath.exp(logCentre);
    double peak = Double.NEGATIVE_INFINITY;
    for (int size = 1; size < shares.length; size++) {
      shares[size] = (shape - 1) * logs[size] - rate * size;
      peak = Math.max(peak, shares[size]);
    }
    double total = 0;
    for (int size = 1; size < shares.length; size++) {
      shares[size] = StrictMath.exp(shares[size] - peak);
      total += shares[size];
    }
    double mean = 0;
    for (int size = 1; size < shares.length; size++) {
      shares[size] /= total;
      mean += shares[size] * size;
    }
    return mean;
  }
}
