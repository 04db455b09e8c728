package org.zoneroute.kernels;

import java.util.Arrays;
import org.zoneroute.problem.Order;

/**
 * Finds the cheapest route for one box, when each zone has a cost for a visit and a cost for a
 * unit. That is the AORA box model, and with unit costs of 0 the minimum-visit and Gousto covers.
 *
 * <p>The search is exact, in integers, unless a box passes its {@linkplain #setBudget budget}; it
 * then gives its best route and a proven {@link #lowerBound}. The same calls give the same routes.
 * Not thread-safe: use one for each thread.
 */
public final class BoxSearch {
  /** The budget that holds unless another is set: about a tenth of a second for a hard box. */
  public static final long DEFAULT_BUDGET = 50_000_000;

  /** No route may cost more than this. */
  public static final long MAX_COST = 1L << 60;

  private final ZoneRanking ranking;
  private final NarrowSearch narrow;
  private final ZoneShortlist shortlist;
  private int[][] zonesOfLine = new int[0][];
  private int[] quantities = new int[0];
  private long budget = DEFAULT_BUDGET;
  private long cost;
  private long lowerBound;

  /** A search over so many zones, in which a visit costs 1 and a unit nothing. */
  public BoxSearch(int zoneCount) {
    ranking = new ZoneRanking(zoneCount);
    narrow = new NarrowSearch();
    shortlist = new ZoneShortlist(ranking);
    long[] ones = new long[zoneCount];
    Arrays.fill(ones, 1);
    setCosts(ones, new long[zoneCount]);
  }

  /** Sets each zone's costs, which must not be negative. Ties go to the lowest zone. */
  public void setCosts(long[] visit, long[] unit) {
    ranking.set(visit, unit, null);
    loadAllZones();
  }

  /**
   * Sets each zone's costs, and a number for each zone: among zones of equal costs, the search
   * tries the one with the lowest number first, and keeps the first of several cheapest routes.
   */
  public void setCosts(long[] visit, long[] unit, int[] zonePreference) {
    ranking.set(visit, unit, zonePreference);
    loadAllZones();
  }

  /** Limits the work on one box, counted in looks at a line. Even with 0 it gets a route. */
  public void setBudget(long budget) {
    this.budget = budget;
  }

  /**
   * Routes an order.
   *
   * @param zonesBySku the zones that stock each SKU
   * @param chosenZones receives the zone of each line
   * @return the route's cost
   */
  public long solve(Order order, int[][] zonesBySku, int[] chosenZones) {
    int lines = order.lineCount();
    if (quantities.length < lines) {
      quantities = new int[2 * lines];
      zonesOfLine = new int[2 * lines][];
    }
    for (int line = 0; line < lines; line++) {
      zonesOfLine[line] = zonesBySku[order.sku(line)];
      quantities[line] = order.quantity(line);
    }
    return solve(lines, zonesOfLine, quantities, chosenZones);
  }

  /**
   * Routes the first {@code lines} lines of the arrays.
   *
   * @param zonesOfLine the zones that can pick each line: at least one, and none twice
   * @param chosenZones receives the zone of each line
   * @return the route's cost
   * @throws IllegalArgumentException if a route could cost more than {@link #MAX_COST}
   */
  public long solve(int lines, int[][] zonesOfLine, int[] quantities, int[] chosenZones) {
    requireSolvable(lines, zonesOfLine, quantities);
    narrow.startBox(lines);
    int[] zoneAt;
    if (ranking.size() <= NarrowSearch.ZONES) {
      for (int line = 0; line < lines; line++) {
        narrow.setLine(line, ranking.mask(zonesOfLine[line]), quantities[line]);
      }
      zoneAt = ranking.zones();
    } else if (shortlist.load(lines, zonesOfLine, quantities, narrow)) {
      zoneAt = shortlist.zones();
    } else {
      return solveWide(lines, zonesOfLine, quantities, chosenZones);
    }
    // Bit sets are quick but bound weakly, so a stubborn box moves on to the stronger search.
    if (!narrow.solve(Math.max(20_000, budget / 100))) {
      return solveWide(lines, zonesOfLine, quantities, chosenZones);
    }
    for (int line = 0; line < lines; line++) {
      chosenZones[line] = zoneAt[narrow.chosen(line)];
    }
    cost = narrow.cost();
    lowerBound = cost;
    return cost;
  }

  /** Whether the last route is proven cheapest. */
  public boolean provenOptimal() {
    return lowerBound == cost;
  }

  /** A cost below which the last box has no route. */
  public long lowerBound() {
    return lowerBound;
  }

  private void loadAllZones() {
    if (ranking.size() <= NarrowSearch.ZONES) {
      narrow.setZones(ranking, ranking.zones(), ranking.size());
    }
  }

  private long solveWide(int lines, int[][] zonesOfLine, int[] quantities, int[] chosenZones) {
    WideBox box = new WideBox(ranking, lines, zonesOfLine, quantities);
    WideSearch search = new WideSearch(box, budget);
    lowerBound = search.solve();
    cost = search.cost();
    search.route(chosenZones);
    return cost;
  }

  private void requireSolvable(int lines, int[][] zonesOfLine, int[] quantities) {
    long units = 0;
    for (int line = 0; line < lines; line++) {
      if (zonesOfLine[line].length == 0 || quantities[line] < 0) {
        throw new IllegalArgumentException(
            "line %d has %d zones and the quantity %d; it needs a zone, and no negative quantity"
                .formatted(line, zonesOfLine[line].length, quantities[line]));
      }
      units += quantities[line];
    }
    if (ranking.dearestRoute(lines, units) > (double) MAX_COST) {
      throw new IllegalArgumentException(
          "a route of " + units + " units could cost more than 2^60; scale the costs down");
    }
  }
}
