package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.zoneroute.modelling.Candidate;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.VariableFamily;

/** Lazy rows in mid-search and in rounds, on shortest tours through synthetic cities. */
final class LazyRowsSuite implements Suite {
  private static final int CITIES = 50;
  private static final int TOURS = 3;
  private static final int SIDE_OF_SQUARE = 1000;

  private record Edge(int from, int to) {}

  @Override
  public void run(PrintStream out) {
    Suite.header(out, "solver", "seconds", "rounds", "total length");
    SolveOptions options = SolveOptions.defaults().withThreads(1);
    measure(out, "scip", "scip", options);
    // The callback cannot join a search in another process. Starting that is not in the times.
    measure(out, "scip, isolated", "scip", options.withIsolation(true));
    measure(out, "highs", "highs", options);
    measure(out, "cpsat", "cpsat", options);
  }

  private static void measure(PrintStream out, String label, String solver, SolveOptions options) {
    AtomicInteger rounds = new AtomicInteger();
    SolveOptions counting =
        options.withLog(line -> rounds.addAndGet(line.startsWith("lazy round") ? 1 : 0));
    double seconds = 0;
    double length = 0;
    for (int seed = 0; seed < TOURS; seed++) {
      SolveResult result = Solvers.get(solver).solve(tour(new Random(seed)), counting);
      if (result.status() != Status.OPTIMAL) {
        throw new IllegalStateException("Tour " + seed + ": " + result);
      }
      seconds += result.loadTime().plus(result.solveTime()).toMillis() / 1000.0;
      length += result.objective().orElseThrow();
    }
    Suite.row(out, label, seconds, rounds.get(), (long) length);
  }

  private static Model tour(Random random) {
    int[] x = random.ints(CITIES, 0, SIDE_OF_SQUARE).toArray();
    int[] y = random.ints(CITIES, 0, SIDE_OF_SQUARE).toArray();
    List<Edge> edges = new ArrayList<>();
    for (int to = 1; to < CITIES; to++) {
      for (int from = 0; from < to; from++) {
        edges.add(new Edge(from, to));
      }
    }
    Model model = new Model("tour");
    VariableFamily<Edge> used = model.binaries("used", edges);
    for (int city = 0; city < CITIES; city++) {
      int here = city;
      model.require(
          "twice", city, used.where(e -> e.from == here || e.to == here).sum().equalTo(2));
    }
    model.minimize(used.sum(e -> Math.rint(Math.hypot(x[e.from] - x[e.to], y[e.from] - y[e.to]))));
    model.requireLazily(candidate -> forbidSubtours(candidate, used));
    return model;
  }

  private static void forbidSubtours(Candidate candidate, VariableFamily<Edge> used) {
    List<Edge> chosen =
        used.asMap().keySet().stream().filter(e -> candidate.isSet(used.get(e))).toList();
    BitSet seen = new BitSet();
    for (int start = 0; start < CITIES; start = seen.nextClearBit(0)) {
      BitSet cycle = reachable(start, chosen);
      seen.or(cycle);
      if (2 * cycle.cardinality() <= CITIES) {
        VariableFamily<Edge> inside = used.where(e -> cycle.get(e.from) && cycle.get(e.to));
        candidate.require("subtour", cycle, inside.sum().atMost(cycle.cardinality() - 1));
      }
    }
  }

  private static BitSet reachable(int start, List<Edge> edges) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      int city = open.pop();
      if (!reached.get(city)) {
        reached.set(city);
        edges.stream()
            .filter(e -> e.from == city || e.to == city)
            .forEach(e -> open.push(e.from + e.to - city));
      }
    }
    return reached;
  }
}
