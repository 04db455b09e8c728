package org.zoneroute.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.zoneroute.pricing.internal.Allowance;

/**
 * One thread of the fine search: an iterated local search that disturbs a routing, repairs it by
 * pair exchanges, and keeps the result unless it is clearly worse.
 */
final class Lane {
  private final Tuning.Search tuning;
  private final Assignment state;
  private final SharedSkus shared;
  private final SplittableRandom random;
  private final Allowance allowance;
  private final PairExchange exchange;
  private final Rerouter rerouter;
  private final Detours detours;
  private final double[] prices;
  private final long[] trial;
  private final long[] settled;
  private final Assignment best;

  /** The orders whose routes may differ between the state and the best routing. */
  private final BitSet changed = new BitSet();

  private double lowestCost = Double.POSITIVE_INFINITY;
  private long effort;
  private long effortLimit;

  Lane(
      Assignment start,
      Goal goal,
      int[][] cheapest,
      SharedSkus shared,
      Tuning tuning,
      SplittableRandom random,
      Allowance allowance) {
    this.shared = shared;
    this.tuning = tuning.search();
    this.random = random;
    this.allowance = allowance;
    state = start.copy();
    best = start.copy();
    detours = new Detours(state, goal.prices, cheapest);
    exchange = new PairExchange(state, shared, tuning.exchange(), random);
    rerouter = new Rerouter(state.boxes);
    prices = new double[state.loads.length];
    trial = new long[state.loads.length];
    settled = new long[state.loads.length];
  }

  Assignment state() {
    return state;
  }

  /** The best routing passed on the way. It changes as the lane runs on. */
  Assignment best() {
    return best;
  }

  double lowestCost() {
    return lowestCost;
  }

  /** Searches for so much effort, or until its best routing is good enough. */
  void run(Goal goal, long budget, Predicate<Assignment> isEnough) {
    effortLimit = effort + exchange.effort() + budget;
    Arrays.fill(settled, goal.target);
    state.mark();
    repair(goal);
    state.forEachChange(detours::note);
    double cost = goal.cost(state.loads);
    lowestCost = Math.min(lowestCost, cost);
    while (mayGoOn() && !isEnough.test(best)) {
      state.mark();
      System.arraycopy(state.loads, 0, settled, 0, settled.length);
      int zone = zoneToRelieve(goal);
      settled[zone] = goal.target;
      if (random.nextBoolean() ? rerouteOne(goal, zone) : push(goal, zone)) {
        repair(goal);
      }
      effort += Rerouter.EFFORT_A_ZONE * settled.length;
      double now = goal.cost(state.loads);
      if (now <= cost - tuning.temperature() * goal.grain * StrictMath.log(random.nextDouble())) {
        cost = now;
        lowestCost = Math.min(lowestCost, cost);
        state.forEachChange(detours::note);
      } else {
        state.rollBack();
      }
    }
  }

  private boolean mayGoOn() {
    return effort + exchange.effort() < effortLimit && !allowance.isOver();
  }

  /** Mostly a zone above the target, and else any. */
  private int zoneToRelieve(Goal goal) {
    int choice = random.nextInt(settled.length);
    if (random.nextInt(tuning.anyZoneOdds()) == 0) {
      return choice;
    }
    int seen = 0;
    for (int zone = 0; zone < settled.length; zone++) {
      if (state.loads[zone] > goal.target && random.nextInt(++seen) == 0) {
        choice = zone;
      }
    }
    return choice;
  }

  /** Forces some work from a zone on to a partner. */
  boolean push(Goal goal, int zone) {
    int[] partners = shared.partners(zone);
    long amount = 1 + (long) (random.nextDouble() * goal.grain);
    return partners.length > 0
        && exchange.improve(goal, zone, partners[random.nextInt(partners.length)], amount);
  }

  /**
   * Reroutes one order at prices that shun a zone, favour those with room, and are a little noisy.
   */
  boolean rerouteOne(Goal goal, int zone) {
    double tilt = StrictMath.pow(tuning.leastTilt(), random.nextDouble());
    for (int other = 0; other < prices.length; other++) {
      double fullness = (double) (state.loads[other] - goal.target) / goal.grain;
      double shunned = Math.max(-1, Math.min(1, fullness)) + (other == zone ? 1 : 0);
      double noise = random.nextDouble() - 0.5;
      prices[other] =
          Math.max(Prices.FLOOR * (1 + noise), goal.prices[other] + tilt * (shunned + noise) / 2);
    }
    prices[zone] += Prices.FLOOR;
    rerouter.setPrices(prices);
    int choice = -1;
    int[] chosen = state.route(0);
    double lowest = Double.POSITIVE_INFINITY;
    double room = goal.room(state.loads);
    boolean undo = random.nextBoolean();
    for (int tries = 1 + random.nextInt(tuning.reroutesTried()); tries > 0; tries--) {
      int order = undo ? detours.draw(random) : -1;
      order = order < 0 ? random.nextInt(state.size()) : order;
      int[] route = rerouter.cheapest(order, state.route(order));
      effort += rerouter.effort(route.length);
      if (route != state.route(order)) {
        state.loadsWith(order, route, trial);
        double waste = room - goal.room(trial);
        double score = waste + tuning.goalWeight() * goal.cost(trial);
        if (score < lowest) {
          lowest = score;
          choice = order;
          chosen = route;
        }
      }
    }
    if (choice >= 0) {
      state.reroute(choice, chosen);
    }
    return choice >= 0;
  }

  /** Relieves each zone that is above both the target and the load at which it last got stuck. */
  private void repair(Goal goal) {
    int zones = settled.length;
    int zone = random.nextInt(zones);
    for (int quiet = 0; quiet < zones && mayGoOn(); zone = (zone + 1) % zones) {
      quiet++;
      if (state.loads[zone] > Math.max(goal.target, settled[zone])) {
        if (relieve(goal, zone)) {
          quiet = 0;
        } else {
          settled[zone] = state.loads[zone];
        }
      }
    }
    keepIfBest();
  }

  /** Takes over only the changed routes, as a copy of all would cost far more than a repair. */
  private void keepIfBest() {
    state.forEachChange(changed::set);
    if (state.beats(best)) {
      changed.stream().forEach(order -> best.reroute(order, state.route(order)));
      changed.clear();
      state.forEachChange(changed::set); // They may yet be rolled back.
    }
  }

  /** Tries a few partners, each the emptiest of a small sample. */
  private boolean relieve(Goal goal, int zone) {
    int[] partners = shared.partners(zone);
    int tries = Math.min(tuning.partners(), 2 * partners.length);
    for (int attempt = 0; attempt < tries; attempt++) {
      int partner = partners[random.nextInt(partners.length)];
      for (int sample = partners.length / (attempt + 1); sample > 0; sample--) {
        int other = partners[random.nextInt(partners.length)];
        partner = state.loads[other] < state.loads[partner] ? other : partner;
      }
      if (exchange.improve(goal, zone, partner, 0)) {
        return true;
      }
    }
    return false;
  }
}
