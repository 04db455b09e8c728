package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.study.Scenario;
import org.zoneroute.experiments.study.Study;
import org.zoneroute.experiments.study.StudySummary;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.Generator;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.policy.Policies;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "study",
    header = "Rerun the paper's study of the policies on synthetic weeks.",
    description =
        "Replays ten weeks under the paper's eight policies and our priced in three scenarios, and sets the means beside the"
            + " paper's. Each seed draws the sequence of the orders, the times and the"
            + " disturbances, the same for all policies.")
final class StudyCommand extends Subcommand {
  private static final int MOST_SEEDS = 1000;

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Runs of each week, policy and scenario (default: 3; the paper has 30).")
  private int seeds = 3;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Keep a CSV row for each run. Runs that the file holds are not made again.")
  private @Nullable Path file;

  @Option(
      names = "--weeks",
      split = ",",
      paramLabel = "N",
      description = "Only these weeks, from 1 to 10.")
  private List<Integer> weeks = IntStream.rangeClosed(1, 10).boxed().toList();

  @Option(
      names = "--policies",
      split = ",",
      paramLabel = "NAME",
      description = "Only these policies.")
  private List<String> policies = Policies.names();

  @Option(
      names = "--scenarios",
      split = ",",
      paramLabel = "NAME",
      description = "Only these of base, slow-zone and stock-outs. base is always run.")
  private @Nullable List<String> scenarios;

  @Option(names = "--orders", paramLabel = "N", description = "Orders in a week (default: 20000).")
  private int orders = 20_000;

  @Option(
      names = "--recipes",
      paramLabel = "N",
      description = "Make the orders from a menu of N recipes, such as 45, as generate does.")
  private @Nullable Integer recipes;

  @Option(names = "--jobs", paramLabel = "N", description = "Runs at once (default: one a core).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--new-rackplans",
      description = "Place the faces anew for each seed, as the paper does.")
  private boolean newRackplans;

  @Mixin private PolicyTuning tuning;

  @Option(
      names = "--times",
      paramLabel = "KIND",
      description = "stochastic (the default, as in the paper) or deterministic.")
  private Times times = Times.STOCHASTIC;

  @Mixin private ConveyorOptions conveyor;

  @Option(names = "--json", description = Json.HELP)
  private boolean json;

  @Override
  public Integer call() throws IOException, InterruptedException {
    requireWithin("--seeds", seeds, MOST_SEEDS);
    requireWithin("--jobs", jobs, 1024);
    requireWithin("--orders", orders, Integer.MAX_VALUE);
    if (file != null && (AtomicFile.isStandardOutput(file) || file.toString().endsWith(".gz"))) {
      throw usageError("--out is " + file + "; name a plain file, which can be read again");
    }
    StudySummary summary;
    try (Progress progress = progress("generating the weeks")) {
      summary = study().onProgress(progress::update).run();
    }
    StudyReport report = new StudyReport(summary, orders, recipes, times);
    if (json) {
      report.printJson(out());
    } else {
      report.printTables(out());
    }
    return DONE;
  }

  private Study study() {
    Study study =
        new Study(weeks, this::adjust)
            .policies(policies)
            .seeds(seeds)
            .jobs(jobs)
            .newRackplans(newRackplans)
            .conditions(conveyor.toOptions().withTimes(times))
            .tuning(tuning.toOptions(0));
    if (scenarios != null) {
      study.scenarios(scenarios.stream().map(Scenario::forLabel).toList());
    }
    return file == null ? study : study.keepIn(file);
  }

  private void adjust(Generator week) {
    week.orders(orders);
    if (recipes != null) {
      week.recipes(recipes);
    }
  }

  private void requireWithin(String option, int value, int most) {
    if (value < 1 || value > most) {
      throw usageError(
          option + " is " + value + (value < 1 ? "; use at least 1" : "; use at most " + most));
    }
  }
}
