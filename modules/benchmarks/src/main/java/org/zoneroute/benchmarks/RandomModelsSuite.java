package org.zoneroute.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.internal.process.ChildJvm;
import org.zoneroute.modelling.internal.process.Jvm;
import org.zoneroute.modelling.internal.process.Lifeline;
import org.zoneroute.solvers.conformance.internal.WideTrial;

/**
 * Random models with bounds up to 1e12 on each solver, held against exact arithmetic. It fails on
 * any false answer, crash or hang. The solves are not isolated, so that nothing hides one: they run
 * one after another in a worker's JVM, which is started again after the model that ended it.
 */
final class RandomModelsSuite implements Suite {
  /** Most models take a few milliseconds; those that take this long tend to be endless. */
  private static final double CPU_SECONDS = 0.1;

  /** A solver that has used this much processor time on one model has ignored its cancellation. */
  private static final double HANG_SECONDS = 5;

  private static final int HANG_EXIT_CODE = 99;
  private static final String MARK = "model ";
  private static final List<String> HARMLESS = List.of("PROVEN", "UNCHECKED", "OPEN", "REFUSED");
  private static final List<String> FAULTS = List.of("WRONG", "CRASH", "HANG");

  private final int first = Integer.parseInt(setting("ZONEROUTE_FIRST_SEED", "0"));
  private final int end = first + Integer.parseInt(setting("ZONEROUTE_MODELS", "20000"));
  private final String solvers = setting("ZONEROUTE_SOLVERS", "highs,scip,cpsat,glop,choco");

  private static String setting(String name, String usual) {
    return System.getenv().getOrDefault(name, usual);
  }

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    Suite.header(
        out, "solver", "proven", "unchecked", "open", "refused", "wrong", "crashes", "hangs");
    boolean faultless = true;
    for (String solver : solvers.split(",", -1)) {
      Map<String, Integer> counts = new HashMap<>();
      int seed = first;
      while (seed < end) {
        seed = runWorker(solver, seed, counts);
      }
      List<Object> cells = new ArrayList<>(List.of(solver));
      Stream.concat(HARMLESS.stream(), FAULTS.stream())
          .forEach(finding -> cells.add(counts.getOrDefault(finding, 0)));
      Suite.row(out, cells.toArray());
      faultless &= FAULTS.stream().noneMatch(counts::containsKey);
    }
    if (!faultless) {
      throw new IllegalStateException("Some solver failed; the seeds are above");
    }
  }

  /** Counts a worker's findings from a seed on, and returns the first seed that is still to do. */
  private int runWorker(String solver, int from, Map<String, Integer> counts)
      throws IOException, InterruptedException {
    List<String> command =
        Jvm.command(
            List.of("-XX:+ErrorFileToStderr", "-XX:TieredStopAtLevel=1"), RandomModelsSuite.class);
    command.addAll(List.of(solver, Integer.toString(from), Integer.toString(end)));
    int seed = from;
    try (ChildJvm worker = ChildJvm.start(command, builder -> {});
        BufferedReader lines = worker.process().inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (line.startsWith(MARK)) {
          count(solver, seed++, line.substring(MARK.length()), counts);
        }
      }
      int code = worker.process().waitFor();
      if (seed < end) {
        count(solver, seed++, code == HANG_EXIT_CODE ? "HANG" : "CRASH exit code " + code, counts);
      }
    }
    return seed;
  }

  private static void count(String solver, int seed, String report, Map<String, Integer> counts) {
    String finding = report.split(" ", 2)[0];
    counts.merge(finding, 1, Integer::sum);
    if (FAULTS.contains(finding)) {
      System.err.println(solver + ", seed " + seed + ": " + report);
    }
  }

  /** The worker. Takes a solver and a range of seeds, and prints a line for each model. */
  @SuppressWarnings("FutureReturnValueIgnored") // The watch ends with the process.
  public static void main(String[] arguments) {
    Lifeline.hold();
    Solver solver = Solvers.get(arguments[0]);
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long thread = Thread.currentThread().getId();
    AtomicLong begun = new AtomicLong(threads.getThreadCpuTime(thread));
    Runnable watch =
        () -> {
          if (threads.getThreadCpuTime(thread) - begun.get() > HANG_SECONDS * 1e9) {
            Runtime.getRuntime().halt(HANG_EXIT_CODE);
          }
        };
    Executors.newSingleThreadScheduledExecutor().scheduleAtFixedRate(watch, 1, 1, TimeUnit.SECONDS);
    try {
      for (int seed = Integer.parseInt(arguments[1]);
          seed < Integer.parseInt(arguments[2]);
          seed++) {
        begun.set(threads.getThreadCpuTime(thread));
        WideTrial trial = WideTrial.run(solver, seed, CPU_SECONDS);
        System.out.println(MARK + trial.finding() + " " + trial.account());
      }
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }
}
