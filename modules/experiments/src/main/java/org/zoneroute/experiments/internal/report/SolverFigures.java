package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.zoneroute.experiments.internal.statistics.PerformanceProfile;
import org.zoneroute.experiments.internal.statistics.PerformanceProfile.Step;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Series;

/** The figures of a comparison of solvers. */
final class SolverFigures {
  /** Shorter times count as this, so that noise makes no large ratio. */
  private static final double SHORTEST = 0.001;

  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Analysis analysis;

  SolverFigures(Analysis analysis) {
    this.analysis = analysis;
  }

  List<Figure> all() {
    return List.of(profiles(), new ProgressFigure(analysis).figure(), distances(), bounds());
  }

  private Figure profiles() {
    SolverTables tables = new SolverTables(analysis);
    List<Chart> charts = new ArrayList<>();
    charts.add(profile("Time to solve", run -> run.solved() ? run.run().seconds() : NEVER));
    if (analysis.entries().stream().allMatch(run -> tables.primalIntegral(run) != null)) {
      charts.add(
          profile(
              "Primal integral",
              run -> {
                Double integral = tables.primalIntegral(run);
                return integral == null || tables.primalGap(run) == 1 ? NEVER : integral;
              }));
    }
    return new Figure(
        "Performance profile",
        "The share of all instances and seeds on which a solver is within a factor of the best. "
            + "Failures stay in the count, so a curve ends at its solver's share of successes.",
        charts);
  }

  private Chart profile(String name, ToDoubleFunction<Entry> cost) {
    double[][] costs =
        analysis.problems().stream()
            .map(runs -> runs.stream().mapToDouble(cost).map(c -> Math.max(c, SHORTEST)).toArray())
            .toArray(double[][]::new);
    List<List<Step>> profiles = new ArrayList<>();
    for (int solver = 0; solver < analysis.solvers().size(); solver++) {
      profiles.add(PerformanceProfile.of(costs, solver));
    }
    double largest =
        profiles.stream().flatMap(List::stream).mapToDouble(Step::ratio).max().orElse(1);
    double end = Math.pow(10, Math.ceil(Math.log10(1.1 * largest)));
    List<Series> series = new ArrayList<>();
    for (int solver = 0; solver < profiles.size(); solver++) {
      List<List<Double>> points = new ArrayList<>();
      List<Step> steps = profiles.get(solver);
      if (steps.isEmpty() || steps.get(0).ratio() > 1) {
        points.add(List.of(1.0, 0.0));
      }
      steps.forEach(step -> points.add(List.of(step.ratio(), 100 * step.share())));
      points.add(List.of(end, points.get(points.size() - 1).get(1)));
      series.add(new Series(analysis.solvers().get(solver), solver, false, points));
    }
    Axis x = Axis.log(name + ", as a multiple of the best", 1, end);
    return new Chart(name, Kind.STEPS, x, Axis.linear("Share (%)", 0, 100), series);
  }

  private Figure distances() {
    SolverTables tables = new SolverTables(analysis);
    return new Figure(
        "Gaps",
        "Means over the seeds. A solver has no mark where a run lacks the solution or the bound.",
        Stream.of(
                distance("To the best solution known", tables::primalGap),
                distance("To the run's own bound", Entry::chargedGap))
            .filter(chart -> chart.series().stream().anyMatch(marks -> !marks.points().isEmpty()))
            .toList());
  }

  private Chart distance(String name, ToDoubleFunction<Entry> gap) {
    List<String> instances = analysis.instances();
    List<Series> series = new ArrayList<>();
    for (int solver = 0; solver < analysis.solvers().size(); solver++) {
      List<List<Double>> points = new ArrayList<>();
      for (int i = 0; i < instances.size(); i++) {
        var gaps =
            Analysis.runs(analysis.problems(instances.get(i)), solver).stream()
                .mapToDouble(gap)
                .summaryStatistics();
        if (gaps.getMax() < 1) {
          points.add(List.of((double) i, 100 * gaps.getAverage()));
        }
      }
      series.add(new Series(analysis.solvers().get(solver), solver, false, points));
    }
    return new Chart(name, Kind.DOTS, Axis.of("", instances), Axis.of("Gap (%)"), series);
  }

  private Figure bounds() {
    List<String> instances = List.copyOf(analysis.bounds().keySet());
    List<Series> series = new ArrayList<>();
    for (String name : SolverTables.BOUNDS) {
      List<List<Double>> points = new ArrayList<>();
      int position = 0;
      for (var bounds : analysis.bounds().entrySet()) {
        Double bound = bounds.getValue().get(name);
        Double best = analysis.best(bounds.getKey());
        if (bound != null && best != null && best > 0) {
          points.add(List.of((double) position, 100 * (best - bound) / best));
        }
        position++;
      }
      series.add(new Series(name.toUpperCase(Locale.ROOT), series.size(), false, points));
    }
    Axis y = Axis.of("Below the best makespan (%)");
    return new Figure(
        "LB1 to LB4 against the best makespan",
        "The shorter the bar, the stronger the bound.",
        instances.isEmpty()
            ? List.of()
            : List.of(new Chart("", Kind.BARS, Axis.of("", instances), y, series)));
  }
}
