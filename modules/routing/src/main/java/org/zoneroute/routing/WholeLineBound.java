package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * A bound for instances with a few very large lines, which LB4 may split among zones and a routing
 * may not. For a trial makespan, a line that fits in only one zone goes there, which leaves less
 * room for others; a line that fits nowhere rules the makespan out.
 */
final class WholeLineBound {
  /** Each round looks at every line, and longer chains of forced lines are rare. */
  private static final int MOST_ROUNDS = 8;

  private static final int UNPLACED = -1;

  private WholeLineBound() {}

  /** The least makespan from {@code bound} to {@code makespan} that is not ruled out. */
  static long of(Boxes boxes, long bound, long makespan, Allowance allowance) {
    long step = boxes.instance.timeStep();
    long low = bound;
    long high = makespan;
    for (long trial = low;
        low < high && !allowance.isOver();
        trial = low + (high - low) / step / 2 * step) {
      if (rulesOut(boxes, trial)) {
        low = trial + step;
      } else {
        high = trial;
      }
    }
    return low;
  }

  private static boolean rulesOut(Boxes boxes, long makespan) {
    long[] loads = boxes.instance.initialLoads();
    int[] placed = new int[boxes.instance.lineCount()];
    Arrays.fill(placed, UNPLACED);
    int[] visitor = new int[boxes.zones];
    boolean changed = true;
    for (int round = 0; changed && round < MOST_ROUNDS; round++) {
      changed = false;
      Arrays.fill(visitor, -1);
      int first = 0;
      for (int position = 0; position < boxes.orders.length; position++) {
        Order order = boxes.orders[position];
        for (int line = 0; line < order.lineCount(); line++) {
          if (placed[first + line] != UNPLACED) {
            visitor[placed[first + line]] = position;
          }
        }
        for (int line = 0; line < order.lineCount(); line++) {
          if (placed[first + line] != UNPLACED) {
            continue;
          }
          int fits = 0;
          int where = UNPLACED;
          long load = 0;
          for (int zone : boxes.zonesBySku[order.sku(line)]) {
            int visits = visitor[zone] == position ? 0 : 1;
            long with = loads[zone] + boxes.instance.work(zone, visits, order.quantity(line));
            if (with <= makespan) {
              fits++;
              where = zone;
              load = with;
            }
          }
          if (fits == 0) {
            return true;
          }
          if (fits == 1) {
            placed[first + line] = where;
            visitor[where] = position;
            loads[where] = load;
            changed = true;
          }
        }
        first += order.lineCount();
      }
    }
    return false;
  }
}
