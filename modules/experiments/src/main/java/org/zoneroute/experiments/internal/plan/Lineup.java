package org.zoneroute.experiments.internal.plan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.zoneroute.experiments.Contender;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.worker.ReplaySettings;
import org.zoneroute.experiments.internal.worker.Worker;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.NamedModel;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.routing.policy.Policies;

/** An experiment's model and contenders, checked, with versions and defaults filled in. */
final class Lineup {
  static final String RELEASE = release();
  static final String THREADS = "threads";

  private static final String MAX_MOVES = "maxMoves";
  private static final List<String> MODELS =
      List.of("orp-apr", "rhorp", "box", "rfcp", "lb1", "lb2", "lb3", "joint");

  private final String model;
  private final Map<String, String> options;
  private final Map<Contender, String> versions = new HashMap<>();
  private boolean integerOnly;

  Lineup(Experiment experiment) {
    boolean policies = experiment.comparesPolicies();
    model = policies ? RunSpec.REPLAY : experiment.model().toLowerCase(Locale.ROOT);
    if (!policies && !MODELS.contains(model)) {
      throw new InvalidInputException(
          "there is no model \""
              + model
              + "\" to compare on; use one of "
              + String.join(", ", MODELS));
    }
    if (policies && !experiment.model().equals("orp-apr")) {
      throw new InvalidInputException("policies take no model; leave out " + experiment.model());
    }
    for (Contender contender : experiment.contenders()) {
      Map<String, String> parameters = parameters(contender);
      ReplaySettings.count(THREADS, contender.parameters().getOrDefault(THREADS, "1"));
      versions.put(
          contender,
          policies ? policy(name(contender), parameters) : solver(name(contender), parameters));
    }
    options = policies ? replayOptions(experiment.options()) : modelOptions(experiment.options());
  }

  String model() {
    return model;
  }

  Map<String, String> options() {
    return options;
  }

  String version(Contender contender) {
    return Objects.requireNonNull(versions.get(contender));
  }

  static String name(Contender contender) {
    return contender.name().toLowerCase(Locale.ROOT);
  }

  /** Its parameters but for the threads, which are among a run's limits. */
  static Map<String, String> parameters(Contender contender) {
    Map<String, String> parameters = new TreeMap<>(contender.parameters());
    parameters.remove(THREADS);
    return parameters;
  }

  private static String policy(String name, Map<String, String> parameters) {
    Policies.requireKnown(name);
    return RELEASE
        + ReplaySettings.tuning(parameters)
            .solver()
            .map(solver -> " with " + solver.name() + " " + solver.version())
            .orElse("");
  }

  private String solver(String name, Map<String, String> parameters) {
    String ours =
        model.equals("orp-apr") || model.equals("rhorp") ? Worker.DECOMPOSITION : Worker.DIRECT;
    boolean hasOurs = !model.equals("joint");
    if (hasOurs && name.equals(ours)) {
      if (!parameters.isEmpty()) {
        throw new InvalidInputException(
            name + " takes no parameter but threads; leave out " + parameters.keySet());
      }
      return RELEASE;
    }
    List<String> backends = Solvers.all().stream().map(Solver::name).toList();
    if (!backends.contains(name)) {
      throw new InvalidInputException(
          "there is no solver \"%s\" for the model %s; use %sone of %s"
              .formatted(name, model, hasOurs ? ours + " or " : "", String.join(", ", backends)));
    }
    Solver solver = Solvers.get(name, parameters);
    integerOnly |= Form.of(solver) == Form.INTEGER;
    return solver.version();
  }

  private static Map<String, String> replayOptions(Map<String, String> given) {
    Map<String, String> options = new TreeMap<>(given);
    options.put("times", ReplaySettings.conditions(given).times().name().toLowerCase(Locale.ROOT));
    return options;
  }

  /** All solvers get one form of the model, since the forms' optima differ. */
  private Map<String, String> modelOptions(Map<String, String> given) {
    Map<String, String> options = new TreeMap<>();
    if (model.equals("rhorp") || model.equals("box")) {
      String orders = given.getOrDefault("orders", model.equals("box") ? "100" : "300");
      options.put("orders", Integer.toString(ReplaySettings.count("orders", orders)));
    } else if (model.equals("joint") && given.containsKey(MAX_MOVES)) {
      options.put(MAX_MOVES, moves(given.get(MAX_MOVES)));
    } else if (NamedModel.forLabel(model).hasForms()) {
      String form = given.getOrDefault("form", integerOnly ? "integer" : "continuous");
      options.put(
          "form",
          ReplaySettings.choice("form", form, Form.values()).name().toLowerCase(Locale.ROOT));
    }
    for (String name : given.keySet()) {
      if (!options.containsKey(name)) {
        throw new InvalidInputException(
            "the setting \""
                + name
                + "\" would have no effect on solvers of "
                + model
                + "; leave it out");
      }
    }
    return options;
  }

  private static String moves(String text) {
    if (!text.matches("[0-9]{1,9}")) {
      throw new InvalidInputException(
          MAX_MOVES + " is \"" + text + "\"; give a whole number from 0 up");
    }
    return Integer.valueOf(text).toString();
  }

  private static String release() {
    try (InputStream in = Objects.requireNonNull(Lineup.class.getResourceAsStream("release.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
