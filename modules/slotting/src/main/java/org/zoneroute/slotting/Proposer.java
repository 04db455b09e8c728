package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Proposes changes by tournament: of several drawn at random, the one with the best {@link
 * Forecast}. Tournaments vary in size, so that a change which the forecasts misjudge still gets its
 * turn.
 */
final class Proposer {
  /** Forecasts take memory for each face and zone; past this many, changes are drawn blindly. */
  private static final long MOST_FORECAST_ENTRIES = 30_000_000;

  /** Drawing gives up after so many draws for each place in the tournament. */
  private static final int DRAWS_PER_PLACE = 8;

  /** A tournament has 2 to the power of something between these places. */
  private static final int FEWEST_DOUBLINGS = 2;

  private static final int MOST_DOUBLINGS = 8;

  /** The share of tournaments whose changes all start from one face. */
  private static final double ANCHORED = 0.5;

  /** The shares of the kinds of change. Chains get the rest. */
  private static final double REPLACEMENTS = 0.25;

  private static final double SWAPS = 0.6;

  /** A proposal gives up after so many tournaments without a hopeful winner. */
  private static final int TOURNAMENTS = 4;

  /** The share of a change's noise by which its forecast may well be too high. */
  private static final double MARGIN = 0.2;

  /** The visits that two SKUs with one face each fail to save, for each order that holds both. */
  private static final double INTERFERENCE = 0.5;

  /** A verdict holds while the plan makes this many changes for each face. */
  private static final double MEMORY = 0.1;

  /** A plan with more faces than this is large: a minute does not try every good change. */
  private static final int MANY_FACES = 1000;

  /** What any change takes besides its orders, in orders looked at. */
  private static final int FIXED_EFFORT = 300;

  private final Routes routes;
  private final Balance balance;
  private final MovePrice movePrice;
  private final RandomChanges draws;
  private final Forecast[] forecasts;
  private final BitSet outdated = new BitSet();
  private final Verdicts verdicts = new Verdicts();
  private final double visitCost;
  private int nextInTurn;
  private double credit;
  private long made;

  /** A proposer for routes where a visit typically costs so much. */
  Proposer(Routes routes, Balance balance, double visitCost, MovePrice movePrice) {
    this.movePrice = movePrice;
    this.visitCost = visitCost;
    this.routes = routes;
    this.balance = balance;
    Rules rules = routes.plan.rules;
    draws = new RandomChanges(routes.plan, routes.orders);
    boolean fits = (rules.allFaces() + 2L * rules.skus) * rules.zones <= MOST_FORECAST_ENTRIES;
    forecasts = new Forecast[fits ? rules.skus : 0];
    outdated.set(0, forecasts.length);
  }

  /** Notes a change that the plan has made. */
  void follow(Change change) {
    made++;
    for (int part = 0; forecasts.length > 0 && part < change.parts; part++) {
      outdated.set(change.sku[part]);
    }
  }

  /** Notes that the plan has gone back to an earlier one. */
  void followPlan() {
    for (int sku = 0; sku < forecasts.length; sku++) {
      if (!outdated.get(sku) && !forecasts[sku].fits(routes.plan, sku)) {
        outdated.set(sku);
      }
    }
  }

  /** Notes what a change that failed its trial would have cost. */
  void remember(Change change, double cost) {
    verdicts.put(change, cost, made + (long) (MEMORY * routes.plan.rules.allFaces()));
  }

  /** Renews the forecasts of the SKUs that changed, and of others in turn for so many routes. */
  void renew(double effort, Crew crew, SplittableRandom random) {
    credit = Math.min(credit, 0) + effort;
    for (int turn = 0; turn < forecasts.length && credit > 0; turn++) {
      outdated.set(nextInTurn);
      credit -= 1 + Math.min(Forecast.SAMPLE, routes.holders[nextInTurn]);
      nextInTurn = (nextInTurn + 1) % forecasts.length;
    }
    int[] skus = outdated.stream().toArray();
    outdated.clear();
    long seed = random.nextLong();
    crew.run(
        skus.length,
        (index, thread) ->
            forecasts[skus[index]] =
                new Forecast(
                    skus[index],
                    routes,
                    routes.router(thread),
                    new SplittableRandom(seed + index)));
  }

  /**
   * Fills in a change that the plan allows and that may cost less than its {@link #threshold}, if
   * it finds one.
   */
  boolean propose(Change winner, double heat, SplittableRandom random) {
    for (int tournament = 0; tournament < TOURNAMENTS; tournament++) {
      double cost = holdTournament(winner, heat, random);
      if (cost < Double.POSITIVE_INFINITY
          && cost < MARGIN * Math.sqrt(routes.weight()) * noise(winner)) {
        return true;
      }
    }
    return false;
  }

