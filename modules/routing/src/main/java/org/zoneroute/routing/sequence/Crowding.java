package org.zoneroute.routing.sequence;

import java.util.Arrays;

/**
 * How much each zone's work bunches along the sequence: the sum, over all pairs of stops in one
 * zone, of the product of their work, discounted by how far apart their orders are. With each
 * zone's total fixed, it is least when the work is spread evenly.
 *
 * <p>Orders are pooled in blocks of a quarter as many as there are zones, so memory does not grow
 * with the zones, and distances scale with the boxes that a line holds.
 */
final class Crowding {
  private static final int ZONES_AN_ORDER_IN_A_BLOCK = 4;

  /** The blocks over which the discount falls to 1/e: half of the boxes on a usual line. */
  private static final int RANGE = 8;

  /** Beyond three ranges the discount is below 5%, and is taken as 0. */
  private static final int REACH = 3 * RANGE;

  private final double[] discount = new double[REACH + 1];
  private final int blockSize;

  /** By zone and block, the discounted work around it, less what an even spread would give. */
  private final double[][] nearby;

  Crowding(OrderWork work) {
    double[] share = work.meanPerOrder();
    blockSize = Math.max(1, share.length / ZONES_AN_ORDER_IN_A_BLOCK);
    Arrays.setAll(discount, distance -> StrictMath.exp(-(double) distance / RANGE));
    nearby = new double[share.length][(work.orders() + blockSize - 1) / blockSize];
    for (int from = 0; from < work.orders(); from += blockSize) {
      int to = Math.min(work.orders(), from + blockSize);
      double[] arrived = new double[share.length];
      for (int order = from; order < to; order++) {
        work.addTo(arrived, order);
      }
      for (int zone = 0; zone < share.length; zone++) {
        add(zone, from, arrived[zone] - share[zone] * (to - from));
      }
    }
  }

  /** By how much the crowding would rise if an order brought a zone so much more work, or less. */
  double rise(int zone, int order, double millis) {
    return millis * (2 * nearby[zone][order / blockSize] + millis);
  }

  /** The weight of a pair of stops of these two orders, from 0 to 1. */
  double closeness(int order, int other) {
    int distance = Math.abs(order / blockSize - other / blockSize);
    return distance > REACH ? 0 : discount[distance];
  }

  void add(int zone, int order, double millis) {
    double[] blocks = nearby[zone];
    int centre = order / blockSize;
    int last = Math.min(blocks.length - 1, centre + REACH);
    for (int block = Math.max(0, centre - REACH); block <= last; block++) {
      blocks[block] += millis * discount[Math.abs(block - centre)];
    }
  }
}
