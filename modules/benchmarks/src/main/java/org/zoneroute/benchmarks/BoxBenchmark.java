package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.zoneroute.formulations.AoraBox;
import org.zoneroute.formulations.OrderLines;
import org.zoneroute.instances.Instances;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/** The AORA boxes of week 1, at the weights that AORA has while 85 boxes are on the line. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 3, time = 2)
@Fork(1)
public class BoxBenchmark {
  private static final String SEARCH = "box search";
  private static final int BOXES = 1000;
  private static final int ON_THE_LINE = 85;
  private static final int VISIT_WEIGHT = 10;

  @Param({SEARCH, "cpsat", "scip", "highs", "choco"})
  public String solver;

  private final Instance week = Instances.load("week1");
  private final int zones = week.zones().size();
  private final int[][] zonesBySku = week.rackplan().zonesBySku();
  private final BoxSearch search = new BoxSearch(zones);
  private final int[] route = new int[week.skus().size()];
  private final long[] visitCosts = new long[zones];
  private final long[][] weights = new long[BOXES][];
  private final long[] optimum = new long[BOXES];

  @Setup
  public void recordWeights() {
    long[] workload = new long[zones];
    Arrays.fill(workload, 1);
    long[][] work = new long[BOXES][zones];
    for (int box = 0; box < BOXES; box++) {
      weights[box] = workload.clone();
      optimum[box] = bySearch(box);
      Order order = week.orders().get(box);
      for (int line = 0; line < order.lineCount(); line++) {
        int visits = work[box][route[line]] == 0 ? 1 : 0;
        work[box][route[line]] += week.work(route[line], visits, order.quantity(line)) / 1000;
      }
      for (int zone = 0; zone < zones; zone++) {
        workload[zone] += work[box][zone] - (box < ON_THE_LINE ? 0 : work[box - ON_THE_LINE][zone]);
      }
    }
  }

  /** Fails unless every solver gets the same objective for every box. */
  @Benchmark
  @OperationsPerInvocation(BOXES)
  public void routeBoxes() {
    boolean searches = solver.equals(SEARCH);
    for (int box = 0; box < BOXES; box++) {
      long cost = searches ? bySearch(box) : byModel(box);
      if (cost != optimum[box]) {
        throw new IllegalStateException(solver + " gives box " + box + " the cost " + cost);
      }
    }
  }

  private long bySearch(int box) {
    for (int zone = 0; zone < zones; zone++) {
      visitCosts[zone] = VISIT_WEIGHT * weights[box][zone];
    }
    search.setCosts(visitCosts, weights[box]);
    return search.solve(week.orders().get(box), zonesBySku, route);
  }

  private long byModel(int box) {
    Model model = new Model("box");
    OrderLines lines = OrderLines.of(week, week.orders().get(box));
    AoraBox.addTo(
        model, lines, Arrays.stream(weights[box]).asDoubleStream().toArray(), VISIT_WEIGHT);
    SolveOptions options = SolveOptions.defaults().withThreads(1);
    return Math.round(Solvers.get(solver).solve(model, options).objective().orElseThrow());
  }

  static void suite(PrintStream out) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include(BoxBenchmark.class.getName())
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    Collection<RunResult> results = new Runner(options.build()).run();
    double fastest =
        results.stream().mapToDouble(run -> run.getPrimaryResult().getScore()).min().orElseThrow();
    Suite.header(out, "solver", "microseconds a box", "times the fastest");
    for (RunResult run : results) {
      double micros = run.getPrimaryResult().getScore();
      Suite.row(out, run.getParams().getParam("solver"), micros, micros / fastest);
    }
  }
}
