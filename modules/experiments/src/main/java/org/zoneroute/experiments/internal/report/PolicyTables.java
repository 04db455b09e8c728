package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.statistics.Interval;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.TitledTable;

/** The tables of a comparison of policies. */
final class PolicyTables {
  private static final List<String> COLUMNS =
      List.of(
          "Runs",
          "Failed",
          "Makespan (s)",
          "Over LB (%)",
          "Visits",
          "Recirc. (%)",
          "Busy (%)",
          "Diff. (%)",
          "95% from",
          "to");

  private final Analysis analysis;

  PolicyTables(Analysis analysis) {
    this.analysis = analysis;
  }

  TitledTable summary() {
    List<List<String>> rows = new ArrayList<>();
    for (int policy = 0;
        policy < analysis.solvers().size() && !analysis.problems().isEmpty();
        policy++) {
      rows.add(row(List.of(), analysis.problems(), policy, overall(policy, 0)));
    }
    String note =
        ("Means over all runs; none if a run failed. Visits are per box, and Busy is the zones' mean "
                + "utilisation. Diff.: the makespan against that of %s on the same instance and seed, "
                + "with a paired 95%% confidence interval over the %s.%s")
            .formatted(
                analysis.solvers().get(0),
                sample(),
                stochastic() ? " With stochastic times the bound holds in expectation." : "");
    return new TitledTable(
        "Summary",
        note,
        "l" + "r".repeat(COLUMNS.size()),
        SolverTables.join(List.of("Policy"), COLUMNS),
        rows);
  }

  TitledTable byInstance() {
    List<List<String>> rows = new ArrayList<>();
    for (String instance : analysis.instances()) {
      for (int policy = 0; policy < analysis.solvers().size(); policy++) {
        rows.add(
            row(
                List.of(instance),
                analysis.problems(instance),
                policy,
                within(instance, policy, 0)));
      }
    }
    return new TitledTable(
        "By instance",
        "As the summary, with intervals over the seeds.",
        "ll" + "r".repeat(COLUMNS.size()),
        SolverTables.join(List.of("Instance", "Policy"), COLUMNS),
        rows);
  }

  /** What {@link #overall} takes as its sample. */
  String sample() {
    return analysis.instances().size() == 1 ? "seeds" : "instances' means";
  }

  /** Seeds of one instance say nothing about other instances, so each instance counts once. */
  Optional<Interval> overall(int policy, int baseline) {
    List<String> instances = analysis.instances();
    if (instances.size() == 1) {
      return within(instances.get(0), policy, baseline);
    }
    double[] means =
        instances.stream()
            .flatMap(instance -> within(instance, policy, baseline).stream())
            .mapToDouble(Interval::mean)
            .toArray();
    return means.length == 0 || means.length < instances.size()
        ? Optional.empty()
        : Optional.of(Interval.of(means));
  }

  /** The relative differences of two policies' makespans, seed by seed; none if a run failed. */
  Optional<Interval> within(String instance, int policy, int baseline) {
    double[] differences =
        analysis.problems(instance).stream()
            .map(runs -> excess(runs.get(policy).objective(), runs.get(baseline).objective()))
            .mapToDouble(difference -> difference == null ? Double.NaN : difference)
            .toArray();
    return policy == baseline || Arrays.stream(differences).anyMatch(Double::isNaN)
        ? Optional.empty()
        : Optional.of(Interval.of(differences));
  }

  private List<String> row(
      List<String> lead, List<List<Entry>> problems, int policy, Optional<Interval> difference) {
    List<Entry> runs = Analysis.runs(problems, policy);
    Double mean = difference.map(Interval::mean).orElse(null);
    Double half = difference.map(Interval::halfWidth).orElse(null);
    return SolverTables.join(
        lead,
        List.of(
            analysis.solvers().get(policy),
            Integer.toString(runs.size()),
            Long.toString(runs.stream().filter(run -> run.objective() == null).count()),
            Numbers.fixed(SolverTables.mean(runs, Entry::objective), 1),
            Numbers.percent(
                SolverTables.mean(runs, run -> excess(run.objective(), run.outcome().bound()))),
            Numbers.fixed(figure(runs, "visitsPerBox"), 2),
            Numbers.percent(figure(runs, "recirculationRate")),
            Numbers.percent(figure(runs, "utilization")),
            Numbers.percent(mean),
            Numbers.percent(mean == null || half == null ? null : mean - half),
            Numbers.percent(mean == null || half == null ? null : mean + half)));
  }

  private boolean stochastic() {
    return "stochastic".equalsIgnoreCase(analysis.experiment().options().get("times"));
  }

  private static @Nullable Double figure(List<Entry> runs, String name) {
    return SolverTables.mean(runs, run -> run.outcome().figures().get(name));
  }

  private static @Nullable Double excess(@Nullable Double value, @Nullable Double base) {
    return value == null || base == null || base == 0 ? null : value / base - 1;
  }
}
