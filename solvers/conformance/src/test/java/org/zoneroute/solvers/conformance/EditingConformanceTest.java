package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.modelling.Capability.DUALS;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;

import java.util.List;
import java.util.Map;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.VariableFamily;

/** Changing and copying a model between solves, and reading a solution by keys. */
class EditingConformanceTest {
  @OnEachSolver
  void aCopyWithOtherRowsIsSolvedThroughTheOriginalsHandles(Solver solver) {
    Model model = Fixtures.small(solver);
    Model copy = model.copy();
    copy.remove(model.constraint(0));
    assertThat(solver.solve(copy, ONE_THREAD).value(model.variable(1))).isCloseTo(9, within(1e-9));
    copy.setLimits(model.constraint(1), 0, 8);
    assertThat(solver.solve(copy, ONE_THREAD).value(model.variable(1))).isCloseTo(4, within(1e-9));
    assertThat(solver.solve(model, ONE_THREAD).value(model.variable(1))).isCloseTo(6, within(1e-9));
  }

  @OnEachSolver(DUALS)
  void dualsFollowTheirRowsThroughRemovals(Solver solver) {
    Model model = Fixtures.small(solver);
    Constraint second = model.constraint(0);
    Constraint third = model.constraint(1);
    SolveOptions options = ONE_THREAD.withRelaxation(true).withDuals(true);
    SolveResult before = solver.solve(model, options);
    model.remove(second);
    SolveResult after = solver.solve(model, options);

    assertThat(before.dual(second)).isCloseTo(1.5, within(1e-9));
    assertThat(before.dual(third)).isCloseTo(1, within(1e-9));
    assertThat(after.dual(third)).isCloseTo(2.5, within(1e-9));
    assertThatThrownBy(() -> after.dual(second)).hasMessageContaining("second is not in the model");
  }

  @OnEachSolver
  void aSolutionAsAMapIsAWarmStartUntilHintsAreCleared(Solver solver) {
    Model model = new Model("keys");
    VariableFamily<String> x =
        VariableFamily.of(
            List.of("b", "aa"), key -> Fixtures.number(solver, model, key, 0, key.length()));
    model.maximize(x.sum());
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.values(x)).containsExactly(Map.entry("b", 1.0), Map.entry("aa", 2.0));

    model.hint(result.values());
    assertThat(solver.solve(model, ONE_THREAD.withTimeLimit(0)).objective()).hasValue(3);
    model.clearHints();
    assertThat(solver.solve(model, ONE_THREAD.withTimeLimit(0)).hasSolution()).isFalse();
  }

  @OnEachSolver
  void aChangeDuringTheSolveGetsAWarning(Solver solver) {
    Model model = Fixtures.small(solver);
    SolveResult result =
        solver.solve(
            model, ONE_THREAD.withListener(point -> model.setBounds(model.variable(1), 0, 1)));
    assertThat(result.objective().orElseThrow()).isCloseTo(36, within(1e-9));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("changed during the solve"));
  }
}
