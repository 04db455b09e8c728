package org.zoneroute.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.Results;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.report.internal.Numbers;
import org.zoneroute.report.internal.Page;
import org.zoneroute.report.internal.TitledTable;

/** Writes the three files that people read. */
public final class Reports {
  private Reports() {}

  public static Results write(Analysis analysis, Path folder, int reused) throws IOException {
    TitledTable summary =
        analysis.experiment().comparesPolicies()
            ? new PolicyTables(analysis).summary()
            : new SolverTables(analysis).summary();
    AtomicFile.writeString(folder.resolve("results.csv"), ResultsCsv.of(analysis));
    AtomicFile.writeString(folder.resolve("summary.tex"), Latex.of(summary));
    AtomicFile.writeString(folder.resolve("report.html"), page(analysis, summary));
    List<List<String>> lines = new ArrayList<>(List.of(summary.header()));
    lines.addAll(summary.rows());
    List<Results.Row> rows = analysis.entries().stream().map(Reports::row).toList();
    return new Results(rows, reused, analysis.missing(), lines);
  }

  private static String page(Analysis analysis, TitledTable summary) throws IOException {
    Experiment experiment = analysis.experiment();
    boolean policies = experiment.comparesPolicies();
    Page page =
        new Page(
            policies ? "Comparison of policies" : "Comparison of solvers",
            "Instances: %s · Seeds: %s · Runs: %s · Time limit: %s s"
                .formatted(
                    analysis.instances().size(),
                    experiment.seeds().size(),
                    analysis.entries().size(),
                    Numbers.exact(experiment.timeLimit())));
    warnings(analysis).forEach(page::warning);
    page.table(RunTables.flagged(analysis));
    page.table(summary);
    if (!analysis.problems().isEmpty()) {
      page.figures(
          policies ? new PolicyFigures(analysis).all() : new SolverFigures(analysis).all());
    }
    if (policies) {
      page.table(new PolicyTables(analysis).byInstance());
    } else {
      page.table(new SolverTables(analysis).byInstance());
      page.table(new SolverTables(analysis).bounds());
    }
    page.table(RunTables.runs(analysis));
    page.table(RunTables.setup(analysis));
    return page.html();
  }

  private static List<String> warnings(Analysis analysis) {
    List<String> warnings = new ArrayList<>();
    if (analysis.missing() > 0) {
      warnings.add(
          "Runs still missing: "
              + analysis.missing()
              + ". Statistics cover only the instances and seeds that all have finished.");
    }
    if (analysis.entries().stream()
            .map(run -> run.run().usage().machine())
            .filter(machine -> !machine.isEmpty())
            .distinct()
            .count()
        > 1) {
      warnings.add(
          "The runs took place on different kinds of machine, so their times may not compare.");
    }
    for (Map.Entry<String, Map<String, Double>> bounds : analysis.bounds().entrySet()) {
      Double lb4 = bounds.getValue().get("lb4");
      Double best = analysis.best(bounds.getKey());
      if (lb4 != null && best != null && lb4 > best + 1e-6) {
        warnings.add("LB4 of " + bounds.getKey() + " is above a checked makespan. That is a bug.");
      }
    }
    return warnings;
  }

  private static Results.Row row(Entry run) {
    return new Results.Row(
        run.instance(),
        run.solver(),
        run.seed(),
        run.outcome().status(),
        optional(run.objective()),
        optional(run.outcome().bound()),
        optional(run.outcome().gap()),
        run.run().seconds(),
        run.flags(),
        run.outcome().message());
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
