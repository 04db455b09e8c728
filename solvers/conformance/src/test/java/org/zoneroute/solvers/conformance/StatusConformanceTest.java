package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertNoSolution;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;
import static org.zoneroute.solvers.conformance.Fixtures.number;

import java.util.List;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

class StatusConformanceTest {
  /** The presolve of HiGHS calls some feasible models infeasible. */
  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void callsAModelInfeasibleOnlyWithoutAFaultyPresolve(Solver solver) {
    Model model = Fixtures.small(solver);
    model.require("greedy", model.objective().atLeast(37));

    SolveResult result = solver.solve(model, Fixtures.ONE_THREAD);

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    if (solver.name().equals("highs")) {
      assertThat(result.parameters()).containsEntry("presolve", "off");
    }
  }

  @OnEachSolver
  void maximisesAndAccountsForTheSolve(Solver solver) {
    Model model = Fixtures.small(solver);
    SolveResult result = solver.solve(model);
    assertOptimum(result, 36);
    assertThat(result.value(model.variable(0))).isCloseTo(2, within(1e-9));
    assertThat(result.solver()).isEqualTo(solver.name());
    assertThat(result.solverVersion()).isNotBlank().isEqualTo(solver.version());
    assertThat(List.of(result.buildTime(), result.loadTime(), result.solveTime()))
        .allSatisfy(time -> assertThat(time).isPositive());
    assertThat(result.warnings()).isEmpty();
  }

  @OnEachSolver
  void countsTheOffsetInBothDirections(Solver solver) {
    Model model = Fixtures.small(solver);
    Expression profit = model.objective();
    model.maximize(profit.minus(100.25));
    assertOptimum(solver.solve(model, ONE_THREAD), -64.25);
    model.minimize(profit.times(-0.5).plus(18));
    assertOptimum(solver.solve(model, ONE_THREAD), 0);
  }

  @OnEachSolver
  void settlesModelsWithoutVariables(Solver solver) {
    Model model = new Model("empty");
    assertOptimum(solver.solve(model), 0);
    model.maximize(Expression.of(2.5));
    model.require("true", Expression.of(1).atMost(2));
    assertOptimum(solver.solve(model), 2.5);
    model.require("false", Expression.of(1).atLeast(2));
    assertNoSolution(solver.solve(model), Status.INFEASIBLE, StopReason.COMPLETED);
  }

  @OnEachSolver
  void solvesModelsWithoutRowsOrObjective(Solver solver) {
    Model model = new Model("bare");
    Variable x = number(solver, model, "x", -3, 5);
    assertOptimum(solver.solve(model, ONE_THREAD), 0);
    model.minimize(x);
    assertOptimum(solver.solve(model, ONE_THREAD), -3);
  }

  @OnEachSolver
  void takesEmptyFreeAndRangedRows(Solver solver) {
    Model model = new Model("rows");
    Variable x = number(solver, model, "x", -10, 10);
    Variable fixed = number(solver, model, "fixed", 2, 2);
    model.require("empty", x.minus(x).equalTo(0));
    model.require("free", x.between(-INFINITY, INFINITY));
    model.require("ranged", x.plus(fixed).between(-1, 6));
    model.minimize(x);
    assertOptimum(solver.solve(model, ONE_THREAD), -3);
    model.maximize(x);
    assertOptimum(solver.solve(model, ONE_THREAD), 4);
  }

  @OnEachSolver
  void provesInfeasibility(Solver solver) {
    Model model = Fixtures.small(solver);
    model.require("greedy", model.objective().atLeast(37));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertNoSolution(result, Status.INFEASIBLE, StopReason.COMPLETED);
    assertThat(result.bound()).isEmpty();
    assertThatThrownBy(() -> result.value(model.variable(0))).hasMessageContaining("no solution");
  }

  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void tellsUnboundedFromInfeasible(Solver solver) {
    for (boolean relaxed : new boolean[] {false, true}) {
      Model model = new Model("ray");
      Variable x = number(solver, model, "x", 0, INFINITY);
      Variable y = number(solver, model, "y", 0, INFINITY);
      model.require("close", x.minus(y).atMost(1));
      model.maximize(x.plus(y));
      SolveOptions options = ONE_THREAD.withRelaxation(relaxed);
      SolveResult unbounded = solver.solve(model, options);
      assertNoSolution(unbounded, Status.UNBOUNDED, StopReason.COMPLETED);
      assertThat(unbounded.bound()).isEmpty();
      model.require("far", x.minus(y).atLeast(2));
      assertNoSolution(solver.solve(model, options), Status.INFEASIBLE, StopReason.COMPLETED);
    }
  }

  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void refusesAnUnboundedVariableByName(Solver solver) {
    Model model = new Model("ray");
    model.maximize(model.integer("runaway", 0, INFINITY));
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("runaway");
  }

  @OnEachSolver
  void findsBoundsThatOnlyTheRowsGive(Solver solver) {
    Model model = new Model("implied");
    Variable x = number(solver, model, "x", -INFINITY, INFINITY);
    Variable y = number(solver, model, "y", 0, INFINITY);
    model.require("chain", x.minus(y.times(2)).between(-5, 3));
    model.require("cap", y.atMost(7));
    model.maximize(x);
    assertOptimum(solver.solve(model, ONE_THREAD), 17);
    model.minimize(x);
    assertOptimum(solver.solve(model, ONE_THREAD), -5);
  }
}
