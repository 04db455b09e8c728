package org.zoneroute.pricing.internal.exact;

import java.util.Arrays;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * The ways in which a zone can spend its time: whole numbers of visits and units. With visits of 2
 * s, units of 5 s and 36 s to spend, the corners are (3, 6) and (5, 5), and every load that fits
 * has no more visits and no more units than one of them. LB4 sees only the 36 s, and would allow
 * one visit with 6.8 units.
 *
 * <p>From corner to corner the visits rise and the units fall.
 */
final class Staircase {
  private final int[] visits;
  private final long[] units;

  /**
   * @param room the milliseconds to spend
   * @param offered the units that each order could have picked here, in rising order, without zeros
   */
  Staircase(long visitTime, long unitTime, long room, long[] offered) {
    int[] cornerVisits = new int[offered.length + 1];
    long[] cornerUnits = new long[offered.length + 1];
    int last = 0;
    long available = 0;
    for (int count = 1; count <= offered.length && count * visitTime <= room; count++) {
      available += offered[offered.length - count];
      long fit =
          unitTime == 0 ? available : Math.min(available, (room - count * visitTime) / unitTime);
      if (fit < count) {
        break; // A visit picks at least one unit.
      }
      if (fit < cornerUnits[last]) {
        last++;
      }
      cornerVisits[last] = count;
      cornerUnits[last] = fit;
    }
    visits = Arrays.copyOf(cornerVisits, last + 1);
    units = Arrays.copyOf(cornerUnits, last + 1);
  }

  /** Each zone's staircase for a makespan. */
  static Staircase[] of(Boxes boxes, long makespan) {
    Staircase[] all = new Staircase[boxes.zones];
    long[][] offered = new long[boxes.zones][1];
    int[] count = new int[boxes.zones];
    long[] ofOrder = new long[boxes.zones];
    for (Order order : boxes.orders) {
      for (int line = 0; line < order.lineCount(); line++) {
        for (int zone : boxes.zonesBySku[order.sku(line)]) {
          ofOrder[zone] += order.quantity(line);
        }
      }
      for (int zone = 0; zone < boxes.zones; zone++) {
        if (ofOrder[zone] > 0) {
          if (count[zone] == offered[zone].length) {
            offered[zone] = Arrays.copyOf(offered[zone], 2 * count[zone]);
          }
          offered[zone][count[zone]++] = ofOrder[zone];
          ofOrder[zone] = 0;
        }
      }
    }
    for (int zone = 0; zone < all.length; zone++) {
      long[] rising = Arrays.stream(offered[zone], 0, count[zone]).sorted().toArray();
      long room = makespan - boxes.instance.initialLoad(zone);
      all[zone] = new Staircase(boxes.visitTime[zone], boxes.unitTime[zone], room, rising);
    }
    return all;
  }

  int corners() {
    return visits.length;
  }

  int visits(int corner) {
    return visits[corner];
  }

  long units(int corner) {
    return units[corner];
  }
}
