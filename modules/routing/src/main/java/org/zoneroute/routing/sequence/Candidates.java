package org.zoneroute.routing.sequence;

import java.util.Arrays;

/**
 * The orders that may be launched next, each in a slot. Their work is listed by zone, so that
 * pricing them all takes a few long loops and not a short one for each order.
 */
final class Candidates {
  private final OrderWork work;
  private final int[] orderIn;

  /** Infinite for an empty slot, so that it is never the cheapest. */
  private final double[] ownCosts;

  private final double[] costs;

  /** By zone: how many candidates visit it, their slots, and their work there. */
  private final int[] visitors;

  private final int[][] slots;
  private final double[][] millis;

  Candidates(OrderWork work, int zones, int capacity) {
    this.work = work;
    orderIn = new int[capacity];
    ownCosts = new double[capacity];
    Arrays.fill(ownCosts, Double.POSITIVE_INFINITY);
    costs = new double[capacity];
    visitors = new int[zones];
    slots = new int[zones][capacity];
    millis = new double[zones][capacity];
  }

  /** Puts an order into an empty slot, with the part of its cost that no zone's price changes. */
  void put(int slot, int order, double ownCost) {
    orderIn[slot] = order;
    ownCosts[slot] = ownCost;
    work.forEachStop(
        order,
        (zone, there) -> {
          slots[zone][visitors[zone]] = slot;
          millis[zone][visitors[zone]++] = there;
        });
  }

  /** Empties a slot, and returns its order. */
  int take(int slot) {
    int order = orderIn[slot];
    ownCosts[slot] = Double.POSITIVE_INFINITY;
    work.forEachStop(
        order,
        (zone, there) -> {
          int at = indexOf(slot, slots[zone]);
          int last = --visitors[zone];
          slots[zone][at] = slots[zone][last];
          millis[zone][at] = millis[zone][last];
        });
    return order;
  }

  int slotOf(int order) {
    return indexOf(order, orderIn);
  }

  /** The slot of the least own cost plus priced work; of equal ones, that of the earliest order. */
  int cheapest(double[] prices) {
    System.arraycopy(ownCosts, 0, costs, 0, costs.length);
    for (int zone = 0; zone < prices.length; zone++) {
      charge(slots[zone], millis[zone], visitors[zone], prices[zone]);
    }
    int best = 0;
    double least = costs[best];
    for (int slot = 1; slot < costs.length; slot++) {
      if (costs[slot] <= least && (costs[slot] < least || orderIn[slot] < orderIn[best])) {
        least = costs[slot];
        best = slot;
      }
    }
    return best;
  }

  private void charge(int[] slotsThere, double[] millisThere, int count, double price) {
    for (int at = 0; at < count; at++) {
      costs[slotsThere[at]] += price * millisThere[at];
    }
  }

  private static int indexOf(int value, int[] values) {
    int at = 0;
    while (values[at] != value) {
      at++;
    }
    return at;
  }
}
