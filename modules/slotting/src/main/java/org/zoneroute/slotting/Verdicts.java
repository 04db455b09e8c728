package org.zoneroute.slotting;

import java.util.Arrays;

/**
 * What recent trials measured, so that a change which the forecasts overrate is not tried again and
 * again. A new verdict may overwrite an old one.
 */
final class Verdicts {
  private static final int SLOTS = 1 << 16;

  /** An odd constant that spreads the bits of a key. */
  private static final long MIX = 0x9E3779B97F4A7C15L;

  private final long[] keys = new long[SLOTS];
  private final double[] costs = new double[SLOTS];
  private final long[] expiries = new long[SLOTS];

  Verdicts() {
    Arrays.fill(expiries, -1);
  }

  /** Notes a cost that holds until the plan has made so many changes in all. */
  void put(Change change, double cost, long expiry) {
    long key = key(change);
    keys[slot(key)] = key;
    costs[slot(key)] = cost;
    expiries[slot(key)] = expiry;
  }

  /** The noted cost of a change once so many are made, or else the forecast. */
  double costOr(Change change, long made, double forecast) {
    long key = key(change);
    return keys[slot(key)] == key && made <= expiries[slot(key)] ? costs[slot(key)] : forecast;
  }

  private static int slot(long key) {
    return (int) (key >>> Integer.SIZE) & (SLOTS - 1);
  }

  /** The same for the parts in any sequence. */
  private static long key(Change change) {
    long sum = 0;
    for (int part = 0; part < change.parts; part++) {
      long key = ((change.sku[part] * MIX + change.from[part]) * MIX + change.to[part]) * MIX;
      sum += (key ^ (key >>> Integer.SIZE)) * MIX;
    }
    return sum;
  }
}
