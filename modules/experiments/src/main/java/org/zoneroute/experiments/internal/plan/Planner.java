package org.zoneroute.experiments.internal.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zoneroute.experiments.Contender;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.internal.plan.Inputs.Input;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.worker.ReplaySettings;
import org.zoneroute.experiments.internal.worker.Worker;
import org.zoneroute.modelling.internal.secrets.Secrets;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** Turns an experiment into its plan. The constructor checks every name and writes nothing. */
public final class Planner {
  private static final double BOUNDS_SECONDS = 60;

  private final Experiment experiment;
  private final List<String> sources;
  private final Lineup lineup;

  public Planner(Experiment experiment) throws IOException {
    this.experiment = experiment;
    sources = Inputs.expand(experiment.instances());
    for (String source : sources) {
      if (experiment.comparesPolicies() && Inputs.isMps(source)) {
        throw new InvalidInputException(
            source + ": policies cannot run on an MPS file; leave it out");
      }
    }
    lineup = new Lineup(experiment);
  }

  /** Copies the instances into the store, and lists the runs. */
  public Plan plan(Store store) throws IOException {
    List<Plan.Run> runs = new ArrayList<>();
    Map<String, RunSpec> bounds = new LinkedHashMap<>();
    Map<String, Double> bestKnown = new HashMap<>();
    for (Map.Entry<String, Input> labelled : inputs(store).entrySet()) {
      String label = labelled.getKey();
      Input input = labelled.getValue();
      for (Contender contender : experiment.contenders()) {
        for (int seed : experiment.seeds()) {
          runs.add(new Plan.Run(label, contender.label(), spec(input, contender, seed)));
        }
      }
      if (lineup.model().equals("orp-apr") && !Inputs.isMps(input.source())) {
        bounds.put(label, boundsSpec(input));
        if (input.bestKnown() != null) {
          bestKnown.put(label, input.bestKnown());
        }
      }
    }
    return new Plan(experiment, runs, bounds, bestKnown);
  }

  /** The secrets that the plan's runs need, and do not hold. */
  public Credentials credentials() {
    return new Credentials(experiment.contenders().stream().map(Lineup::parameters).toList());
  }

  /** By label: an instance's own name, or its source where two have the same. */
  private Map<String, Input> inputs(Store store) throws IOException {
    Map<String, Input> byFile = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (String source : sources) {
      Input input = Inputs.copy(source, store, this::check);
      Input twin = byFile.put(input.file(), input);
      if (twin != null) {
        throw new InvalidInputException(
            twin.source()
                + " and "
                + source
                + " are the same instance, which would count twice; list one");
      }
      uses.merge(input.name(), 1, Integer::sum);
    }
    Map<String, Input> byLabel = new LinkedHashMap<>();
    for (Input input : byFile.values()) {
      boolean telling = uses.getOrDefault(input.name(), 0) == 1 && !input.name().isBlank();
      String label = telling ? input.name() : input.source();
      while (byLabel.containsKey(label)) {
        label += "+";
      }
      byLabel.put(label, input);
    }
    return byLabel;
  }

  /** Settings of the line that cannot work are refused now, not once a run. */
  private void check(Instance instance) {
    if (experiment.comparesPolicies()) {
      ReplaySettings.conditions(lineup.options()).line(instance);
    }
  }

  private RunSpec spec(Input input, Contender contender, int seed) {
    String threads = contender.parameters().get(Lineup.THREADS);
    RunSpec.Limits limits =
        new RunSpec.Limits(
            experiment.timeLimit(),
            experiment.timeLimit() + experiment.grace(),
            experiment.gap(),
            threads == null ? experiment.threads() : Integer.parseInt(threads),
            experiment.memoryLimit());
    boolean mps = Inputs.isMps(input.source());
    return new RunSpec(
        input.file(),
        input.digest(),
        mps ? RunSpec.MPS : lineup.model(),
        mps ? Map.of() : lineup.options(),
        Lineup.name(contender),
        lineup.version(contender),
        Lineup.RELEASE,
        Secrets.hide(Lineup.parameters(contender)),
        seed,
        limits);
  }

  private RunSpec boundsSpec(Input input) {
    RunSpec.Limits limits =
        new RunSpec.Limits(BOUNDS_SECONDS, 2 * BOUNDS_SECONDS, 0, 1, experiment.memoryLimit());
    return new RunSpec(
        input.file(),
        input.digest(),
        RunSpec.BOUNDS,
        Map.of(),
        Worker.DIRECT,
        Lineup.RELEASE,
        Lineup.RELEASE,
        Map.of(),
        0,
        limits);
  }
}
