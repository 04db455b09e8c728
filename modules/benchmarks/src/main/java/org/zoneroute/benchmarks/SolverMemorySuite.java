package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.zoneroute.formulations.AoraBox;
import org.zoneroute.formulations.OrderLines;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.internal.process.ResidentMemory;
import org.zoneroute.problem.Instance;

/** Resident memory over 10,000 box solves on each native backend. */
final class SolverMemorySuite implements Suite {
  private static final int SOLVES = 10_000;
  private static final int INTERVAL = 2500;

  /** A heap resident from the start, and no optimising compiler: any growth is the solver's. */
  private static final List<String> FLAGS =
      List.of("-Xms128m", "-Xmx128m", "-XX:+AlwaysPreTouch", "-XX:TieredStopAtLevel=1");

  @Override
  public void run(PrintStream out) throws ExecutionException, InterruptedException {
    Suite.header(out, "solver", "MiB after 2,500", "5,000", "7,500", "10,000");
    // No time is measured, so two may run side by side.
    ExecutorService pool = Executors.newFixedThreadPool(2);
    try {
      Map<String, Future<double[]>> runs = new LinkedHashMap<>();
      for (String solver : List.of("scip", "highs", "cpsat", "glop")) {
        runs.put(
            solver, pool.submit(() -> FreshJvm.numbers(FLAGS, SolverMemorySuite.class, solver)));
      }
      for (Map.Entry<String, Future<double[]>> run : runs.entrySet()) {
        double[] figures = run.getValue().get();
        Suite.row(out, run.getKey(), figures[0], figures[1], figures[2], figures[3]);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** Prints the resident megabytes at each interval. */
  public static void main(String[] arguments) {
    Solver solver = Solvers.get(arguments[0]);
    Instance instance = Instances.load("week1");
    // With a time limit and a log, so that every callback is in use.
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(1)
            .withTimeLimit(60)
            .withLog(line -> {})
            .withRelaxation(!solver.supports(Capability.INTEGER_VARIABLES));
    Random random = new Random(1);
    for (int solve = 1; solve <= SOLVES; solve++) {
      Model model = new Model("box");
      double[] weights = random.ints(instance.zones().size(), 1, 500).asDoubleStream().toArray();
      AoraBox.addTo(
          model,
          OrderLines.of(instance, instance.orders().get(solve)),
          weights,
          AoraBox.DEFAULT_VISIT_WEIGHT);
      SolveResult result = solver.solve(model, options);
      if (result.status() != Status.OPTIMAL) {
        throw new IllegalStateException("Box " + solve + ": " + result);
      }
      if (solve % INTERVAL == 0) {
        System.out.println(ResidentMemory.current(ProcessHandle.current().pid()));
      }
    }
  }
}
