package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** The ten weeks, in turns with another checkout, which {@code ZONEROUTE_BASELINE} names. */
final class BaselineSuite implements Suite {
  private static final int RUNS = 5;

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    String folder = System.getenv("ZONEROUTE_BASELINE");
    if (folder == null) {
      out.println("Skipped: set ZONEROUTE_BASELINE to the checkout to compare with");
      return;
    }
    Path[] checkouts = {Path.of(folder), ProcessRun.ROOT};
    // The first run builds a checkout, and is not counted.
    ProcessRun.in(checkouts[0], "solve", "example");
    Suite.header(out, "week", "baseline makespan", "makespan", "baseline (s)", "this (s)", "ratio");
    double[] sums = new double[2];
    for (int week = 1; week <= 10; week++) {
      double[][] seconds = new double[2][RUNS];
      String[] makespans = new String[2];
      for (int turn = 0; turn < 2 * RUNS; turn++) {
        ProcessRun run = ProcessRun.in(checkouts[turn % 2], "solve", "week" + week);
        seconds[turn % 2][turn / 2] = run.seconds();
        makespans[turn % 2] = run.text("makespan");
      }
      double before = Suite.median(seconds[0]);
      double after = Suite.median(seconds[1]);
      sums[0] += before;
      sums[1] += after;
      Suite.row(out, week, makespans[0], makespans[1], before, after, after / before);
    }
    Suite.row(out, "all", "", "", sums[0], sums[1], sums[1] / sums[0]);
  }
}
