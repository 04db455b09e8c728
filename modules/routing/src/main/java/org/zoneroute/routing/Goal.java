package org.zoneroute.routing;

/**
 * What the fine search minimises on its way to a target makespan: the priced work, plus a penalty
 * on each zone's excess. Priced work beyond the bound's is lost room, so saving it is progress too.
 */
final class Goal {
  final double[] prices;
  final long target;

  /** The milliseconds of a visit for one ordinary line: the size of a typical move. */
  final double grain;

  private final double[] weights;
  private final double convexity;

  Goal(double[] prices, long target, double grain, Tuning.Search tuning) {
    convexity = tuning.convexity();
    this.prices = prices;
    this.target = target;
    this.grain = grain;
    weights = new double[prices.length];
    for (int zone = 0; zone < prices.length; zone++) {
      weights[zone] = tuning.penalty() * Math.max(tuning.leastWeight(), prices[zone]);
    }
  }

  double cost(int zone, long load) {
    return prices[zone] * (double) (load - target) + penalty(zone, load);
  }

  /** Slightly convex, so that an excess that cannot go is at least spread. */
  double penalty(int zone, long load) {
    double excess = (double) Math.max(0, load - target);
    return weights[zone] * excess * (1 + convexity * excess / grain);
  }

  double cost(long[] loads) {
    double cost = 0;
    for (int zone = 0; zone < loads.length; zone++) {
      cost += cost(zone, loads[zone]);
    }
    return cost;
  }

  /** The priced work that can still be wasted before the target is out of reach. */
  double room(long[] loads) {
    double room = 0;
    for (int zone = 0; zone < loads.length; zone++) {
      room += prices[zone] * (double) (target - loads[zone]);
    }
    return room;
  }
}
