package org.zoneroute.instances;

/** Shares units among SKUs by the quantiles of a log-normal distribution. */
final class SkuDemand {
  /** With this many units a SKU, each can be ordered at least once without bending the shape. */
  private static final int AMPLE = 10;

  private static final double LARGEST_SIGMA = 40;

  private SkuDemand() {}

  /** The units of each SKU, the most popular first, with the deviation nearest to the one given. */
  static long[] of(int skus, long units, double deviation) {
    double[] normal = new double[skus];
    for (int sku = 0; sku < skus; sku++) {
      normal[sku] = upperQuantile((sku + 0.5) / skus);
    }
    long least = units >= (long) AMPLE * skus ? 1 : 0;
    long shared = units - least * skus;
    double sigma =
        Bisection.solve(s -> shared * deviation(shares(normal, s)), deviation, 0, LARGEST_SIGMA);
    double[] shares = shares(normal, sigma);
    long[] demand = new long[skus];
    double covered = 0;
    long given = 0;
    for (int sku = 0; sku < skus; sku++) {
      covered += shares[sku];
      long due = Math.round(covered * shared);
      demand[sku] = least + due - given;
      given = due;
    }
    return demand;
  }

  /** The standard deviation of a whole population. */
  static double deviation(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double mean = sum / values.length;
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / values.length);
  }

  private static double[] shares(double[] normal, double sigma) {
    double[] shares = new double[normal.length];
    double total = 0;
    for (int sku = 0; sku < shares.length; sku++) {
      shares[sku] = StrictMath.exp(sigma * normal[sku]);
      total += shares[sku];
    }
    for (int sku = 0; sku < shares.length; sku++) {
      shares[sku] /= total;
    }
    return shares;
  }

  /** The normal deviate exceeded with this probability, by Hastings' rational approximation. */
  private static double upperQuantile(double probability) {
    double t = Math.sqrt(-2 * StrictMath.log(Math.min(probability, 1 - probability)));
    double deviate =
        t
            - (2.515517 + t * (0.802853 + t * 0.010328))
                / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
    return probability < 0.5 ? deviate : -deviate;
  }
}
