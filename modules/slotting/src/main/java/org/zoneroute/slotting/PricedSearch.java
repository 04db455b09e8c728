package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Anneals the plan of an instance with many orders, each of which takes its cheapest route at the
 * zone prices of a {@link Balance}.
 *
 * <p>A round moves the prices, routes the sample again, and tries a few batches of changes. The
 * changes of a batch are weighed side by side and then made one by one, so the result does not
 * depend on the threads.
 */
final class PricedSearch {
  /** Larger batches keep more threads busy, but their changes get in each other's way. */
  static final int LARGEST_BATCH = 64;

  /** Prices that are still far from rest get at most so many passes in a round. */
  private static final int MOST_PASSES = 4;

  /** The price of a move rises or falls by this factor with each batch. */
  private static final double MOVE_PRICE_FACTOR = 1.02;

  /** The log gets so many lines. */
  private static final int REPORTS = 50;

  /** From this progress on, the price of a move only falls, so that all allowed moves get used. */
  private static final double SPEND_MOVES_FROM = 0.97;

  /** The multipliers take the inverse of this share of the search to catch up with the prices. */
  private static final double FOLLOWING = 60;

  /** A round has so many batches, and more where there are more SKUs than this. */
  private static final double BATCHES = 4;

  private static final double SKUS_OF_A_SHORT_ROUND = 400;

  /** Before each batch, so many SKUs that did not change get new forecasts. */
  private static final int RENEWALS = 4;

  /** Prices that are due to move by less than this share are at rest. */
  private static final double REST = 0.02;

  private final Plan plan;
  private final Crew crew;
  private final SplittableRandom random;
  private final Routes routes;
  private final Balance balance;
  private final Proposer proposer;
  private final Trial[] trials;
  private final boolean[] touched;
  private final Cooling cooling;
  private double temperature;
  private double movePrice;

  /**
   * A plan worth routing in earnest.
   *
   * @param prices the zone prices that balanced it
   * @param makespan the estimate of its makespan, in milliseconds
   */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  record Candidate(int[][] skusByZone, double[] prices, double makespan) {}

  PricedSearch(Orders orders, Plan plan, Crew crew, SplittableRandom random) {
    this.plan = plan;
    this.crew = crew;
    this.random = random;
    routes = new Routes(orders, plan, crew, random);
    balance = new Balance(plan.rules.instance);
    proposer = new Proposer(routes, balance);
    cooling = new Cooling(orders, plan.rules, balance.prices());
    trials = new Trial[(int) Math.min(LARGEST_BATCH, 1 + plan.rules.allFaces() / 2)];
    Arrays.setAll(trials, slot -> new Trial(routes, balance, cooling.visitCost));
    touched = new boolean[orders.count];
  }

  /** Anneals from the plan as it stands, and logs the estimated makespan. */
  Candidate run(Stint stint, Consumer<String> log) {
    movePrice = plan.rules.limitsMoves() ? cooling.changeCost : 0;
    Candidate best = new Candidate(plan.skusByZone(), balance.prices().clone(), Double.MAX_VALUE);
    double last = 0;
    int reported = 0;
    while (true) {
      double progress = stint.progress();
      temperature = cooling.temperature(progress);
      boolean resampled = routes.sample() != cooling.sample(progress);
      if (resampled) {
        routes.setSample(cooling.sample(progress));
      }
      balance.followPrices(Math.min(0.5, FOLLOWING * (progress - last)));
      last = progress;
      settle(progress, stint);
      // Estimates from different samples cannot be compared.
      if (resampled || balance.makespan() < best.makespan()) {
        best = new Candidate(plan.skusByZone(), balance.prices().clone(), balance.makespan());
      }
      if (progress * REPORTS >= reported) {
        reported = (int) (progress * REPORTS) + 1;
        log.accept(
            "searching at prices, %s%% done: makespan estimated at %s s"
                .formatted((int) (100 * progress), Math.round(best.makespan() / 1000)));
      }
      if (stint.isOver()) {
        return best;
      }
      double batches = BATCHES * Math.max(1, plan.rules.skus / SKUS_OF_A_SHORT_ROUND);
      for (int batch = 0; batch < batches && !stint.isOver(); batch++) {
        tryBatch();
        stint.count(trials.length);
        priceMoves(progress);
      }
    }
  }

  /** Keeps a limit on moves just within reach, so that weak moves make way for strong ones. */
  private void priceMoves(double progress) {
    if (plan.rules.limitsMoves()) {
      boolean scarce = plan.moves() >= plan.rules.maxMoves - 1 && progress < SPEND_MOVES_FROM;
      movePrice = scarce ? movePrice * MOVE_PRICE_FACTOR : movePrice / MOVE_PRICE_FACTOR;
      movePrice = Math.min(Math.max(movePrice, temperature / 10), 1000 * cooling.changeCost);
    }
  }

  /** Moves the prices until the loads answer them as the balance expects. */
  private void settle(double progress, Stint stint) {
    int pass = 0;
    do {
      balance.step();
      balance.observe(
          routes.pass(balance.prices(), cooling.blur(progress)), cooling.stiffness(progress));
    } while (++pass < MOST_PASSES && balance.unrest() > REST && !stint.isOver());
  }

  private void tryBatch() {
    proposer.renew(RENEWALS, crew, random);
    long seed = random.nextLong();
    double[] thresholds = new double[trials.length];
    boolean[] passing = new boolean[trials.length];
    crew.run(
        trials.length,
        (slot, thread) -> {
          SplittableRandom own = new SplittableRandom(seed + slot);
          Trial trial = trials[slot];
          if (proposer.propose(trial.change, movePrice, own)) {
            thresholds[slot] =
                -temperature * StrictMath.log(1 - own.nextDouble())
                    - movePrice * plan.addedMoves(trial.change);
            passing[slot] = trial.passes(thresholds[slot], routes.router(thread), own);
          }
        });
    BitSet changed = new BitSet();
    for (int slot = 0; slot < trials.length; slot++) {
      if (passing[slot] && stillPasses(trials[slot], thresholds[slot], changed)) {
        Change change = trials[slot].change;
        trials[slot].commit(touched);
        proposer.follow(change);
        Arrays.stream(change.sku, 0, change.parts).forEach(changed::set);
      }
    }
    if (!changed.isEmpty()) {
      Arrays.fill(touched, false);
    }
  }

  /** Whether a change is still worth making after the changes to these SKUs. */
  private boolean stillPasses(Trial trial, double threshold, BitSet changed) {
    Change change = trial.change;
    if (changed.isEmpty()) {
      return true;
    }
    if (Arrays.stream(change.sku, 0, change.parts).anyMatch(changed::get)
        || !plan.allows(change)
        || trial.cost() >= threshold) {
      return false;
    }
    trial.revise(touched, routes.router(0));
    return trial.cost() < threshold;
  }
}
