package org.zoneroute.routing;

import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;

/** A way to solve ORP-apr, or with initial loads the RHORP subproblem. Thread-safe. */
public interface RoutingMethod {
  /** Routes all orders so that the largest zone load is least. */
  RoutingResult solve(Instance instance, SolveOptions options);

  /** Solves with the default options: no time limit, a gap of 0, and all processors. */
  default RoutingResult solve(Instance instance) {
    return solve(instance, SolveOptions.defaults());
  }
}
