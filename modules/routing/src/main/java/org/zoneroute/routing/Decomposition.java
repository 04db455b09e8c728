package org.zoneroute.routing;

import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;

/**
 * The default method. It finds the zone prices of LB4, balances the loads among the routes that are
 * cheapest at those prices, and closes what gap is left on a solver where that problem is small.
 *
 * <p>It always returns a routing and a bound, and ends by itself when it stops making progress,
 * unless it is {@link #proving}. All effort is counted, never timed, so unless a time limit or a
 * cancellation cuts it short, the same seed gives the same routing with any number of threads.
 * Immutable and thread-safe.
 */
public final class Decomposition implements RoutingMethod {
  private final Tuning tuning;
  private final Start start;
  private final boolean proves;

  /** The full method. */
  public Decomposition() {
    this(Tuning.FULL, Start.NONE, false);
  }

  private Decomposition(Tuning tuning, Start start, boolean proves) {
    this.tuning = tuning;
    this.start = start;
    this.proves = proves;
  }

  /** A version that gives up sooner and never loads a solver, for many small problems in a row. */
  public static Decomposition quick() {
    return new Decomposition(Tuning.QUICK, Start.NONE, false);
  }

  /**
   * Starts from a routing, and so never ends with a larger makespan than it has. It may come from
   * another instance with the same orders in the same sequence, such as one with other times or
   * initial loads. {@link #solve} throws {@link InvalidInputException} if it is not valid for the
   * instance solved.
   */
  public Decomposition startingFrom(Routing routing) {
    return new Decomposition(tuning, start.withRouting(routing), proves);
  }

  /**
   * Starts from one price a zone, such as the {@link RoutingResult#prices} of a similar instance.
   * Only their proportions count, and poor ones cost no more than a pass over the orders.
   *
   * @throws InvalidInputException if one is negative, or all are 0
   */
  public Decomposition startingFromPrices(long[] prices) {
    return new Decomposition(tuning, start.withPrices(prices), proves);
  }

  /**
   * Never stalls, but goes on by branch and price until the gap is within {@link SolveOptions#gap},
   * which by default means a proof of optimality. That can take longer than anyone can wait, so
   * give a time limit or a cancellation.
   */
  public Decomposition proving() {
    return new Decomposition(tuning, start, true);
  }

  @Override
  public RoutingResult solve(Instance instance, SolveOptions options) {
    if (!options.parameters().isEmpty() || options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "The decomposition has no native parameters, relaxation or duals; drop them or name a solver");
    }
    return new DecompositionRun(instance, options, tuning, start, proves).through(Phases.ALL);
  }
}
