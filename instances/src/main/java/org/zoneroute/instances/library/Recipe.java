package org.zoneroute.instances.library;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;

/**
 * How to generate a synthetic instance, the digest that it must have, and what is known of its
 * optimum. Every method throws {@link InvalidInputException} with the file and the cause.
 * Immutable.
 */
public final class Recipe {
  /** How the name of a recipe's file ends. */
  public static final String ENDING = ".recipe.json";

  private static final int LARGEST_FILE = 1 << 16;
  private static final String DECIMAL = "\\d+(\\.\\d+)?";

  private final String source;
  private final Map<String, String> fields;

  private Recipe(String source, Map<String, String> fields) {
    this.source = source;
    this.fields = fields;
    if (!field("format").equals("zoneroute-recipe") || !field("version").equals("1")) {
      throw new InvalidInputException(
          source + ": expected \"format\": \"zoneroute-recipe\" and \"version\": 1");
    }
  }

  /** Reads a recipe file. */
  public static Recipe read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(LARGEST_FILE), file.toString());
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read; give the path of a recipe", e);
    }
  }

  static Recipe parse(byte[] bytes, String source) {
    Map<String, String> fields = new LinkedHashMap<>();
    try (JsonParser json = new JsonFactory().createParser(bytes)) {
      boolean flat = json.nextToken() == JsonToken.START_OBJECT;
      while (flat && json.nextToken() == JsonToken.FIELD_NAME) {
        flat =
            json.nextToken().isScalarValue()
                && fields.put(json.currentName(), json.getText()) == null;
      }
      if (!flat) {
        throw new InvalidInputException(
            source + ": a recipe is one object of texts and numbers, with each key once");
      }
    } catch (JsonProcessingException e) {
      throw new InvalidInputException(source + ": not valid JSON: " + e.getOriginalMessage(), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Recipe(source, fields);
  }

  /** The instance's name. */
  public String name() {
    return field("name");
  }

  /** The instance's {@linkplain Instances#digest digest}. */
  public String digest() {
    return field("digest");
  }

  /** The best makespan known, in milliseconds. */
  public OptionalLong bestKnown() {
    return time("bestKnown");
  }

  /** The best lower bound known, in milliseconds. */
  public OptionalLong lowerBound() {
    return time("lowerBound");
  }

  /** Generates the instance, and refuses it unless it has the recipe's digest. */
  public Instance generate() {
    String digest = digest();
    Instance instance;
    String week = field("week");
    try {
      Generator generator = Generator.of(week);
      for (Map.Entry<String, String> field : fields.entrySet()) {
        generator = with(generator, field.getKey(), field.getValue());
      }
      instance = restocked(generator.generate());
    } catch (InvalidInputException e) {
      throw e.at(source);
    }
    String actual = Instances.digest(instance);
    if (!actual.equals(digest)) {
      throw new InvalidInputException(
          "%s: it generates an instance with the digest %s, not \"%s\"; if the recipe was changed on purpose, put in the new digest and drop its known values"
              .formatted(source, actual, digest));
    }
    return instance;
  }

  private Generator with(Generator generator, String key, String value) {
    return switch (key) {
      case "format", "version", "week", "digest", "bestKnown", "lowerBound", "rackplan" ->
          generator;
      case "name" -> generator.name(value);
      case "seed" -> generator.seed(whole(key, value));
      case "orders" -> generator.orders(whole(key, value));
      case "zones" -> generator.zones(whole(key, value));
      case "pickFaces" -> generator.pickFaces(whole(key, value));
      case "skus" -> generator.skus(whole(key, value));
      case "recipes" -> generator.recipes(whole(key, value));
      case "slowestSpeed", "fastestSpeed" ->
          generator.speeds(speed("slowestSpeed"), speed("fastestSpeed"));
      default ->
          throw new InvalidInputException(
              "a recipe has no key \""
                  + key
                  + "\"; use seed, orders, zones, pickFaces, skus, recipes, slowestSpeed, fastestSpeed or rackplan");
    };
  }

  /** The instance on the recipe's own rackplan, if it has one: "S1 S2; S3" is two zones. */
  private Instance restocked(Instance instance) {
    String plan = fields.get("rackplan");
    if (plan == null) {
      return instance;
    }
    return instance.withRackplan(
        Arrays.stream(plan.split(";", -1))
            .map(
                zone ->
                    Arrays.stream(zone.split(" "))
                        .filter(id -> !id.isEmpty())
                        .mapToInt(id -> indexOf(id, instance))
                        .toArray())
            .toArray(int[][]::new));
  }

  private static int indexOf(String sku, Instance instance) {
    return instance
        .rackplan()
        .findSku(sku)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the rackplan names the unknown SKU \"" + sku + "\"; correct it"))
        .index();
  }

  private static int whole(String key, String value) {
    if (!value.matches("\\d{1,9}")) {
      throw new InvalidInputException(key + " is " + value + "; give a whole number");
    }
    return Integer.parseInt(value);
  }

  private double speed(String key) {
    String value = fields.getOrDefault(key, "1");
    if (!value.matches(DECIMAL)) {
      throw new InvalidInputException(key + " is " + value + "; give a number such as 0.8");
    }
    return Double.parseDouble(value);
  }

  private OptionalLong time(String key) {
    String value = fields.get(key);
    if (value != null && !value.matches(DECIMAL)) {
      throw new InvalidInputException(source + ": " + key + " is " + value + "; give seconds");
    }
    return value == null
        ? OptionalLong.empty()
        : OptionalLong.of(Seconds.toMillis(new BigDecimal(value), source + ": " + key));
  }

  private String field(String key) {
    String value = fields.get(key);
    if (value == null) {
      throw new InvalidInputException(source + ": \"" + key + "\" is missing; add it");
    }
    return value;
  }
}
