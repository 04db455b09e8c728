package org.zoneroute.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Which SKUs each zone stocks. Every SKU is stocked in at least one zone. */
public final class Rackplan {
  private final List<Zone> zones;
  private final List<Sku> skus;
  private final Map<String, Sku> skuById;
  private final Map<String, Zone> zoneById;
  private final int[][] skusByZone;
  private final int[][] zonesBySku;

  Rackplan(List<Zone> zones, List<Sku> skus, int[][] skusByZone) {
    this.zones = List.copyOf(zones);
    this.skus = List.copyOf(skus);
    this.skusByZone = skusByZone;
    skuById = skus.stream().collect(Collectors.toMap(Sku::id, Function.identity()));
    zoneById = zones.stream().collect(Collectors.toMap(Zone::id, Function.identity()));
    int[] faces = new int[skus.size()];
    for (int[] stocked : skusByZone) {
      for (int sku : stocked) {
        faces[sku]++;
      }
    }
    zonesBySku = new int[skus.size()][];
    Arrays.setAll(zonesBySku, sku -> new int[faces[sku]]);
    for (int zone = zones.size() - 1; zone >= 0; zone--) {
      for (int sku : skusByZone[zone]) {
        zonesBySku[sku][--faces[sku]] = zone;
      }
    }
  }

  /** The zones, in conveyor order. */
  public List<Zone> zones() {
    return zones;
  }

  /** The SKUs, in the order in which the zones first list them. */
  public List<Sku> skus() {
    return skus;
  }

  /** The zone with this id. */
  public Optional<Zone> findZone(String id) {
    return Optional.ofNullable(zoneById.get(id));
  }

  /** The SKU with this id. */
  public Optional<Sku> findSku(String id) {
    return Optional.ofNullable(skuById.get(id));
  }

  /** Whether a zone stocks a SKU: R_ij. */
  public boolean stocks(int zone, int sku) {
    return Arrays.binarySearch(zonesBySku[sku], zone) >= 0;
  }

  /** The number of zones that stock a SKU: its repetition factor. */
  public int faces(int sku) {
    return zonesBySku[sku].length;
  }

  /** The zones that stock a SKU, ascending, in a new array. */
  public int[] zonesOf(int sku) {
    return zonesBySku[sku].clone();
  }

  /** {@link #zonesOf} for every SKU, in new arrays. */
  public int[][] zonesBySku() {
    int[][] copy = new int[skus.size()][];
    Arrays.setAll(copy, this::zonesOf);
    return copy;
  }

  /** The SKUs that a zone stocks, in the order given, in a new array. */
  public int[] skusOf(int zone) {
    return skusByZone[zone].clone();
  }
}
