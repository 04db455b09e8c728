package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.Contender;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.ExperimentFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that describe an experiment. Each overrides the experiment file's setting. */
final class ExperimentFlags {
  private static final Pattern HYPHEN = Pattern.compile("-(.)");

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "INSTANCE",
      description =
          "Instance files, MPS files, recipes, folders of them, or the names example, week1 ..."
              + " week10, library and library/NAME.")
  private List<String> instances = new ArrayList<>();

  @Option(
      names = "--solvers",
      order = 2,
      split = ",",
      paramLabel = "SOLVER",
      description = "Backends, decomposition or direct, each as [LABEL=]NAME[:PARAMETER=VALUE]...")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--policies",
      order = 3,
      split = ",",
      paramLabel = "POLICY",
      description = "Policies to replay, written likewise, as in aora:A=4 or rhorp:N=100.")
  private List<String> policies = new ArrayList<>();

  @Option(
      names = "--experiment",
      order = 4,
      paramLabel = "FILE",
      description = "Start from the settings in a JSON file.")
  private @Nullable Path file;

  @Option(
      names = "--model",
      order = 10,
      paramLabel = "NAME",
      description = "orp-apr (the default), rhorp, box, rfcp, lb1, lb2, lb3 or joint.")
  private @Nullable String model;

  @Option(
      names = "--orders",
      order = 11,
      paramLabel = "N",
      description = "The first orders to take for rhorp (default: 300) and box (100).")
  private @Nullable String orders;

  @Option(
      names = "--form",
      order = 12,
      paramLabel = "FORM",
      description =
          "continuous or integer, for rfcp and lb1 to lb3 (default: integer if a solver needs it).")
  private @Nullable String form;

  @Option(
      names = "--max-moves",
      order = 13,
      paramLabel = "K",
      description = "The faces that joint may give another SKU (default: all).")
  private @Nullable String maxMoves;

  @Option(
      names = "--seeds",
      order = 20,
      paramLabel = "N",
      description = "Use the seeds 1 to N (default: 1).")
  private @Nullable Integer seeds;

  @Option(
      names = "--time-limit",
      order = 21,
      paramLabel = "S",
      description = "Seconds for a run to build, load and solve (default: 60).")
  private @Nullable Double timeLimit;

  @Option(
      names = "--grace",
      order = 22,
      paramLabel = "S",
      description = "Further seconds until it is killed (default: 10 and a quarter of the limit).")
  private @Nullable Double grace;

  @Option(
      names = "--gap",
      order = 23,
      paramLabel = "G",
      description = "The relative gap that counts as solved (default: 0.0001).")
  private @Nullable Double gap;

  @Option(
      names = "--threads",
      order = 24,
      paramLabel = "N",
      description = "Threads of a run (default: 1).")
  private @Nullable Integer threads;

  @Option(
      names = "--memory-limit",
      order = 25,
      paramLabel = "MIB",
      description = "A run's resident memory, native included (default: 4096).")
  private @Nullable Integer memoryLimit;

  /** Read through its options' text, which is how an experiment holds these settings. */
  @SuppressWarnings("UnusedVariable")
  @Mixin(name = "line")
  private LineOptions line;

  Experiment toExperiment() throws IOException {
    if (!solvers.isEmpty() && !policies.isEmpty()) {
      throw new ParameterException(spec.commandLine(), "give --solvers or --policies, not both");
    }
    if (file == null && (instances.isEmpty() || (solvers.isEmpty() && policies.isEmpty()))) {
      throw new ParameterException(
          spec.commandLine(), "name instances and --solvers or --policies, or give --experiment");
    }
    Experiment.Builder builder = file == null ? Experiment.builder() : ExperimentFile.read(file);
    if (!instances.isEmpty()) {
      builder.instances(instances);
    }
    if (!solvers.isEmpty()) {
      builder.solvers(solvers.stream().map(Contender::parse).toList());
    }
    if (!policies.isEmpty()) {
      builder.policies(policies.stream().map(Contender::parse).toList());
    }
    ifGiven(model, builder::model);
    ifGiven(orders, value -> builder.option("orders", value));
    ifGiven(form, value -> builder.option("form", value));
    ifGiven(maxMoves, value -> builder.option("maxMoves", value));
    ifGiven(seeds, builder::seeds);
    ifGiven(timeLimit, builder::timeLimit);
    ifGiven(grace, builder::grace);
    ifGiven(gap, builder::gap);
    ifGiven(threads, builder::threads);
    ifGiven(memoryLimit, builder::memoryLimit);
    for (OptionSpec option : Objects.requireNonNull(spec.mixins().get("line")).options()) {
      if (!option.originalStringValues().isEmpty()) {
        String name =
            HYPHEN
                .matcher(option.longestName().substring(2))
                .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
        builder.option(name, String.join(",", option.originalStringValues()));
      }
    }
    return builder.build();
  }

  private static <T> void ifGiven(@Nullable T value, Consumer<T> setter) {
    if (value != null) {
      setter.accept(value);
    }
  }
}
