package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;

/** {@code solve --prove} on seeded instances of 8 to 40 orders on 21 zones. */
final class ProofSuite implements Suite {
  private static final int INSTANCES = 40;
  private static final int LIMIT_SECONDS = 10;

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    Suite.header(out, "week", "seed", "orders", "status", "makespan", "bound", "seconds");
    Path file = Files.createTempFile("zoneroute", ".json");
    double[] seconds = new double[INSTANCES];
    int proven = 0;
    for (int k = 0; k < INSTANCES; k++) {
      String week = "week" + (1 + k % 4);
      int orders = 8 + k * 32 / (INSTANCES - 1);
      Instances.write(Generator.of(week).seed(k + 1).orders(orders).generate(), file);
      ProcessRun run = ProcessRun.of("solve", file, "--prove", "--time-limit", LIMIT_SECONDS);
      seconds[k] = run.seconds();
      proven += run.text("status").equals("optimal") ? 1 : 0;
      Suite.row(
          out,
          week,
          k + 1,
          orders,
          run.text("status"),
          run.text("makespan"),
          run.text("lowerBound"),
          run.seconds());
    }
    Files.delete(file);
    Arrays.sort(seconds);
    Suite.header(out, "proven", "median (s)");
    Suite.row(out, proven + " of " + INSTANCES, seconds[INSTANCES / 2]);
  }
}
