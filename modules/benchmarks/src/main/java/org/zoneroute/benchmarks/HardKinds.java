package org.zoneroute.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.zoneroute.instances.Generator;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;

/** Synthetic weeks whose best prices are far from equal, one of each kind for every seed. */
final class HardKinds {
  private static final int RECIPES = 45;
  private static final int TIGHT_FACES = 10;

  private HardKinds() {}

  static Map<String, LongFunction<Instance>> byName() {
    Map<String, LongFunction<Instance>> kinds = new LinkedHashMap<>();
    kinds.put("hubs", seed -> HubRackplan.of(week(seed).generate(), seed));
    kinds.put("fast-movers-first", seed -> fastMoversFirst(week(seed).generate()));
    kinds.put("menu-tight", seed -> week(seed).recipes(RECIPES).pickFaces(TIGHT_FACES).generate());
    return kinds;
  }

  private static Generator week(long seed) {
    return Generator.of("week1").seed(seed);
  }

  /** Deals the SKUs in order of demand, each to the first zones that have a free face. */
  private static Instance fastMoversFirst(Instance week) {
    long[] demand = week.demand();
    int zones = week.zones().size();
    int faces = week.pickFaces().orElseThrow();
    int[] factors = RepetitionFactors.greedy(demand, zones, faces);
    List<Integer> byDemand =
        IntStream.range(0, demand.length)
            .boxed()
            .sorted(Comparator.comparingLong(sku -> -demand[sku]))
            .toList();
    List<List<Integer>> stocked = new ArrayList<>();
    IntStream.range(0, zones).forEach(zone -> stocked.add(new ArrayList<>()));
    for (int sku : byDemand) {
      List<List<Integer>> free = stocked.stream().filter(zone -> zone.size() < faces).toList();
      free.stream().limit(factors[sku]).forEach(zone -> zone.add(sku));
    }
    int[][] skusByZone = new int[zones][];
    Arrays.setAll(skusByZone, zone -> stocked.get(zone).stream().mapToInt(sku -> sku).toArray());
    return week.withRackplan(skusByZone);
  }
}
