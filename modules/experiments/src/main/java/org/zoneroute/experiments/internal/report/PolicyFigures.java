package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.statistics.Interval;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Series;

/** The figures of a comparison of policies. */
final class PolicyFigures {
  private final Analysis analysis;
  private final List<String> policies;
  private final List<String> instances;

  PolicyFigures(Analysis analysis) {
    this.analysis = analysis;
    policies = analysis.solvers();
    instances = analysis.instances();
  }

  List<Figure> all() {
    PolicyTables tables = new PolicyTables(analysis);
    return List.of(
        new Figure("Makespan and lower bound", "Means over the seeds.", List.of(makespans())),
        new Figure(
            "Paired differences",
            "Mean difference in makespan on the same instance and seed, with its 95% confidence "
                + "interval over the "
                + tables.sample()
                + ". A sample of one has no interval.",
            IntStream.range(0, policies.size() > 1 ? policies.size() : 0)
                .mapToObj(baseline -> differences(tables, baseline))
                .toList()),
        new Figure(
            "Zone utilisation",
            "The share of the makespan for which each picker works; means over the seeds.",
            instances.stream().map(this::utilization).toList()));
  }

  private Chart makespans() {
    List<Series> series = new ArrayList<>();
    series.add(new Series("lower bound", -1, false, points(instances.size(), this::bound)));
    for (int policy = 0; policy < policies.size(); policy++) {
      int which = policy;
      IntFunction<@Nullable Double> makespan =
          i -> SolverTables.mean(runs(instances.get(i), which), Entry::objective);
      series.add(
          new Series(policies.get(policy), policy, false, points(instances.size(), makespan)));
    }
    return new Chart("", Kind.BARS, Axis.of("", instances), Axis.of("Makespan (s)"), series);
  }

  private @Nullable Double bound(int instance) {
    List<Entry> bounded =
        analysis.problems(instances.get(instance)).stream()
            .flatMap(List::stream)
            .filter(run -> run.outcome().bound() != null)
            .toList();
    return SolverTables.mean(bounded, run -> run.outcome().bound());
  }

  private Chart differences(PolicyTables tables, int baseline) {
    List<Series> series = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (int policy = 0; policy < policies.size(); policy++) {
      Optional<Interval> found = tables.overall(policy, baseline);
      if (found.isPresent()) {
        double half = Objects.requireNonNullElse(found.get().halfWidth(), 0.0);
        List<Double> point = List.of(100 * found.get().mean(), (double) others.size(), 100 * half);
        series.add(new Series(policies.get(policy), policy, false, List.of(point)));
        others.add(policies.get(policy));
      }
    }
    String name = "against " + policies.get(baseline);
    return new Chart(
        name, Kind.INTERVALS, Axis.of("Makespan " + name + " (%)"), Axis.of("", others), series);
  }

  private Chart utilization(String instance) {
    List<String> zones =
        analysis.problems(instance).stream()
            .flatMap(List::stream)
            .flatMap(run -> run.outcome().utilization().keySet().stream())
            .distinct()
            .toList();
    List<Series> series = new ArrayList<>();
    for (int policy = 0; policy < policies.size(); policy++) {
      List<Entry> runs = runs(instance, policy);
      IntFunction<@Nullable Double> busy =
          zone -> {
            Double mean =
                SolverTables.mean(runs, run -> run.outcome().utilization().get(zones.get(zone)));
            return mean == null ? null : 100 * mean;
          };
      series.add(new Series(policies.get(policy), policy, false, points(zones.size(), busy)));
    }
    return new Chart(
        instance, Kind.DOTS, Axis.of("Zone", zones), Axis.linear("Busy (%)", 0, 100), series);
  }

  private List<Entry> runs(String instance, int policy) {
    return Analysis.runs(analysis.problems(instance), policy);
  }

  private static List<List<Double>> points(int categories, IntFunction<@Nullable Double> value) {
    List<List<Double>> points = new ArrayList<>();
    for (int category = 0; category < categories; category++) {
      Double y = value.apply(category);
      if (y != null) {
        points.add(List.of((double) category, y));
      }
    }
    return points;
  }
}
