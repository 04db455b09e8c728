package org.zoneroute.routing;

import java.util.Arrays;

/** Zone prices as the searches use them. */
final class Prices {
  /** What a zone without a price still pays, so that it does no needless work. */
  static final double FLOOR = 1e-5;

  /** A change of cost below this share of a grain is a rounding error. */
  static final double NOISE = 1e-9;

  private Prices() {}

  /** Scales prices so that the mean, weighted by price, is 1, and adds the floor. */
  static double[] normalised(long[] prices) {
    double sum = Arrays.stream(prices).asDoubleStream().sum();
    double squares = Arrays.stream(prices).asDoubleStream().map(price -> price * price).sum();
    return Arrays.stream(prices).asDoubleStream().map(p -> p * sum / squares + FLOOR).toArray();
  }
}
