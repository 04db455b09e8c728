package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.Comparison;
import org.zoneroute.experiments.Results;
import org.zoneroute.experiments.SlurmOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code zoneroute compare}. */
@Command(
    name = "compare",
    header = "Compare solvers or policies, here or on a Slurm cluster.",
    description = {
      "Runs each solver or policy on each instance and seed in a process of its own, and writes"
          + " results.csv, summary.tex and report.html. Run it again to do only what is missing."
    })
final class CompareCommand extends Subcommand {
  private static final int FAILURES_SHOWN = 10;

  @Mixin private ExperimentFlags experiment;

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "FOLDER",
      description = "Where the runs and the report go.")
  private Path out;

  @Option(
      names = "--jobs",
      order = 30,
      paramLabel = "N",
      description = "Runs at once (default: 1, or under Slurm any number).")
  private @Nullable Integer jobs;

  @Option(
      names = "--retry-failed",
      order = 31,
      description = "Do again the stored runs that failed.")
  private boolean retryFailed;

  @Option(
      names = "--slurm",
      order = 40,
      description = "Submit the missing runs as job arrays, wait, and gather the results.")
  private boolean slurm;

  @Option(
      names = "--sbatch",
      order = 41,
      paramLabel = "OPTION",
      description = "An option for sbatch, as in --sbatch=--partition=short. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--no-wait",
      order = 42,
      description = "With --slurm: submit, report what is there, and return.")
  private boolean noWait;

  @Option(names = "--json", order = 900, description = Json.HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!slurm && (noWait || !sbatch.isEmpty())) {
      throw usageError("--sbatch and --no-wait need --slurm");
    }
    Comparison comparison = new Comparison(experiment.toExperiment(), out).retryFailed(retryFailed);
    if (jobs != null) {
      comparison.jobs(jobs);
    }
    if (slurm) {
      comparison.slurm(new SlurmOptions(sbatch, !noWait));
    }
    Results results;
    try (Progress progress = progress("reading the instances")) {
      results = comparison.onProgress(progress::update).run();
    }
    if (json) {
      printJson(results);
    } else {
      printTable(results);
    }
    warn(results);
    if (results.missing() > 0 && !noWait) {
      err()
          .println(
              "zoneroute: "
                  + results.missing()
                  + " runs left Slurm's queue without a result: they were cancelled, or"
                  + " the nodes cannot write to the output folder. The same command submits them again.");
      return FAILED;
    }
    return results.rows().stream().allMatch(row -> row.flags().isEmpty()) ? DONE : FAILED;
  }

  private void printTable(Results results) {
    if (results.summary().size() > 1) {
      TextTable table =
          new TextTable(IntStream.range(1, results.summary().get(0).size()).toArray());
      results.summary().forEach(row -> table.row(row.toArray()));
      table.print(out());
      out().println();
    }
    String missing =
        results.missing() == 0
            ? ""
            : ", " + results.missing() + " missing (the same command gathers them)";
    new TextTable()
        .row(
            "runs",
            results.rows().size() + " done, " + results.reused() + " of them earlier" + missing)
        .row("results", out.resolve("results.csv"))
        .row("report", out.resolve("report.html"))
        .print(out());
  }

  private void printJson(Results results) throws IOException {
    List<Json> rows = new ArrayList<>();
    for (Results.Row row : results.rows()) {
      rows.add(
          new Json()
              .put("instance", row.instance())
              .put("solver", row.solver())
              .put("seed", row.seed())
              .put("status", row.status())
              .put("objective", row.objective())
              .put("bound", row.bound())
              .put("gap", row.gap())
              .put("seconds", row.seconds())
              .put("flags", row.flags())
              .put("message", row.message()));
    }
    new Json()
        .put("runs", rows.size())
        .put("reused", results.reused())
        .put("missing", results.missing())
        .put("results", out.resolve("results.csv"))
        .put("report", out.resolve("report.html"))
        .put("rows", rows)
        .print(out());
  }

  private void warn(Results results) {
    List<Results.Row> failed =
        results.rows().stream().filter(row -> row.status().failed()).toList();
    failed.stream()
        .limit(FAILURES_SHOWN)
        .forEach(row -> warn(row, row.status() + ": " + row.message()));
    if (failed.size() > FAILURES_SHOWN) {
      err().println("zoneroute: " + failed.size() + " runs failed in all; see results.csv");
    }
    results.rows().forEach(row -> row.flags().forEach(flag -> warn(row, flag)));
  }

  private void warn(Results.Row row, String text) {
    String run = row.solver() + " on " + row.instance() + ", seed " + row.seed();
    err().println(TextTable.printable("zoneroute: " + run + ": " + text));
  }
}
