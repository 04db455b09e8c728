package org.zoneroute.replay;

import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;

/**
 * A makespan that no policy can beat: LB4. {@link LineBounds} adds those of the conveyor. It is the
 * same for every seed, and takes no account of disturbances, which can only add work.
 *
 * @param seconds the bound. Under deterministic times it is rounded up to the instance's time step
 * @param inExpectation whether times are stochastic. The bound is then computed at their true
 *     means, and holds for the expected makespan: a single run may end below it
 */
public record ReplayBound(double seconds, boolean inExpectation) {
  /** The bound for an instance under these conditions. */
  public static ReplayBound of(Instance instance, ReplayOptions options) {
    return of(instance, options, SolveOptions.defaults());
  }

  /** The bound within a time limit, threads or a cancellation; cut short, it is only weaker. */
  public static ReplayBound of(Instance instance, ReplayOptions options, SolveOptions limits) {
    return LineBounds.of(instance, options, limits).pickers();
  }
}
