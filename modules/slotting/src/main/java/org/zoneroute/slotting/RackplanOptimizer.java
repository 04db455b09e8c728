package org.zoneroute.slotting;

import java.util.OptionalLong;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.RackplanLimits;

/**
 * Searches for the rackplan with the least makespan under optimal routing, and then the fewest
 * visits. It chooses how many faces each SKU has, and where. Each zone keeps within its {@linkplain
 * RackplanLimits#pickFaces size}, and every SKU keeps a face. Immutable and thread-safe.
 *
 * <p>The result is never worse than the instance's own rackplan, unless that breaks the limits.
 */
public final class RackplanOptimizer {
  private final RackplanLimits limits;
  private final OptionalLong steps;

  /** A search in which any SKU may go anywhere. */
  public RackplanOptimizer() {
    this(RackplanLimits.none(), OptionalLong.empty());
  }

  private RackplanOptimizer(RackplanLimits limits, OptionalLong steps) {
    this.limits = limits;
    this.steps = steps;
  }

  /** Sets the most moves, and the kept and forbidden faces. */
  public RackplanOptimizer withLimits(RackplanLimits newLimits) {
    return new RackplanOptimizer(newLimits, steps);
  }

  /**
   * Paces the search by steps in place of time. A step is one change of the plan that is weighed.
   * Unless a time limit or a cancellation cuts it short, the same seed then gives the same rackplan
   * with any number of threads.
   */
  public RackplanOptimizer withSteps(long mostSteps) {
    if (mostSteps < 0) {
      throw new InvalidInputException("the steps are " + mostSteps + "; give 0 or more");
    }
    return new RackplanOptimizer(limits, OptionalLong.of(mostSteps));
  }

  /** {@link #optimize(Instance, SolveOptions)} with the default options. */
  public RackplanResult optimize(Instance instance) {
    return optimize(instance, SolveOptions.defaults());
  }

  /**
   * Searches from the instance's rackplan.
   *
   * <p>The options give the time limit, which is 60 s if neither it nor steps are set; the threads;
   * and the seed. The log gets the search's estimates, and the listener each checked makespan.
   * After a cancellation the best plan so far is still routed, for at most two seconds.
   *
   * @throws InvalidInputException if no rackplan is within the limits; it names the conflict
   */
  public RackplanResult optimize(Instance instance, SolveOptions options) {
    if (!options.parameters().isEmpty() || options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "The rackplan search has no native parameters, relaxation or duals; drop them");
    }
    return new Optimization(new Rules(instance, limits), options, new Schedule(options, steps))
        .run();
  }
}
