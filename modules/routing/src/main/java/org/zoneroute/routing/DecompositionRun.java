package org.zoneroute.routing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Fraction;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.pricing.internal.PriceSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/** One solve by {@link Decomposition}: its phases, in order. */
final class DecompositionRun {
  private static final long PATIENCE_PER_LINE = 100_000;

  /** Beyond this, the master LP takes longer than the search for a good routing. */
  private static final int MANY_ZONES = 150;

  private final Effort effort;
  private final long patience;
  private final Allowance allowance;
  private final SplittableRandom random;
  private final Boxes boxes;
  private final long step;
  private final long leastWork;
  private final boolean hardBoxes;
  private final Standing standing;
  private final FineSearch fine;
  private PriceSearch prices;
  private Assignment state;

  DecompositionRun(Instance instance, SolveOptions options, Effort effort) {
    this.effort = effort;
    patience = Math.min(effort.patience(), PATIENCE_PER_LINE * instance.lineCount());
    allowance = new Allowance(options);
    random = new SplittableRandom(options.seed());
    boxes = new Boxes(instance);
    step = instance.timeStep();
    int[][] routes = new int[boxes.orders.length][];
    Pass first = Pass.inAHurry(boxes, allowance, routes);
    hardBoxes = !first.isExact();
    prices = new PriceSearch(boxes, first, allowance);
    state = new Assignment(boxes, routes);
    leastWork = state.totalWork();
    standing = new Standing(state, prices.bound().roundedUp(step), options, allowance);
    fine = new FineSearch(standing, random, allowance);
    standing.log("fewest visits, LB3");
  }

  RoutingResult run() {
    if (!standing.isFinal()) {
      searchBeforePricing();
    }
    if (!standing.isFinal()) {
      findPrices();
    }
    if (!standing.isFinal()) {
      Balancer balancer = balancer();
      if (prices.converged()) {
        balancer.cool();
      }
      balancer.insist();
      balanced();
      descend();
    }
    if (effort.closes() && !standing.isFinal()) {
      close();
    }
    fine.saveWork(goal(boxes.equalPrices(), standing.makespan()), leastWork, patience / 20);
    standing.log("saved work");
    return standing.result(prices.prices());
  }

  /**
   * On most rackplans LB4 = LB2, and balancing the routes of fewest visits proves it. And where
   * prices will be slow to find, a time limit should not catch the run with a poor routing.
   */
  private void searchBeforePricing() {
    boolean promising = hardBoxes || boxes.zones > MANY_ZONES;
    if (promising) {
      balancer().insist();
    } else {
      promising = balancer().tryQuickly() && Arrays.equals(prices.prices(), boxes.equalPrices());
    }
    balanced();
    if (promising) {
      reach(standing.bound(), patience / 10);
    }
  }

  private void findPrices() {
    if (hardBoxes) {
      PriceSearch careful =
          new PriceSearch(boxes, Pass.ofFewestVisits(boxes, allowance), allowance);
      prices = prices.bound().exceeds(careful.bound()) ? prices : careful;
      raiseBound(prices.bound());
    }
    prices.run(this::raiseBound);
    standing.log("LB4");
    standing.raiseBound(WholeLineBound.of(boxes, standing.bound(), standing.makespan(), allowance));
  }

  private void raiseBound(Fraction bound) {
    standing.raiseBound(bound.roundedUp(step));
  }

  private Balancer balancer() {
    double[] normalised = Prices.normalised(prices.prices());
    return new Balancer(state, normalised, prices.bound().millis(), random, allowance);
  }

  private void balanced() {
    standing.offer(state);
    standing.log("balanced");
  }

  /** Aims at the bound, and while that fails at targets between it and the best makespan. */
  private void descend() {
    long failed = standing.bound() - step;
    long target = standing.bound();
    while (target < standing.makespan() && !allowance.isOver()) {
      reach(target, patience);
      if (standing.isFinal()) {
        return;
      }
      failed = standing.makespan() > target ? target : failed;
      target = failed + Math.max(1, (standing.makespan() - failed) / step / 2) * step;
    }
  }

  /** A small instance has had little patience so far. If the solver fails too, it gets the rest. */
  private void close() {
    new Closing(standing, allowance, random.nextInt(1 << 30)).run(prices.prices());
    long before = Long.MAX_VALUE;
    while (patience < effort.patience() && standing.makespan() < before && !standing.isFinal()) {
      before = standing.makespan();
      reach(before - step, (effort.patience() - patience) / 2);
    }
  }

  private void reach(long target, long work) {
    state = fine.reach(goal(prices.prices(), target), state, work);
    standing.log("aimed at " + Seconds.format(target));
  }

  private Goal goal(long[] zonePrices, long target) {
    return new Goal(Prices.normalised(zonePrices), target, (double) boxes.grain);
  }
}
