package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

/** Small seeded instances, and the solvers to try them on. */
final class Cases {
  static final String MIP_SOLVERS = "org.zoneroute.formulations.Cases#mipSolvers";

  private Cases() {}

  static List<String> mipSolvers() {
    return List.of("cpsat", "scip", "highs", "choco");
  }

  /** The solver, or a visible skip. */
  static Solver solver(String name) {
    try {
      return Solvers.get(name);
    } catch (SolverUnavailableException e) {
      return abort(e.getMessage());
    }
  }

  static SolveResult optimum(String solver, Model model) {
    SolveResult result = solver(solver).solve(model, options());
    assertThat(result.status()).as("%s: %s", model, result).isEqualTo(Status.OPTIMAL);
    assertThat(result.warnings()).as("%s", model).isEmpty();
    return result;
  }

  /** What a solve returns when it may not search: the warm start, if it is whole and feasible. */
  static SolveResult start(Model model) {
    String solver = model.variables().stream().allMatch(Variable::isInteger) ? "cpsat" : "highs";
    SolveResult result =
        solver(solver).solve(model, options().withCancellation(Cancellation.when(() -> true)));
    assertThat(result.hasSolution()).as("%s", result).isTrue();
    return result;
  }

  static SolveOptions options() {
    return SolveOptions.defaults().withThreads(1).withTimeLimit(60);
  }

  /** Each order has a zone that stocks all of it, so the optimum is that of order 2: 10 s. */
  static Instance small() {
    return Instance.builder("small")
        .baseTime(4)
        .pickTime(2)
        .zone("Z1", "A", "B")
        .zone("Z2", "A", "C")
        .zone("Z3", "B", "C")
        .order("1", Map.of("A", 1, "B", 1))
        .order("2", Map.of("A", 1, "C", 2))
        .order("3", Map.of("B", 1, "C", 1))
        .build();
  }

  static List<Instance> instances(int count) {
    return IntStream.range(0, count).mapToObj(Cases::instance).toList();
  }

  /** Some instances with equal zones, then some whose zones each have their own times. */
  static List<Instance> alsoUnequal(int equal, int unequal) {
    return Stream.concat(
            instances(equal).stream(), IntStream.range(0, unequal).mapToObj(Cases::unequal))
        .toList();
  }

  /** BT from 0 to 4 s and PT from 0.5 to 3 s, drawn apart, so no zone is simply the fastest. */
  static Instance unequal(int seed) {
    Instance instance = instance(seed);
    Random random = new Random(77L * seed + 5);
    int zones = instance.zones().size();
    return instance.withZoneTimes(
        random.longs(zones, 0, 5).map(seconds -> 1000 * seconds).toArray(),
        random.longs(zones, 1, 7).map(halves -> 500 * halves).toArray());
  }

  /**
   * Up to 4 zones, 5 SKUs and 4 orders of up to 3 lines. Some have empty orders or zones, initial
   * loads, a time of 0 or times with three decimals. The names are hard on file formats.
   */
  static Instance instance(int seed) {
    Random random = new Random(1000L * seed + 7);
    double[][] times = {{2, 5}, {1.237, 0.411}, {4, 2}, {0, 1}, {0.5, 0.75}, {3, 0}};
    double[] time = times[seed % times.length];
    List<String> skus = List.of("crème fraîche", "a,b", "a b", "1e5 [x]", "Öl: 5% + \"ß\"");
    List<Set<String>> stock = new ArrayList<>();
    for (int zone = random.nextInt(2, 5); zone > 0; zone--) {
      stock.add(new LinkedHashSet<>());
    }
    for (String sku : skus) {
      for (int face = random.nextInt(1, 4); face > 0; face--) {
        stock.get(random.nextInt(stock.size())).add(sku);
      }
    }
    InstanceBuilder builder = Instance.builder("seed " + seed).baseTime(time[0]).pickTime(time[1]);
    for (int zone = 0; zone < stock.size(); zone++) {
      builder.zone("Zone " + zone, stock.get(zone), seed % 4 < 2 ? random.nextInt(12) / 2.0 : 0);
    }
    for (int order = 0; order < 4; order++) {
      Map<String, Integer> items = new HashMap<>();
      for (int line = order == 0 ? 3 : random.nextInt(4); line > 0; line--) {
        items.put(skus.get(random.nextInt(skus.size())), random.nextInt(1, 4));
      }
      builder.order("order-" + order, items);
    }
    return builder.build();
  }
}
