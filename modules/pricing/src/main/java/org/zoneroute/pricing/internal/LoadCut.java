package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A fact about every routing of an instance: its loads, times these prices, add up to at least so
 * much. Exact, and never changed.
 */
public final class LoadCut {
  private final long[] prices;
  private final BigInteger leastMillis;
  private final long priceSum;

  LoadCut(long[] prices, BigInteger leastMillis) {
    this.prices = prices;
    this.leastMillis = leastMillis;
    priceSum = Arrays.stream(prices).sum();
  }

  /** One whole price a zone, not all 0. The array is shared. */
  public long[] prices() {
    return prices;
  }

  /** The least priced load of any routing, initial loads included. */
  public BigInteger leastMillis() {
    return leastMillis;
  }

  /** The priced milliseconds that some capacities lack: positive only if no routing fits them. */
  public BigInteger shortfall(long[] capacityMillis) {
    return leastMillis.subtract(Fraction.dot(prices, capacityMillis));
  }

  /** The milliseconds that every capacity must gain to meet the cut; negative if it has room. */
  public double depthMillis(long[] capacityMillis) {
    double shortfall = leastMillis.doubleValue();
    for (int zone = 0; zone < prices.length; zone++) {
      shortfall -= (double) prices[zone] * (double) capacityMillis[zone];
    }
    return shortfall / (double) priceSum;
  }
}
