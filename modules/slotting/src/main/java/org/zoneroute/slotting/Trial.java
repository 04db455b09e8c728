package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Weighs one change by rerouting the orders that hold its SKUs. It takes them in samples that
 * double, and gives up as soon as one speaks clearly against the change. Trials read the routes
 * side by side; only {@link #commit} writes them.
 */
final class Trial {
  /** The orders of the first sample: fewer would reject little, since most keep their cost. */
  private static final double FIRST_SAMPLE = 40;

  /** The standard errors by which a sample must speak against a change. */
  private static final double DOUBT = 1.2;

  final Change change = new Change();

  private final Routes routes;
  private final Orders orders;
  private final Balance balance;
  private final double squaredVisit;

  /** For each part: where its sample starts among its SKU's holders, its size, and its sums. */
  private final int[] offsets = new int[Change.MOST_PARTS];

  private final int[] seen = new int[Change.MOST_PARTS];
  private final double[] sums = new double[Change.MOST_PARTS];
  private final double[] squares = new double[Change.MOST_PARTS];

  /** For 1 more than each part, the zone that it leaves. */
  private final int[] leaves = new int[Change.MOST_PARTS + 1];

  /** The work that moves with orders which lose a face, and with those which only gain one. */
  private final double[] shift;

  private final double[] freeShift;
  private double freeCost;
  private final double[] scaledShift;
  private final double[] scaledFreeShift;
  private final NewRoutes found;
  private double addedCost;
  private double lastEstimate;

  /** A trial on routes where a visit typically costs so much. */
  Trial(Routes routes, Balance balance, double visitCost) {
    this.routes = routes;
    this.balance = balance;
    orders = routes.orders;
    squaredVisit = visitCost * visitCost;
    shift = new double[routes.tariffs.zones];
    freeShift = new double[shift.length];
    scaledFreeShift = new double[shift.length];
    scaledShift = new double[shift.length];
    found = new NewRoutes(orders);
  }

  /** Whether the change, as filled in, costs less than the threshold. */
  boolean passes(double threshold, Router router, SplittableRandom random) {
    int affected = 0;
    leaves[0] = NONE;
    for (int part = 0; part < change.parts; part++) {
      int holders = routes.holders[change.sku[part]];
      affected += holders;
      offsets[part] = holders == 0 ? 0 : random.nextInt(holders);
      seen[part] = 0;
      sums[part] = 0;
      squares[part] = 0;
      leaves[part + 1] = change.from[part];
    }
    clearShifts();
    found.clear();
    router.suppose(change);
    double share = FIRST_SAMPLE / (affected + 1.0);
    while (share < 1 && isPromising(share, threshold, router)) {
      share *= 2;
    }
    boolean passes = share >= 1 && isPromising(1, threshold, router);
    router.supposeNothing();
    return passes;
  }

  /** Extends the sample to this share of the orders, and judges by it. */
  private boolean isPromising(double share, double threshold, Router router) {
    double estimate = 0;
    double variance = 0;
    for (int part = 0; part < change.parts; part++) {
      int holders = routes.holders[change.sku[part]];
      if (holders > 0) {
        int size = (int) Math.ceil(share * holders);
        extend(part, size, router);
        double mean = sums[part] / size;
        // One imagined visit keeps a sample in which nothing happened from seeming certain.
        double spread = (squares[part] + squaredVisit) / size - mean * mean;
        estimate += holders * mean;
        variance += spread * holders * (holders - size) / size;
      }
    }
    addedCost = routes.weight() * estimate;
    double hopeful = addedCost - routes.weight() * DOUBT * Math.sqrt(variance);
    // A sample's noise inflates the penalty, so the shift is scaled up less than in full.
    double penalty = penalty(1 / Math.sqrt(share));
    lastEstimate = addedCost + penalty;
    return hopeful + penalty < threshold;
  }

  private void extend(int part, int size, Router router) {
    int[] holders = orders.holders[change.sku[part]];
    int count = routes.holders[change.sku[part]];
    for (int next = seen[part]; next < size; next++) {
      int at = offsets[part] + next;
      double added = reroute(holders[at < count ? at : at - count], part, router);
      sums[part] += added;
      squares[part] += added * added;
    }
    seen[part] = size;
  }

  /** Returns the order's added cost. An order with several of the SKUs belongs to the first. */
  private double reroute(int order, int part, Router router) {
    int held = 0;
    boolean broken = false;
    for (int line = orders.start[order]; line < orders.start[order + 1]; line++) {
      int number = router.partOf[orders.sku[line]];
      held |= 1 << number;
      broken |= routes.zoneOf[line] == leaves[number];
    }
    held >>= 1;
    if (Integer.numberOfTrailingZeros(held) != part
        || (!broken && held == 1 << part && change.to[part] == NONE)) {
      return 0;
    }
    double before = routes.cost[order];
    double after =
        broken || held != 1 << part
            ? router.route(
                order, routes.tariffs.of(order), broken ? Double.POSITIVE_INFINITY : before)
            : router.routeVia(
                order, orders.lineOf(order, change.sku[part]), change.to[part], before);
    if (broken || after < before) {
      found.add(order, after, broken, router.route, 0);
      count(found.count - 1, router);
    }
    return after - before;
  }

  private void clearShifts() {
    Arrays.fill(shift, 0);
    Arrays.fill(freeShift, 0);
    freeCost = 0;
  }

  /** Adds a new route to the shifts. */
  private void count(int entry, Router router) {
    int order = found.order[entry];
    double[] own = found.forced[entry] ? shift : freeShift;
    router.addWork(order, found.zones, found.start[entry], 1, own);
    router.addWork(order, routes.zoneOf, orders.start[order], -1, own);
    freeCost += found.forced[entry] ? 0 : found.cost[entry] - routes.cost[order];
  }

  /**
   * The penalty for the shifts, times a scale, which it leaves in {@link #scaledShift}. A new face
   * in a cheap zone draws all orders at once, so only the share of them that pays is counted.
   */
  private double penalty(double scale) {
    double factor = scale * routes.weight();
    for (int zone = 0; zone < shift.length; zone++) {
      scaledShift[zone] = factor * shift[zone];
      scaledFreeShift[zone] = factor * freeShift[zone];
    }
    double share = balance.bestShare(scaledShift, scaledFreeShift, factor * freeCost);
    for (int zone = 0; zone < shift.length; zone++) {
      scaledShift[zone] += share * scaledFreeShift[zone];
    }
    return balance.penalty(scaledShift) - (1 - share) * factor * freeCost;
  }

  /** The orders that {@link #passes} looked at. */
  int looks() {
    return Arrays.stream(seen, 0, change.parts).sum();
  }

  /** The cost of the change by the last sample of {@link #passes}. */
  double estimate() {
    return lastEstimate;
  }

  /** What a change that passed costs, with the penalty as it stands. */
  double cost() {
    return addedCost + penalty(1);
  }

  /** Weighs a change that passed again, after others were made that touched some of its orders. */
  void revise(boolean[] touched, Router router) {
    found.removeAll(touched);
    clearShifts();
    double added = 0;
    for (int entry = 0; entry < found.count; entry++) {
      added += found.cost[entry] - routes.cost[found.order[entry]];
      count(entry, router);
    }
    router.suppose(change);
    for (int part = 0; part < change.parts; part++) {
      int[] holders = orders.holders[change.sku[part]];
      for (int at = 0; at < routes.holders[change.sku[part]]; at++) {
        added += touched[holders[at]] ? reroute(holders[at], part, router) : 0;
      }
    }
    router.supposeNothing();
    addedCost = routes.weight() * added;
  }

  /**
   * Makes a change that passed, marks the orders that hold its SKUs, and returns the most load that
   * a zone gains by it.
   */
  double commit(boolean[] touched) {
    penalty(1);
    balance.accept(scaledShift);
    routes.plan.apply(change);
    routes.tariffs.follow(change);
    for (int entry = 0; entry < found.count; entry++) {
      int order = found.order[entry];
      routes.cost[order] = found.cost[entry];
      System.arraycopy(
          found.zones, found.start[entry], routes.zoneOf, orders.start[order], orders.lines(order));
    }
    for (int part = 0; part < change.parts; part++) {
      int[] holders = orders.holders[change.sku[part]];
      for (int at = 0; at < routes.holders[change.sku[part]]; at++) {
        touched[holders[at]] = true;
      }
    }
    return Arrays.stream(scaledShift).max().orElseThrow();
  }
}
