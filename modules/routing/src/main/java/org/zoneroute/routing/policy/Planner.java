package org.zoneroute.routing.policy;

import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.routing.Compact;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingMethod;
import org.zoneroute.routing.RoutingResult;

/** Solves ORP-apr for the policies that plan ahead. */
record Planner(PolicyOptions options, Solves solves) {
  Routing planAll(Instance instance) {
    RoutingMethod method =
        options.solver().<RoutingMethod>map(Compact::new).orElseGet(Decomposition::new);
    RoutingResult result = method.solve(instance, options.solveOptions());
    StopReason reason = result.stoppedBy();
    solves.add(
        reason == StopReason.COMPLETED
            || reason == StopReason.GAP_LIMIT
            || reason == StopReason.STALL);
    return result
        .routing()
        .orElseThrow(
            () ->
                new SolverFailedException(
                    "the solver found no routing for %s, and was stopped by %s; give it more time or fewer orders, or use no solver"
                        .formatted(instance, reason.label())));
  }

  Routing planBatch(Instance subproblem) {
    if (options.solver().isPresent()) {
      return planAll(subproblem);
    }
    // No time limit, so that a run repeats; one thread, since a batch is too small to share.
    SolveOptions fixedEffort = SolveOptions.defaults().withThreads(1);
    return Decomposition.quick().solve(subproblem, fixedEffort).routing().orElseThrow();
  }
}
