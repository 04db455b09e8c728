package org.zoneroute.experiments.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.Contender;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.internal.plan.Plan;
import org.zoneroute.experiments.internal.report.Contradictions.Best;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.store.StoredRun;

/** The stored runs of a plan, held against each other. */
public final class Analysis {
  private final Plan plan;
  private final List<Entry> entries = new ArrayList<>();
  private final List<List<Entry>> problems;
  private final Map<String, Best> best = new HashMap<>();
  private final Map<String, Map<String, Double>> bounds = new LinkedHashMap<>();

  public Analysis(Plan plan, Store store) throws IOException {
    this.plan = plan;
    plan.bestKnown().forEach((name, value) -> best.put(name, new Best(value, "the library")));
    Map<Plan.Run, StoredRun> stored = new LinkedHashMap<>();
    for (Plan.Run run : plan.runs()) {
      store.find(run.spec()).ifPresent(found -> stored.put(run, found));
    }
    stored.forEach((run, found) -> offer(run, found.outcome()));
    stored.forEach(
        (run, found) -> {
          List<String> flags = Contradictions.of(found, best.get(run.instance()));
          entries.add(new Entry(run.instance(), run.solver(), found, flags));
        });
    for (Map.Entry<String, RunSpec> spec : plan.bounds().entrySet()) {
      Optional<StoredRun> run = store.find(spec.getValue());
      bounds.put(spec.getKey(), run.map(found -> found.outcome().figures()).orElse(Map.of()));
    }
    Map<List<Object>, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry entry : entries) {
      groups
          .computeIfAbsent(List.of(entry.instance(), entry.seed()), key -> new ArrayList<>())
          .add(entry);
    }
    int solvers = plan.experiment().contenders().size();
    problems = groups.values().stream().filter(group -> group.size() == solvers).toList();
  }

  private void offer(Plan.Run run, Outcome outcome) {
    Double objective = outcome.objective();
    if (objective != null) {
      double sign = outcome.maximize() ? -1 : 1;
      best.merge(
          run.instance(),
          new Best(objective, run.solver() + " (seed " + run.spec().seed() + ")"),
          (old, found) -> sign * found.objective() < sign * old.objective() ? found : old);
    }
  }

  Experiment experiment() {
    return plan.experiment();
  }

  List<String> solvers() {
    return experiment().contenders().stream().map(Contender::label).toList();
  }

  /** The instances that have a {@linkplain #problems() problem}. */
  List<String> instances() {
    return problems.stream().map(problem -> problem.get(0).instance()).distinct().toList();
  }

  /** Every finished run. */
  List<Entry> entries() {
    return entries;
  }

  int missing() {
    return plan.runs().size() - entries.size();
  }

  /**
   * For each instance and seed that all solvers have finished, their runs in the solvers' order.
   * Statistics use these alone, so that an unfinished experiment favours no solver.
   */
  List<List<Entry>> problems() {
    return problems;
  }

  List<List<Entry>> problems(String instance) {
    return problems.stream().filter(problem -> problem.get(0).instance().equals(instance)).toList();
  }

  /** One solver's runs among some problems. */
  static List<Entry> runs(List<List<Entry>> problems, int solver) {
    return problems.stream().map(problem -> problem.get(solver)).toList();
  }

  /** The best objective of any run, or of the benchmark library. */
  @Nullable Double best(String instance) {
    Best found = best.get(instance);
    return found == null ? null : found.objective();
  }

  /** By instance, {@code lb1} to {@code lb4}; none where their run failed or is missing. */
  Map<String, Map<String, Double>> bounds() {
    return bounds;
  }
}
