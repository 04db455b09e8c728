package org.zoneroute.routing;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * The coarse search. It sweeps over the orders and reroutes each at the prices p * (1 + slope *
 * (load - level)), which is coordinate descent on the augmented Lagrangian. The slope is kept so
 * gentle that it does little more than break ties among the routes that are cheapest at p.
 */
final class Balancer {
  /** The share of the mean price that the most uneven zone's price is moved by. */
  private static final double FIRST_TILT = 0.02;

  private static final double MOST_TILT = 0.5;
  private static final double LEAST_TILT = 1e-4;
  private static final double LEAST_WEIGHT = 0.1;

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
  private final long stride;
  private double tilt = FIRST_TILT;
  private double slope;
  private double unevenness;

  /** Balances around a level in milliseconds, at prices with a mean of about 1. */
  Balancer(
      Assignment state,
      double[] prices,
      double level,
      SplittableRandom random,
      Allowance allowance) {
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
    stride = scatteringStride(state.size());
  }

  /**
   * A step that reaches every order once and never stays in one stretch of them. Sweeping in file
   * order would balance the week, yet leave each hour of it lopsided on the conveyor.
   */
  private static long scatteringStride(int orders) {
    long stride = Math.max(1, Math.round(0.618 * orders));
    while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(orders)).equals(BigInteger.ONE)
        && orders > 0) {
      stride++;
    }
    return stride;
  }

  /** Sweeps while that quickly evens the loads out, and returns whether they are even. */
  boolean tryQuickly() {
    sweepWhileGaining(0.7);
    return excess() <= 3 * grain;
  }

  /** Evens the loads out, and tilts the prices further if that is what it takes. */
  void insist() {
    sweepWhileGaining(0.97);
    while (excess() > 10 * grain && tilt < MOST_TILT && !allowance.isOver()) {
      tilt *= 3;
      sweepWhileGaining(0.97);
    }
  }

  /**
   * At the best prices, even loads need no detours. Yet a tilt lets orders take those that cost
   * almost nothing, and then holds them there, which adds up over many orders. Ever gentler tilts
   * free them.
   */
  void cool() {
    sweepWhileGaining(0.5);
    while (waste() > grain / 16 && tilt > LEAST_TILT && !allowance.isOver()) {
      tilt /= 4;
      sweepWhileGaining(0.7);
    }
  }

  /** Sweeps until the loads are even, or a sweep leaves more than this share of the unevenness. */
  private void sweepWhileGaining(double share) {
    double before = Double.POSITIVE_INFINITY;
    while (state.size() > 0 && !allowance.isOver()) {
      sweep(random.nextInt(state.size()));
      if (excess() <= grain || unevenness > share * before) {
        return;
      }
      before = unevenness;
    }
  }

  /** By how much the mean load, weighted by price, is above the level. */
  private double waste() {
    double priced = 0;
    for (int zone = 0; zone < boxes.zones; zone++) {
      priced += (prices[zone] - Prices.FLOOR) * ((double) state.loads[zone] - level);
    }
    return priced / Arrays.stream(prices).sum();
  }

  private double excess() {
    return (double) state.makespan() - level;
  }

  private void sweep(int start) {
    int stale = Integer.MAX_VALUE;
    for (int step = 0; step < state.size(); step++) {
      if ((step % 16 == 0 || !rerouter.wasExact()) && allowance.isOver()) {
        break;
      }
      if (stale > boxes.zones / 64) {
        tiltPrices();
        stale = 0;
      }
      int order = (int) ((start + step * stride) % state.size());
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
          Math.max(unevenness, Math.max(above, -above * Math.min(1, prices[zone] / LEAST_WEIGHT)));
    }
    slope = tilt / unevenness;
    for (int zone = 0; zone < boxes.zones; zone++) {
      tilted[zone] = price(zone, state.loads[zone]);
    }
    rerouter.setPrices(tilted);
  }

  private double price(int zone, long load) {
    // In proportion to the price, so that loads which are all equally high do not bend the prices.
    double shift = slope * Math.max(LEAST_WEIGHT, prices[zone]) * ((double) load - level);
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
    boolean better = change < -1e-9 * grain;
    if (better) {
      state.reroute(order, route);
    }
    return better;
  }
}
