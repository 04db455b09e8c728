package org.zoneroute.routing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Evens the loads out to within a few grains. It sweeps over the orders and reroutes each at the
 * prices p * (1 + slope * (load - level)), which is coordinate descent on the augmented Lagrangian.
 * The slope follows from the tilt, and is so gentle that it does little more than break ties among
 * the routes that are cheapest at p.
 */
final class Balancer {
  private final Tuning.Balance tuning;
  private final Assignment state;
  private final Boxes boxes;
  private final double[] prices;
  private final double level;
  private final SplittableRandom random;
  private final Allowance allowance;
  private final Rerouter rerouter;
  private final double[] tilted;
  private final long[] trial;
  private final boolean[] visited;
  private final double grain;
  private final Scatter scatter;
  private double tilt;
  private double slope;
  private double unevenness;

  /** Balances around a level in milliseconds, at prices with a mean of about 1. */
  Balancer(
      Assignment state,
      double[] prices,
      double level,
      Tuning.Balance tuning,
      SplittableRandom random,
      Allowance allowance) {
    this.tuning = tuning;
    tilt = tuning.firstTilt();
    this.random = random;
    this.state = state;
    this.prices = prices;
    this.level = level;
    this.allowance = allowance;
    boxes = state.boxes;
    rerouter = new Rerouter(boxes);
    tilted = new double[boxes.zones];
    trial = new long[boxes.zones];
    visited = new boolean[boxes.zones];
    grain = (double) boxes.grain;
    scatter = new Scatter(state.size());
  }

  /** Sweeps while that quickly evens the loads out, and returns whether they are even. */
  boolean tryQuickly() {
    sweepWhileGaining(tuning.quickShare());
    return isEven();
  }

  /** Evens the loads out, and tilts the prices further if that is what it takes. */
  void insist() {
    sweepWhileGaining(tuning.patientShare());
    while (excess() > tuning.unevenGrains() * grain
        && tilt < tuning.mostTilt()
        && !allowance.isOver()) {
      tilt *= tuning.tiltGrowth();
      sweepWhileGaining(tuning.patientShare());
    }
  }

  /** Sweeps until the loads are even, or a sweep leaves more than this share of the unevenness. */
  private void sweepWhileGaining(double share) {
    double before = Double.POSITIVE_INFINITY;
    while (state.size() > 0 && excess() > grain && !allowance.isOver()) {
      sweep(random.nextInt(state.size()));
      if (unevenness > share * before) {
        return;
      }
      before = unevenness;
    }
  }

  /** Whether the loads are so near the level that the fine search should take over. */
  boolean isEven() {
    return excess() <= tuning.evenGrains() * grain;
  }

  private double excess() {
    return (double) state.makespan() - level;
  }

  private void sweep(int start) {
    int stale = Integer.MAX_VALUE;
    for (int turn = 0; turn < state.size(); turn++) {
      if (allowance.isOverAt(turn, rerouter.wasExact())) {
        break;
      }
      if (stale > 0 && excess() <= grain) {
        break;
      }
      if (stale > boxes.zones / tuning.zonesPerStaleMove()) {
        tiltPrices();
        stale = 0;
      }
      int order = scatter.at(start + turn);
      int[] route = rerouter.cheapest(order, state.route(order));
      if (route != state.route(order)) {
        if (!take(order, route) || !rerouter.wasExact()) {
          take(order, lineByLine(order));
        }
        stale++;
      }
    }
  }

  /**
   * The route that results from moving single lines among the zones that an order visits anyway. It
   * helps where the cheapest route would overshoot, or where the box is too hard to find it.
   */
  private int[] lineByLine(int order) {
    int[] route = state.route(order).clone();
    Order lines = boxes.orders[order];
    System.arraycopy(state.loads, 0, trial, 0, trial.length);
    Arrays.fill(visited, false);
    for (int zone : route) {
      visited[zone] = true;
    }
    for (int line = 0; line < route.length; line++) {
      trial[route[line]] -= boxes.unitTime[route[line]] * lines.quantity(line);
      double lowest = pickCost(route[line], lines.quantity(line));
      for (int zone : boxes.zonesBySku[lines.sku(line)]) {
        if (visited[zone] && pickCost(zone, lines.quantity(line)) < lowest) {
          lowest = pickCost(zone, lines.quantity(line));
          route[line] = zone;
        }
      }
      trial[route[line]] += boxes.unitTime[route[line]] * lines.quantity(line);
    }
    return route;
  }

  private double pickCost(int zone, int units) {
    return cost(zone, trial[zone], trial[zone] + boxes.unitTime[zone] * units);
  }

  private void tiltPrices() {
    unevenness = grain;
    for (int zone = 0; zone < boxes.zones; zone++) {
      double above = (double) state.loads[zone] - level;
      unevenness =
          Math.max(
              unevenness,
              Math.max(above, -above * Math.min(1, prices[zone] / tuning.leastWeight())));
    }
    slope = tilt / unevenness;
    for (int zone = 0; zone < boxes.zones; zone++) {
      tilted[zone] = price(zone, state.loads[zone]);
    }
    rerouter.setPrices(tilted);
  }

  private double price(int zone, long load) {
    // In proportion to the price, so that loads which are all equally high do not bend the prices.
    double shift = slope * Math.max(tuning.leastWeight(), prices[zone]) * ((double) load - level);
    return Math.max(Prices.FLOOR, prices[zone] + shift);
  }

  /** What it costs to take a zone from one load to another, as its price moves along. */
  private double cost(int zone, long from, long to) {
    return (double) (to - from) * (price(zone, from) + price(zone, to)) / 2;
  }

  /** Gives an order the route if that lowers the cost, and returns whether it does. */
  private boolean take(int order, int[] route) {
    state.loadsWith(order, route, trial);
    double change = 0;
    for (int zone = 0; zone < boxes.zones; zone++) {
      if (trial[zone] != state.loads[zone]) {
        change += cost(zone, state.loads[zone], trial[zone]);
      }
    }
    boolean better = change < -Prices.NOISE * grain;
    if (better) {
      state.reroute(order, route);
    }
    return better;
  }
}