  /**
   * The most that a change may cost. It is the heat times the change's {@link #noise}, so that the
   * changes of rare SKUs and of popular ones cool down together, less the price of its moves.
   */
  double threshold(Change change, double heat) {
    return heat * noise(change) - movePrice.of(change);
  }

  /** By how much chance alone makes the costs of such changes differ: a visit for each order. */
  private double noise(Change change) {
    return visitCost * Math.sqrt(1 + routes.weight() * holders(change));
  }

  private int holders(Change change) {
    int holders = 0;
    for (int part = 0; part < change.parts; part++) {
      holders += routes.holders[change.sku[part]];
    }
    return holders;
  }

  /**
   * Until each face of a large plan has had its turn, a gain counts by the effort that it takes.
   */
  private double rank(Change change, double netCost) {
    long faces = routes.plan.rules.allFaces();
    boolean hurried = faces > MANY_FACES && made < faces && !routes.plan.rules.limitsMoves();
    return hurried && netCost < 0 ? netCost / (FIXED_EFFORT + holders(change)) : netCost;
  }

  /** Fills in the winner and returns its {@link #rank}; infinite if no draw was allowed. */
  private double holdTournament(Change winner, double heat, SplittableRandom random) {
    RandomChanges.Kind kind = kind(random.nextDouble());
    int places =
        forecasts.length == 0 ? 1 : 1 << random.nextInt(FEWEST_DOUBLINGS, MOST_DOUBLINGS + 1);
    // With a fixed anchor every face gets its best partner, not only those with the most to gain.
    boolean anchored = random.nextDouble() < ANCHORED;
    Change drawn = new Change();
    double least = Double.POSITIVE_INFINITY;
    int zone = NONE;
    int sku = NONE;
    int entered = 0;
    for (int draw = 0; draw < DRAWS_PER_PLACE * places && entered < places; draw++) {
      if (!anchored || entered == 0) {
        zone = draws.zone(random);
        sku = draws.skuIn(zone, random);
      }
      draws.draw(drawn, kind, zone, sku, random);
      if (routes.plan.allows(drawn)) {
        entered++;
        double threshold = threshold(drawn, heat);
        double cost = forecasts.length == 0 ? -Double.MAX_VALUE : forecast(drawn, zone);
        if (rank(drawn, cost - threshold) < least) {
          cost = Math.max(cost, verdicts.costOr(drawn, made, cost));
        }
        if (rank(drawn, cost - threshold) < least) {
          least = rank(drawn, cost - threshold);
          winner.copy(drawn);
        }
      }
    }
    return least;
  }

  private static RandomChanges.Kind kind(double lot) {
    if (lot < REPLACEMENTS + SWAPS) {
      return lot < REPLACEMENTS ? RandomChanges.Kind.REPLACE : RandomChanges.Kind.SWAP;
    }
    return RandomChanges.Kind.CHAIN;
  }

  /** The forecast cost of a change, which involves the anchor's zone and at most one other. */
  private double forecast(Change change, int anchor) {
    double cost = 0;
    double anchorShift = 0;
    double otherShift = 0;
    int other = anchor;
    for (int part = 0; part < change.parts; part++) {
      int from = change.from[part];
      int to = change.to[part];
      Forecast forecast = forecasts[change.sku[part]];
      cost += forecast.cost(from, to);
      cost += interference(change, part);
      double load = forecast.load(from, to);
      anchorShift += (to == anchor ? load : 0) - (from == anchor ? load : 0);
      if (from != NONE && from != anchor) {
        other = from;
        otherShift -= load;
      } else if (to != NONE && to != anchor) {
        other = to;
        otherShift += load;
      }
    }
    return cost + balance.penalty(anchor, anchorShift, other, otherShift);
  }

  /**
   * Corrects for a SKU that enters a zone which another leaves. Its forecast counts on the visits
   * that the other draws there, in the orders that hold both.
   */
  private double interference(Change change, int entering) {
    double cost = 0;
    int sku = change.sku[entering];
    for (int part = 0; change.to[entering] != NONE && part < change.parts; part++) {
      if (change.from[part] == change.to[entering]) {
        int other = change.sku[part];
        double together = (double) routes.holders[sku] * routes.holders[other] / routes.sample();
        int faces = routes.plan.zonesOf(sku).length * routes.plan.zonesOf(other).length;
        cost += together / Math.sqrt(faces);
      }
    }
    return INTERFERENCE * visitCost * routes.weight() * cost;
  }
}
