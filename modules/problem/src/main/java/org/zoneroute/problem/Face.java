package org.zoneroute.problem;

/**
 * A SKU in a zone, both by their ids.
 *
 * @param zone the zone's id
 * @param sku the SKU's id
 */
public record Face(String zone, String sku) {
  @Override
  public String toString() {
    return "SKU \"" + sku + "\" in zone \"" + zone + "\"";
  }
}
