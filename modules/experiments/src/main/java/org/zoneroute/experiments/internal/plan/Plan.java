package org.zoneroute.experiments.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.internal.store.RunSpec;

/**
 * All that an experiment asks for.
 *
 * @param experiment the experiment
 * @param runs its rows, by instance, then solver, then seed
 * @param bounds by instance, the run that finds LB1 to LB4 for the report
 * @param bestKnown by instance, the benchmark library's best makespan in seconds
 */
public record Plan(
    Experiment experiment,
    List<Run> runs,
    Map<String, RunSpec> bounds,
    Map<String, Double> bestKnown) {
  /** A run with the labels of its instance and its solver. */
  public record Run(String instance, String solver, RunSpec spec) {}

  /** The work to be stored, each piece once. */
  public List<RunSpec> specs() {
    List<RunSpec> specs = new ArrayList<>();
    runs.forEach(run -> specs.add(run.spec()));
    specs.addAll(bounds.values());
    return specs.stream().distinct().toList();
  }
}
