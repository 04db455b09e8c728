package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Building and loading ORP-apr through our layer, against writing it straight for OR-Tools. */
final class ModelLoadSuite implements Suite {
  private final int repeats =
      Integer.parseInt(System.getenv().getOrDefault("ZONEROUTE_REPEATS", "3"));
  private final String instance = System.getenv().getOrDefault("ZONEROUTE_INSTANCE", "week1");

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    double[] heap = measure("heap", "cpsat");
    Suite.header(out, "instance", "variables", "constraints", "heap MB");
    Suite.row(out, Path.of(instance).getFileName(), (long) heap[1], (long) heap[2], heap[0]);
    Suite.header(out, "solver", "ours, s", "OR-Tools direct, s", "ratio");
    for (String solver : List.of("cpsat", "scip")) {
      double[] ours = new double[repeats];
      double[] direct = new double[repeats];
      for (int repeat = 0; repeat < repeats; repeat++) {
        ours[repeat] = measure("ours", solver)[0];
        double[] baseline = measure("direct", solver);
        if (baseline[1] != heap[1] || baseline[2] != heap[2]) {
          throw new IllegalStateException(
              "The baseline is another model: " + Arrays.toString(baseline));
        }
        direct[repeat] = baseline[0];
      }
      Suite.row(
          out,
          solver,
          Suite.median(ours),
          Suite.median(direct),
          Suite.median(ours) / Suite.median(direct));
    }
  }

  private double[] measure(String what, String solver) throws IOException, InterruptedException {
    return FreshJvm.numbers(List.of("-Xmx6g"), ModelLoadRun.class, instance, what, solver);
  }
}
