package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.modelling.Capability.CONTINUOUS_VARIABLES;
import static org.zoneroute.modelling.Capability.INTEGER_VARIABLES;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.Variable;

/** Indicator constraints, max and min, where enumeration does not reach. */
class LogicConformanceTest {
  private static final Set<String> WITH_INDICATORS = Set.of("cpsat", "choco", "scip", "gurobi");

  /**
   * The bound of x follows from a row only, and the limit is within a tolerance of the next value.
   */
  @OnEachSolver(INTEGER_VARIABLES)
  void anIndicatorMeansWhatItSaysUnderALargeM(Solver solver) {
    Model model = new Model("large M");
    Variable x = model.integer("x", 0, INFINITY);
    Variable cheap = model.binary("cheap");
    model.require("room", x.atMost(5_000_000));
    model.require("small", x.atMost(2.9999995).onlyIf(cheap));
    model.maximize(x.plus(cheap.times(6_000_000)));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(6_000_002);
  }

  /** The big-M row, x + 999,999 on ≤ 1,000,000, takes an x of 1.05 within its tolerance. */
  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void aStartThatOnlyTheBigMRowAllowsIsRejected(Solver solver) {
    Model model = new Model("tolerance");
    Variable x = model.continuous("x", 0, 1e6);
    Variable on = model.binary("on");
    model.require("cap", x.atMost(1).onlyIf(on));
    model.hint(Map.of(x, 1.05, on, 1.0));
    SolveOptions noSearch = ONE_THREAD.withTimeLimit(0);
    assertThat(solver.solve(model.linearized(), noSearch).hasSolution()).isTrue();
    SolveResult result = solver.solve(model, noSearch);
    assertThat(result.hasSolution()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.endsWith("violates constraint cap"));
  }

  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void anUnboundedVariableIsTakenNativelyOrNamed(Solver solver) {
    Model model = new Model("no M");
    Variable flow = model.continuous("flow", 0, INFINITY);
    Variable open = model.binary("open");
    model.require("closed", flow.atMost(0).onlyIfNot(open));
    model.require("demand", flow.atLeast(2.5));
    model.minimize(flow.plus(open.times(10)));
    if (WITH_INDICATORS.contains(solver.name())) {
      assertThat(solver.solve(model).objective().orElseThrow()).isCloseTo(12.5, within(1e-6));
    } else {
      assertThatThrownBy(() -> solver.solve(model))
          .isInstanceOf(SolveRefusedException.class)
          .hasMessageContaining("closed needs a big M, but flow has no upper bound");
    }
  }

  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void anObjectiveThatOnlyIndicatorsCouldBoundIsRefused(Solver solver) {
    Model model = new Model("unbounded");
    Variable flow = model.continuous("flow", 0, INFINITY);
    model.require("cap", flow.atMost(5).onlyIf(model.binary("on")));
    model.maximize(flow);
    assertThatThrownBy(() -> solver.solve(model)).hasMessageContaining("flow has no upper bound");
  }

  /**
   * Floating-point solvers see this model from a far centre, which no form of their own survives.
   */
  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void anIndicatorHoldsBesideAFarBound(Solver solver) {
    Model model = new Model("far");
    Variable far = model.continuous("far", 0, 3e11);
    Variable x = model.integer("x", 5000, 5010);
    Variable on = model.binary("on");
    model.require("cap", x.atMost(5004).onlyIf(on));
    model.maximize(far.plus(x).plus(on.times(7)));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).hasValue(3e11 + 5011);
  }

  @OnEachSolver(CONTINUOUS_VARIABLES)
  void theRelaxationIsThatOfTheTightestBigM(Solver solver) {
    Model model = new Model("relaxed");
    Variable flow = model.continuous("flow", 2, 8);
    Variable open = model.binary("open");
    model.require("closed", flow.atMost(0).onlyIfNot(open));
    model.minimize(open);
    SolveResult result = solver.solve(model, ONE_THREAD.withRelaxation(true));
    assertThat(result.objective().orElseThrow()).isCloseTo(0.25, within(1e-9));
  }

  /** Neither needs a bound or a binary variable, and the one outside the objective is exact too. */
  @OnEachSolver(CONTINUOUS_VARIABLES)
  void aMinimisedMaxStaysALinearProgram(Solver solver) {
    Model model = new Model("minimax");
    Variable x = model.continuous("x", -INFINITY, INFINITY);
    Variable worst = model.max("worst", List.of(x.minus(1), x.times(-1).plus(4)));
    Variable least = model.min("least", List.of(x, Expression.of(7)));
    model.require("floor", least.atLeast(-3));
    model.minimize(worst);
    SolveResult result = solver.solve(model);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.value(worst)).isCloseTo(1.5, within(1e-9));
    assertThat(result.value(least)).isCloseTo(2.5, within(1e-9));
    assertThat(result.values()).containsOnlyKeys(x, worst, least);
  }

  @OnEachSolver({INTEGER_VARIABLES, CONTINUOUS_VARIABLES})
  void aMaximisedMaxOfRealsEqualsOneOfItsParts(Solver solver) {
    Model model = new Model("maximax");
    Variable x = model.continuous("x", -2.5, 1);
    model.maximize(model.max("size", List.of(x, x.times(-1))).plus(x.times(0.1)));
    assertThat(solver.solve(model).objective().orElseThrow()).isCloseTo(2.25, within(1e-6));
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void aFixedConditionAlwaysOrNeverBinds(Solver solver) {
    Model model = new Model("fixed");
    Variable x = model.integer("x", 0, 9);
    Variable on = model.binary("on");
    Constraint cap = model.require("cap", x.atMost(4).onlyIf(on));
    model.maximize(x);
    model.setBounds(on, 0, 0);
    assertThat(solver.solve(model, ONE_THREAD).objective()).hasValue(9);
    model.setBounds(on, 1, 1);
    model.setLimits(cap, 0, 6);
    assertThat(solver.solve(model, ONE_THREAD).objective()).hasValue(6);
    model.setBounds(on, 0, 2);
    assertThatThrownBy(() -> solver.solve(model)).hasMessageContaining("cap depends on on");
  }
}
