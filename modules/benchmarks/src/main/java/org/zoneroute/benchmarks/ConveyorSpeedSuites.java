package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.problem.Instance;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.Policy;
import org.zoneroute.routing.policy.PolicyOptions;
import org.zoneroute.routing.policy.Priced;

/** The time of a decision of {@code priced} beside AORA's, and of whole {@code sequence} runs. */
final class ConveyorSpeedSuites {
  /** The quickest of so many replays counts, which leaves out the JIT compiler's warm-up. */
  private static final int REPEATS = 3;

  private ConveyorSpeedSuites() {}

  static void decisions(PrintStream out) {
    Suite.header(out, "week", "`aora`, µs a decision", "`priced`", "ratio");
    for (WeekKind kind : WeekKind.values()) {
      for (int number : List.of(1, 7)) {
        Instance week = kind.week(number);
        long[] prices = LowerBounds.of(week).prices();
        double aora = Double.POSITIVE_INFINITY;
        double priced = Double.POSITIVE_INFINITY;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
          aora = Math.min(aora, micros(week, Policies.create("aora", week)));
          priced = Math.min(priced, micros(week, Priced.withPrices(week, prices)));
        }
        Suite.row(out, week.name() + ", " + kind.label(), aora, priced, priced / aora);
      }
    }
  }

  private static double micros(Instance week, Policy policy) {
    ReplayOptions options = ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
    return Replay.run(week, policy, options).decisions().mean().toNanos() / 1e3;
  }

  static void sequencing(PrintStream out) throws IOException, InterruptedException {
    Path week = Files.createTempFile("week", ".json");
    Path routing = Files.createTempFile("routing", ".csv");
    Path result = Files.createTempFile("sequenced", ".out");
    try {
      Instance instance = Generator.of("week1").orders(200_000).generate();
      Instances.write(instance, week);
      RoutingFiles.write(Policies.plan(instance, PolicyOptions.defaults()), routing);
      // The launcher's first start archives the classes.
      ProcessRun.of("replay", "example", "--policy", "aora");
      Suite.header(out, "200,000 orders", "seconds", "MB", "unevenness before", "after");
      for (String option : List.of("--out", "--level")) {
        ProcessRun run = ProcessRun.of("sequence", week, routing, option, result);
        Suite.row(
            out,
            "`sequence " + option + "`",
            run.seconds(),
            run.megabytes(),
            run.number("unevennessBefore"),
            run.number("unevenness"));
      }
    } finally {
      for (Path file : List.of(week, routing, result)) {
        Files.delete(file);
      }
    }
  }
}
