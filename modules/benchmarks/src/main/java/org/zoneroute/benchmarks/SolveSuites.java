package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;

/** Whole-process runs of {@code solve} and {@code bounds}. */
final class SolveSuites {
  private static final int SEEDS = 3;
  private static final Path REFERENCES = ProcessRun.ROOT.resolve("../shared/instances");

  private SolveSuites() {}

  /** Each week under several seeds, which draw both the instance and the search. */
  static void weeks(PrintStream out) throws IOException, InterruptedException {
    Suite.header(
        out, "week", "worst gap", "slowest (s)", "peak MB", "optimal with --gap 0", "slowest (s)");
    for (int week = 1; week <= 10; week++) {
      List<ProcessRun> usual = new ArrayList<>();
      List<ProcessRun> exact = new ArrayList<>();
      for (int seed = 1; seed <= SEEDS; seed++) {
        Path file = file(Generator.of("week" + week).seed(seed));
        usual.add(ProcessRun.of("solve", file, "--seed", seed));
        exact.add(ProcessRun.of("solve", file, "--seed", seed, "--gap", 0, "--time-limit", 10));
        Files.delete(file);
      }
      Suite.row(
          out,
          week,
          most(usual, run -> run.number("gap")),
          most(usual, ProcessRun::seconds),
          most(usual, run -> (double) run.megabytes()),
          exact.stream().filter(run -> run.text("status").equals("optimal")).count()
              + " of "
              + SEEDS,
          most(exact, ProcessRun::seconds));
    }
  }

  /** The compact model of a week on the general solvers, beside the decomposition. */
  static void general(PrintStream out) throws IOException, InterruptedException {
    Suite.header(out, "week1 by", "status", "makespan", "bound", "seconds", "peak MB");
    for (String solver : List.of("decomposition", "cpsat", "scip")) {
      ProcessRun run = ProcessRun.of("solve", "week1", "--solver", solver, "--time-limit", 120);
      Suite.row(
          out,
          solver,
          run.text("status"),
          run.text("makespan"),
          run.text("lowerBound"),
          run.seconds(),
          run.megabytes());
    }
  }

  /** The reference instances, against the best makespans of a separate implementation. */
  static void references(PrintStream out) throws IOException, InterruptedException {
    if (!Files.isDirectory(REFERENCES)) {
      out.println("Skipped: there is no folder " + REFERENCES);
      return;
    }
    Suite.header(out, "instance", "best known", "makespan", "bound", "solve (s)", "bounds (s)");
    List<String> rows = Files.readAllLines(REFERENCES.resolve("expected.csv"));
    for (String line : rows.subList(1, rows.size())) {
      String[] row = line.split(",", -1);
      Path file = REFERENCES.resolve(row[0] + ".json");
      ProcessRun run = ProcessRun.of("solve", file, "--gap", 0, "--time-limit", 10);
      Suite.row(
          out,
          row[0],
          row[7],
          run.text("makespan"),
          run.text("lowerBound"),
          run.seconds(),
          ProcessRun.of("bounds", file).seconds());
    }
  }

  /** Usual and tight rackplans, at 20,000 orders and at ten times as many. */
  static void scaling(PrintStream out) throws IOException, InterruptedException {
    Suite.header(
        out, "week", "faces", "orders", "bounds (s)", "solve (s)", "peak MB", "makespan", "bound");
    for (int[] plan : new int[][] {{1, 15}, {1, 10}, {2, 10}, {8, 10}}) {
      for (int orders : new int[] {20_000, 200_000}) {
        Path file = file(Generator.of("week" + plan[0]).pickFaces(plan[1]).orders(orders));
        ProcessRun run = ProcessRun.of("solve", file);
        Suite.row(
            out,
            plan[0],
            plan[1],
            orders,
            ProcessRun.of("bounds", file).seconds(),
            run.seconds(),
            run.megabytes(),
            run.text("makespan"),
            run.text("lowerBound"));
        Files.delete(file);
      }
    }
  }

  private static Path file(Generator generator) throws IOException {
    Path file = Files.createTempFile("zoneroute", ".json");
    Instances.write(generator.generate(), file);
    return file;
  }

  private static double most(List<ProcessRun> runs, ToDoubleFunction<ProcessRun> figure) {
    return runs.stream().mapToDouble(figure).max().orElseThrow();
  }
}
