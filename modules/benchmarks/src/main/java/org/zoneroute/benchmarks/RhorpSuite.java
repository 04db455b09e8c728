package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.Compact;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingResult;

/** RHORP subproblems of 300 orders: a quarter of a second for us, 30 s for each general solver. */
final class RhorpSuite implements Suite {
  private static final int ORDERS = 300;
  private static final int SUBPROBLEMS = 20;
  private static final SolveOptions QUARTER = SolveOptions.defaults().withTimeLimit(0.25);

  @Override
  public void run(PrintStream out) {
    Map<String, Instance> weeks = new LinkedHashMap<>();
    weeks.put("week1", Generator.of("week1").generate());
    weeks.put("week5", Generator.of("week5").generate());
    weeks.put("week2, 11 faces", Generator.of("week2").pickFaces(11).generate());
    weeks
        .values()
        .forEach(week -> new Decomposition().solve(subproblem(week, SUBPROBLEMS), QUARTER));

    Suite.header(out, "orders from", "optimal", "within 0.2% or a step", "mean (s)", "slowest (s)");
    weeks.forEach((name, week) -> measure(out, name, week));

    List<String> solvers = List.of("cpsat", "scip", "highs", "choco");
    Suite.header(
        out, "first subproblem", "bound", "decomposition", "cpsat", "scip", "highs", "choco");
    weeks.forEach(
        (name, week) -> {
          Instance first = subproblem(week, 0);
          RoutingResult ours = new Decomposition().solve(first, QUARTER);
          List<Object> row =
              new ArrayList<>(
                  List.of(name, Math.round(ours.lowerBound().orElseThrow()), makespan(ours)));
          for (String solver : solvers) {
            row.add(
                makespan(new Compact(Solvers.get(solver)).solve(first, QUARTER.withTimeLimit(30))));
          }
          Suite.row(out, row.toArray());
        });
  }

  private static void measure(PrintStream out, String name, Instance week) {
    int optimal = 0;
    int close = 0;
    double total = 0;
    double slowest = 0;
    for (int index = 0; index < SUBPROBLEMS; index++) {
      Instance instance = subproblem(week, index);
      long start = System.nanoTime();
      RoutingResult result = new Decomposition().solve(instance, QUARTER);
      double seconds = (System.nanoTime() - start) / 1e9;
      double bound = result.lowerBound().orElseThrow();
      double allowed = Math.max(0.002 * bound, Seconds.of(instance.timeStep()));
      optimal += result.status() == Status.OPTIMAL ? 1 : 0;
      close += result.makespan().orElseThrow() - bound <= allowed ? 1 : 0;
      total += seconds;
      slowest = Math.max(slowest, seconds);
    }
    String of = " of " + SUBPROBLEMS;
    Suite.row(out, name, optimal + of, close + of, total / SUBPROBLEMS, slowest);
  }

  /** Each zone starts with anything from no work to that of 20 visits for 60 units. */
  private static Instance subproblem(Instance week, int index) {
    long most = week.work(0, 20, 60) / 1000;
    long[] loads =
        new Random(index).longs(week.zones().size(), 0, most).map(s -> 1000 * s).toArray();
    return week.subproblem(ORDERS * index, ORDERS * (index + 1), loads);
  }

  private static String makespan(RoutingResult result) {
    return result
        .routing()
        .map(routing -> Seconds.format(routing.loads().makespan()))
        .orElse("none");
  }
}
