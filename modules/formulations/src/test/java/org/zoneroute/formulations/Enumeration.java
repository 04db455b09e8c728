package org.zoneroute.formulations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.SpeedWeights;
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

  /** Without the initial loads. */
  static long leastWeightedWork(Instance instance) {
    return least(instance, loads -> weighted(instance, loads.toArray()))
        - weighted(instance, instance.initialLoads());
  }

  private static long weighted(Instance instance, long[] loads) {
    long[] weights = SpeedWeights.of(instance);
    return IntStream.range(0, loads.length).mapToLong(i -> weights[i] * loads[i]).sum();
  }

  private static double mean(Instance instance, long weightedWork) {
    return (double) (weighted(instance, instance.initialLoads()) + weightedWork)
        / (double) Arrays.stream(SpeedWeights.of(instance)).sum();
  }

  static double lb1(Instance instance) {
    long[] weights = SpeedWeights.of(instance);
    long work = 0;
    for (Order order : instance.orders()) {
      work +=
          IntStream.range(0, weights.length)
              .mapToLong(
                  i -> weights[i] * instance.work(i, Math.min(1, order.units()), order.units()))
              .min()
              .orElseThrow();
    }
    return mean(instance, work);
  }

  static double lb2(Instance instance) {
    return mean(instance, leastWeightedWork(instance));
  }

  /** By Hall's theorem: the largest average, over all sets of zones, of what cannot leave them. */
  static double lb3(Instance instance) {
    long[] weights = SpeedWeights.of(instance);
    double largest = lb2(instance);
    for (int set = 1; set < 1 << weights.length; set++) {
      long work = 0;
      long size = 0;
      int[] inSet = members(set);
      for (int zone : inSet) {
        work += weights[zone] * instance.initialLoad(zone);
        size += weights[zone];
      }
      for (Order order : instance.orders()) {
        int forced = 0;
        for (int line = 0; line < order.lineCount(); line++) {
          int[] zones = instance.rackplan().zonesOf(order.sku(line));
          int stocking = Arrays.stream(zones).map(i -> 1 << i).sum();
          if ((stocking & ~set) == 0) {
            long unit =
                Arrays.stream(zones)
                    .mapToLong(i -> weights[i] * instance.pickTime(i))
                    .min()
                    .orElseThrow();
            work += unit * order.quantity(line);
            forced |= zones.length == 1 ? stocking : 0;
          }
        }
        work +=
            Arrays.stream(members(forced)).mapToLong(i -> weights[i] * instance.baseTime(i)).sum();
      }
      largest = Math.max(largest, (double) work / (double) size);
    }
    return largest;
  }

  static int[] members(int set) {
    return BitSet.valueOf(new long[] {set}).stream().toArray();
  }

  /** Every way to stock zones of these sizes so that each SKU has a face, as SKUs by zone. */
  static List<int[][]> rackplans(int skus, int[] sizes) {
    List<int[]> stocks =
        Arrays.stream(sizes)
            .mapToObj(
                size ->
                    IntStream.range(0, 1 << skus)
                        .filter(set -> Integer.bitCount(set) <= size)
                        .toArray())
            .toList();
    return choices(stocks).stream()
        .filter(sets -> Arrays.stream(sets).reduce(0, (a, b) -> a | b) == (1 << skus) - 1)
        .map(sets -> Arrays.stream(sets).mapToObj(Enumeration::members).toArray(int[][]::new))
        .toList();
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
