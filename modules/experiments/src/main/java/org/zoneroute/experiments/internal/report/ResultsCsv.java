package org.zoneroute.experiments.internal.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.store.Outcome.Timing;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.report.internal.Numbers;

/** {@code results.csv}: a row a run. Columns may be added, but never renamed. */
final class ResultsCsv {
  private final Map<String, Function<Entry, String>> columns = new LinkedHashMap<>();

  private ResultsCsv(Analysis analysis) {
    text("instance", Entry::instance);
    text("solver", Entry::solver);
    number("seed", run -> (double) run.seed());
    text("status", run -> run.outcome().status().toString());
    number("objective", Entry::objective);
    number("bound", run -> run.outcome().bound());
    number("gap", run -> run.outcome().gap());
    measured("seconds", run -> run.run().seconds());
    text("stoppedBy", run -> run.outcome().stoppedBy());
    text("flags", run -> String.join("; ", run.flags()));
    if (analysis.experiment().comparesPolicies()) {
      for (String name : new String[] {"visitsPerBox", "recirculationRate", "utilization"}) {
        number(name, run -> run.outcome().figures().get(name));
      }
    } else {
      text("solved", run -> Boolean.toString(run.solved()));
      measured("primalIntegral", new SolverTables(analysis)::primalIntegral);
    }
    timing("buildSeconds", Timing::build);
    timing("loadSeconds", Timing::load);
    timing("solveSeconds", Timing::solve);
    measured("wallSeconds", run -> run.run().usage().wallSeconds());
    measured("cpuSeconds", run -> run.run().usage().cpuSeconds());
    measured("peakMemoryMb", run -> run.run().usage().peakMemoryMb());
    text("model", run -> run.spec().model());
    number("timeLimit", run -> run.spec().limits().timeLimit());
    number("threads", run -> (double) run.spec().limits().threads());
    text("solverVersion", run -> run.spec().version());
    text("parameters", run -> RunTables.pairs(run.outcome().parameters()));
    text("digest", run -> run.spec().digest());
    text("host", run -> run.run().usage().host());
    text("folder", run -> "runs/" + run.spec().key());
    text("message", run -> run.outcome().message().replaceAll("\\s*\\R\\s*", " "));
  }

  static String of(Analysis analysis) {
    Map<String, Function<Entry, String>> columns = new ResultsCsv(analysis).columns;
    StringBuilder csv = new StringBuilder(String.join(",", columns.keySet())).append('\n');
    for (Entry run : analysis.entries()) {
      csv.append(
          columns.values().stream().map(cell -> cell.apply(run)).collect(Collectors.joining(",")));
      csv.append('\n');
    }
    return csv.toString();
  }

  private void text(String name, Function<Entry, String> value) {
    columns.put(name, value.andThen(CsvCells::encode));
  }

  private void number(String name, Function<Entry, @Nullable Double> value) {
    columns.put(name, run -> Numbers.exact(value.apply(run)));
  }

  private void measured(String name, Function<Entry, @Nullable Double> value) {
    number(
        name,
        run -> {
          Double measure = value.apply(run);
          return measure == null ? null : Math.round(measure * 1e6) / 1e6;
        });
  }

  private void timing(String name, ToDoubleFunction<Timing> part) {
    measured(
        name,
        run -> {
          Timing timing = run.outcome().timing();
          return timing == null ? null : part.applyAsDouble(timing);
        });
  }
}
