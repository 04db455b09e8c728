package org.zoneroute.report.internal.pages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Sku;

/**
 * Where one SKU is stocked before and after. Zones and SKUs go by their ids, since two rackplans
 * may number them differently.
 */
record Restocking(String sku, long units, List<String> before, List<String> after) {
  /**
   * For each SKU of either rackplan, most ordered first. Equals go by their ids: the instance lists
   * them zone by zone, which would draw diagonals that mean nothing on the old rackplan's map.
   */
  static List<Restocking> between(Instance before, Rackplan after) {
    long[] demand = before.demand();
    Rackplan old = before.rackplan();
    return Stream.concat(old.skus().stream(), after.skus().stream())
        .map(Sku::id)
        .distinct()
        .map(
            id ->
                new Restocking(
                    id,
                    old.findSku(id).map(sku -> demand[sku.index()]).orElse(0L),
                    zones(old, id),
                    zones(after, id)))
        .sorted(
            Comparator.comparingLong(Restocking::units)
                .reversed()
                .thenComparingInt(sku -> sku.sku().length())
                .thenComparing(Restocking::sku))
        .toList();
  }

  private static List<String> zones(Rackplan plan, String id) {
    int[] zones = plan.findSku(id).map(sku -> plan.zonesOf(sku.index())).orElse(new int[0]);
    return Arrays.stream(zones).mapToObj(zone -> plan.zones().get(zone).id()).toList();
  }

  List<String> kept() {
    return without(before, removed());
  }

  List<String> removed() {
    return without(before, after);
  }

  List<String> added() {
    return without(after, before);
  }

  boolean moves() {
    return !removed().isEmpty() || !added().isEmpty();
  }

  private static List<String> without(List<String> zones, List<String> others) {
    Set<String> left = new HashSet<>(others);
    return zones.stream().filter(zone -> !left.contains(zone)).toList();
  }
}
