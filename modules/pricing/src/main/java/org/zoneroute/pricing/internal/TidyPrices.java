package org.zoneroute.pricing.internal;

import java.util.Arrays;
import java.util.Optional;

/** The best prices are usually ratios of small numbers, and then give LB4 exactly. */
final class TidyPrices {
  /** With larger numbers, some would fit any prices by chance. */
  private static final int LARGEST = 5000;

  /** How far a price, as a share of the highest, may be from its ratio. */
  private static final double ERROR = 1e-7;

  private TidyPrices() {}

  /** Smaller whole prices in nearly the same proportions, if there are any. */
  static Optional<long[]> near(long[] prices) {
    long highest = Arrays.stream(prices).max().orElseThrow();
    long[] tidy = new long[prices.length];
    for (int top = 1; top < Math.min(highest, LARGEST); top++) {
      boolean fits = true;
      for (int zone = 0; zone < prices.length && fits; zone++) {
        double price = (double) prices[zone] / (double) highest * top;
        tidy[zone] = Math.round(price);
        fits = Math.abs(price - (double) tidy[zone]) < ERROR * top;
      }
      if (fits) {
        return Optional.of(tidy);
      }
    }
    return Optional.empty();
  }
}
