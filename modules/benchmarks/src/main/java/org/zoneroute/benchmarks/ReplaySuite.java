package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.routing.policy.Policies;

/** Whole {@code replay} processes, reading the file and proving the bound included. */
final class ReplaySuite implements Suite {
  private static final int ORDERS = 20_000;

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    Path week = Files.createTempFile("week", ".json");
    Path tenfold = Files.createTempFile("tenfold", ".json");
    try {
      Instances.write(Generator.of("week1").orders(ORDERS).generate(), week);
      Instances.write(Generator.of("week1").orders(10 * ORDERS).generate(), tenfold);
      // The launcher's first start archives the classes.
      ProcessRun.of("replay", "example", "--policy", "aora");
      Suite.header(
          out,
          "policy",
          "orders",
          "seconds",
          "× 20,000 orders",
          "MB",
          "µs a decision",
          "makespan / bound");
      for (String policy : Policies.names()) {
        boolean hasTarget = policy.equals("aora") || policy.equals("rhorp");
        ProcessRun small = median(hasTarget ? 3 : 1, week, policy);
        row(out, small, small);
        if (hasTarget) {
          row(out, median(1, tenfold, policy), small);
        }
      }
    } finally {
      Files.delete(week);
      Files.delete(tenfold);
    }
  }

  private static ProcessRun median(int times, Path instance, String policy)
      throws IOException, InterruptedException {
    List<ProcessRun> runs = new ArrayList<>();
    while (runs.size() < times) {
      runs.add(ProcessRun.of("replay", instance, "--policy", policy));
    }
    runs.sort(Comparator.comparingDouble(ProcessRun::seconds));
    return runs.get(times / 2);
  }

  private static void row(PrintStream out, ProcessRun run, ProcessRun reference) {
    Suite.row(
        out,
        "`" + run.text("policy") + "`",
        run.text("completedOrders"),
        run.seconds(),
        run.seconds() / reference.seconds(),
        run.megabytes(),
        1e6 * run.number("secondsPerDecision"),
        run.number("makespan") / run.number("lowerBound"));
  }
}
