package org.zoneroute.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.KeepFiles;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.slotting.RackplanOptimizer;
import picocli.CommandLine.Option;

/** The options of {@code rackplan --optimize}. */
final class OptimizeFlags {
  /** The options that mean nothing without {@code --optimize}. */
  static final List<String> DEPENDENT =
      List.of("--max-moves", "--keep", "--test", "--moves", "--steps");

  @Option(
      names = "--optimize",
      description = "Search for the rackplan with the least makespan, and then the fewest visits.")
  boolean optimize;

  @Option(
      names = "--max-moves",
      paramLabel = "K",
      description = "Give at most K faces another SKU. A swap is two.")
  @Nullable Integer maxMoves;

  @Option(
      names = "--keep",
      paramLabel = "FILE",
      description = "A table of zone,sku,rule rows, where a rule is keep, forbid or only.")
  @Nullable Path keepFile;

  @Option(
      names = "--test",
      paramLabel = "INSTANCE",
      description = "Also route these orders, such as next week's, on the old plan and the new.")
  @Nullable String test;

  @Option(
      names = "--moves",
      paramLabel = "FILE",
      description = "Write the moves as CSV: zone, take out, put in.")
  @Nullable Path movesFile;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Search for N steps in place of a time, so that the result can be repeated.")
  @Nullable Long steps;

  RackplanOptimizer optimizer(Instance instance) {
    RackplanLimits limits =
        keepFile == null ? RackplanLimits.none() : KeepFiles.read(keepFile, instance);
    RackplanOptimizer optimizer =
        new RackplanOptimizer()
            .withLimits(maxMoves == null ? limits : limits.withMaxMoves(maxMoves));
    return steps == null ? optimizer : optimizer.withSteps(steps);
  }
}
