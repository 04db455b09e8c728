package org.zoneroute.pricing.internal;

/** One route for each order of a block, and the work that they put on the zones. Never changed. */
final class BlockRouting {
  /** The routes, in the block's own sequence of orders. */
  final int[][] routes;

  /** The zones that get any work. */
  final int[] zones;

  /** The milliseconds of work in each of those zones. */
  final long[] work;

  /** Takes the work from an array with an entry for every zone, and leaves that all 0. */
  BlockRouting(int[][] routes, long[] workByZone) {
    this.routes = routes;
    int busy = 0;
    for (long millis : workByZone) {
      busy += millis == 0 ? 0 : 1;
    }
    zones = new int[busy];
    work = new long[busy];
    for (int zone = 0, at = 0; at < busy; zone++) {
      if (workByZone[zone] != 0) {
        zones[at] = zone;
        work[at++] = workByZone[zone];
        workByZone[zone] = 0;
      }
    }
  }

  /** The work, weighted by price. */
  double cost(double[] prices) {
    double cost = 0;
    for (int at = 0; at < zones.length; at++) {
      cost += prices[zones[at]] * (double) work[at];
    }
    return cost;
  }

  /** Adds a multiple of the work to the loads. */
  void addTo(double[] loads, double factor) {
    for (int at = 0; at < zones.length; at++) {
      loads[zones[at]] += factor * (double) work[at];
    }
  }
}
