package org.zoneroute.slotting;

import java.util.Arrays;

/** The routes that some orders would take after a change, in arrays that grow. */
final class NewRoutes {
  int count;
  int[] order = new int[0];
  double[] cost = new double[0];

  /** Whether the old route is no longer possible. */
  boolean[] forced = new boolean[0];

  /** Where each entry's lines start in {@link #zones}. */
  int[] start = new int[0];

  short[] zones = new short[0];

  private final Orders orders;
  private int lines;

  NewRoutes(Orders orders) {
    this.orders = orders;
  }

  void clear() {
    count = 0;
    lines = 0;
  }

  /** Adds a route that starts at {@code first} in its array. */
  void add(int newOrder, double newCost, boolean isForced, short[] route, int first) {
    int length = orders.lines(newOrder);
    if (count == order.length) {
      order = Arrays.copyOf(order, 2 * count + 1);
      cost = Arrays.copyOf(cost, order.length);
      forced = Arrays.copyOf(forced, order.length);
      start = Arrays.copyOf(start, order.length);
    }
    if (lines + length > zones.length) {
      zones = Arrays.copyOf(zones, 2 * lines + length);
    }
    order[count] = newOrder;
    cost[count] = newCost;
    forced[count] = isForced;
    start[count++] = lines;
    System.arraycopy(route, first, zones, lines, length);
    lines += length;
  }

  /** Drops the routes of the marked orders. */
  void removeAll(boolean[] marked) {
    int entries = count;
    clear();
    for (int entry = 0; entry < entries; entry++) {
      if (!marked[order[entry]]) {
        add(order[entry], cost[entry], forced[entry], zones, start[entry]);
      }
    }
  }
}
