package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What a visit and a unit cost in each zone. There are many tariffs, each of them the zone prices
 * with its own small random errors, and an order always pays by the same one.
 *
 * <p>At a single tariff, all lines that two zones can pick would rush to the one that is a hair
 * cheaper. The errors split them, so that the loads follow the prices smoothly.
 */
final class Tariffs {
  /** The most zones that fit the bits of a {@code long}. */
  static final int NARROW = Long.SIZE;

  /** With this many tariffs, a load moves in steps of a few parts in a thousand. */
  private static final int MOST = 256;

  /** The fewest tariffs. A wide line gets these, since each needs a box search of its own. */
  private static final int FEWEST = 32;

  /** More masks than this would fall out of the processor's cache. */
  private static final int MOST_MASKS = 1 << 15;

  /** Routes whose costs differ by less than about the errors are not worth telling apart. */
  private static final double TOLERANCE_IN_BLURS = 2;

  final int count;
  final int zones;

  /** The zone prices, without errors. */
  final double[] prices;

  /** By tariff and rank, where a tariff ranks the zones from the cheapest unit to the dearest. */
  final double[] visit;

  final double[] unit;
  final short[] zoneAt;

  /** By tariff and zone. */
  final short[] rankOf;

  final double[] cheapestVisit;

  /** By tariff and SKU: the ranks of the zones that stock it, as bits. Empty on a wide line. */
  final long[] masks;

  private final Orders orders;
  private final Plan plan;
  private final double[] errors;
  private int version;
  private double tolerance;

  Tariffs(Orders orders, Plan plan, SplittableRandom random) {
    this.orders = orders;
    this.plan = plan;
    zones = plan.rules.zones;
    int fitting = Integer.highestOneBit(MOST_MASKS / plan.rules.skus);
    count = isNarrow() ? Math.max(FEWEST, Math.min(MOST, fitting)) : FEWEST;
    prices = new double[zones];
    visit = new double[count * zones];
    unit = new double[count * zones];
    zoneAt = new short[count * zones];
    rankOf = new short[count * zones];
    cheapestVisit = new double[count];
    masks = new long[isNarrow() ? count * plan.rules.skus : 0];
    errors = new double[count * zones];
    Arrays.setAll(
        errors, at -> at < errors.length / 2 ? bell(random) : -errors[at - errors.length / 2]);
    for (int at = 0; at < zoneAt.length; at++) {
      zoneAt[at] = (short) (at % zones);
    }
  }

  /** Roughly normal, with a variance of 1, and never beyond 3. */
  private static double bell(SplittableRandom random) {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble()) - 3;
  }

  boolean isNarrow() {
    return zones <= NARROW;
  }

  /** The tariff that an order pays by. */
  int of(int order) {
    return order & (count - 1);
  }

  /** The share of an order's picking cost by which its route may miss the cheapest. */
  double tolerance() {
    return tolerance;
  }

  /** Counts the calls of {@link #set}. */
  int version() {
    return version;
  }

  /** Takes new prices, with errors whose standard deviation is this share of a price. */
  void set(double[] zonePrices, double blur) {
    version++;
    tolerance = TOLERANCE_IN_BLURS * blur;
    System.arraycopy(zonePrices, 0, prices, 0, zones);
    for (int tariff = 0; tariff < count; tariff++) {
      int first = tariff * zones;
      cheapestVisit[tariff] = Double.POSITIVE_INFINITY;
      // An insertion sort, since the ranks hardly change from one call to the next.
      for (int next = first; next < first + zones; next++) {
        short zone = zoneAt[next];
        double price = prices[zone] * (1 + blur * errors[first + zone]);
        int at = next;
        for (; at > first && unit[at - 1] > price * orders.pickTime[zone]; at--) {
          unit[at] = unit[at - 1];
          visit[at] = visit[at - 1];
          zoneAt[at] = zoneAt[at - 1];
        }
        unit[at] = price * orders.pickTime[zone];
        visit[at] = price * orders.baseTime[zone];
        zoneAt[at] = zone;
        cheapestVisit[tariff] = Math.min(cheapestVisit[tariff], visit[at]);
      }
      for (int rank = 0; rank < zones; rank++) {
        rankOf[first + zoneAt[first + rank]] = (short) rank;
      }
      for (int sku = 0; isNarrow() && sku < plan.rules.skus; sku++) {
        setMask(tariff, sku);
      }
    }
  }

  /** Follows a change that the plan has made. */
  void follow(Change change) {
    for (int tariff = 0; isNarrow() && tariff < count; tariff++) {
      for (int part = 0; part < change.parts; part++) {
        setMask(tariff, change.sku[part]);
      }
    }
  }

  private void setMask(int tariff, int sku) {
    long mask = 0;
    for (int zone : plan.zonesOf(sku)) {
      mask |= 1L << rankOf[tariff * zones + zone];
    }
    masks[tariff * plan.rules.skus + sku] = mask;
  }
}
