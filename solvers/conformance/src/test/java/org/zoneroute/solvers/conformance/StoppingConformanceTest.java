package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertNoSolution;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;

class StoppingConformanceTest {
  /** A cancellation that comes a moment after the solve first looks at it. */
  private static Cancellation soon() {
    AtomicLong first = new AtomicLong();
    return Cancellation.when(
        () -> {
          first.compareAndSet(0, System.nanoTime());
          return System.nanoTime() - first.get() > 200_000_000;
        });
  }

  private static void assertUnprovenIncumbent(
      SolveResult result, StopReason reason, double optimum) {
    assertThat(result.status()).as("%s", result).isEqualTo(Status.FEASIBLE);
    assertThat(result.stoppedBy()).as("%s", result).isEqualTo(reason);
    assertThat(result.objective().orElseThrow()).isGreaterThan(optimum);
    result.bound().ifPresent(bound -> assertThat(bound).isLessThanOrEqualTo(optimum));
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void keepsTheIncumbentAtTheTimeLimit(Solver solver) {
    SolveResult result = solver.solve(MarketSplit.withSlack(7), ONE_THREAD.withTimeLimit(0.3));
    // A busy machine may need longer for a first solution.
    for (int seconds = 1; !result.hasSolution() && seconds < 20; seconds *= 3) {
      result = solver.solve(MarketSplit.withSlack(7), ONE_THREAD.withTimeLimit(seconds));
    }
    assertUnprovenIncumbent(result, StopReason.TIME_LIMIT, 7);
    if (!solver.supports(Capability.BOUNDS)) {
      assertThat(result.bound()).isEmpty();
    }
  }

  /** While it frees a search that was cut short, SCIP reports its incumbent as the bound. */
  @OnEachSolver({Capability.INTEGER_VARIABLES, Capability.CONTINUOUS_VARIABLES, Capability.TRACE})
  void provesNoBoundByStoppingEarlyOnAnUnboundedModel(Solver solver) {
    Model model = new Model("unbounded");
    Variable x = model.integer("x", -3, Fixtures.INFINITY);
    Variable y = model.integer("y", -Fixtures.INFINITY, Fixtures.INFINITY);
    model.require("strip", x.times(4).plus(y.times(2)).between(21, 27));
    model.maximize(x.times(20).minus(y.times(3)));
    Cancellation stop = new Cancellation();

    SolveResult result =
        solver.solve(model, ONE_THREAD.withCancellation(stop).withListener(point -> stop.cancel()));

    assertThat(result.status()).isIn(Status.FEASIBLE, Status.UNBOUNDED, Status.UNKNOWN);
    assertThat(result.bound()).isEmpty();
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void inventsNothingAtATimeLimitWithoutAnIncumbent(Solver solver) {
    for (double seconds : new double[] {0, 0.002, 0.02, 0.2}) {
      SolveResult result = solver.solve(MarketSplit.exact(), ONE_THREAD.withTimeLimit(seconds));
      assertNoSolution(result, Status.UNKNOWN, StopReason.TIME_LIMIT);
      assertThat(result.trace())
          .allSatisfy(point -> assertThat(point.bound().orElse(-30)).isLessThanOrEqualTo(-30));
    }
  }

  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void stopsALinearProgramAtTheTimeLimit(Solver solver) {
    SolveResult result = solver.solve(Fixtures.largeLp(), ONE_THREAD.withTimeLimit(0.3));
    assertThat(result.stoppedBy()).as("%s", result).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(result.status()).isIn(Status.UNKNOWN, Status.FEASIBLE);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void callsAStopWithinTheGapFeasible(Solver solver) {
    SolveResult result = solver.solve(MarketSplit.withSlack(100_000), ONE_THREAD.withGap(0.1));
    assertUnprovenIncumbent(result, StopReason.GAP_LIMIT, 100_000);
    double objective = result.objective().orElseThrow();
    assertThat(result.gap().orElseThrow())
        .isEqualTo((objective - result.bound().orElseThrow()) / objective)
        .isLessThanOrEqualTo(0.1);
  }

  @OnEachSolver(Capability.CANCELLATION)
  void stopsInMidSearchWhenCancelled(Solver solver) {
    SolveResult result =
        solver.solve(Fixtures.endless(solver), SolveOptions.defaults().withCancellation(soon()));
    assertThat(result.stoppedBy()).as("%s", result).isEqualTo(StopReason.CANCELLED);
    assertOptimum(solver.solve(Fixtures.small(solver)), 36);
  }

  @OnEachSolver({Capability.CANCELLATION, Capability.TRACE})
  void keepsTheIncumbentWhenCancelled(Solver solver) {
    Cancellation cancellation = new Cancellation();
    SolveOptions options =
        ONE_THREAD
            .withCancellation(cancellation)
            .withListener(point -> point.objective().ifPresent(any -> cancellation.cancel()));
    assertUnprovenIncumbent(
        solver.solve(MarketSplit.withSlack(7), options), StopReason.CANCELLED, 7);
  }

  @OnEachSolver
  void doesNotStartWhenAlreadyCancelled(Solver solver) {
    Cancellation cancellation = new Cancellation();
    cancellation.cancel();
    SolveResult result =
        solver.solve(Fixtures.small(solver), ONE_THREAD.withCancellation(cancellation));
    assertNoSolution(result, Status.UNKNOWN, StopReason.CANCELLED);
    assertThat(result.bound()).isEmpty();
  }

  @OnEachSolver({Capability.CANCELLATION, Capability.TRACE})
  void treatsAnInterruptAsACancellationAndKeepsTheFlag(Solver solver) {
    Thread caller = Thread.currentThread();
    SolveResult result =
        solver.solve(
            MarketSplit.withSlack(7), ONE_THREAD.withListener(point -> caller.interrupt()));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
  }

  @OnEachSolver(Capability.CANCELLATION)
  void solvesComeAndGoBesideOneThatKeepsRunning(Solver solver) throws Exception {
    Cancellation cancellation = new Cancellation();
    Model endless = Fixtures.endless(solver);
    CompletableFuture<SolveResult> running =
        CompletableFuture.supplyAsync(
            () ->
                solver.solve(
                    endless,
                    SolveOptions.defaults().withThreads(2).withCancellation(cancellation)));
    try {
      Cancellation enough = soon();
      for (int round = 0; round < 6 || !enough.isCancelled(); round++) {
        assertOptimum(
            solver.solve(
                Fixtures.small(solver), SolveOptions.defaults().withThreads(1 + round % 3)),
            36);
      }
      assertThat(running).isNotDone();
    } finally {
      cancellation.cancel();
    }
    assertThat(running.get().stoppedBy()).isEqualTo(StopReason.CANCELLED);
  }
}
