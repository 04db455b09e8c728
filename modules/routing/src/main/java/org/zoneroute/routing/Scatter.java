package org.zoneroute.routing;

import java.math.BigInteger;

/**
 * A sequence that reaches every order once and never stays in one stretch of them. Sweeping in file
 * order would balance the week, yet leave each hour of it lopsided on the conveyor.
 */
final class Scatter {
  /** Strides of this share of a range spread most evenly over it. */
  private static final double GOLDEN_SECTION = 0.618;

  private final int orders;
  private final long stride;

  Scatter(int orders) {
    this.orders = orders;
    long coprime = Math.max(1, Math.round(GOLDEN_SECTION * orders));
    while (orders > 0
        && BigInteger.valueOf(coprime).gcd(BigInteger.valueOf(orders)).intValue() > 1) {
      coprime++;
    }
    stride = coprime;
  }

  /** The order whose turn it is. Any run of as many turns as orders reaches them all. */
  int at(int turn) {
    return (int) (turn * stride % orders);
  }
}
