package org.zoneroute.formulations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.ZoneLoads;

/** Optima found by trying everything, with no model. Times are milliseconds. */
final class Enumeration {
  private Enumeration() {}

  /** Every way to choose one number from each array. */
  static List<int[]> choices(List<int[]> options) {
    List<int[]> all = List.of(new int[0]);
    for (int[] option : options) {
      List<int[]> longer = new ArrayList<>();
      for (int[] start : all) {
        for (int value : option) {
          longer.add(IntStream.concat(Arrays.stream(start), IntStream.of(value)).toArray());
        }
      }
      all = longer;
    }
    return all;
  }

  static List<Routing> routings(Instance instance) {
    List<int[]> zones = new ArrayList<>();
    int[] first = new int[instance.orders().size()];
    for (int position = 0; position < first.length; position++) {
      first[position] = zones.size();
      Order order = instance.orders().get(position);
      for (int line = 0; line < order.lineCount(); line++) {
        zones.add(instance.rackplan().zonesOf(order.sku(line)));
      }
    }
    return choices(zones).stream()
        .map(chosen -> Routing.of(instance, (order, line) -> chosen[first[order] + line]))
        .toList();
  }

  static long least(Instance instance, ToLongFunction<ZoneLoads> measure) {
    return routings(instance).stream().map(Routing::loads).mapToLong(measure).min().orElseThrow();
  }

  static long makespan(Instance instance) {
    return least(instance, ZoneLoads::makespan);
  }

  static long minZoneVisits(Instance instance) {
    return least(instance, ZoneLoads::totalVisits);
  }

  static double lb1(Instance instance) {
    long boxes = instance.orders().stream().filter(order -> order.lineCount() > 0).count();
    long work =
        Arrays.stream(instance.initialLoads()).sum() + instance.work(0, boxes, instance.units());
    return (double) work / instance.zones().size();
  }

  static double lb2(Instance instance) {
    return (double) least(instance, ZoneLoads::totalWork) / instance.zones().size();
  }

  /** By Hall's theorem: the largest average, over all sets of zones, of what cannot leave them. */
  static double lb3(Instance instance) {
    double largest = lb2(instance);
    for (int set = 1; set < 1 << instance.zones().size(); set++) {
      long work = 0;
      for (int zone = 0; zone < instance.zones().size(); zone++) {
        work += (set >> zone & 1) * instance.initialLoad(zone);
      }
      for (Order order : instance.orders()) {
        int forced = 0;
        for (int line = 0; line < order.lineCount(); line++) {
          int stocking =
              Arrays.stream(instance.rackplan().zonesOf(order.sku(line))).map(i -> 1 << i).sum();
          if ((stocking & ~set) == 0) {
            work += instance.pickTime() * order.quantity(line);
            forced |= Integer.bitCount(stocking) == 1 ? stocking : 0;
          }
        }
        work += instance.baseTime() * Integer.bitCount(forced);
      }
      largest = Math.max(largest, (double) work / Integer.bitCount(set));
    }
    return largest;
  }

  static double maxPicksPerFace(Instance instance, int zones, int pickFaces) {
    long[] demand = instance.demand();
    return choices(Collections.nCopies(demand.length, IntStream.rangeClosed(1, zones).toArray()))
        .stream()
        .filter(factors -> Arrays.stream(factors).sum() <= zones * pickFaces)
        .mapToDouble(factors -> RepetitionFactors.maxPicksPerFace(demand, factors))
        .min()
        .orElseThrow();
  }
}
