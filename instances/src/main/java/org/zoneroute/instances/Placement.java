package org.zoneroute.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;

/**
 * Places SKUs in zones at random, each in as many different zones as its repetition factor says.
 * The same seed gives the same rackplan on every JVM. Thread-safe.
 */
public final class Placement {
  private static final int SWAPS_PER_FACE = 20;

  private Placement() {}

  /**
   * The instance's orders and times on a new rackplan. With as many zones as before, they keep
   * their ids and initial loads; otherwise they are {@code Z1}, {@code Z2} and so on, and idle.
   *
   * @param factors the faces of each of {@link Instance#skus()}
   * @throws InvalidInputException if the factors do not fit the zones
   */
  public static Instance restock(
      Instance instance, int[] factors, int zones, int pickFaces, long seed) {
    List<String> skus = instance.skus().stream().map(Sku::id).toList();
    InstanceBuilder builder =
        Instance.builder(instance.name())
            .baseTime(Seconds.of(instance.baseTime()))
            .pickTime(Seconds.of(instance.pickTime()))
            .pickFaces(pickFaces);
    instance.line().forEach(builder::line);
    List<List<String>> stock = place(skus, factors, zones, pickFaces, seed);
    boolean sameZones = zones == instance.zones().size();
    for (int zone = 0; zone < zones; zone++) {
      builder.zone(
          sameZones ? instance.zones().get(zone).id() : zoneId(zone),
          stock.get(zone),
          sameZones ? Seconds.of(instance.initialLoad(zone)) : 0);
    }
    OrderLines lines = new OrderLines();
    for (Order order : instance.orders()) {
      for (int line = 0; line < order.lineCount(); line++) {
        lines.add(builder.skuIndex(order.id(), skus.get(order.sku(line))), order.quantity(line));
      }
      lines.moveTo(builder, order.id());
    }
    return builder.build();
  }

  /** Adds zones that stock the SKUs by optimal repetition factors. */
  static void addZones(
      InstanceBuilder builder,
      List<String> skus,
      long[] demand,
      int zones,
      int pickFaces,
      long seed) {
    int[] factors = RepetitionFactors.greedy(demand, zones, pickFaces);
    List<List<String>> stock = place(skus, factors, zones, pickFaces, seed);
    builder.pickFaces(pickFaces);
    for (int zone = 0; zone < zones; zone++) {
      builder.zone(zoneId(zone), stock.get(zone), 0);
    }
  }

  /**
   * Deals the faces round the zones like cards, which cannot dead-end: a SKU's faces follow one
   * another, so they land in different zones. Random swaps that keep this true then mix them.
   */
  private static List<List<String>> place(
      List<String> skus, int[] factors, int zones, int pickFaces, long seed) {
    RepetitionFactors.requireFit(skus.size(), factors, zones, pickFaces);
    SplitMix random = new SplitMix(seed);
    int[] turns = new int[factors.length];
    Arrays.setAll(turns, sku -> sku);
    random.shuffle(turns);
    int[] skuAt = new int[Arrays.stream(factors).sum()];
    BitSet[] stocked = new BitSet[zones];
    Arrays.setAll(stocked, zone -> new BitSet());
    int face = 0;
    for (int sku : turns) {
      for (int copy = 0; copy < factors[sku]; copy++) {
        stocked[face % zones].set(sku);
        skuAt[face++] = sku;
      }
    }
    for (int swap = 0; swap < SWAPS_PER_FACE * skuAt.length; swap++) {
      int a = random.nextInt(skuAt.length);
      int b = random.nextInt(skuAt.length);
      int skuA = skuAt[a];
      int skuB = skuAt[b];
      if (!stocked[a % zones].get(skuB) && !stocked[b % zones].get(skuA)) {
        exchange(stocked[a % zones], skuA, skuB);
        exchange(stocked[b % zones], skuB, skuA);
        skuAt[a] = skuB;
        skuAt[b] = skuA;
      }
    }
    List<List<String>> stock = new ArrayList<>();
    for (BitSet zone : stocked) {
      stock.add(zone.stream().mapToObj(skus::get).toList());
    }
    return stock;
  }

  private static void exchange(BitSet zone, int out, int in) {
    zone.set(in);
    zone.clear(out);
  }

  private static String zoneId(int zone) {
    return "Z" + (zone + 1);
  }
}
