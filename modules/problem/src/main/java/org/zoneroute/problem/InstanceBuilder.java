package org.zoneroute.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Builds an {@link Instance}: first the zones, then the orders. Times are in seconds; BT is 2 and
 * PT is 5 unless set. Each method throws {@link InvalidInputException} on bad input. Not
 * thread-safe.
 */
public final class InstanceBuilder {
  private final List<Zone> zones = new ArrayList<>();
  private final List<int[]> skusByZone = new ArrayList<>();
  private final List<Long> initialLoads = new ArrayList<>();
  private final List<Sku> skus = new ArrayList<>();
  private final Map<String, Sku> skuById = new HashMap<>();
  private final List<Order> orders = new ArrayList<>();
  private final Set<String> orderIds = new HashSet<>();
  private final Map<LineSetting, Double> line = new EnumMap<>(LineSetting.class);
  private final Map<String, Long> ownBaseTimes = new HashMap<>();
  private final Map<String, Long> ownPickTimes = new HashMap<>();
  private final Map<String, Long> ownPickFaces = new HashMap<>();
  private String name;
  private long baseTime = 2000;
  private long pickTime = 5000;
  private int pickFaces = Instance.NO_SIZE;
  private long lineCount;
  private long faceCount;
  private long idText;

  InstanceBuilder(String name) {
    this.name = name;
  }

  /** Renames the instance. */
  public InstanceBuilder name(String name) {
    this.name = name;
    return this;
  }

  /** Sets BT, the seconds that a visit costs in a zone without a time of its own. */
  public InstanceBuilder baseTime(double seconds) {
    baseTime = Seconds.toMillis(seconds, "baseTime");
    return this;
  }

  /** Sets PT, the seconds that a unit costs in a zone without a time of its own. */
  public InstanceBuilder pickTime(double seconds) {
    pickTime = Seconds.toMillis(seconds, "pickTime");
    return this;
  }

  /** Sets P, the most SKUs that a zone without a number of its own can stock. */
  public InstanceBuilder pickFaces(int faces) {
    pickFaces = Instance.checkedSize(faces, "pickFaces");
    return this;
  }

  /** Sets one of the simulator's settings. */
  public InstanceBuilder line(LineSetting setting, double value) {
    line.put(setting, setting.checked(value));
    return this;
  }

  /** Adds the next zone along the conveyor. */
  public InstanceBuilder zone(String id, String... skus) {
    return zone(id, List.of(skus), 0);
  }

  /** Adds the next zone along the conveyor, with the seconds of work that it already has. */
  public InstanceBuilder zone(String id, Collection<String> skus, double initialLoad) {
    requireId(id, "a zone");
    requireWithin(zones.size() + 1, Limits.ZONES, "zones");
    if (hasZone(id)) {
      throw new InvalidInputException("zone id \"" + id + "\" is repeated; give each zone its own");
    }
    long load = Seconds.toMillis(initialLoad, Instance.ofZone("initialLoad", id));
    requireWithin(faceCount + skus.size(), Limits.FACES, "stocked pick faces");
    Set<String> seen = new HashSet<>();
    String owner = "a SKU in zone \"" + id + "\"";
    for (String sku : skus) {
      requireId(sku, owner);
      if (!seen.add(sku)) {
        throw new InvalidInputException(
            "SKU \"" + sku + "\" is repeated in zone \"" + id + "\"; list it once");
      }
    }
    skusByZone.add(skus.stream().mapToInt(this::register).toArray());
    faceCount += skus.size();
    initialLoads.add(load);
    zones.add(new Zone(zones.size(), id));
    return this;
  }

  /** Gives a zone that was added earlier its own BT. */
  public InstanceBuilder zoneBaseTime(String zoneId, double seconds) {
    return own(
        ownBaseTimes, zoneId, Seconds.toMillis(seconds, Instance.ofZone("baseTime", zoneId)));
  }

  /** Gives a zone that was added earlier its own PT. */
  public InstanceBuilder zonePickTime(String zoneId, double seconds) {
    return own(
        ownPickTimes, zoneId, Seconds.toMillis(seconds, Instance.ofZone("pickTime", zoneId)));
  }

  /** Gives a zone that was added earlier its own number of pick faces. */
  public InstanceBuilder zonePickFaces(String zoneId, int faces) {
    return own(
        ownPickFaces, zoneId, Instance.checkedSize(faces, Instance.ofZone("pickFaces", zoneId)));
  }

  /** Adds the next order, from units by SKU id. Its lines follow the rackplan's order of SKUs. */
  public InstanceBuilder order(String id, Map<String, Integer> items) {
    List<String> ids = new ArrayList<>(items.keySet());
    // Map.of iterates differently in every JVM, and the same program should get the same result.
    Collections.sort(ids);
    int[] indices = ids.stream().mapToInt(sku -> skuIndex(id, sku)).sorted().toArray();
    int[] quantities =
        Arrays.stream(indices).map(sku -> items.getOrDefault(skus.get(sku).id(), 0)).toArray();
    return order(id, indices, quantities);
  }

