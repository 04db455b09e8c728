package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Variable;

class LinearProgramConformanceTest {
  private static final SolveOptions DUALS = ONE_THREAD.withRelaxation(true).withDuals(true);

  private static Model fractional() {
    Model model = new Model("fractional");
    Variable x = model.integer("x", 0, 0.5);
    Variable y = model.integer("y", 0, 9);
    model.require("cap", y.times(5).atMost(12));
    model.maximize(x.plus(y));
    return model;
  }

  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void relaxesWithoutRoundingAnything(Solver solver) {
    assertOptimum(solver.solve(fractional(), ONE_THREAD.withRelaxation(true)), 2.9);
  }

  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void refusesToRelax(Solver solver) {
    assertThatThrownBy(() -> solver.solve(fractional(), ONE_THREAD.withRelaxation(true)))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("relaxation");
  }

  @OnEachSolver(Capability.DUALS)
  void dualsAreTheObjectivesRateOfChange(Solver solver) {
    Model model = Fixtures.small(solver);
    model.require("slack", model.variable(0).atLeast(-1));
    assertDuals(solver, model, 1.5, 1, 0);
    model.minimize(model.objective().times(-1));
    assertDuals(solver, model, -1.5, -1, 0);
  }

  @OnEachSolver(Capability.DUALS)
  void dualsOfRandomProgramsProveTheirOptimum(Solver solver) {
    Random random = new Random(5);
    for (int round = 0; round < 20; round++) {
      Model model = new Model("covering");
      List<Variable> x =
          IntStream.range(0, 6).mapToObj(j -> model.continuous("x", 0, INFINITY, j)).toList();
      for (int row = 0; row < 4; row++) {
        model.require(
            "cover",
            row,
            Expression.sum(x, v -> v.times(1 + random.nextInt(9))).atLeast(5 + random.nextInt(20)));
      }
      model.minimize(Expression.sum(x, v -> v.times(1 + random.nextInt(9))));
      SolveResult result = solver.solve(model, DUALS);
      double[] reduced = model.toArrays().objective();
      double dualObjective = 0;
      for (Constraint row : model.constraints()) {
        assertThat(result.dual(row)).isGreaterThan(-1e-7);
        dualObjective += result.dual(row) * row.lower();
        Expression terms = row.expression();
        for (int k = 0; k < terms.termCount(); k++) {
          reduced[terms.variable(k).index()] -= result.dual(row) * terms.coefficient(k);
        }
      }
      assertThat(Arrays.stream(reduced).min().orElseThrow()).isGreaterThan(-1e-7);
      assertOptimum(result, dualObjective);
    }
  }

  @OnEachSolver(without = Capability.DUALS)
  void refusesDualsRatherThanGiveZeros(Solver solver) {
    assertThatThrownBy(() -> solver.solve(Fixtures.small(solver), ONE_THREAD.withDuals(true)))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("duals");
  }

  @OnEachSolver({Capability.DUALS, Capability.INTEGER_VARIABLES})
  void refusesDualsOfAnIntegerModel(Solver solver) {
    assertThatThrownBy(() -> solver.solve(fractional(), ONE_THREAD.withDuals(true)))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("relaxation");
  }

  private static void assertDuals(Solver solver, Model model, double... expected) {
    SolveResult result = solver.solve(model, DUALS);
    assertThat(model.constraints().stream().mapToDouble(result::dual).toArray())
        .containsExactly(expected, within(1e-7));
  }
}
