package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.store.Outcome.Point;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.report.internal.Figure;
import org.zoneroute.report.internal.Figure.Axis;
import org.zoneroute.report.internal.Figure.Chart;
import org.zoneroute.report.internal.Figure.Kind;
import org.zoneroute.report.internal.Figure.Series;

/** Incumbents and bounds over time, a chart for each instance and seed. */
final class ProgressFigure {
  private static final int MOST_POINTS = 150;
  private static final double EARLIEST = 0.001;

  private final Analysis analysis;

  ProgressFigure(Analysis analysis) {
    this.analysis = analysis;
  }

  Figure figure() {
    List<Chart> charts =
        analysis.problems().stream()
            .filter(runs -> runs.stream().anyMatch(run -> !run.outcome().trace().isEmpty()))
            .map(this::chart)
            .toList();
    Comparator<Chart> byDetail =
        Comparator.comparingDouble(
            chart ->
                chart.series().stream()
                    .mapToDouble(line -> Math.log1p(line.points().size()))
                    .sum());
    return new Figure(
        "Incumbent and bound over time",
        "Solid: the best solution so far. Dashed: the bound. The axis spans the final values.",
        charts,
        charts.stream().max(byDetail).map(charts::indexOf).orElse(0));
  }

  private Chart chart(List<Entry> runs) {
    List<Series> series = new ArrayList<>();
    for (int solver = 0; solver < runs.size(); solver++) {
      Entry run = runs.get(solver);
      series.add(new Series(run.solver(), solver, false, points(run, Point::objective)));
      series.add(new Series(run.solver(), solver, true, points(run, Point::bound)));
    }
    DoubleSummaryStatistics times =
        runs.stream()
            .flatMap(run -> run.outcome().trace().stream())
            .mapToDouble(point -> Math.max(EARLIEST, point.seconds()))
            .summaryStatistics();
    Entry first = runs.get(0);
    String seed = analysis.experiment().seeds().size() > 1 ? ", seed " + first.seed() : "";
    Axis x =
        new Axis(
            "Time (s)",
            List.of(),
            true,
            Math.pow(10, Math.floor(Math.log10(times.getMin()))),
            1.2 * times.getMax(),
            null);
    return new Chart(first.instance() + seed, Kind.STEPS, x, objectiveAxis(runs), series);
  }

  /** First incumbents and bounds can be so poor that they would flatten all else. */
  private static Axis objectiveAxis(List<Entry> runs) {
    RunSpec spec = runs.get(0).spec();
    String title = spec.model().matches("orp-apr|rhorp") ? "Makespan (s)" : "Objective";
    DoubleSummaryStatistics finals =
        runs.stream()
            .flatMap(run -> Stream.of(run.objective(), run.outcome().bound()))
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    if (finals.getCount() == 0) {
      return Axis.of(title);
    }
    double span = Math.max(finals.getMax() - finals.getMin(), 0.2 * Math.abs(finals.getMax()));
    double low = finals.getMin() - 0.2 * span;
    return span == 0
        ? Axis.of(title)
        : Axis.linear(
            title, finals.getMin() >= 0 ? Math.max(0, low) : low, finals.getMax() + 0.5 * span);
  }

  /** The moments at which a value changed, thinned if they are many, and the run's end. */
  private static List<List<Double>> points(Entry run, Function<Point, @Nullable Double> figure) {
    List<Point> trace = run.outcome().trace();
    List<List<Double>> changes = new ArrayList<>();
    Double last = null;
    for (int i = 0; i < trace.size(); i++) {
      Double value = figure.apply(trace.get(i));
      if (value != null && (!Objects.equals(value, last) || i == trace.size() - 1)) {
        changes.add(List.of(Math.max(EARLIEST, trace.get(i).seconds()), value));
        last = value;
      }
    }
    int stride = 1 + changes.size() / MOST_POINTS;
    List<List<Double>> kept = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      if (i % stride == 0 || i >= changes.size() - 2) {
        kept.add(changes.get(i));
      }
    }
    return kept;
  }
}
