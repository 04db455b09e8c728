package org.zoneroute.instances;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.zoneroute.instances.internal.Encoding;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.JsonCursor;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;

/**
 * Reads the instance format as a stream. Keys may come in any order: a value that needs a later one
 * is left for another pass, so nothing is held in memory but the instance.
 */
final class InstanceReader {
  static final String FORMAT = "zoneroute-instance";
  static final int EQUAL_ZONES_VERSION = 1;

  /** Lets a zone have its own times and pick faces, which older releases must not overlook. */
  static final int UNEQUAL_ZONES_VERSION = 2;

  private static final List<String> REQUIRED =
      List.of("format", "version", "baseTime", "pickTime", "zones", "orders");
  private static final List<String> ORDER_KEYS = List.of("id", "items");
  private static final List<String> ZONE_KEYS = List.of("id", "skus");
  private static final int MOST_KEYS = 100;

  private final InstanceBuilder builder;
  private final List<String> done = new ArrayList<>();
  private final OrderLines lines = new OrderLines();
  private final List<String> keys = new ArrayList<>();
  private final List<String> items = new ArrayList<>();
  private final IntList quantities = new IntList();
  private int version;
  private boolean unfinished;

  private InstanceReader(String defaultName) {
    builder = Instance.builder(defaultName);
  }

  static Instance read(Input input) throws IOException {
    Encoding encoding = Encoding.ofJson(input);
    InstanceReader reader = new InstanceReader(input.stem());
    do {
      reader.unfinished = false;
      JsonCursor.read(encoding.open(input), "instance", reader::pass);
    } while (reader.unfinished);
    return reader.builder.build();
  }

  private void pass(JsonCursor json) throws IOException {
    json.requireObject("the instance");
    List<String> seen = new ArrayList<>();
    while (json.nextMember(seen)) {
      String key = json.key();
      if (seen.size() > MOST_KEYS) {
        throw new InvalidInputException(
            "more than " + MOST_KEYS + " keys, so this is not an instance");
      }
      if (done.contains(key)) {
        json.skip();
      } else if (isReady(key)) {
        member(json, key);
        done.add(key);
      } else {
        unfinished = true;
        json.skip();
      }
    }
    if (!seen.contains("format")) {
      throw new InvalidInputException(
          "there is no \"format\" key, so this is not an instance; an instance starts with"
              + " {\"format\": \"zoneroute-instance\", \"version\": 1");
    }
    requireKeys(seen, done.contains("version") ? REQUIRED : List.of("version"), "the instance");
  }

  /** Nothing has a meaning before the format and version are known; orders need the zones. */
  private boolean isReady(String key) {
    return switch (key) {
      case "format" -> true;
      case "version" -> done.contains("format");
      case "orders" -> done.contains("zones");
      default -> done.contains("version");
    };
  }

  private void member(JsonCursor json, String key) throws IOException {
    if (json.isNull() && List.of("name", "pickFaces", "line").contains(key)) {
      return;
    }
    switch (key) {
      case "format" -> requireFormat(json.text(key));
      case "version" -> version = knownVersion(json.whole(key));
      case "name" -> builder.name(json.text(key));
      case "baseTime" -> builder.baseTime(seconds(json, key));
      case "pickTime" -> builder.pickTime(seconds(json, key));
      case "pickFaces" -> builder.pickFaces(json.whole(key));
      case "line" -> line(json);
      case "zones" -> {
        json.requireList(key);
        while (json.nextElement()) {
          zone(json);
        }
      }
      case "orders" -> {
        json.requireList(key);
        while (json.nextElement()) {
          order(json);
        }
      }
      default ->
          throw unknown(
              key, "format, version, name, baseTime, pickTime, pickFaces, line, zones, orders");
    }
  }

  private void line(JsonCursor json) throws IOException {
    json.requireObject("line");
    keys.clear();
    while (json.nextMember(keys)) {
      LineSetting setting = LineSetting.forKey(json.key());
      if (!json.isNull()) {
        builder.line(setting, json.number(setting.key()).doubleValue());
      }
    }
  }

