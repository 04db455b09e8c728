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

  private static final int MOST_DOUBLINGS = 7;

  /** The share of tournaments whose changes all start from one face. */
  private static final double ANCHORED = 0.5;

  /** The shares of the kinds of change. Groups get the rest. */
  private static final double REPLACEMENTS = 0.3;

  private static final double SWAPS = 0.5;
  private static final double CHAINS = 0.2;

  private final Routes routes;
  private final Balance balance;
  private final Draws draws;
  private final Forecast[] forecasts;
  private final BitSet outdated = new BitSet();
  private int nextInTurn;

  Proposer(Routes routes, Balance balance) {
    this.routes = routes;
    this.balance = balance;
    Rules rules = routes.plan.rules;
    draws = new Draws(routes.plan, routes.orders);
    boolean fits = (rules.allFaces() + 2L * rules.skus) * rules.zones <= MOST_FORECAST_ENTRIES;
    forecasts = new Forecast[fits ? rules.skus : 0];
    outdated.set(0, forecasts.length);
  }

  /** Notes a change that the plan has made. */
  void follow(Change change) {
    for (int part = 0; forecasts.length > 0 && part < change.parts; part++) {
      outdated.set(change.sku[part]);
    }
  }

  /** Renews the forecasts of the SKUs that changed, and of so many others in turn. */
  void renew(int others, Crew crew, SplittableRandom random) {
    for (int more = 0; more < Math.min(others, forecasts.length); more++) {
      outdated.set(nextInTurn);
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

  /** Fills in a change that the plan allows, if it draws one. Each move costs the given price. */
  boolean propose(Change winner, double movePrice, SplittableRandom random) {
    Draws.Kind kind = kind(random.nextDouble());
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
        double cost =
            places == 1 ? 0 : forecast(drawn, zone) + movePrice * routes.plan.addedMoves(drawn);
        if (cost < least) {
          least = cost;
          winner.copy(drawn);
        }
      }
    }
    return least < Double.POSITIVE_INFINITY;
  }

  private static Draws.Kind kind(double lot) {
    if (lot < REPLACEMENTS + SWAPS) {
      return lot < REPLACEMENTS ? Draws.Kind.REPLACE : Draws.Kind.SWAP;
    }
    return lot < REPLACEMENTS + SWAPS + CHAINS ? Draws.Kind.CHAIN : Draws.Kind.GROUP;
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
}
