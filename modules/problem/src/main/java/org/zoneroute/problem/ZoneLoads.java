package org.zoneroute.problem;

import java.util.Arrays;
import java.util.List;

/** What a routing asks of each zone. Loads are milliseconds and include the initial load. */
public final class ZoneLoads {
  private final List<Zone> names;
  private final long[] visits;
  private final long[] units;
  private final long[] loads;

  ZoneLoads(Routing routing) {
    Instance instance = routing.instance();
    names = instance.zones();
    int zones = names.size();
    visits = new long[zones];
    units = new long[zones];
    int[] lastVisitor = new int[zones];
    Arrays.fill(lastVisitor, -1);
    for (int position = 0; position < instance.orders().size(); position++) {
      Order order = instance.orders().get(position);
      for (int line = 0; line < order.lineCount(); line++) {
        int zone = routing.zone(position, line);
        units[zone] += order.quantity(line);
        if (lastVisitor[zone] != position) {
          lastVisitor[zone] = position;
          visits[zone]++;
        }
      }
    }
    loads = new long[zones];
    Arrays.setAll(
        loads, zone -> instance.initialLoad(zone) + instance.work(zone, visits[zone], units[zone]));
  }

  /** A zone's load. */
  public long load(int zone) {
    return loads[zone];
  }

  /** Every zone's load, in a new array. */
  public long[] toArray() {
    return loads.clone();
  }

  /** The boxes that visit a zone. */
  public long visits(int zone) {
    return visits[zone];
  }

  /** The units that a zone picks. */
  public long units(int zone) {
    return units[zone];
  }

  /** The static makespan: the largest load. */
  public long makespan() {
    return Arrays.stream(loads).max().orElseThrow();
  }

  /** The sum of all loads. */
  public long totalWork() {
    return Arrays.stream(loads).sum();
  }

  /** The visits to all zones. */
  public long totalVisits() {
    return Arrays.stream(visits).sum();
  }

  /** The makespan, the first zone that has it, and the loads of the first zones. */
  @Override
  public String toString() {
    long makespan = makespan();
    int busiest = 0;
    while (loads[busiest] < makespan) {
      busiest++;
    }
    return "makespan %s s in %s; loads: %s"
        .formatted(
            Seconds.format(makespan),
            names.get(busiest),
            Listing.of(
                loads.length, zone -> names.get(zone) + " " + Seconds.format(loads[zone]) + " s"));
  }
}
