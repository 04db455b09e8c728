package org.zoneroute.problem;

/**
 * One row of a routing, by name: a zone picks so many units of a SKU for an order.
 *
 * @param order the order's id
 * @param sku the SKU's id
 * @param zone the zone's id
 * @param quantity the units, or {@link #WHOLE_LINE}
 */
public record Pick(String order, String sku, String zone, long quantity) {
  /** The quantity of a row that gives none, and so means all the units of its line. */
  public static final long WHOLE_LINE = Long.MIN_VALUE;
}
