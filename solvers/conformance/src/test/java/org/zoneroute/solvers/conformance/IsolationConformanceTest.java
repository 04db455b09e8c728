package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicBoolean;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;

class IsolationConformanceTest {
  /**
   * The process is killed in mid-search, so only a solution sent on the way can be in the result.
   */
  @OnEachSolver({Capability.INTEGER_VARIABLES, Capability.TRACE})
  void anIncumbentOutlivesTheSolversProcess(Solver solver) {
    AtomicBoolean logged = new AtomicBoolean();
    SolveOptions options =
        Fixtures.ONE_THREAD
            .withIsolation(true)
            .withLog(line -> logged.set(true))
            .withListener(
                point -> {
                  if (point.objective().isPresent() && logged.get()) {
                    ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly);
                  }
                });

    SolveResult result = solver.solve(Fixtures.endless(solver), options);

    assertThat(result.stoppedBy()).isEqualTo(StopReason.CRASHED);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.warnings()).singleElement().asString().startsWith(solver + " crashed");
  }
}
