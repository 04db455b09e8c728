package org.zoneroute.routing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.pricing.internal.PriceSearch;
import org.zoneroute.problem.Routing;

/** The phases of the decomposition, in order. */
final class Phases {
  static final List<Phase> ALL =
      List.of(
          Phase.always("start", Phases::start),
          Phase.whileOpen("gentle deal", Phases::gentleDeal)
              .onlyIf(
                  run ->
                      !run.firstPass.isExact()
                          || Arrays.equals(run.prices.prices(), run.boxes.weights)),
          Phase.whileOpen("sample prices", Phases::samplePrices)
              .onlyIf(run -> run.start.prices() == null && run.prices.isWorthSampling()),
          Phase.whileOpen("firm deal", Phases::firmDeal)
              .onlyIf(run -> run.firstPass.isExact() && !run.isNearBound()),
          Phase.whileOpen("prices", Phases::prices),
          Phase.whileOpen("whole lines", Phases::wholeLines),
          Phase.whileOpen("balance", Phases::balance),
          Phase.whileOpen("descent", Phases::descent),
          Phase.whileOpen("early proof", run -> run.proof().go(run.tuning.prove().earlyRounds()))
              .onlyIf(run -> run.proves && Proof.suits(run)),
          Phase.whileOpen("closing", Phases::closing).onlyIf(run -> run.tuning.patience().closes()),
          Phase.whileOpen("last search", Phases::lastSearch)
              .onlyIf(
                  run ->
                      run.tuning.patience().closes()
                          && run.patience < run.tuning.patience().most()),
          Phase.whileOpen("proof", run -> run.proof().go(Long.MAX_VALUE)).onlyIf(run -> run.proves),
          Phase.always("less work", Phases::lessWork));

  private Phases() {}

  /** Takes the caller's routing and prices, where they are better than those of the first pass. */
  private static void start(DecompositionRun run) {
    Routing routing = run.start.routing();
    if (routing != null) {
      run.goOnFromBest(Assignment.of(run.boxes, routing));
    }
    long[] prices = run.start.prices();
    if (prices != null) {
      run.prices.tryPrices(prices);
      run.boundByPrices();
    }
  }

  /**
   * On most rackplans LB4 = LB2, and an even routing of least work proves it. Hard boxes are
   * balanced instead, which can move their single lines: their prices will be slow to find, and a
   * time limit should not catch the run with a poor routing.
   */
  private static void gentleDeal(DecompositionRun run) {
    boolean promising = !run.firstPass.isExact();
    if (promising) {
      run.balancer().insist();
    } else {
      Optional<Assignment> dealt = run.dealer().gently();
      dealt.ifPresent(run::goOnFromBest);
      promising = dealt.isPresent() && (run.balancer().tryQuickly() || run.isNearBound());
    }
    run.standing.offer(run.state);
    if (promising) {
      run.aimAt(run.standing.bound(), run.patience(run.tuning.patience().firstShare()));
    }
  }

  /** Prices from a sample give a bound within a fraction of a percent of LB4, early. */
  private static void samplePrices(DecompositionRun run) {
    run.prices.trySample();
    run.boundByPrices();
  }

  /** Gives a routing that is about as near, before the slow search for the last digits. */
  private static void firmDeal(DecompositionRun run) {
    run.dealer().firmly().ifPresent(run::goOnFromBest);
  }

  /** Finds LB4. A round whose mix would halve the gap also gives a routing. */
  private static void prices(DecompositionRun run) {
    if (!run.firstPass.isExact()) {
      Pass careful = Pass.ofLeastWork(run.boxes, run.allowance);
      PriceSearch search = new PriceSearch(run.boxes, careful, run.tuning.prices(), run.allowance);
      run.prices = run.prices.bound().exceeds(search.bound()) ? run.prices : search;
    }
    run.prices.knowRouting(run.standing.best().routes());
    boolean more = true;
    while (more && !run.standing.isFinal()) {
      more = run.prices.round();
      run.boundByPrices();
      double halfway = (run.standing.makespan() + run.prices.bound().millis()) / 2;
      if (run.prices.ceilingMillis() < halfway || !more) {
        run.state = new Assignment(run.boxes, run.prices.roundedMix());
        run.standing.offer(run.state);
      }
    }
  }

  private static void wholeLines(DecompositionRun run) {
    Standing standing = run.standing;
    standing.raiseBound(
        WholeLineBound.of(run.boxes, standing.bound(), standing.makespan(), run.allowance));
  }

  /**
   * A mix of many small orders is even already, and wastes nothing. Otherwise balancing is tried,
   * and the descent starts from whichever is nearer to the bound.
   */
  private static void balance(DecompositionRun run) {
    Balancer balancer = run.balancer();
    if (!balancer.isEven()) {
      balancer.insist();
      run.standing.offer(run.state);
    }
    Goal goal = run.goal(run.prices.prices(), run.standing.bound());
    if (goal.cost(run.standing.best().loads) < goal.cost(run.state.loads)) {
      run.state = run.standing.best().copy();
    }
  }

  /** Aims at the bound, and while that fails at targets between it and the best makespan. */
  private static void descent(DecompositionRun run) {
    Standing standing = run.standing;
    long step = run.step;
    long finest =
        Math.max(1, (long) (run.tuning.patience().finestTarget() * run.boxes.grain / step));
    long failed = standing.bound() - step;
    long target = standing.bound();
    while (target < standing.makespan() && !standing.isFinal()) {
      run.aimAt(target, run.patience);
      failed = standing.makespan() > target ? target : failed;
      target = failed + Math.max(finest, (standing.makespan() - failed) / step / 2) * step;
    }
  }

  private static void closing(DecompositionRun run) {
    new Closing(
            run.standing, run.tuning.close(), run.allowance, run.random.nextInt(Integer.MAX_VALUE))
        .run(run.prices.prices());
  }

  /**
   * Patience grows with the lines, because the closing usually settles a small instance. Where it
   * has not, the fine search gets the patience that a large one would have had.
   */
  private static void lastSearch(DecompositionRun run) {
    long before = Long.MAX_VALUE;
    while (run.standing.makespan() < before && !run.standing.isFinal()) {
      before = run.standing.makespan();
      run.aimAt(before - run.step, (run.tuning.patience().most() - run.patience) / 2);
    }
  }

  /** Among the routings of the best makespan, looks for one with less work in all. */
  private static void lessWork(DecompositionRun run) {
    Standing standing = run.standing;
    Goal goal = run.goal(run.boxes.equalPrices(), standing.makespan());
    boolean equal = run.boxes.instance.hasEqualTimes();
    int[][] leanest =
        equal
            ? run.firstPass.routes()
            : Detours.cheapestRoutes(standing.best(), goal.prices, run.allowance);
    long least = equal ? run.firstWork : new Assignment(run.boxes, leanest).totalWork();
    long[] prices = run.prices.prices();
    if (standing.best().totalWork() > least
        && Arrays.stream(prices).anyMatch(price -> price == 0)) {
      new Trimmer(standing.best().copy(), prices, run.tuning.trim(), run.allowance)
          .run(standing::offer);
    }
    run.fine.saveWork(goal, leanest, least, run.patience(run.tuning.patience().lessWorkShare()));
  }
}
