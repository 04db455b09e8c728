package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The set of zones with the most unavoidable work for its size: their initial loads, their forced
 * visits (MBT), and the picks of SKUs stocked nowhere else. Work and size both count at the speed
 * weights. By the max-flow min-cut theorem, LB3 is the larger of that ratio and LB2.
 *
 * @param prices the speed weight for the zones in the set and 0 for the others
 * @param bound their weighted work over the sum of their weights
 */
@SuppressWarnings("ArrayRecordComponent")
record DensestZones(long[] prices, Fraction bound) {
  /** Finds the set by Dinkelbach's method: each minimum cut gives a denser set, or proves none. */
  static DensestZones of(Boxes boxes) {
    long[] zoneWork = boxes.forcedLoads();
    Arrays.setAll(zoneWork, zone -> zoneWork[zone] * boxes.weights[zone]);
    // The picks of a SKU with one zone are among that zone's forced load already.
    long[] skuWork = boxes.instance.demand();
    for (int sku = 0; sku < skuWork.length; sku++) {
      long least = Long.MAX_VALUE;
      for (int zone : boxes.zonesBySku[sku]) {
        least = Math.min(least, boxes.weights[zone] * boxes.unitTime[zone]);
      }
      skuWork[sku] *= boxes.zonesBySku[sku].length == 1 ? 0 : least;
    }
    DensestZones densest = within(boxes, boxes.weights, zoneWork, skuWork);
    while (true) {
      long[] overflowing = densest.overflowing(boxes, zoneWork, skuWork);
      if (Arrays.stream(overflowing).sum() == 0) {
        return densest;
      }
      DensestZones next = within(boxes, overflowing, zoneWork, skuWork);
      if (!next.bound.exceeds(densest.bound)) {
        return densest;
      }
      densest = next;
    }
  }

  private static DensestZones within(Boxes boxes, long[] prices, long[] zoneWork, long[] skuWork) {
    long work = 0;
    for (int zone = 0; zone < prices.length; zone++) {
      work += prices[zone] > 0 ? zoneWork[zone] : 0;
    }
    for (int sku = 0; sku < skuWork.length; sku++) {
      boolean inside = true;
      for (int zone : boxes.zonesBySku[sku]) {
        inside &= prices[zone] > 0;
      }
      work += inside ? skuWork[sku] : 0;
    }
    return new DensestZones(prices, Fraction.of(work, Arrays.stream(prices).sum()));
  }

  /** The weights of the zones that overflow when each may be loaded up to this bound. */
  private long[] overflowing(Boxes boxes, long[] zoneWork, long[] skuWork) {
    // Only centuries of work on unequal zones need a shift. The set may then not be the densest,
    // but its bound is still exact.
    long total = Arrays.stream(zoneWork).sum() + Arrays.stream(skuWork).sum();
    long allWeights = Arrays.stream(boxes.weights).sum();
    BigInteger mostFlow = BigInteger.valueOf(total).multiply(BigInteger.valueOf(allWeights));
    int shift = Math.max(0, mostFlow.bitLength() - (Long.SIZE - 2));
    long work = bound.numerator().longValueExact() >> shift;
    long size = bound.denominator().longValueExact();
    int source = boxes.zones + skuWork.length;
    int sink = source + 1;
    int faces = Arrays.stream(boxes.zonesBySku).mapToInt(zones -> zones.length).sum();
    MaxFlow flow = new MaxFlow(sink + 1, faces + skuWork.length + 2 * boxes.zones);
    for (int zone = 0; zone < boxes.zones; zone++) {
      flow.addArc(source, zone, size * (zoneWork[zone] >> shift));
      flow.addArc(zone, sink, work * boxes.weights[zone]);
    }
    for (int sku = 0; sku < skuWork.length; sku++) {
      flow.addArc(source, boxes.zones + sku, size * (skuWork[sku] >> shift));
      for (int zone : boxes.zonesBySku[sku]) {
        flow.addArc(boxes.zones + sku, zone, Long.MAX_VALUE);
      }
    }
    flow.saturate(source, sink);
    long[] set = new long[boxes.zones];
    Arrays.setAll(set, zone -> flow.isReached(zone) ? boxes.weights[zone] : 0);
    return set;
  }
}
