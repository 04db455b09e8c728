package org.zoneroute.routing.sequence;

import java.util.Arrays;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;

/** The milliseconds of work that each order of a routing brings to each zone that it visits. */
final class OrderWork {
  private final int zoneCount;
  private final int[] firstStop;
  private final int[] zones;
  private final double[] millis;

  OrderWork(Routing routing) {
    Instance instance = routing.instance();
    int orders = instance.orders().size();
    zoneCount = instance.zones().size();
    firstStop = new int[orders + 1];
    zones = new int[(int) routing.loads().totalVisits()];
    millis = new double[zones.length];
    long[] units = new long[zoneCount];
    for (int position = 0; position < orders; position++) {
      Order order = instance.orders().get(position);
      int end = firstStop[position];
      for (int line = 0; line < order.lineCount(); line++) {
        int zone = routing.zone(position, line);
        if (units[zone] == 0) {
          zones[end++] = zone;
        }
        units[zone] += order.quantity(line);
      }
      for (int stop = firstStop[position]; stop < end; stop++) {
        millis[stop] = (double) instance.work(zones[stop], 1, units[zones[stop]]);
        units[zones[stop]] = 0;
      }
      firstStop[position + 1] = end;
    }
  }

  int orders() {
    return firstStop.length - 1;
  }

  /** Each zone's work, divided by the number of orders. */
  double[] meanPerOrder() {
    double[] mean = new double[zoneCount];
    for (int order = 0; order < orders(); order++) {
      addTo(mean, order);
    }
    return Arrays.stream(mean).map(total -> total / Math.max(1, orders())).toArray();
  }

  void addTo(double[] byZone, int order) {
    for (int stop = firstStop[order]; stop < firstStop[order + 1]; stop++) {
      byZone[zones[stop]] += millis[stop];
    }
  }

  /** Tells the action an order's work in each zone that it visits. */
  void forEachStop(int order, StopAction action) {
    for (int stop = firstStop[order]; stop < firstStop[order + 1]; stop++) {
      action.accept(zones[stop], millis[stop]);
    }
  }

  /** The sum over an order's zones of the square of its work there. */
  double squares(int order) {
    double sum = 0;
    for (int stop = firstStop[order]; stop < firstStop[order + 1]; stop++) {
      sum += millis[stop] * millis[stop];
    }
    return sum;
  }

  interface StopAction {
    void accept(int zone, double millis);
  }
}
