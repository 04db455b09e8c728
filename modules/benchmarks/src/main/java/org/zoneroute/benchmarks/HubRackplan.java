package org.zoneroute.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/**
 * A rackplan chosen for few visits alone, by a descent over a sample of the orders. The popular
 * SKUs gather in a few zones, which become hubs.
 */
final class HubRackplan {
  private static final int SAMPLE = 1000;
  private static final int MOVES = 20_000;

  private final List<Order> sample;
  private final int[][] skusByZone;
  private final int[][] zonesBySku;
  private final List<BitSet> ordersBySku = new ArrayList<>();
  private final BoxSearch search;
  private final int[] route;
  private long[] visits;

  private HubRackplan(Instance instance) {
    sample = instance.orders().subList(0, Math.min(SAMPLE, instance.orders().size()));
    skusByZone = new int[instance.zones().size()][];
    Arrays.setAll(skusByZone, zone -> instance.rackplan().skusOf(zone).clone());
    zonesBySku = instance.rackplan().zonesBySku().clone();
    search = new BoxSearch(skusByZone.length);
    route = new int[zonesBySku.length];
    instance.skus().forEach(sku -> ordersBySku.add(new BitSet()));
    visits = new long[sample.size()];
    for (int order = 0; order < visits.length; order++) {
      for (int line = 0; line < sample.get(order).lineCount(); line++) {
        ordersBySku.get(sample.get(order).sku(line)).set(order);
      }
      visits[order] = search.solve(sample.get(order), zonesBySku, route);
    }
  }

  static Instance of(Instance instance, long seed) {
    HubRackplan plan = new HubRackplan(instance);
    SplittableRandom random = new SplittableRandom(seed);
    for (int move = 0; move < MOVES; move++) {
      plan.tryMove(random);
    }
    return instance.withRackplan(plan.skusByZone);
  }

  /** Gives a face the SKU of another, which half the time gets the first one's in return. */
  private void tryMove(SplittableRandom random) {
    int zone = random.nextInt(skusByZone.length);
    int other = random.nextInt(skusByZone.length);
    int face = random.nextInt(skusByZone[zone].length);
    int otherFace = random.nextInt(skusByZone[other].length);
    int out = skusByZone[zone][face];
    int in = skusByZone[other][otherFace];
    boolean swap = random.nextBoolean() || zonesBySku[out].length == 1;
    if (stocks(zone, in) || (swap && stocks(other, out))) {
      return;
    }
    stock(zone, face, in);
    stock(other, otherFace, swap ? out : in);
    BitSet touched = (BitSet) ordersBySku.get(in).clone();
    touched.or(ordersBySku.get(out));
    long[] after = visits.clone();
    touched.stream().forEach(at -> after[at] = search.solve(sample.get(at), zonesBySku, route));
    if (Arrays.stream(after).sum() <= Arrays.stream(visits).sum()) {
      visits = after;
    } else {
      stock(other, otherFace, in);
      stock(zone, face, out);
    }
  }

  private boolean stocks(int zone, int sku) {
    return Arrays.stream(zonesBySku[sku]).anyMatch(stocking -> stocking == zone);
  }

  private void stock(int zone, int face, int sku) {
    int old = skusByZone[zone][face];
    skusByZone[zone][face] = sku;
    zonesBySku[old] = Arrays.stream(zonesBySku[old]).filter(kept -> kept != zone).toArray();
    zonesBySku[sku] =
        IntStream.concat(Arrays.stream(zonesBySku[sku]), IntStream.of(zone)).toArray();
  }
}
