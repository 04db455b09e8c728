package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.modelling.Capability.CONTINUOUS_VARIABLES;
import static org.zoneroute.modelling.Capability.DUALS;
import static org.zoneroute.modelling.Capability.INTEGER_VARIABLES;
import static org.zoneroute.modelling.Capability.TRACE;
import static org.zoneroute.solvers.conformance.Fixtures.INFINITY;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Candidate;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.Variable;

class LazyConformanceTest {
  /** The small model with y ≤ 3 as a lazy row, which lowers its optimum from 36 to 27. */
  private static Model capped(Solver solver) {
    Model model = Fixtures.small(solver);
    Variable y = model.variable(1);
    model.requireLazily(candidate -> candidate.require("cap", y.atMost(3)));
    return model;
  }

  @OnEachSolver
  void theRowsBindInTheSolveAndLeaveTheModelAlone(Solver solver) {
    Model model = capped(solver);
    List<TracePoint> heard = new ArrayList<>();
    model.hint(Map.of(model.variable(0), 2.0, model.variable(1), 6.0));
    SolveResult result = solver.solve(model, ONE_THREAD.withListener(heard::add));

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(27, within(1e-9));
    assertThat(heard).isNotEmpty().allMatch(point -> point.objective().orElse(0) < 27.001);
    assertThat(model.constraintCount()).isEqualTo(2);
    assertThat(model.variable(1).hint()).hasValue(6);
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("changed"));
  }

  @OnEachSolver(DUALS)
  void dualsCountTheLazyRows(Solver solver) {
    Model model = capped(solver);
    model.setBounds(model.variable(0), 0, 9);
    SolveResult result = solver.solve(model, ONE_THREAD.withRelaxation(true).withDuals(true));
    assertThat(result.dual(model.constraint(0))).isCloseTo(0, within(1e-9));
    assertThat(result.dual(model.constraint(1))).isCloseTo(1, within(1e-9));
  }

  /** Tangents close in on the unit circle, on which x + y is at most the root of 2. */
  @OnEachSolver(CONTINUOUS_VARIABLES)
  void endlessRowsEndWithinTheTolerance(Solver solver) {
    Model model = new Model("circle");
    Variable x = model.continuous("x", 0, 3);
    Variable y = model.continuous("y", 0, 2);
    model.requireLazily(
        candidate -> {
          double a = candidate.value(x);
          double b = candidate.value(y);
          double radius = Math.hypot(a, b);
          if (radius > 1) {
            candidate.require("tangent", x.times(a / radius).plus(y.times(b / radius)).atMost(1));
          }
        });
    model.maximize(x.plus(y));
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.status()).as("%s", result).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective().orElseThrow()).isCloseTo(Math.sqrt(2), within(1e-5));
  }

  @OnEachSolver
  void whatTheCallbackThrowsReachesTheCaller(Solver solver) {
    Model model = Fixtures.small(solver);
    Error thrown = new AssertionError("from the callback");
    model.requireLazily(
        candidate -> {
          throw thrown;
        });
    assertThatThrownBy(() -> solver.solve(model, ONE_THREAD)).isSameAs(thrown);
  }

  @OnEachSolver
  void theCallbackMaySolveAnotherModel(Solver solver) {
    Model model = Fixtures.small(solver);
    model.requireLazily(
        candidate -> {
          double inner = solver.solve(Fixtures.small(solver), ONE_THREAD).objective().orElseThrow();
          candidate.require("cap", model.variable(1).atMost(Math.rint(inner) / 12));
        });
    assertThat(solver.solve(model, ONE_THREAD).objective().orElseThrow())
        .isCloseTo(27, within(1e-9));
  }

  @OnEachSolver
  void aChangeToTheModelItselfGetsAWarningAndALateRowAnError(Solver solver) {
    Model model = Fixtures.small(solver);
    AtomicReference<Candidate> kept = new AtomicReference<>();
    model.requireLazily(
        candidate -> {
          kept.set(candidate);
          model.require("ignored", model.variable(1).atMost(3));
        });
    SolveResult result = solver.solve(model, ONE_THREAD);
    assertThat(result.objective().orElseThrow()).isCloseTo(36, within(1e-9));
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("changed during the solve"));
    assertThatThrownBy(() -> kept.get().require("late", model.variable(1).atMost(3)))
        .hasMessageContaining("late comes too late");
  }

  /** The optimum is out of reach, so only the cancellation ends this solve. */
  @OnEachSolver({INTEGER_VARIABLES, TRACE})
  void aStoppedSolveReturnsOnlyWhatWasAccepted(Solver solver) {
    for (boolean accepting : new boolean[] {true, false}) {
      Model model = MarketSplit.withSlack(0);
      Cancellation cancellation = new Cancellation();
      List<Map<Variable, Double>> seen = new ArrayList<>();
      model.requireLazily(
          candidate -> {
            seen.add(candidate.values());
            if (!accepting) {
              candidate.require("other", differsFrom(candidate, model).atLeast(1));
            }
            cancellation.cancel();
          });
      SolveResult result = solver.solve(model, ONE_THREAD.withCancellation(cancellation));
      assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
      assertThat(result.status()).isEqualTo(accepting ? Status.FEASIBLE : Status.UNKNOWN);
      if (accepting) {
        assertThat(seen).contains(result.values());
      } else {
        assertThat(result.trace()).allMatch(point -> point.objective().isEmpty());
      }
    }
  }

  @OnEachSolver(CONTINUOUS_VARIABLES)
  void aModelThatOnlyLazyRowsBoundIsNotCalledUnbounded(Solver solver) {
    Model model = new Model("open");
    Variable x = model.continuous("x", 0, INFINITY);
    model.requireLazily(
        candidate -> {
          if (candidate.value(x) > 5) {
            candidate.require("cap", x.atMost(5));
          }
        });
    model.maximize(x);
    assertThatThrownBy(() -> solver.solve(model))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContaining("bound the objective");
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void onlySolversThatTakeRowsInMidSearchNeedOneRound(Solver solver) {
    List<String> log = new ArrayList<>();
    solver.solve(capped(solver), ONE_THREAD.withLog(log::add));
    assertThat(log)
        .filteredOn(line -> line.startsWith("lazy round"))
        .hasSize(solver.name().equals("scip") ? 1 : 2);
  }

  private static Expression differsFrom(Candidate candidate, Model model) {
    return Expression.sum(
        model.variables().stream().filter(Variable::isBinary).toList(),
        x -> candidate.isSet(x) ? Expression.of(1).minus(x) : x);
  }
}
