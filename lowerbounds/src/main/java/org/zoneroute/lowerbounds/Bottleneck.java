package org.zoneroute.lowerbounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * Where the rackplan holds the makespan up. Both lists are empty if all zones have the same price,
 * as they do when the work can be spread evenly at no cost. Immutable and thread-safe.
 *
 * @param zones the zones priced above the cheapest one, dearest first
 * @param skus the ordered SKUs that only those zones stock, by units times the price that a face in
 *     the cheapest zone would save, most first
 */
public record Bottleneck(List<Zone> zones, List<Sku> skus) {
  /** Copies the lists. */
  public Bottleneck {
    zones = List.copyOf(zones);
    skus = List.copyOf(skus);
  }

  static Bottleneck of(Instance instance, long[] prices) {
    long lowest = Arrays.stream(prices).min().orElseThrow();
    long noise = Arrays.stream(prices).max().orElseThrow() / 1_000_000;
    long[] premium =
        Arrays.stream(prices).map(price -> price - lowest > noise ? price - lowest : 0).toArray();
    long[] demand = instance.demand();
    double[] tied = new double[demand.length];
    for (int sku = 0; sku < demand.length; sku++) {
      int[] zones = instance.rackplan().zonesOf(sku);
      long least = Arrays.stream(zones).mapToLong(zone -> premium[zone]).min().orElseThrow();
      tied[sku] = (double) demand[sku] * (double) least;
    }
    return new Bottleneck(
        instance.zones().stream()
            .filter(zone -> premium[zone.index()] > 0)
            .sorted(Comparator.comparingLong(zone -> -premium[zone.index()]))
            .toList(),
        instance.skus().stream()
            .filter(sku -> tied[sku.index()] > 0)
            .sorted(Comparator.comparingDouble(sku -> -tied[sku.index()]))
            .toList());
  }
}
