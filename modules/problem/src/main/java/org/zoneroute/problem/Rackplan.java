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

  /** The SKUs, in the order in which the zones first listed them when the instance was built. */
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

  /** The number of SKUs that a zone stocks. */
  public int stocked(int zone) {
    return skusByZone[zone].length;
  }

  /** The same zones and SKUs with other stock, which is checked and copied. */
  Rackplan restocked(int[][] stock) {
    int[] lastZone = new int[skus.size()];
    Arrays.fill(lastZone, -1);
    int[][] copy = new int[stock.length][];
    long faces = 0;
    for (int zone = 0; zone < stock.length; zone++) {
      copy[zone] = stock[zone].clone();
      faces += copy[zone].length;
      for (int sku : copy[zone]) {
        if (sku < 0 || sku >= skus.size() || lastZone[sku] == zone) {
          throw new InvalidInputException(
              "SKU index %s in zone \"%s\" is repeated or not from 0 to %s; list each at most once"
                  .formatted(sku, zones.get(zone), skus.size() - 1));
        }
        lastZone[sku] = zone;
      }
    }
    InstanceBuilder.requireWithin(faces, Limits.FACES, "stocked pick faces");
    for (Sku sku : skus) {
      if (lastZone[sku.index()] < 0) {
        throw new InvalidInputException("SKU \"" + sku + "\" is stocked nowhere; add it to a zone");
      }
    }
    return new Rackplan(zones, skus, copy);
  }

  /** The counts, and the stock of the first zones. */
  @Override
  public String toString() {
    return "%s SKUs on %s faces in %s zones: %s"
        .formatted(
            skus.size(),
            Arrays.stream(skusByZone).mapToInt(stock -> stock.length).sum(),
            zones.size(),
            Listing.of(zones.size(), zone -> zones.get(zone) + " " + stockOf(zone)));
  }

  private String stockOf(int zone) {
    return "[" + Listing.of(stocked(zone), face -> skus.get(skusByZone[zone][face]).id()) + "]";
  }
}
