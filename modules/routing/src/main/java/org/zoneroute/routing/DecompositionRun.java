package org.zoneroute.routing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.lowerbounds.internal.Allowance;
import org.zoneroute.lowerbounds.internal.Boxes;
import org.zoneroute.lowerbounds.internal.Pass;
import org.zoneroute.lowerbounds.internal.PriceSearch;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/** One solve by {@link Decomposition}: its phases, in order. */
final class DecompositionRun {
  private static final long PATIENCE_PER_LINE = 100_000;

  private final Effort effort;
  private final long patience;
  private final Allowance allowance;
  private final SplittableRandom random;
  private final Boxes boxes;
  private final long step;
  private final double grain;
  private final long leastWork;
  private final PriceSearch prices;
  private final Standing standing;
  private final FineSearch fine;
  private Assignment state;

  DecompositionRun(Instance instance, SolveOptions options, Effort effort) {
    this.effort = effort;
    patience = Math.min(effort.patience(), PATIENCE_PER_LINE * instance.lineCount());
    allowance = new Allowance(options);
    random = new SplittableRandom(options.seed());
    boxes = new Boxes(instance);
    step = instance.timeStep();
    grain = (double) boxes.grain;
    int[][] routes = new int[boxes.orders.length][];
    prices = new PriceSearch(boxes, Pass.ofFewestVisits(boxes, allowance, routes), allowance);
    state = new Assignment(boxes, routes);
    leastWork = state.totalWork();
    standing = new Standing(state, prices.bound().roundedUp(step), options, allowance);
    fine = new FineSearch(standing, random, allowance);
    standing.log("fewest visits, LB3");
  }

  RoutingResult run() {
    // On most rackplans LB4 = LB2, and balancing the routes of fewest visits proves it.
    boolean evenPrices = Arrays.equals(prices.prices(), boxes.equalPrices());
    if (evenPrices && !standing.isFinal() && balance(0.7)) {
      reach(standing.bound(), patience / 10);
    }
    if (!standing.isFinal()) {
      prices.run(1e-9, bound -> standing.raiseBound(bound.roundedUp(step)));
      standing.log("LB4");
      standing.raiseBound(
          WholeLineBound.of(boxes, standing.bound(), standing.makespan(), allowance));
      balance(0.97);
      descend();
    }
    if (effort.closes() && !standing.isFinal()) {
      new Closing(standing, allowance, random.nextInt(1 << 30)).run(prices.prices());
    }
    saveWork();
    return standing.result(prices.prices());
  }

  private boolean balance(double share) {
    double[] normalised = Prices.normalised(prices.prices());
    boolean even =
        new Balancer(state, normalised, prices.bound().millis(), allowance).run(share, random);
    standing.offer(state);
    standing.log("balanced");
    return even;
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

  private void reach(long target, long work) {
    state = fine.reach(new Goal(Prices.normalised(prices.prices()), target, grain), state, work);
    standing.log("aimed at " + Seconds.format(target));
  }

  private void saveWork() {
    Goal goal = new Goal(Prices.normalised(boxes.equalPrices()), standing.makespan(), grain);
    fine.saveWork(goal, leastWork, patience / 20);
    standing.log("saved work");
  }
}
