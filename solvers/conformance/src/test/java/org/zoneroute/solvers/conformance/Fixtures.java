package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

/** Models and assertions that several parts of the suite share. */
final class Fixtures {
  static final double INFINITY = Double.POSITIVE_INFINITY;
  static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  private Fixtures() {}

  /**
   * A variable of whichever kind the solver takes, for models whose optimum is the same in both.
   */
  static Variable number(Solver solver, Model model, String name, double lower, double upper) {
    return solver.supports(Capability.INTEGER_VARIABLES)
        ? model.integer(name, lower, upper)
        : model.continuous(name, lower, upper);
  }

  /** Has the optimum 36, at x = 2 and y = 6. */
  static Model small(Solver solver) {
    Model model = new Model("small");
    Variable x = number(solver, model, "x", 0, 4);
    Variable y = number(solver, model, "y", 0, 100);
    model.require("second", y.times(2).atMost(12));
    model.require("third", x.times(3).plus(y.times(2)).atMost(18));
    model.maximize(x.times(3).plus(y.times(5)));
    return model;
  }

  /** A model that the solver cannot finish within any test. */
  static Model endless(Solver solver) {
    return solver.supports(Capability.INTEGER_VARIABLES) ? MarketSplit.withSlack(7) : largeLp();
  }

  /** A sparse random packing LP, whose bases fill in. */
  static Model largeLp() {
    int size = 6000;
    Random random = new Random(1);
    Model model = new Model("packing");
    List<Variable> x =
        IntStream.range(0, size).mapToObj(j -> model.continuous("x", 0, 1000, j)).toList();
    for (int row = 0; row < size; row++) {
      Expression.Builder sum = Expression.builder();
      random.ints(15, 0, size).forEach(j -> sum.add(1 + random.nextInt(99), x.get(j)));
      model.require("row", row, sum.build().atMost(1000));
    }
    model.maximize(Expression.sum(x, variable -> variable.times(50 + random.nextInt(50))));
    return model;
  }

  static void assertOptimum(SolveResult result, double expected) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.COMPLETED);
    assertThat(result.objective().orElseThrow()).as("%s", result).isCloseTo(expected, within(1e-6));
    assertThat(result.bound()).isEqualTo(result.objective());
    assertThat(result.gap()).hasValue(0);
  }

  static void assertNoSolution(SolveResult result, Status status, StopReason reason) {
    assertThat(result.status()).as("%s", result).isEqualTo(status);
    assertThat(result.stoppedBy()).as("%s", result).isEqualTo(reason);
    assertThat(result.objective()).isEmpty();
    assertThat(result.gap()).isEmpty();
  }
}
