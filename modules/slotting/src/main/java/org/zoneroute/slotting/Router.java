package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;

/**
 * Finds cheap routes on the plan as it is, or as it would be after a change. No bound and no
 * reported makespan depends on a route being the cheapest. Each thread needs its own.
 */
abstract class Router {
  /** A route must beat another by this factor, so that rounding alone never replaces one. */
  static final double CLEARLY_LESS = 1 - 1e-12;

  final Orders orders;
  final Plan plan;
  final Tariffs tariffs;

  /** The zone of each line of the last route. */
  final short[] route;

  /** For each SKU, 1 more than its part in the supposed change; 0 if it has none. */
  final byte[] partOf;

  final Change supposed = new Change();

  private final long[] lastVisit;
  private long visitor;

  Router(Orders orders, Plan plan, Tariffs tariffs) {
    this.orders = orders;
    this.plan = plan;
    this.tariffs = tariffs;
    route = new short[orders.longest];
    partOf = new byte[plan.rules.skus];
    lastVisit = new long[tariffs.zones];
    Arrays.fill(lastVisit, NONE);
  }

  static Router of(Orders orders, Plan plan, Tariffs tariffs) {
    return tariffs.isNarrow()
        ? new NarrowRouter(orders, plan, tariffs)
        : new WideRouter(orders, plan, tariffs);
  }

  /** Routes as if this change were made, until {@link #supposeNothing}. */
  void suppose(Change change) {
    supposed.copy(change);
    for (int part = 0; part < change.parts; part++) {
      partOf[change.sku[part]] = (byte) (part + 1);
    }
  }

  final void supposeNothing() {
    for (int part = 0; part < supposed.parts; part++) {
      partOf[supposed.sku[part]] = 0;
    }
    supposed.clear();
  }

  /**
   * Looks for a route that costs less than a ceiling, which may be infinite, and leaves it in
   * {@link #route}.
   *
   * @return the route's cost, or the ceiling if it found none
   */
  abstract double route(int order, int tariff, double ceiling);

  /** {@link #route} at the order's own tariff, where a cheaper route must pick a line in a zone. */
  double routeVia(int order, int line, int zone, double ceiling) {
    return route(order, tariffs.of(order), ceiling);
  }

  /**
   * Marks zones that an order could visit at no extra cost if it did not have one of its lines. To
   * stock that line's SKU in any of them spares it a visit of its own.
   */
  abstract void markOnTheWay(int order, int line, boolean[] zones);

  /** Adds the work of a route, which starts at {@code first} in its array, times a factor. */
  final void addWork(int order, short[] zones, int first, double factor, double[] loads) {
    long stamp = ++visitor;
    int offset = first - orders.start[order];
    for (int line = orders.start[order]; line < orders.start[order + 1]; line++) {
      int zone = zones[line + offset];
      int visits = (int) ((lastVisit[zone] - stamp) >>> (Long.SIZE - 1)); // 1 at first, then 0
      lastVisit[zone] = stamp;
      loads[zone] +=
          factor * (visits * orders.baseTime[zone] + orders.quantity[line] * orders.pickTime[zone]);
    }
  }
}
