package org.zoneroute.lowerbounds;

import static java.lang.Math.addExact;
import static java.lang.Math.multiplyExact;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The search that checks certificates. It is written to be read, shares no code with the tuned box
 * search, and throws rather than overflow.
 *
 * <p>It opens or closes one zone at a time. Its bound gives each line a share v, such that no
 * zone's visit is overpaid by the lines that would pay v - cost towards it; no route is cheaper
 * than the sum of the shares. Stored certificates were issued at this strength, so it must never
 * get weaker.
 */
final class PlainSearch {
  private static final long LEAST_BUDGET = 300_000;

  private final long[] visitCost;
  private final long[] unitCost;

  private final boolean[] open;
  private final boolean[] closed;
  private final long[] unpaid;
  private Line[] lines = new Line[0];
  private long budgetPerBox = 50_000_000;
  private long budget;
  private long best;

  /** One order line: its units, and the zones that stock its SKU. */
  static final class Line {
    final long units;
    final int[] zones;
    long share;

    Line(long units, int[] zones) {
      this.units = units;
      this.zones = zones;
    }
  }

  PlainSearch(long[] visitCost, long[] unitCost) {
    this.visitCost = visitCost;
    this.unitCost = unitCost;

    open = new boolean[visitCost.length];
    closed = new boolean[visitCost.length];
    unpaid = new long[visitCost.length];
  }

  /** The cost of the cheapest route, or a lower bound on it if the box is too hard. */
  long leastCost(Line[] box) {
    lines = box.clone();
    // The order is total, so that the bound does not depend on how a file lists the lines.
    Arrays.sort(
        lines,
        Comparator.<Line>comparingInt(line -> line.zones.length)
            .thenComparing(line -> line.zones, Arrays::compare)
            .thenComparingLong(line -> line.units));
    budget = budgetPerBox;
    best = Long.MAX_VALUE;
    long visits = 0;
    for (Line line : lines) {
      if (line.zones.length == 1 && !open[line.zones[0]]) {
        open[line.zones[0]] = true;
        visits = addExact(visits, visitCost[line.zones[0]]);
      }
    }
    long bound = search(visits);
    Arrays.fill(open, false);
    if (budget < 0) {
      // Hard boxes seldom come alone, and a search that fails is wasted.
      budgetPerBox = Math.max(LEAST_BUDGET, budgetPerBox * 2 / 3);
    }
    return bound;
  }

  /** A lower bound on the routes that visit the open zones and avoid the closed ones. */
  private long search(long openVisits) {
    for (Line line : lines) {
      budget -= line.zones.length;
      for (int zone : line.zones) {
        unpaid[zone] = open[zone] ? 0 : visitCost[zone];
      }
    }
    long bound = openVisits;
    int branch = -1;
    for (Line line : lines) {
      int paidUp = raiseShare(line);
      if (paidUp < 0) {
        return Long.MAX_VALUE;
      }
      bound = addExact(bound, line.share);
      if (branch < 0 && line.share < cheapestOpen(line)) {
        branch = paidUp;
      }
    }
    if (branch < 0) {
      // Each line pays just its cost in an open zone, so the bound is a route's cost.
      best = Math.min(best, bound);
    }
    if (bound >= best || budget < 0) {
      return bound;
    }
    open[branch] = true;
    long with = search(addExact(openVisits, visitCost[branch]));
    open[branch] = false;
    closed[branch] = true;
    long without = search(openVisits);
    closed[branch] = false;
    return Math.max(bound, Math.min(with, without));
  }

  /** Raises a line's share until it pays up some zone's visit, and returns that zone, or -1. */
  private int raiseShare(Line line) {
    int paidUp = -1;
    line.share = Long.MAX_VALUE;
    for (int zone : line.zones) {
      if (!closed[zone] && addExact(cost(line, zone), unpaid[zone]) < line.share) {
        line.share = cost(line, zone) + unpaid[zone];
        paidUp = zone;
      }
    }
    for (int zone : line.zones) {
      unpaid[zone] -= closed[zone] ? 0 : Math.max(0, line.share - cost(line, zone));
    }
    return paidUp;
  }

  private long cheapestOpen(Line line) {
    long cheapest = Long.MAX_VALUE;
    for (int zone : line.zones) {
      if (open[zone]) {
        cheapest = Math.min(cheapest, cost(line, zone));
      }
    }
    return cheapest;
  }

  private long cost(Line line, int zone) {
    return multiplyExact(line.units, unitCost[zone]);
  }
}
