package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertNoSolution;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;

import java.util.Random;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

class NumbersConformanceTest {
  private static Model halves() {
    Model model = new Model("halves");
    Variable x = model.continuous("share", 0, 1);
    Variable y = model.continuous("y", 0, 1);
    model.require("sum", x.plus(y).equalTo(1));
    model.require("same", x.equalTo(y));
    model.maximize(x.times(4.8));
    return model;
  }

  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void putsNoGridUnderContinuousVariables(Solver solver) {
    assertOptimum(solver.solve(halves(), ONE_THREAD), 2.4);
  }

  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void refusesAContinuousVariableByName(Solver solver) {
    assertThatThrownBy(() -> solver.solve(halves()))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("share");
  }

  @OnEachSolver(without = Capability.INTEGER_VARIABLES)
  void refusesAnIntegerVariableByName(Solver solver) {
    Model model = new Model("integer");
    model.maximize(model.binary("choice"));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("choice");
  }

  @OnEachSolver
  void clipsNoLargeBound(Solver solver) {
    Model model = new Model("wide");
    Variable x = Fixtures.number(solver, model, "x", 0, 2e8);
    Variable y = Fixtures.number(solver, model, "y", -1e9, 1e9);
    model.require("below", y.atMost(x));
    model.maximize(x.plus(y));
    assertOptimum(solver.solve(model, ONE_THREAD), 4e8);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void solvesOrRefusesValuesBeyond32Bits(Solver solver) {
    Model model = new Model("wider");
    Variable x = model.integer("giant", -5e9, 5e9);
    model.require("half", x.times(2).atMost(9e9 + 1));
    model.maximize(x);
    try {
      assertExactOrUnproven(solver, model, 4.5e9, "half");
    } catch (SolveRefusedException refusal) {
      assertThat(refusal).hasMessageContaining("giant");
    }
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void addsLargeCoefficientsWithoutOverflow(Solver solver) {
    Model model = new Model("large");
    Variable x = model.integer("x", 0, 10);
    Variable y = model.integer("y", 0, 10);
    Variable fixed = model.integer("fixed", 5, 5);
    model.require(
        "budget",
        Expression.sum(x.times(1_600_000_001), y.times(700_000_003), fixed.times(2e9))
            .atMost(18.5e9));
    model.maximize(x.times(3e9).plus(y.times(1e9 + 1)));
    assertExactOrUnproven(solver, model, 15e9, "budget");
  }

  /** On models like this one, HiGHS calls makespans optimal that are far from it. */
  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void claimsNoFalseOptimumOnABadlyScaledModel(Solver solver) {
    Model model = new Model("two machines");
    Variable makespan = model.integer("M", 0, 1e9);
    Expression.Builder first = Expression.builder();
    Expression.Builder second = Expression.builder();
    double[] sizes = {610_000_007, 590_000_011, 130_000_003, 170_000_001, 30_000_019};
    for (double size : sizes) {
      Variable here = model.binary("here", size);
      Variable there = model.binary("there", size);
      model.require("once", size, here.plus(there).equalTo(1));
      first.add(size, here);
      second.add(size, there);
    }
    model.require("load", 1, first.build().atMost(makespan));
    model.require("load", 2, second.build().atMost(makespan));
    model.minimize(makespan);
    assertExactOrUnproven(solver, model, sizes[0] + sizes[2] + sizes[4], "load[1]");
  }

  /** An exact solver proves the optimum. Any other may find it, but its word is not passed on. */
  private static void assertExactOrUnproven(
      Solver solver, Model model, double optimum, String row) {
    SolveResult result = solver.solve(model, ONE_THREAD);
    if (!solver.supports(Capability.CONTINUOUS_VARIABLES)) {
      assertOptimum(result, optimum);
      return;
    }
    assertThat(result.status()).as("%s", result).isIn(Status.FEASIBLE, Status.UNKNOWN);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.NUMERICAL);
    assertThat(result.trace()).allMatch(point -> point.bound().isEmpty());
    assertThat(result.warnings()).anyMatch(warning -> warning.contains(row));
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void stretchesNoRowByItsTolerance(Solver solver) {
    Model model = new Model("near miss");
    Variable x = model.binary("x");
    Variable y = model.binary("y");
    model.require("almost two", x.plus(y).atMost(2 - 5e-7));
    model.maximize(x.plus(y));
    assertOptimum(solver.solve(model, ONE_THREAD), 1);
    model.require("just above one", x.plus(y).atLeast(1 + 5e-7));
    assertNoSolution(solver.solve(model, ONE_THREAD), Status.INFEASIBLE, StopReason.COMPLETED);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void seesAViolationHiddenInTheCoefficients(Solver solver) {
    Model model = new Model("near miss");
    Variable x = model.binary("x");
    Variable y = model.binary("y");
    Variable z = model.binary("z");
    model.require(
        "tight", Expression.sum(x.times(0.5000003), y.times(0.5000002), z.times(0.7)).atMost(1));
    model.maximize(Expression.sum(x.times(3), y.times(2), z));
    assertOptimum(solver.solve(model, ONE_THREAD), 3);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void takesDecimalsAndFractionsAsWritten(Solver solver) {
    Model model = new Model("decimals");
    Variable x = model.integer("x", 0.5, 9.5);
    Variable y = model.integer("y", 0, 9);
    model.require("tenths", x.times(0.1).plus(x.times(0.2)).atMost(0.9));
    model.require("thirds", y.times(1.0 / 3).plus(1.0 / 3).equalTo(1));
    model.maximize(x.times(0.001).plus(y.times(2.0 / 21)));
    assertOptimum(solver.solve(model, ONE_THREAD), 0.003 + 4.0 / 21);
  }

  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void refusesWhatItCannotScaleByName(Solver solver) {
    Model model = new Model("irrational");
    Variable x = model.integer("radius", 0, 9);
    model.maximize(x.times(Math.E));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll("objective", "radius");
    model.require("circle", "outer", x.times(Math.PI).atMost(10));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll("circle[outer]", "radius");
  }

  @OnEachSolver
  void refusesAnAbsurdCoefficientByName(Solver solver) {
    Model model = Fixtures.small(solver);
    model.require("absurd", model.variable(0).times(1e25).plus(model.variable(1)).atMost(5));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("absurd");
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void doesNotStopAtTheSolversOwnDefaultGap(Solver solver) {
    Random random = new Random(3);
    Model model = new Model("knapsack");
    Expression.Builder weight = Expression.builder();
    Expression.Builder value = Expression.builder().add(1e8);
    int[] best = new int[1001];
    for (int item = 0; item < 18; item++) {
      int size = 50 + random.nextInt(100);
      int worth = size + random.nextInt(20);
      Variable take = model.binary("take", item);
      weight.add(size, take);
      value.add(worth, take);
      for (int room = 1000; room >= size; room--) {
        best[room] = Math.max(best[room], best[room - size] + worth);
      }
    }
    model.require("capacity", weight.build().atMost(1000));
    model.maximize(value.build());
    assertOptimum(solver.solve(model, ONE_THREAD), 1e8 + best[1000]);
  }
}
