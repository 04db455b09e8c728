package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solvers;

/** What a solver's own process costs, and how well it holds a time limit on a whole week. */
final class IsolationSuite implements Suite {
  private static final int REPEATS = 5;
  private static final int LIMIT_SECONDS = 15;

  private final String instance = System.getenv().getOrDefault("ZONEROUTE_INSTANCE", "week1");

  @Override
  public void run(PrintStream out) throws IOException, InterruptedException {
    overhead(out);
    Suite.header(out, "solver", "limit (s)", "returned after (s)", "stopped by");
    for (String solver : List.of("highs", "scip", "cpsat", "choco")) {
      limited(out, solver, LIMIT_SECONDS);
    }
    limited(out, "highs", 1); // This runs out while the model is still being built.
    relaxed(out);
  }

  private static void overhead(PrintStream out) throws IOException, InterruptedException {
    double[] isolated = new double[REPEATS];
    double[] inProcess = new double[REPEATS];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      isolated[repeat] = ProcessRun.of("solve", "example", "--solver=highs").seconds();
      inProcess[repeat] =
          ProcessRun.of("solve", "example", "--solver=highs", "--no-isolate").seconds();
    }
    Arrays.sort(isolated);
    Arrays.sort(inProcess);
    Suite.header(out, "example on highs", "isolated (s)", "in process (s)");
    Suite.row(out, "median of " + REPEATS, isolated[REPEATS / 2], inProcess[REPEATS / 2]);
  }

  private void limited(PrintStream out, String solver, int limit)
      throws IOException, InterruptedException {
    ProcessRun run =
        ProcessRun.of("solve", instance, "--solver", solver, "--isolate", "--time-limit", limit);
    Suite.row(out, solver, limit, run.seconds(), run.text("stoppedBy"));
  }

  /** GLOP takes only the LP relaxation, which the command line does not offer. */
  private void relaxed(PrintStream out) {
    Model model = new Model("orp-apr");
    OrpApr.addTo(model, Instances.load(instance));
    SolveOptions options =
        SolveOptions.defaults()
            .withRelaxation(true)
            .withIsolation(true)
            .withTimeLimit(LIMIT_SECONDS);
    long start = System.nanoTime();
    SolveResult result = Solvers.named("glop").solve(model, options);
    double seconds = (System.nanoTime() - start) / 1e9;
    Suite.row(out, "glop, from Java", LIMIT_SECONDS, seconds, result.stoppedBy().label());
  }
}
