package org.zoneroute.routing;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.pricing.internal.PriceSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/** One solve by {@link Decomposition}: what its {@link Phases} share. */
final class DecompositionRun {
  final Tuning tuning;
  final Start start;

  /** Whether the run goes on to a proof where it would stall. */
  final boolean proves;

  /** The deadline, the cancellation and the threads. */
  final Allowance allowance;

  final SplittableRandom random;
  final Boxes boxes;

  /** The milliseconds of which every load is a multiple. */
  final long step;

  /** The effort that the fine search may spend on one target without getting closer. */
  final long patience;

  /** Each box's least work. It is not exact if some boxes are hard. */
  final Pass firstPass;

  /** The total work of that pass, with the initial loads. */
  final long firstWork;

  /** The best routing and the best bound. */
  final Standing standing;

  final FineSearch fine;

  /** The best prices, and the search for better ones. */
  PriceSearch prices;

  /** The routing that the searches work on, which need not be the best one. */
  Assignment state;

  private @Nullable Proof proof;

  /** Routes every box once, so that there is a routing and a bound even with no time. */
  DecompositionRun(
      Instance instance, SolveOptions options, Tuning tuning, Start start, boolean proves) {
    this.proves = proves;
    this.tuning = tuning;
    allowance = new Allowance(options);
    this.start = start.fittedTo(instance);
    patience =
        Math.min(tuning.patience().most(), tuning.patience().perLine() * instance.lineCount());
    random = new SplittableRandom(options.seed());
    boxes = new Boxes(instance);
    step = instance.timeStep();
    firstPass = Pass.inAHurry(boxes, allowance);
    prices = new PriceSearch(boxes, firstPass, tuning.prices(), allowance);
    state = new Assignment(boxes, firstPass.routes());
    firstWork = state.totalWork();
    standing = new Standing(state, prices.bound().roundedUp(step), options, allowance);
    fine = new FineSearch(standing, tuning, random, allowance);
  }

  /** Runs each phase that is due, and logs its end. */
  RoutingResult through(List<Phase> phases) {
    for (Phase phase : phases) {
      if (phase.isDue().test(this)) {
        standing.enter(phase.name());
        phase.body().accept(this);
        standing.log("");
      }
    }
    return standing.result(prices.prices());
  }

  /** Raises the standing's bound to what the prices prove. */
  void boundByPrices() {
    standing.raiseBound(prices.bound().roundedUp(step));
  }

  /** A dealer at the best prices. */
  Dealer dealer() {
    double[] normalised = Prices.normalised(prices.prices());
    return new Dealer(boxes, normalised, prices.bound().millis(), tuning.deal(), allowance);
  }

  /** Offers a routing, and goes on from the best one. */
  void goOnFromBest(Assignment candidate) {
    standing.offer(candidate);
    state = standing.best().copy();
  }

  /** Whether the best makespan is so near the bound that sweeping anew would gain little. */
  boolean isNearBound() {
    double gap = (double) (standing.makespan() - standing.bound());
    return gap <= tuning.deal().nearShare() * (double) standing.bound();
  }

  /** A balancer of the working routing, at the best prices. */
  Balancer balancer() {
    double[] normalised = Prices.normalised(prices.prices());
    return new Balancer(
        state, normalised, prices.bound().millis(), tuning.balance(), random, allowance);
  }

  /** Runs the fine search towards a makespan, from the working routing and at the best prices. */
  void aimAt(long target, long patience) {
    Goal goal = goal(prices.prices(), target);
    // A routing that wastes nothing spares the pass that would find the cheapest routes.
    boolean cheapest =
        prices.wasteMillis(state.loads) <= tuning.patience().worthwhileCost() * goal.grain;
    int[][] routes =
        cheapest ? state.routes() : Detours.cheapestRoutes(state, goal.prices, allowance);
    state = fine.reach(goal, state, routes, patience);
    standing.log("aimed at " + Seconds.format(target));
  }

  /** The exact search, which goes on from where an earlier phase left it. */
  Proof proof() {
    if (proof == null) {
      proof = new Proof(this);
    }
    return proof;
  }

  /** A share of the patience. */
  long patience(double share) {
    return (long) (share * (double) patience);
  }

  Goal goal(long[] zonePrices, long target) {
    return new Goal(Prices.normalised(zonePrices), target, (double) boxes.grain, tuning.search());
  }
}
