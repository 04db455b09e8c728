package org.zoneroute.pricing.internal;

/**
 * Nearly the best prices, from a sample of the orders, for the cost of a few passes over all.
 *
 * <p>By chance a sample holds too much of one zone's work and too little of another's. One routing
 * of all orders shows by how much, and the sample's initial loads make up for it.
 */
final class SamplePrices {
  private SamplePrices() {}

  static int size(Boxes boxes, PriceTuning tuning) {
    return Math.max(tuning.leastSample(), tuning.samplePerZone() * boxes.zones);
  }

  /** The prices, given a pass over all orders, and a bound to measure the loads from. */
  static long[] of(
      Boxes boxes, Pass whole, Fraction bound, PriceTuning tuning, Allowance allowance) {
    int size = size(boxes, tuning);
    Blocks sample = Blocks.ofLikeOrders(boxes, size, size / tuning.sampledPerBlock());
    BlockRouting[] first = sample.split(whole.routes());
    double share = (double) size / boxes.orders.length;
    double[] base = boxes.initialLoadsAbove(bound.millis());
    long[] wholeWork = whole.work();
    long[] sampleWork = sample.work(first);
    for (int zone = 0; zone < base.length; zone++) {
      base[zone] = share * (base[zone] + (double) wholeWork[zone]) - (double) sampleWork[zone];
    }
    ColumnGeneration climb =
        new ColumnGeneration(
            sample,
            base,
            first,
            whole.prices(),
            first,
            tuning.firstRadius(),
            tuning.sampleTolerance(),
            allowance);
    for (int round = 0; round < tuning.mostSampleRounds(); round++) {
      if (climb.round().isEmpty()) {
        break;
      }
    }
    return climb.centre();
  }
}
