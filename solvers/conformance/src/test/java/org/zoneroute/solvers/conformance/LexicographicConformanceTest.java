package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.modelling.Capability.CONTINUOUS_VARIABLES;
import static org.zoneroute.modelling.Capability.INTEGER_VARIABLES;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;

import java.util.Map;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

class LexicographicConformanceTest {
  @OnEachSolver
  void eachObjectiveDecidesAmongTheBestOfTheEarlierOnes(Solver solver) {
    Model model = new Model("ranked");
    Variable x = Fixtures.number(solver, model, "x", 0, 6);
    Variable y = Fixtures.number(solver, model, "y", 0, 6);
    Variable z = Fixtures.number(solver, model, "z", 0, 6);
    model.require("total", Expression.sum(x, y, z).atMost(10));
    model.maximize(Expression.sum(x, y, z));
    model.thenMinimize(x.plus(y));
    model.thenMaximize(y.minus(z));
    SolveResult result = solver.solve(model, ONE_THREAD);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(10).isEqualTo(result.bound());
    assertThat(result.values())
        .containsExactly(Map.entry(x, 0.0), Map.entry(y, 4.0), Map.entry(z, 6.0));
    assertThat(model.constraintCount()).isEqualTo(1);
    assertThatThrownBy(() -> solver.solve(model, ONE_THREAD.withDuals(true)))
        .hasMessageContaining("Duals belong to one objective");

    model.minimize(z);
    assertThat(model.objectives()).hasSize(1);
  }

  /** The start is better than any exact solution, by less than the recheck's tolerance. */
  @OnEachSolver(CONTINUOUS_VARIABLES)
  void aValueWonByToleranceDoesNotCostTheNextProof(Solver solver) {
    Model model = new Model("tolerance");
    Variable x = model.continuous("x", 0, 2000);
    Variable y = model.continuous("y", 0, 5);
    model.require("cap", x.atMost(1000));
    model.maximize(x);
    model.thenMaximize(y);
    model.hint(Map.of(x, 1000.0005, y, 0.0));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.value(y)).isEqualTo(5);
  }

  /** The first objective is trivial, and the second out of reach of any time limit. */
  @OnEachSolver(INTEGER_VARIABLES)
  void aLaterObjectiveWithoutAProofLeavesTheResultFeasible(Solver solver) {
    Model model = MarketSplit.withSlack(0);
    Expression deviation = model.objective();
    model.minimize(Expression.of(5));
    model.thenMinimize(deviation);
    model.variables().forEach(x -> model.hint(x, x.isBinary() ? 0 : x.upper()));
    SolveResult result = solver.solve(model, ONE_THREAD.withTimeLimit(0.1));

    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.bound()).hasValue(5);
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("objective 2 "));
  }

  @OnEachSolver(CONTINUOUS_VARIABLES)
  void aLaterObjectiveMayBeUnbounded(Solver solver) {
    Model model = Fixtures.small(solver);
    model.thenMaximize(model.continuous("free", 0, INFINITY));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.status()).isEqualTo(Status.UNBOUNDED);
    assertThat(result.warnings()).contains("objective 2 is unbounded");
  }
}
