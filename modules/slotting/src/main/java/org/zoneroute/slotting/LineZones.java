package org.zoneroute.slotting;

import java.util.Arrays;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

/**
 * A zone for each line, with exact loads, an energy, and a way to undo. The energy is the load
 * above a target, summed over the zones, plus a share of all work.
 */
final class LineZones {
  final int[] zoneOf;
  final int[] orderOf;

  private final Instance instance;
  private final Orders orders;
  private final int zones;
  private final long[] loads;

  /** By order and zone: the lines picked there. */
  private final int[] picked;

  /** The lines moved since {@link #mark}, each followed by the zone that it left. */
  private int[] trail = new int[2];

  private int trailSize;
  private long visits;
  private long target;
  private double workWeight;
  private double added;

  LineZones(Orders orders, Routing routing) {
    this.orders = orders;
    instance = routing.instance();
    zones = instance.zones().size();
    loads = routing.loads().toArray();
    visits = routing.loads().totalVisits();
    zoneOf = new int[orders.lines()];
    orderOf = new int[orders.lines()];
    picked = new int[orders.count * zones];
    for (int order = 0; order < orders.count; order++) {
      for (int own = 0; own < orders.lines(order); own++) {
        int line = orders.lineOf(order, instance.orders().get(orders.position[order]).sku(own));
        orderOf[line] = order;
        zoneOf[line] = routing.zone(orders.position[order], own);
        picked[order * zones + zoneOf[line]]++;
      }
    }
  }

  /** The routing with these zones for the lines, on an instance with another plan. */
  static Routing routing(Orders orders, Instance instance, int[] zoneOf) {
    int[] orderAt = new int[instance.orders().size()];
    for (int order = 0; order < orders.count; order++) {
      orderAt[orders.position[order]] = order;
    }
    return Routing.of(
        instance,
        (position, own) ->
            zoneOf[orders.lineOf(orderAt[position], instance.orders().get(position).sku(own))]);
  }

  void aim(long targetMillis, double weightOfWork) {
    target = targetMillis;
    workWeight = weightOfWork;
  }

  long makespan() {
    long highest = 0;
    for (long load : loads) {
      highest = Math.max(highest, load);
    }
    return highest;
  }

  long visits() {
    return visits;
  }

  /** The energy gained since {@link #mark}. */
  double added() {
    return added;
  }

  /** The energy that would be gained if a line went to another zone. */
  double costOf(int line, int zone) {
    int from = zoneOf[line];
    return energyOf(zone, work(line, zone, 0)) + energyOf(from, -work(line, from, 1));
  }

  void move(int line, int zone) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = line;
    trail[trailSize++] = zoneOf[line];
    added += costOf(line, zone);
    place(line, zone);
  }

  /** Accepts the moves so far. */
  void mark() {
    trailSize = 0;
    added = 0;
  }

  /** Takes back the moves since {@link #mark}. */
  void undo() {
    for (int at = trailSize - 2; at >= 0; at -= 2) {
      place(trail[at], trail[at + 1]);
    }
    mark();
  }

  private void place(int line, int zone) {
    int from = zoneOf[line];
    int row = orderOf[line] * zones;
    loads[from] -= work(line, from, 1);
    loads[zone] += work(line, zone, 0);
    visits -= --picked[row + from] == 0 ? 1 : 0;
    visits += picked[row + zone]++ == 0 ? 1 : 0;
    zoneOf[line] = zone;
  }

  /** A line's work in a zone, with the visit if the order has just so many lines there. */
  private long work(int line, int zone, int alone) {
    int visit = picked[orderOf[line] * zones + zone] == alone ? 1 : 0;
    return instance.work(zone, visit, orders.quantity[line]);
  }

  private double energyOf(int zone, long work) {
    long over = loads[zone] - target;
    return (double) (Math.max(0, over + work) - Math.max(0, over)) + workWeight * (double) work;
  }
}
