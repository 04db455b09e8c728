package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;

/** Each decision is the optimum of its model, as enumeration finds it, whatever solves it. */
class BoxModelsTest {
  private static final double A = 2.5;

  @ParameterizedTest
  @CsvSource({", 150", "cpsat, 10", "scip, 10", "highs, 10", "choco, 10"})
  void decisionsAreOptimal(String solver, int orders) {
    PolicyOptions options = PolicyOptions.defaults().withVisitWeight(A);
    if (solver != null) {
      options = options.withSolver(Solvers.get(solver));
    }
    for (String name : new String[] {"aora", "gousto", "mzv"}) {
      Instance instance = Lines.random(orders, orders);
      Policy policy = Policies.create(name, instance, options);
      Dispatcher line = new Dispatcher(instance, checked(name, policy));
      IntStream.range(0, orders).forEach(line::launch);
    }
  }

  private static Policy checked(String name, Policy policy) {
    return (box, state) -> {
      policy.route(box, state);
      assertThat(cost(name, box, state, Lines.zones(box)))
          .as("%s, order %s", name, box)
          .isEqualTo(least(name, box, state, new int[box.lineCount()], 0));
    };
  }

  private static double least(String name, Box box, LineState state, int[] zones, int line) {
    if (line == zones.length) {
      return cost(name, box, state, zones);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int zone : state.zonesInStock(box.sku(line))) {
      zones[line] = zone;
      least = Math.min(least, least(name, box, state, zones, line + 1));
    }
    return least;
  }

  private static double cost(String name, Box box, LineState state, int[] zones) {
    IntStream visited = Arrays.stream(zones).distinct();
    return switch (name) {
      case "mzv" -> visited.count();
      case "gousto" -> visited.mapToLong(zone -> 1 + state.openLines(zone)).sum();
      default ->
          A * visited.mapToLong(state::workload).sum()
              + IntStream.range(0, zones.length)
                  .mapToLong(line -> state.workload(zones[line]) * box.quantity(line))
                  .sum();
    };
  }
}
