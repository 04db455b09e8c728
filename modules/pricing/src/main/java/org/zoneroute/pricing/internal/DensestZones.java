package org.zoneroute.pricing.internal;

import java.util.Arrays;
import org.zoneroute.problem.Order;

/**
 * The set of zones with the most unavoidable work per zone: their initial loads, their forced
 * visits (MBT), and the picks of SKUs stocked nowhere else. By the max-flow min-cut theorem, LB3 is
 * the larger of that work and LB2.
 *
 * @param prices 1 for the zones in the set and 0 for the others
 * @param bound their work per zone
 */
@SuppressWarnings("ArrayRecordComponent")
record DensestZones(long[] prices, Fraction bound) {
  /** Finds the set by Dinkelbach's method: each minimum cut gives a denser set, or proves none. */
  static DensestZones of(Boxes boxes) {
    long[] zoneWork = forcedWork(boxes);
    long[] skuWork = boxes.instance.demand();
    for (int sku = 0; sku < skuWork.length; sku++) {
      long fastest = Long.MAX_VALUE;
      for (int zone : boxes.zonesBySku[sku]) {
        fastest = Math.min(fastest, boxes.unitTime[zone]);
      }
      skuWork[sku] *= fastest;
    }
    long[] set = boxes.equalPrices();
    while (true) {
      long size = Arrays.stream(set).sum();
      long work = workWithin(boxes, set, zoneWork, skuWork);
      long[] denser = denserThan(work, size, boxes, zoneWork, skuWork);
      if (Arrays.stream(denser).sum() == 0) {
        return new DensestZones(set, Fraction.of(work, size));
      }
      set = denser;
    }
  }

  private static long[] forcedWork(Boxes boxes) {
    long[] work = boxes.instance.initialLoads();
    int[] lastOrder = new int[boxes.zones];
    Arrays.fill(lastOrder, -1);
    for (int position = 0; position < boxes.orders.length; position++) {
      Order order = boxes.orders[position];
      for (int line = 0; line < order.lineCount(); line++) {
        int[] zones = boxes.zonesBySku[order.sku(line)];
        if (zones.length == 1 && lastOrder[zones[0]] != position) {
          lastOrder[zones[0]] = position;
          work[zones[0]] += boxes.visitTime[zones[0]];
        }
      }
    }
    return work;
  }

  private static long workWithin(Boxes boxes, long[] set, long[] zoneWork, long[] skuWork) {
    long work = 0;
    for (int zone = 0; zone < set.length; zone++) {
      work += set[zone] * zoneWork[zone];
    }
    for (int sku = 0; sku < skuWork.length; sku++) {
      long inside = 1;
      for (int zone : boxes.zonesBySku[sku]) {
        inside &= set[zone];
      }
      work += inside * skuWork[sku];
    }
    return work;
  }

  /** The zones that overflow when each may take work / size; none if all the work fits. */
  private static long[] denserThan(
      long work, long size, Boxes boxes, long[] zoneWork, long[] skuWork) {
    int source = boxes.zones + skuWork.length;
    int sink = source + 1;
    int faces = Arrays.stream(boxes.zonesBySku).mapToInt(zones -> zones.length).sum();
    MaxFlow flow = new MaxFlow(sink + 1, faces + skuWork.length + 2 * boxes.zones);
    for (int zone = 0; zone < boxes.zones; zone++) {
      flow.addArc(source, zone, size * zoneWork[zone]);
      flow.addArc(zone, sink, work);
    }
    for (int sku = 0; sku < skuWork.length; sku++) {
      flow.addArc(source, boxes.zones + sku, size * skuWork[sku]);
      for (int zone : boxes.zonesBySku[sku]) {
        flow.addArc(boxes.zones + sku, zone, Long.MAX_VALUE);
      }
    }
    flow.saturate(source, sink);
    long[] set = new long[boxes.zones];
    Arrays.setAll(set, zone -> flow.isReached(zone) ? 1 : 0);
    return set;
  }
}
