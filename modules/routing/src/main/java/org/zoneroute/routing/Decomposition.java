package org.zoneroute.routing;

import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.problem.Instance;

/**
 * The default method. It finds the zone prices of LB4, balances the loads among the routes that are
 * cheapest at those prices, and closes what gap is left on a solver where that problem is small.
 *
 * <p>It always returns a routing and a bound, and ends by itself when it stops making progress. All
 * effort is counted in steps, so unless a time limit or a cancellation cuts it short, the same seed
 * gives the same routing with any number of threads. Immutable and thread-safe.
 */
public final class Decomposition implements RoutingMethod {
  private final Effort effort;

  /** The full method. */
  public Decomposition() {
    this(Effort.FULL);
  }

  private Decomposition(Effort effort) {
    this.effort = effort;
  }

  /** A version that gives up sooner and never loads a solver, for many small problems in a row. */
  public static Decomposition quick() {
    return new Decomposition(Effort.QUICK);
  }

  @Override
  public RoutingResult solve(Instance instance, SolveOptions options) {
    if (!options.parameters().isEmpty() || options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "The decomposition has no native parameters, relaxation or duals; drop them or name a solver");
    }
    return new DecompositionRun(instance, options, effort).run();
  }
}
