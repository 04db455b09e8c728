package org.zoneroute.instances;

import static java.util.Objects.requireNonNullElse;
import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.tables.OrderBook;
import org.zoneroute.instances.internal.tables.ZoneFile.Values;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;

/** The zones of an import, in conveyor order: their own values, and what each stocks. */
final class ImportedZones {
  private final ZoneDefaults defaults;
  private final Map<String, Values> own;
  private final Map<String, List<String>> stock = new LinkedHashMap<>();

  /**
   * Starts without zones.
   *
   * @param own the zone file's values, by zone
   */
  ImportedZones(ZoneDefaults defaults, Map<String, Values> own) {
    this.defaults = defaults;
    this.own = own;
  }

  /** The ids of generated zones: Z1 to Zn, unless the zone file lists all zones by other ids. */
  List<String> generatedIds(@Nullable Integer count) {
    List<String> listed = List.copyOf(own.keySet());
    if (count == null) {
      return listed;
    }
    List<String> numbered = IntStream.range(0, count).mapToObj(Placement::zoneId).toList();
    return listed.size() == count && !numbered.containsAll(listed) ? listed : numbered;
  }

  /** Takes a given rackplan. */
  void stock(Map<String, List<String>> byZone) {
    byZone.forEach((zone, skus) -> stock.put(zone, new ArrayList<>(skus)));
  }

  /** Generates a rackplan. The SKUs are sorted, so that the sequence of rows does not matter. */
  void generate(List<String> ids, OrderBook book, long seed) {
    int[] faces = ids.stream().mapToInt(this::requireFaces).toArray();
    long[] demand = book.demand();
    List<Integer> sorted =
        IntStream.range(0, demand.length)
            .boxed()
            .sorted(Comparator.comparing(book.skus()::get))
            .toList();
    long[] sortedDemand = sorted.stream().mapToLong(sku -> demand[sku]).toArray();
    int[] factors =
        IntStream.of(faces).distinct().count() == 1
            ? RepetitionFactors.greedy(sortedDemand, faces.length, faces[0])
            : RepetitionFactors.greedy(sortedDemand, faces);
    List<List<String>> placed =
        Placement.place(sorted.stream().map(book.skus()::get).toList(), factors, faces, seed);
    for (int zone = 0; zone < faces.length; zone++) {
      stock.put(ids.get(zone), placed.get(zone));
    }
  }

  /** Gives each SKU one face, the busiest first, in the zone with room that has the least work. */
  void place(List<Integer> skus, OrderBook book) {
    long room = stock.keySet().stream().mapToLong(this::room).sum();
    if (room < skus.size()) {
      throw new InvalidInputException(
          ("the zones have %s free pick faces for %s SKUs that the rackplan lacks; give them more"
                  + " with --pick-faces or in the zone file, or give --unknown-skus drop")
              .formatted(room, skus.size()));
    }
    long[] demand = book.demand();
    Map<String, Double> work = work(book, demand);
    List<String> conveyor = List.copyOf(stock.keySet());
    PriorityQueue<String> idlest =
        new PriorityQueue<>(
            Comparator.<String>comparingDouble(zone -> work.getOrDefault(zone, 0.0))
                .thenComparingInt(conveyor::indexOf));
    conveyor.stream().filter(zone -> room(zone) > 0).forEach(idlest::add);
    Comparator<Integer> busiestFirst =
        Comparator.<Integer>comparingLong(sku -> -demand[sku]).thenComparing(book.skus()::get);
    for (int sku : skus.stream().sorted(busiestFirst).toList()) {
      String zone = idlest.remove();
      stock.computeIfAbsent(zone, id -> new ArrayList<>()).add(book.skus().get(sku));
      work.merge(zone, demand[sku] * secondsAUnit(zone), Double::sum);
      if (room(zone) > 0) {
        idlest.add(zone);
      }
    }
  }

  void addTo(InstanceBuilder builder) {
    stock.forEach(
        (id, skus) -> {
          Values values = values(id);
          builder.zone(id, skus, requireNonNullElse(values.loadSeconds(), 0.0));
          if (values.baseSeconds() != null) {
            builder.zoneBaseTime(id, values.baseSeconds());
          }
          if (values.pickSeconds() != null) {
            builder.zonePickTime(id, values.pickSeconds());
          }
          if (values.pickFaces() != null) {
            builder.zonePickFaces(id, values.pickFaces());
          }
        });
  }

  /** Each zone's seconds of work, roughly: a SKU's units are shared evenly among its faces. */
  private Map<String, Double> work(OrderBook book, long[] demand) {
    Map<String, Integer> faces = new HashMap<>();
    stock.values().forEach(skus -> skus.forEach(sku -> faces.merge(sku, 1, Integer::sum)));
    Map<String, Double> unitsAFace = new HashMap<>();
    for (int sku = 0; sku < demand.length; sku++) {
      String id = book.skus().get(sku);
      unitsAFace.put(id, (double) demand[sku] / faces.getOrDefault(id, 1));
    }
    Map<String, Double> work = new HashMap<>();
    stock.forEach(
        (zone, skus) -> {
          double units = skus.stream().mapToDouble(sku -> unitsAFace.getOrDefault(sku, 0.0)).sum();
          double initial = requireNonNullElse(values(zone).loadSeconds(), 0.0);
          work.put(zone, initial + units * secondsAUnit(zone));
        });
    return work;
  }

  /** The time of a unit that is picked on a visit of its own. */
  private double secondsAUnit(String zone) {
    return requireNonNullElse(values(zone).baseSeconds(), defaults.baseSeconds())
        + requireNonNullElse(values(zone).pickSeconds(), defaults.pickSeconds());
  }

  private long room(String zone) {
    int faces = requireNonNullElse(faces(zone), Integer.MAX_VALUE);
    return Math.max(0, faces - stock.getOrDefault(zone, List.of()).size());
  }

  private int requireFaces(String zone) {
    Integer faces = faces(zone);
    if (faces == null) {
      throw new InvalidInputException(
          "a generated rackplan needs the pick faces of zone %s; put them in the zone file, or give --pick-faces"
              .formatted(quote(zone)));
    }
    return faces;
  }

  private @Nullable Integer faces(String zone) {
    Integer faces = values(zone).pickFaces();
    return faces == null ? defaults.pickFaces() : faces;
  }

  private Values values(String zone) {
    return own.getOrDefault(zone, Values.DEFAULTS);
  }
}