  /**
   * Adds the next order, from {@linkplain #skuIndex SKU indices} and their units. A line of 0 units
   * asks for nothing and is left out.
   */
  public InstanceBuilder order(String id, int[] skuIndices, int[] quantities) {
    requireId(id, "an order");
    requireWithin(orders.size() + 1, Limits.ORDERS, "orders");
    requireLines(id, skuIndices, quantities);
    int[] lines = new int[2 * skuIndices.length];
    int size = 0;
    for (int i = 0; i < skuIndices.length; i++) {
      if (quantities[i] > 0) {
        lines[size++] = skuIndices[i];
        lines[size++] = quantities[i];
      }
    }
    requireWithin(lineCount + size / 2, Limits.LINES, "order lines");
    if (!orderIds.add(id)) {
      throw new InvalidInputException(
          "order id \"" + id + "\" is repeated; give each order its own");
    }
    countText(id);
    lineCount += size / 2;
    orders.add(new Order(id, size == lines.length ? lines : Arrays.copyOf(lines, size)));
    return this;
  }

  /** The index of a SKU that an order asks for. A zone added earlier must stock it. */
  public int skuIndex(String orderId, String skuId) {
    Sku sku = skuById.get(skuId);
    if (sku == null) {
      throw new InvalidInputException(
          "order \"%s\" asks for SKU \"%s\", which is stocked nowhere; add it to a zone"
              .formatted(orderId, skuId));
    }
    return sku.index();
  }

  /** The instance. */
  public Instance build() {
    if (zones.isEmpty()) {
      throw new InvalidInputException("there are no zones; add at least one");
    }
    return new Instance(
        name,
        new Instance.Parameters(
            byZone(baseTime, ownBaseTimes),
            byZone(pickTime, ownPickTimes),
            byZone(pickFaces, ownPickFaces),
            Collections.unmodifiableMap(new EnumMap<>(line))),
        new Rackplan(zones, skus, skusByZone.toArray(int[][]::new)),
        orders,
        initialLoads.stream().mapToLong(Long::longValue).toArray());
  }

  private boolean hasZone(String id) {
    return zones.stream().anyMatch(zone -> zone.id().equals(id));
  }

  private InstanceBuilder own(Map<String, Long> values, String zoneId, long value) {
    if (!hasZone(zoneId)) {
      throw new InvalidInputException("there is no zone \"" + zoneId + "\"; add it first");
    }
    values.put(zoneId, value);
    return this;
  }

  private ZoneValues byZone(long byDefault, Map<String, Long> own) {
    return new ZoneValues(
        byDefault,
        zones.stream().mapToLong(zone -> own.getOrDefault(zone.id(), byDefault)).toArray());
  }

  private int register(String id) {
    Sku sku = skuById.get(id);
    if (sku == null) {
      requireWithin(skus.size() + 1, Limits.SKUS, "SKUs");
      countText(id);
      sku = new Sku(skus.size(), id);
      skus.add(sku);
      skuById.put(id, sku);
    }
    return sku.index();
  }

  private void requireLines(String id, int[] skuIndices, int[] quantities) {
    if (skuIndices.length != quantities.length) {
      throw new InvalidInputException(
          "order \"%s\" has %s SKUs and %s quantities; give one quantity a SKU"
              .formatted(id, skuIndices.length, quantities.length));
    }
    for (int i = 0; i < skuIndices.length; i++) {
      if (skuIndices[i] < 0 || skuIndices[i] >= skus.size()) {
        throw new InvalidInputException(
            "order \"%s\" asks for SKU index %s, which is stocked nowhere; use skuIndex"
                .formatted(id, skuIndices[i]));
      }
      if (quantities[i] < 0 || quantities[i] > Limits.QUANTITY) {
        throw new InvalidInputException(
            "order \"%s\" has the quantity %s for SKU \"%s\"; it must not be negative or above %s"
                .formatted(id, quantities[i], skus.get(skuIndices[i]), Limits.QUANTITY));
      }
    }
    int[] sorted = skuIndices.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw new InvalidInputException(
            "SKU \"%s\" is repeated in order \"%s\"; add its quantities up"
                .formatted(skus.get(sorted[i]), id));
      }
    }
  }

  private static void requireId(String id, String owner) {
    if (id.isBlank()) {
      throw new InvalidInputException(owner + " has a blank id; give it a name");
    }
    if (id.length() > Limits.ID_LENGTH) {
      throw new InvalidInputException(
          "%s has an id of %s characters, \"%.20s...\"; the limit is %s"
              .formatted(owner, id.length(), id, Limits.ID_LENGTH));
    }
    for (int i = 0; i < id.length(); ) {
      int character = id.codePointAt(i);
      if (character == 0 || Character.getType(character) == Character.SURROGATE) {
        throw new InvalidInputException(
            "%s has U+%04X in its id, which is not text; remove it".formatted(owner, character));
      }
      i += Character.charCount(character);
    }
  }

  private void countText(String id) {
    idText += id.length();
    requireWithin(idText, Limits.ID_TEXT, "characters in all ids together");
  }

  static void requireWithin(long count, long limit, String what) {
    if (count > limit) {
      throw new InvalidInputException(
          "more than " + limit + " " + what + ", which is the limit; split the instance");
    }
  }
}
