package org.zoneroute.lowerbounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * Where the rackplan holds the makespan up. Both lists are empty if all zones have the same price,
 * as they do when the work can be spread evenly at no cost. Where zones differ in speed, a fast
 * zone's second is worth more without being scarce, so what is compared is the price of a visit
 * with one unit. Immutable and thread-safe.
 *
 * @param zones the zones priced above the cheapest one, dearest first
 * @param skus the ordered SKUs that only those zones stock, by units times the price that a face in
 *     the cheapest zone would save, most first
 */
public record Bottleneck(List<Zone> zones, List<Sku> skus) {
  /** Prices that differ by less than this share of the highest are equal but for rounding. */
  private static final double NOISE = 1e-6;

  /** Times in whole milliseconds keep even zones that differ only in speed this far apart. */
  private static final double UNEQUAL_NOISE = 5e-3;

  /** Copies the lists. */
  public Bottleneck {
    zones = List.copyOf(zones);
    skus = List.copyOf(skus);
  }

  /**
   * The bottleneck that some zone prices show, such as those of a solve.
   *
   * @throws InvalidInputException unless there is one price a zone
   */
  public static Bottleneck of(Instance instance, long[] prices) {
    if (prices.length != instance.zones().size()) {
      throw new InvalidInputException(
          "there are %d prices for %s; give one a zone".formatted(prices.length, instance));
    }
    boolean equal = instance.hasEqualTimes();
    double[] costs = new double[prices.length];
    Arrays.setAll(
        costs, zone -> (double) prices[zone] * (double) (equal ? 1 : instance.work(zone, 1, 1)));
    double lowest = Arrays.stream(costs).min().orElseThrow();
    double noise = Arrays.stream(costs).max().orElseThrow() * (equal ? NOISE : UNEQUAL_NOISE);
    double[] premium =
        Arrays.stream(costs).map(cost -> cost - lowest > noise ? cost - lowest : 0).toArray();
    long[] demand = instance.demand();
    double[] tied = new double[demand.length];
    for (int sku = 0; sku < demand.length; sku++) {
      int[] zones = instance.rackplan().zonesOf(sku);
      double least = Arrays.stream(zones).mapToDouble(zone -> premium[zone]).min().orElseThrow();
      tied[sku] = (double) demand[sku] * least;
    }
    return new Bottleneck(
        instance.zones().stream()
            .filter(zone -> premium[zone.index()] > 0)
            .sorted(Comparator.comparingDouble(zone -> -premium[zone.index()]))
            .toList(),
        instance.skus().stream()
            .filter(sku -> tied[sku.index()] > 0)
            .sorted(Comparator.comparingDouble(sku -> -tied[sku.index()]))
            .toList());
  }
}
