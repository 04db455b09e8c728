package org.zoneroute.cli;

import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingResult;
import org.zoneroute.slotting.LaterOrders;
import org.zoneroute.slotting.RackplanOptimizer;
import org.zoneroute.slotting.RackplanResult;

/** The work of {@code rackplan --optimize}: search, write, and then route the test orders. */
final class OptimizeRun {
  /** Each of the two routings of the test orders may take this share of the time limit. */
  private static final double TEST_SHARE = 0.08;

  /** The test orders are routed to the default gap of {@code solve}. */
  private static final double TEST_GAP = 0.0001;

  /** After Ctrl-C, each routing of the test orders may still take this long. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final OptimizeFlags flags;
  private final SolveOptions options;
  private final Progress progress;
  private final Cancellation stop = new Cancellation();

  OptimizeRun(OptimizeFlags flags, SolveOptions options, Progress progress) {
    this.flags = flags;
    this.options = options;
    this.progress = progress;
  }

  /** Searches from an instance's rackplan, and hands the new instance to the writer. */
  OptimizeReport run(Instance start, Consumer<Instance> writer) {
    RackplanOptimizer optimizer = flags.optimizer(start);
    LaterOrders later =
        flags.test == null ? null : LaterOrders.of(start, Instances.load(flags.test));
    Consumer<String> shown = progress::update;
    SolveOptions search =
        share(options, later == null ? 1 : 1 - 2 * TEST_SHARE)
            .withCancellation(stop)
            .withLog(options.log().map(shown::andThen).orElse(shown));
    try (Interruption interruption = Interruption.runs(stop::cancel)) {
      long began = System.nanoTime();
      RackplanResult result = optimizer.optimize(start, search);
      double seconds = (System.nanoTime() - began) / 1e9;
      progress.update("writing");
      writer.accept(result.instance());
      if (flags.movesFile != null) {
        result.writeMoves(flags.movesFile);
      }
      return new OptimizeReport(result, seconds, test(later, result));
    }
  }

  private OptimizeReport.@Nullable Test test(@Nullable LaterOrders later, RackplanResult result) {
    if (later == null) {
      return null;
    }
    progress.update("routing the test orders");
    RoutingResult before = route(later, result.routingBefore());
    boolean unchanged = result.moves().isEmpty();
    return new OptimizeReport.Test(
        later, before, unchanged ? before : route(later, result.routing()));
  }

  private RoutingResult route(LaterOrders later, Routing planned) {
    SolveOptions plain = share(options, TEST_SHARE).withGap(TEST_GAP).withLog(line -> {});
    return new Decomposition()
        .solve(
            later.on(planned.instance().rackplan()),
            stop.isCancelled() ? plain.withTimeLimit(GRACE) : plain.withCancellation(stop));
  }

  private static SolveOptions share(SolveOptions options, double share) {
    return options
        .timeLimit()
        .map(limit -> options.withTimeLimit(share * (limit.getSeconds() + limit.getNano() / 1e9)))
        .orElse(options);
  }
}
