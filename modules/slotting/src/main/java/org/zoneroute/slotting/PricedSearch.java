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
  private static final int SKUS_PER_TRIAL = 5;

  static final int LARGEST_BATCH = 256;

  /** Prices that are still far from rest get at most so many passes in a round. */
  private static final int MOST_PASSES = 8;

  /** The price of a move rises or falls by this factor with each batch. */
  private static final double MOVE_PRICE_FACTOR = 1.1;

  /**
   * Where few SKUs have two faces, loads follow prices in jumps, and prices come to rest slowly. A
   * round that needs more than these passes widens the blur by a factor, up to a limit.
   */
  private static final int CALM_PASSES = 3;

  private static final double WIDENING = 1.2;
  private static final double WIDEST_BLUR = 0.05;

  /** The log gets so many lines. */
  private static final int REPORTS = 50;

  /** Until this progress, the plan may borrow moves. */
  private static final double LENDING_UNTIL = 0.8;

  /** A round ends once its trials have looked at so many times the orders of a pass. */
  private static final double ROUND_IN_PASSES = 6;

  /** Proposing a change takes about as long as looking at so many orders. */
  private static final int PROPOSAL_IN_ORDERS = 20;

  /** The effort for renewing forecasts in turn, as a share of that for trials. */
  private static final double RENEWAL_SHARE = 0.2;

  /** Prices that are due to move by less than this share are at rest. */
  private static final double REST = 0.02;

  private final Plan plan;
  private final Crew crew;
  private final SplittableRandom random;
  private final Routes routes;
  private final Balance balance;
  private final MovePrice movePrice;
  private final Proposer proposer;
  private final Trial[] trials;
  private final boolean[] touched;
  private final Cooling cooling;

  /** The change of this round that shifted most load, which gets the blame for a setback. */
  private final Change largestChange = new Change();

  /** The plan as it was just before its latest loan, for when that is never paid back. */
  private Candidate beforeLoan;

  private double largestShift;
  private long effort;
  private double widening = 1;
  private double temperature;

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
    cooling = new Cooling(orders, plan.rules, balance.prices());
    movePrice = new MovePrice(plan, cooling.changeCost, MOVE_PRICE_FACTOR);
    proposer = new Proposer(routes, balance, cooling.visitCost, movePrice);
    trials = new Trial[Math.min(LARGEST_BATCH, 2 + plan.rules.skus / SKUS_PER_TRIAL)];
    Arrays.setAll(trials, slot -> new Trial(routes, balance, cooling.visitCost));
    touched = new boolean[orders.count];
    beforeLoan = present(Double.MAX_VALUE);
  }

  /** Anneals from the plan as it stands, and logs the estimated makespan. */
  Candidate run(Stint stint, Consumer<String> log) {
    Candidate best = present(Double.MAX_VALUE);
    Candidate previous = best;
    boolean outdated = true;
    double last = 0;
    long movesBefore = plan.moves();
    while (true) {
      double progress = stint.progress();
      boolean resampled = routes.sample() != cooling.sample(progress);
      if (resampled) {
        routes.setSample(cooling.sample(progress));
      }
      balance.followPrices(cooling.following(last, progress));
      settle(progress, stint);
      // Paying back a loan may cost makespan, and is no setback.
      boolean repaid = movesBefore > plan.rules.maxMoves && plan.moves() < movesBefore;
      if (!resampled
          && !repaid
          && balance.makespan() > previous.makespan() * cooling.setback(progress)) {
        proposer.remember(
            largestChange, plan.rules.zones * (balance.makespan() - previous.makespan()));
        returnTo(previous, progress, stint);
      }
      boolean over = stint.isOver();
      boolean quenching = cooling.startsQuench(last, progress);
      if (!plan.isWithinMoves() && (over || quenching)) {
        plan.lendMoves(0);
        returnTo(beforeLoan, progress, stint);
      }
      if (!outdated && quenching && best.makespan() < balance.makespan()) {
        returnTo(best, progress, stint);
      }
      previous = present(balance.makespan());
      movesBefore = plan.moves();
      outdated |= resampled; // Estimates from different samples cannot be compared.
      if (plan.isWithinMoves() && (outdated || previous.makespan() < best.makespan())) {
        best = previous;
        outdated = false;
      }
      if (last == 0 || (int) (progress * REPORTS) > (int) (last * REPORTS)) {
        log.accept(
            "searching at prices, %s%% done: makespan estimated at %s s"
                .formatted((int) (100 * progress), Math.round(best.makespan() / 1000)));
      }
      if (over) {
        return best;
      }
      last = progress;
      tryChanges(stint);
    }
  }

  private Candidate present(double makespan) {
    return new Candidate(plan.skusByZone(), balance.prices().clone(), makespan);
  }

  private void returnTo(Candidate earlier, double progress, Stint stint) {
    plan.become(earlier.skusByZone());
    proposer.followPlan();
    balance.returnTo(earlier.prices());
    settle(progress, stint);
  }

  private void tryChanges(Stint stint) {
    largestShift = 0;
    largestChange.clear();
    for (long looks = 0; looks < ROUND_IN_PASSES * routes.sample() && !stint.isOver(); ) {
      temperature = cooling.temperature(stint.progress());
      proposer.renew(RENEWAL_SHARE * effort, crew, random);
      effort = tryBatch();
      looks += effort;
      stint.count(trials.length);
      movePrice.update(stint.progress() < LENDING_UNTIL);
    }
  }

  /** Moves the prices until the loads answer them as the balance expects. */
  private void settle(double progress, Stint stint) {
    int pass = 0;
    do {
      balance.step();
      double blur = Math.min(WIDEST_BLUR, widening * cooling.blur(progress));
      balance.observe(routes.pass(balance.prices(), blur), cooling.stiffness(progress));
    } while (++pass < MOST_PASSES && balance.unrest() > REST && !stint.isOver());
    balance.startRound();
    double factor = pass > CALM_PASSES ? WIDENING : 1 / Math.sqrt(WIDENING);
    widening = Math.max(1, Math.min(WIDEST_BLUR / cooling.blur(progress), factor * widening));
  }

  /** Returns the effort, in orders looked at. */
  private long tryBatch() {
    long seed = random.nextLong();
    double[] thresholds = new double[trials.length];
    boolean[] tried = new boolean[trials.length];
    boolean[] passing = new boolean[trials.length];
    crew.run(
        trials.length,
        (slot, thread) -> {
          SplittableRandom own = new SplittableRandom(seed + slot);
          Trial trial = trials[slot];
          double heat = -temperature * StrictMath.log(1 - own.nextDouble());
          tried[slot] = proposer.propose(trial.change, heat, own);
          if (tried[slot]) {
            thresholds[slot] = proposer.threshold(trial.change, heat);
            passing[slot] = trial.passes(thresholds[slot], routes.router(thread), own);
          }
        });
    long effort = (long) PROPOSAL_IN_ORDERS * trials.length;
    for (int slot = 0; slot < trials.length; slot++) {
      effort += tried[slot] ? trials[slot].looks() : 0;
      if (tried[slot] && !passing[slot]) {
        proposer.remember(trials[slot].change, trials[slot].estimate());
      }
    }
    commit(passing, thresholds);
    return effort;
  }

  private void commit(boolean[] passing, double[] thresholds) {
    BitSet changed = new BitSet();
    for (int slot = 0; slot < trials.length; slot++) {
      if (passing[slot] && stillPasses(trials[slot], thresholds[slot], changed)) {
        Change change = trials[slot].change;
        if (plan.startsLoan(change)) {
          beforeLoan = present(Double.MAX_VALUE);
        }
        double shift = trials[slot].commit(touched);
        if (shift > largestShift) {
          largestShift = shift;
          largestChange.copy(change);
        }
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
