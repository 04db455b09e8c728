package org.zoneroute.routing;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.zoneroute.lowerbounds.internal.Allowance;
import org.zoneroute.lowerbounds.internal.Boxes;

/**
 * The coarse search. It sweeps over the orders and reroutes each at the prices p + slope * (load -
 * level), which is coordinate descent on the augmented Lagrangian. The slope is kept so gentle that
 * it does little more than break ties among the routes that are cheapest at p.
 */
final class Balancer {
  /** The share of the mean price that the most uneven zone's price is moved by. */
  private static final double TILT = 0.02;

  private static final int MOST_SWEEPS = 200;

  private final Assignment state;
  private final Boxes boxes;
  private final double[] prices;
  private final double level;
  private final Allowance allowance;
  private final Rerouter rerouter;
  private final double[] tilted;
  private final long[] trial;
  private final double grain;
  private final long stride;
  private double slope;
  private double unevenness;

  /** Balances around a level in milliseconds, at prices with a mean of about 1. */
  Balancer(Assignment state, double[] prices, double level, Allowance allowance) {
    this.state = state;
    this.prices = prices;
    this.level = level;
    this.allowance = allowance;
    boxes = state.boxes;
    rerouter = new Rerouter(boxes);
    tilted = new double[boxes.zones];
    trial = new long[boxes.zones];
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

  /**
   * Sweeps until the loads are as even as single orders can make them, or for as long as each sweep
   * leaves at most this share of the excess. Returns whether they are even.
   */
  boolean run(double share, SplittableRandom random) {
    double before = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && state.size() > 0; sweep++) {
      int moved = sweep(random.nextInt(state.size()));
      double excess = (double) state.makespan() - level;
      if (excess <= grain) {
        return true;
      }
      if (moved == 0 || unevenness > share * before || allowance.isOver()) {
        break;
      }
      before = unevenness;
    }
    return (double) state.makespan() - level <= 3 * grain;
  }

  private int sweep(int start) {
    int moved = 0;
    int stale = Integer.MAX_VALUE;
    for (int step = 0; step < state.size(); step++) {
      if (step % 16 == 0 && allowance.isOver()) {
        break;
      }
      if (stale > boxes.zones / 64) {
        tilt();
        stale = 0;
      }
      int order = (int) ((start + step * stride) % state.size());
      int[] route = rerouter.cheapest(order, state.route(order));
      if (route != state.route(order) && improves(order, route)) {
        state.reroute(order, route);
        moved++;
        stale++;
      }
    }
    return moved;
  }

  private void tilt() {
    unevenness = grain;
    for (int zone = 0; zone < boxes.zones; zone++) {
      double above = (double) state.loads[zone] - level;
      unevenness = Math.max(unevenness, Math.max(above, -above * Math.min(1, prices[zone])));
    }
    slope = TILT / unevenness;
    for (int zone = 0; zone < boxes.zones; zone++) {
      tilted[zone] = price(zone, state.loads[zone]);
    }
    rerouter.setPrices(tilted);
  }

  private double price(int zone, long load) {
    return Math.max(Prices.FLOOR, prices[zone] + slope * ((double) load - level));
  }

  private boolean improves(int order, int[] route) {
    state.loadsWith(order, route, trial);
    double change = 0;
    for (int zone = 0; zone < boxes.zones; zone++) {
      long from = state.loads[zone];
      if (trial[zone] != from) {
        change += (double) (trial[zone] - from) * (price(zone, from) + price(zone, trial[zone]));
      }
    }
    return change < -1e-9 * grain;
  }
}
