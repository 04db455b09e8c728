package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.statistics.Means;
import org.zoneroute.experiments.internal.statistics.PrimalIntegral;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.TitledTable;

/** The tables of a comparison of solvers. */
final class SolverTables {
  static final double SHIFT_SECONDS = 1;
  static final List<String> BOUNDS = List.of("lb1", "lb2", "lb3", "lb4");

  private static final List<String> COLUMNS =
      List.of(
          "Runs",
          "Solved",
          "Feasible",
          "Failed",
          "Time (s)",
          "Gap (%)",
          "To best (%)",
          "Integral (s)");

  private final Analysis analysis;

  SolverTables(Analysis analysis) {
    this.analysis = analysis;
  }

  TitledTable summary() {
    List<List<String>> rows = new ArrayList<>();
    for (int solver = 0;
        solver < analysis.solvers().size() && !analysis.problems().isEmpty();
        solver++) {
      List<Entry> runs = Analysis.runs(analysis.problems(), solver);
      rows.add(join(List.of(analysis.solvers().get(solver)), statistics(runs)));
    }
    String note =
        ("Solved: proven to a gap of %s%% within %s s. Time: shifted geometric mean (shift %s s), "
                + "with unsolved runs charged the limit. Gap: mean distance to the run's own bound. "
                + "To best: mean distance to the best solution known. Both count 100%% where a run "
                + "lacks the figure. Integral: mean primal integral, if the solver gives a trace.")
            .formatted(
                Numbers.exact(Double.valueOf(Numbers.fixed(100 * analysis.experiment().gap(), 9))),
                Numbers.exact(analysis.experiment().timeLimit()),
                Numbers.exact(SHIFT_SECONDS));
    return new TitledTable("Summary", note, "lrrrrrrrr", join(List.of("Solver"), COLUMNS), rows);
  }

  TitledTable byInstance() {
    List<List<String>> rows = new ArrayList<>();
    for (String instance : analysis.instances()) {
      for (int solver = 0; solver < analysis.solvers().size(); solver++) {
        List<Entry> runs = Analysis.runs(analysis.problems(instance), solver);
        rows.add(join(List.of(instance, analysis.solvers().get(solver)), statistics(runs)));
      }
    }
    List<String> header = join(List.of("Instance", "Solver"), COLUMNS);
    return new TitledTable(
        "By instance", "As the summary, over the seeds.", "llrrrrrrrr", header, rows);
  }

  TitledTable bounds() {
    List<List<String>> rows = new ArrayList<>();
    for (Map.Entry<String, Map<String, Double>> bounds : analysis.bounds().entrySet()) {
      List<String> row = new ArrayList<>(List.of(bounds.getKey()));
      BOUNDS.forEach(name -> row.add(Numbers.brief(bounds.getValue().get(name))));
      row.add(Numbers.brief(analysis.best(bounds.getKey())));
      rows.add(row);
    }
    List<String> header = List.of("Instance", "LB1", "LB2", "LB3", "LB4", "Best makespan");
    return new TitledTable("Lower bounds", "In seconds, unrounded.", "lrrrrr", header, rows);
  }

  private List<String> statistics(List<Entry> runs) {
    double[] seconds = runs.stream().mapToDouble(Entry::chargedSeconds).toArray();
    return List.of(
        Integer.toString(runs.size()),
        count(runs, Entry::solved),
        count(runs, run -> run.objective() != null),
        count(runs, run -> run.outcome().status().failed()),
        Numbers.fixed(Means.shiftedGeometric(seconds, SHIFT_SECONDS), 2),
        Numbers.percent(mean(runs, Entry::chargedGap)),
        Numbers.percent(mean(runs, this::primalGap)),
        Numbers.fixed(mean(runs, this::primalIntegral), 2));
  }

  /** The distance to the best solution known; 0 for proving that there is none to be had. */
  double primalGap(Entry run) {
    Double objective = run.objective();
    Double best = analysis.best(run.instance());
    if (objective == null || best == null) {
      return run.solved() ? 0 : 1;
    }
    return PrimalIntegral.primalGap(objective, best);
  }

  /** Absent if the run has a solution but no trace, since then nobody knows when it was found. */
  @Nullable Double primalIntegral(Entry run) {
    Double best = analysis.best(run.instance());
    if (run.objective() == null || best == null) {
      return run.chargedSeconds();
    }
    return run.outcome().trace().isEmpty()
        ? null
        : PrimalIntegral.of(run.outcome().trace(), best, run.spec().limits().timeLimit());
  }

  /** Absent unless there are runs and each has the figure: a mean of some would flatter. */
  static @Nullable Double mean(List<Entry> runs, Function<Entry, @Nullable Double> figure) {
    List<Double> values = runs.stream().map(figure).filter(Objects::nonNull).toList();
    return runs.isEmpty() || values.size() < runs.size()
        ? null
        : values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  private static String count(List<Entry> runs, Predicate<Entry> test) {
    return Long.toString(runs.stream().filter(test).count());
  }

  static List<String> join(List<String> first, List<String> second) {
    List<String> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