  private void zone(JsonCursor json) throws IOException {
    json.requireObject("a zone");
    String id = "";
    double initialLoad = 0;
    List<Consumer<String>> ownValues = new ArrayList<>();
    keys.clear();
    items.clear();
    while (json.nextMember(keys)) {
      switch (json.key()) {
        case "id" -> id = json.text("a zone's id");
        case "initialLoad" -> initialLoad = json.isNull() ? 0 : seconds(json, "initialLoad");
        case "skus" -> {
          json.requireList("skus");
          while (json.nextElement()) {
            addItem(json.text("a SKU"));
          }
        }
        case "baseTime", "pickTime", "pickFaces" -> {
          if (!json.isNull()) {
            ownValues.add(ownValue(json));
          }
        }
        default ->
            throw unknown(
                json.key(),
                "id, skus, initialLoad"
                    + (version == EQUAL_ZONES_VERSION ? "" : ", baseTime, pickTime, pickFaces"));
      }
    }
    requireKeys(keys, ZONE_KEYS, "a zone");
    builder.zone(id, items, initialLoad);
    for (Consumer<String> setter : ownValues) {
      setter.accept(id);
    }
  }

  /** Reads a zone's own value, to be set once the zone's id is known. */
  private Consumer<String> ownValue(JsonCursor json) throws IOException {
    String key = json.key();
    if (version == EQUAL_ZONES_VERSION) {
      throw new InvalidInputException(
          "a zone has its own %s, which version 1 does not allow; write \"version\": 2"
              .formatted(quote(key)));
    }
    if (key.equals("pickFaces")) {
      int faces = json.whole("a zone's pickFaces");
      return id -> builder.zonePickFaces(id, faces);
    }
    double seconds = seconds(json, "a zone's " + key);
    return key.equals("baseTime")
        ? id -> builder.zoneBaseTime(id, seconds)
        : id -> builder.zonePickTime(id, seconds);
  }

  private void order(JsonCursor json) throws IOException {
    json.requireObject("an order");
    String id = "";
    keys.clear();
    items.clear();
    quantities.clear();
    while (json.nextMember(keys)) {
      switch (json.key()) {
        case "id" -> id = json.text("an order's id");
        case "items" -> {
          json.requireObject("items");
          while (json.nextMember()) {
            String sku = json.key();
            addItem(sku);
            quantities.add(
                json.whole(json.isSmallWhole() ? sku : "the quantity of SKU " + quote(sku)));
          }
        }
        default -> throw unknown(json.key(), "id, items");
      }
    }
    requireKeys(keys, ORDER_KEYS, "an order");
    for (int line = 0; line < items.size(); line++) {
      lines.add(builder.skuIndex(id, items.get(line)), quantities.get(line));
    }
    lines.moveTo(builder, id);
  }

  private void addItem(String sku) {
    if (items.size() == Limits.SKUS || sku.length() > Limits.ID_LENGTH) {
      throw new InvalidInputException(
          "SKU %s passes the limit of %s SKUs with ids of up to %s characters"
              .formatted(quote(sku), Limits.SKUS, Limits.ID_LENGTH));
    }
    items.add(sku);
  }

  private static double seconds(JsonCursor json, String what) throws IOException {
    return Seconds.of(Seconds.toMillis(json.number(what), what));
  }

  private static void requireFormat(String format) {
    if (!format.equals(FORMAT)) {
      throw new InvalidInputException(
          "the format is " + quote(format) + ", but an instance has " + quote(FORMAT));
    }
  }

  private static int knownVersion(int version) {
    if (version != EQUAL_ZONES_VERSION && version != UNEQUAL_ZONES_VERSION) {
      throw new InvalidInputException(
          "unknown format version %s; this release reads versions 1 and 2%s"
              .formatted(version, version > UNEQUAL_ZONES_VERSION ? ", so upgrade ZoneRoute" : ""));
    }
    return version;
  }

  private static void requireKeys(List<String> seen, List<String> required, String owner) {
    for (String key : required) {
      if (!seen.contains(key)) {
        throw new InvalidInputException(owner + " has no " + quote(key) + "; add it");
      }
    }
  }

  private static InvalidInputException unknown(String key, String known) {
    return new InvalidInputException(
        "unknown key %s; use %s, or put remarks under \"comment\"".formatted(quote(key), known));
  }
}
