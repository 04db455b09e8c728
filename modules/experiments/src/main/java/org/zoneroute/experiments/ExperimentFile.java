package org.zoneroute.experiments;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.zoneroute.experiments.internal.plan.Inputs;
import org.zoneroute.experiments.internal.store.Json;
import org.zoneroute.problem.InvalidInputException;

/** Reads experiments from JSON files of the format {@code zoneroute-experiment}. Thread-safe. */
public final class ExperimentFile {
  private ExperimentFile() {}

  /**
   * The file's settings, open to further changes. Its paths count from its own folder.
   *
   * @throws InvalidInputException with the file and the key at fault
   */
  public static Experiment.Builder read(Path file) throws IOException {
    JsonNode root = Json.readVersioned(file, "zoneroute-experiment", 1);
    if (root.has("solvers") && root.has("policies")) {
      throw new InvalidInputException(file + ": it has both solvers and policies; keep one");
    }
    Experiment.Builder builder = Experiment.builder();
    for (Map.Entry<String, JsonNode> entry : root.properties()) {
      try {
        apply(builder, entry.getKey(), entry.getValue(), file);
      } catch (InvalidInputException e) {
        throw e.at(file + ", \"" + entry.getKey() + "\"");
      }
    }
    return builder;
  }

  private static void apply(Experiment.Builder builder, String key, JsonNode value, Path file) {
    switch (key) {
      case "format", "version" -> {}
      case "instances" -> builder.instances(list(value, item -> locate(text(item), file)));
      case "solvers" -> builder.solvers(list(value, ExperimentFile::contender));
      case "policies" -> builder.policies(list(value, ExperimentFile::contender));
      case "model" -> builder.model(text(value));
      case "options" -> settings(value).forEach(builder::option);
      case "seeds" -> {
        if (value.isArray()) {
          builder.seeds(list(value, ExperimentFile::whole));
        } else {
          builder.seeds(whole(value));
        }
      }
      case "timeLimit" -> builder.timeLimit(number(value));
      case "grace" -> builder.grace(number(value));
      case "gap" -> builder.gap(number(value));
      case "threads" -> builder.threads(whole(value));
      case "memoryLimit" -> builder.memoryLimit(whole(value));
      default ->
          throw new InvalidInputException(
              "no such key; use instances, solvers, policies, model, options, seeds, timeLimit,"
                  + " grace, gap, threads or memoryLimit");
    }
  }

  private static String locate(String instance, Path file) {
    if (Inputs.isName(instance)) {
      return instance;
    }
    String path = file.resolveSibling(instance).toString();
    return Inputs.isName(path) ? "./" + path : path;
  }

  private static Contender contender(JsonNode node) {
    if (node.isTextual()) {
      return Contender.parse(node.textValue());
    }
    expect(
        node.has("name")
            && node.propertyStream().allMatch(e -> e.getKey().matches("name|label|parameters")),
        node,
        "a name, or an object with \"name\" and perhaps \"label\" and \"parameters\"");
    String name = text(node.path("name"));
    Map<String, String> parameters =
        node.has("parameters") ? settings(node.path("parameters")) : Map.of();
    StringBuilder label = new StringBuilder(name);
    parameters.forEach((key, value) -> label.append(':').append(key).append('=').append(value));
    return new Contender(
        node.has("label") ? text(node.path("label")) : label.toString(), name, parameters);
  }

  private static Map<String, String> settings(JsonNode node) {
    expect(node.isObject(), node, "an object of names and values");
    Map<String, String> settings = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      JsonNode value = entry.getValue();
      expect(value.isValueNode() && !value.isNull(), value, "text, a number, true or false");
      settings.put(entry.getKey(), value.asText());
    }
    return settings;
  }

  private static <T> List<T> list(JsonNode node, Function<JsonNode, T> item) {
    expect(node.isArray(), node, "a list in square brackets");
    List<T> items = new ArrayList<>();
    node.forEach(element -> items.add(item.apply(element)));
    return items;
  }

  private static String text(JsonNode node) {
    expect(node.isTextual(), node, "text in quotes");
    return node.textValue();
  }

  private static double number(JsonNode node) {
    expect(node.isNumber(), node, "a number");
    return node.doubleValue();
  }

  private static int whole(JsonNode node) {
    expect(node.isInt(), node, "a whole number");
    return node.intValue();
  }

  private static void expect(boolean holds, JsonNode found, String wanted) {
    if (!holds) {
      throw new InvalidInputException("found " + found + "; give " + wanted);
    }
  }
}
