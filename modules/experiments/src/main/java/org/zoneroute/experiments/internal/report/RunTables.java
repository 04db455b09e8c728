package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.TitledTable;

/** The tables that solvers and policies have in common. */
final class RunTables {
  private RunTables() {}

  static TitledTable flagged(Analysis analysis) {
    List<List<String>> rows = new ArrayList<>();
    for (Entry run : analysis.entries()) {
      run.flags().forEach(flag -> rows.add(SolverTables.join(name(run), List.of(flag))));
    }
    return new TitledTable(
        "Contradictions",
        "A checked solution or the recheck refutes these runs. They count as unsolved.",
        "llrl",
        List.of("Instance", "Solver", "Seed", "Finding"),
        rows);
  }

  static TitledTable runs(Analysis analysis) {
    List<List<String>> rows = new ArrayList<>();
    for (Entry run : analysis.entries()) {
      List<String> figures =
          List.of(
              run.outcome().status().toString(),
              Numbers.brief(run.objective()),
              Numbers.brief(run.outcome().bound()),
              Numbers.percent(run.outcome().gap()),
              Numbers.fixed(run.run().seconds(), 2),
              Numbers.fixed(run.run().usage().cpuSeconds(), 1),
              Numbers.fixed(run.run().usage().peakMemoryMb(), 0),
              run.outcome().message());
      rows.add(SolverTables.join(name(run), figures));
    }
    return new TitledTable(
        "Runs",
        "CPU time and memory are the whole process's. results.csv names each run's folder, which holds its log and solution.",
        "llrlrrrrrrl",
        List.of(
            "Instance",
            "Solver",
            "Seed",
            "Status",
            "Objective",
            "Bound",
            "Gap (%)",
            "Time (s)",
            "CPU (s)",
            "Memory (MiB)",
            "Message"),
        rows);
  }

  static TitledTable setup(Analysis analysis) {
    Experiment experiment = analysis.experiment();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Model",
            distinct(analysis, run -> run.spec().model() + " " + pairs(run.spec().options()))));
    rows.add(List.of("Seeds", distinct(analysis, run -> Integer.toString(run.seed()))));
    rows.add(
        List.of(
            "Limits",
            "%s s, killed after %s s; %s MiB"
                .formatted(
                    Numbers.brief(experiment.timeLimit()),
                    Numbers.brief(experiment.timeLimit() + experiment.grace()),
                    experiment.memoryLimit())));
    rows.add(List.of("Machines", distinct(analysis, run -> run.run().usage().machine())));
    rows.add(List.of("ZoneRoute", distinct(analysis, run -> run.spec().release())));
    analysis.entries().stream()
        .map(
            run ->
                List.of(
                    run.solver(),
                    "%s %s; threads=%s %s"
                        .formatted(
                            run.spec().solver(),
                            run.spec().version(),
                            run.spec().limits().threads(),
                            pairs(run.spec().parameters()))))
        .distinct()
        .forEach(rows::add);
    return new TitledTable("Setup", "", "ll", List.of("Setting", "Value"), rows);
  }

  static String pairs(Map<String, String> settings) {
    return settings.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  private static String distinct(Analysis analysis, Function<Entry, String> text) {
    return analysis.entries().stream()
        .map(text.andThen(String::strip))
        .filter(value -> !value.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private static List<String> name(Entry run) {
    return List.of(run.instance(), run.solver(), Integer.toString(run.seed()));
  }
}
