package org.zoneroute.instances;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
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
   * The instance's orders on a new rackplan in which every zone has so many pick faces. With as
   * many zones as before, they keep their ids, times and initial loads; otherwise they are {@code
   * Z1}, {@code Z2} and so on, and idle.
   *
   * @param factors the faces of each of {@link Instance#skus()}
   * @throws InvalidInputException if the factors do not fit the zones, or if zones that differ in
   *     their times are to change in number
   */
  public static Instance restock(
      Instance instance, int[] factors, int zones, int pickFaces, long seed) {
    RepetitionFactors.requireRoom(instance.skus().size(), zones, pickFaces);
    return restock(instance, factors, equalSizes(zones, pickFaces), seed);
  }

  /**
   * As {@link #restock(Instance, int[], int, int, long)}, for zones with so many pick faces each.
   */
  public static Instance restock(Instance instance, int[] factors, int[] pickFaces, long seed) {
    boolean sameZones = pickFaces.length == instance.zones().size();
    if (!sameZones && !instance.hasEqualTimes()) {
      throw new InvalidInputException(
          "the %s zones of %s have times of their own, so those of %s zones are unknown; keep the number of zones"
              .formatted(instance.zones().size(), instance.name(), pickFaces.length));
    }
    List<String> skus = instance.skus().stream().map(Sku::id).toList();
    InstanceBuilder builder =
        Instance.builder(instance.name())
            .baseTime(Seconds.of(instance.defaultBaseTimeMillis()))
            .pickTime(Seconds.of(instance.defaultPickTimeMillis()));
    instance.defaultPickFaces().ifPresent(builder::pickFaces);
    instance.line().forEach(builder::line);
    List<List<String>> stock = place(skus, factors, pickFaces, seed);
    for (int zone = 0; zone < pickFaces.length; zone++) {
      String id = sameZones ? instance.zones().get(zone).id() : zoneId(zone);
      builder
          .zone(id, stock.get(zone), sameZones ? Seconds.of(instance.initialLoad(zone)) : 0)
          .zonePickFaces(id, pickFaces[zone]);
      if (sameZones) {
        builder
            .zoneBaseTime(id, Seconds.of(instance.baseTime(zone)))
            .zonePickTime(id, Seconds.of(instance.pickTime(zone)));
      }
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
    List<List<String>> stock = place(skus, factors, equalSizes(zones, pickFaces), seed);
    builder.pickFaces(pickFaces);
    for (int zone = 0; zone < zones; zone++) {
      builder.zone(zoneId(zone), stock.get(zone), 0);
    }
  }

  /**
   * Gives each SKU in turn the zones with the most room left, which cannot dead-end (Ryser). Equal
   * zones are thus dealt to like cards. Random swaps that keep a SKU's zones different then mix
   * them.
   */
  static List<List<String>> place(List<String> skus, int[] factors, int[] pickFaces, long seed) {
    RepetitionFactors.requireFit(skus.size(), factors, pickFaces);
    SplitMix random = new SplitMix(seed);
    int[] turns = new int[factors.length];
    Arrays.setAll(turns, sku -> sku);
    random.shuffle(turns);
    int[] skuAt = new int[Arrays.stream(factors).sum()];
    int[] zoneAt = new int[skuAt.length];
    BitSet[] stocked = new BitSet[pickFaces.length];
    Arrays.setAll(stocked, zone -> new BitSet());
    int[] room = pickFaces.clone();
    PriorityQueue<Integer> roomiest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(zone -> -room[zone]).thenComparingInt(zone -> zone));
    IntStream.range(0, room.length).forEach(roomiest::add);
    int first = 0;
    for (int sku : turns) {
      int end = first + factors[sku];
      for (int face = first; face < end; face++) {
        zoneAt[face] = roomiest.remove();
        skuAt[face] = sku;
        stocked[zoneAt[face]].set(sku);
        room[zoneAt[face]]--;
      }
      Arrays.stream(zoneAt, first, end).forEach(roomiest::add);
      first = end;
    }
    for (int swap = 0; swap < SWAPS_PER_FACE * skuAt.length; swap++) {
      int a = random.nextInt(skuAt.length);
      int b = random.nextInt(skuAt.length);
      int skuA = skuAt[a];
      int skuB = skuAt[b];
      if (!stocked[zoneAt[a]].get(skuB) && !stocked[zoneAt[b]].get(skuA)) {
        exchange(stocked[zoneAt[a]], skuA, skuB);
        exchange(stocked[zoneAt[b]], skuB, skuA);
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

  private static int[] equalSizes(int zones, int pickFaces) {
    return IntStream.range(0, zones).map(zone -> pickFaces).toArray();
  }

  private static void exchange(BitSet zone, int out, int in) {
    zone.set(in);
    zone.clear(out);
  }

  static String zoneId(int zone) {
    return "Z" + (zone + 1);
  }
}
