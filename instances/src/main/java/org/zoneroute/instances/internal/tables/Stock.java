package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** The zones of a rackplan file, and the SKUs of each. */
public final class Stock {
  private final Ids zones = new Ids("zones", Limits.ZONES);
  private final Ids skus = new Ids("SKUs", Limits.SKUS);
  private final List<BitSet> skusByZone = new ArrayList<>();
  private int faces;
  private int lastZone;
  private boolean scattered;

  /** Each zone in conveyor order, with its SKUs sorted. */
  public Map<String, List<String>> byZone() {
    Map<String, List<String>> stock = new LinkedHashMap<>();
    for (String zone : conveyorOrder()) {
      BitSet stocked = skusByZone.get(zones.index(zone));
      stock.put(zone, stocked.stream().mapToObj(skus.list()::get).sorted().toList());
    }
    return stock;
  }

  boolean has(String sku) {
    return skus.contains(sku);
  }

  List<String> skus() {
    return skus.list();
  }

  int faces() {
    return faces;
  }

  /** Says that the rows follow picks or bins, so that their sequence is not the conveyor's. */
  void ignoreSequence() {
    scattered = true;
  }

  int addZone(String id) {
    int zone = zones.index(id);
    if (zone == skusByZone.size()) {
      skusByZone.add(new BitSet());
    }
    return zone;
  }

  /** Stocks a SKU, and returns whether that is news. */
  boolean add(int zone, String sku) {
    int index = skus.index(sku);
    if (skusByZone.get(zone).get(index)) {
      return false;
    }
    Ids.requireWithin(++faces, Limits.FACES, "stocked pick faces");
    skusByZone.get(zone).set(index);
    return true;
  }

  /** As {@link #add(int, String)}, for rows whose sequence is the only hint of the zones'. */
  boolean addRow(String zoneId, String sku) {
    int known = skusByZone.size();
    if (known == Limits.ZONES && !zones.contains(zoneId)) {
      throw new InvalidInputException(
          ("more than %s zones, which is the limit; if %s is a bin code, cut the zone out of it with"
                  + " --zone-pattern")
              .formatted(Limits.ZONES, quote(zoneId)));
    }
    int zone = addZone(zoneId);
    scattered |= zone < known && zone != lastZone && !isEmpty(zone);
    lastZone = zone;
    return add(zone, sku);
  }

  boolean isEmpty(int zone) {
    return skusByZone.get(zone).isEmpty();
  }

  /** Whether each of several zones stocks every SKU. */
  boolean isFullGrid() {
    return skusByZone.size() > 1 && faces == (long) skusByZone.size() * skus.list().size();
  }

  void finish(Findings findings) {
    if (faces == 0) {
      throw new InvalidInputException("the rackplan stocks nothing; give it rows of zone,sku");
    }
    List<String> empty = zones.list().stream().filter(id -> isEmpty(zones.index(id))).toList();
    if (!empty.isEmpty()) {
      findings.note("zones that stock nothing: " + Header.list(empty));
    }
    LookAlikes.note("zones", zones.list(), findings);
    if (!conveyorOrder().equals(zones.list())) {
      findings.note("zones put along the conveyor as " + Header.list(conveyorOrder()));
    }
  }

  /**
   * The file's sequence, unless that is an accident: with the rows of a zone scattered, or sorted
   * as text (Z1, Z10, Z2), zones that differ only in a number follow that number.
   */
  private List<String> conveyorOrder() {
    List<String> ids = zones.list();
    boolean numbered = ids.stream().map(Looks::shape).distinct().count() == 1;
    boolean lettered = ids.stream().map(Series::stem).distinct().count() == 1;
    if ((numbered || lettered) && (scattered || ids.equals(ids.stream().sorted().toList()))) {
      return ids.stream().sorted(Comparator.comparing(Stock::padded)).toList();
    }
    return ids;
  }

  private static String padded(String id) {
    return Pattern.compile("\\d+")
        .matcher(id)
        .replaceAll(n -> "0".repeat(Math.max(0, 20 - n.group().length())) + n.group());
  }
}
