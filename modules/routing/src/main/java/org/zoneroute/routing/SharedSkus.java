package org.zoneroute.routing;

import java.util.Arrays;
import java.util.BitSet;
import org.zoneroute.pricing.internal.Boxes;

/** Which zones stock the same SKUs, and so can trade lines. Never changed. */
final class SharedSkus {
  private final int words;
  private final long[] zonesOfSku;
  private final int[][] partners;

  SharedSkus(Boxes boxes) {
    words = (boxes.zones + Long.SIZE - 1) / Long.SIZE;
    zonesOfSku = new long[words * boxes.zonesBySku.length];
    BitSet[] sharing = new BitSet[boxes.zones];
    Arrays.setAll(sharing, zone -> new BitSet());
    for (int sku = 0; sku < boxes.zonesBySku.length; sku++) {
      for (int zone : boxes.zonesBySku[sku]) {
        zonesOfSku[sku * words + zone / Long.SIZE] |= 1L << zone;
      }
      BitSet zones = BitSet.valueOf(Arrays.copyOfRange(zonesOfSku, sku * words, (sku + 1) * words));
      for (int zone : boxes.zonesBySku[sku]) {
        sharing[zone].or(zones);
      }
    }
    partners = new int[boxes.zones][];
    Arrays.setAll(
        partners, zone -> sharing[zone].stream().filter(other -> other != zone).toArray());
  }

  boolean has(int zone, int sku) {
    return (zonesOfSku[sku * words + zone / Long.SIZE] & 1L << zone) != 0;
  }

  /** The other zones that stock one of a zone's SKUs. The array is shared. */
  int[] partners(int zone) {
    return partners[zone];
  }
}
