package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Order;

/** Small random instances, most with unequal zones, and their answers by enumeration. */
final class TinyInstances {
  private static final double[][] TIMES = {
    {2, 5}, {1, 1}, {4, 2}, {0, 3}, {3, 0}, {0, 0}, {1.25, 0.333}, {10, 1}
  };

  private static final double[] SLOWNESS = {1, 1, 0.7, 1.5, 3, 2000};

  private TinyInstances() {}

  /** The least makespan, and the least total work at that makespan, in milliseconds. */
  record Optimum(long makespan, long totalWork) {}

  static Instance random(long seed) {
    Random random = new Random(seed);
    int zones = random.nextInt(8) == 0 ? 70 : 1 + random.nextInt(4);
    int skus = 1 + random.nextInt(6);
    double[] times = TIMES[random.nextInt(TIMES.length)];
    List<List<String>> stock = new ArrayList<>();
    IntStream.range(0, zones).forEach(zone -> stock.add(new ArrayList<>()));
    for (int sku = 0; sku < skus; sku++) {
      // Wide warehouses stock only zones on both sides of the 64th, so that orders still meet.
      int first = Math.max(0, zones - 8);
      for (int zone : random.ints(1 + random.nextInt(3), first, zones).distinct().toArray()) {
        stock.get(zone).add("S" + sku);
      }
    }
    InstanceBuilder builder = Instance.builder("tiny").baseTime(times[0]).pickTime(times[1]);
    boolean loaded = random.nextInt(3) == 0;
    for (int zone = 0; zone < zones; zone++) {
      builder.zone("Z" + zone, stock.get(zone), loaded ? random.nextInt(30) / 2.0 : 0);
    }
    for (int order = random.nextInt(6); order > 0; order--) {
      Map<String, Integer> items = new HashMap<>();
      for (int line = random.nextInt(4); line > 0; line--) {
        items.put("S" + random.nextInt(skus), 1 + random.nextInt(4));
      }
      builder.order("O" + order, items);
    }
    Instance instance = builder.build();
    return random.nextInt(5) < 2 ? instance : withUnequalZones(instance, random);
  }

  /** The zones differ in speed alone, or in both times at will, times of 0 included. */
  private static Instance withUnequalZones(Instance instance, Random random) {
    long[] base = new long[instance.zones().size()];
    long[] pick = new long[base.length];
    boolean speedAlone = random.nextBoolean();
    for (int zone = 0; zone < base.length; zone++) {
      double[] own = TIMES[random.nextInt(TIMES.length)];
      double slowness = SLOWNESS[random.nextInt(SLOWNESS.length)];
      base[zone] = Math.round(speedAlone ? slowness * instance.baseTime(zone) : 1000 * own[0]);
      pick[zone] = Math.round(speedAlone ? slowness * instance.pickTime(zone) : 1000 * own[1]);
    }
    return instance.withZoneTimes(base, pick);
  }

  static Optimum optimum(Instance instance) {
    Set<List<Long>> reachable = Set.of(Arrays.stream(instance.initialLoads()).boxed().toList());
    for (Order order : instance.orders()) {
      Set<List<Long>> next = new HashSet<>();
      for (long[] work : routes(instance, order)) {
        for (List<Long> loads : reachable) {
          next.add(IntStream.range(0, work.length).mapToObj(z -> loads.get(z) + work[z]).toList());
        }
      }
      reachable = next;
    }
    return reachable.stream()
        .map(loads -> loads.stream().mapToLong(Long::longValue).summaryStatistics())
        .map(loads -> new Optimum(loads.getMax(), loads.getSum()))
        .min(Comparator.comparingLong(Optimum::makespan).thenComparingLong(Optimum::totalWork))
        .orElseThrow();
  }

  /** Each route's work in each zone. */
  static List<long[]> routes(Instance instance, Order order) {
    List<long[]> units = List.of(new long[instance.zones().size()]);
    for (int line = 0; line < order.lineCount(); line++) {
      List<long[]> longer = new ArrayList<>();
      for (long[] start : units) {
        for (int zone : instance.rackplan().zonesOf(order.sku(line))) {
          longer.add(start.clone());
          longer.get(longer.size() - 1)[zone] += order.quantity(line);
        }
      }
      units = longer;
    }
    for (long[] route : units) {
      Arrays.setAll(
          route, z -> route[z] == 0 ? 0 : instance.baseTime(z) + route[z] * instance.pickTime(z));
    }
    return units;
  }
}
