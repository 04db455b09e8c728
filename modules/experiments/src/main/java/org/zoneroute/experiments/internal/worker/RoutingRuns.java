package org.zoneroute.experiments.internal.worker;

import java.util.function.Function;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.Compact;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingMethod;
import org.zoneroute.routing.RoutingResult;

/** Runs of ORP-apr, and of the RHORP subproblem, which is ORP-apr on fewer orders. */
final class RoutingRuns {
  private RoutingRuns() {}

  static Outcome solve(Run run, Instance instance) {
    RoutingMethod method = run.usesBackend() ? new Compact(run.backend()) : new Decomposition();
    run.start();
    RoutingResult result = method.solve(instance, run.logged(run.options()));
    run.stop();
    run.log(result);
    result.solverResult().ifPresent(run::count);
    run.trace(result.trace(), 0, same -> same);
    Double bound = Run.nullable(result.lowerBound());
    if (result.routing().isEmpty()) {
      return run.outcome(result.status(), result.stoppedBy(), null, bound, false);
    }
    double claimed = result.makespan().orElseThrow();
    return recheck(
        run,
        result.routing().orElseThrow(),
        checked -> {
          double makespan = Seconds.of(checked.loads().makespan());
          return makespan == claimed
              ? run.rechecked(makespan, bound, result.stoppedBy())
              : mismatch(claimed, makespan);
        });
  }

  /** Stores a routing, and goes on with what the stored file holds if that passes the check. */
  static Outcome recheck(Run run, Routing routing, Function<Routing, Outcome> then) {
    RoutingFiles.write(routing, run.solution());
    RoutingCheck check =
        routing.instance().lineCount() == 0
            ? RoutingCheck.of(routing)
            : RoutingCheck.of(routing.instance(), RoutingFiles.read(run.solution()));
    return check
        .routing()
        .map(then)
        .orElseGet(() -> Outcome.failure(RunStatus.INVALID, check.problems().get(0)));
  }

  static Outcome mismatch(double claimed, double actual) {
    return Outcome.failure(
        RunStatus.INVALID,
        "the solution is said to be worth " + claimed + ", but is worth " + actual);
  }
}
