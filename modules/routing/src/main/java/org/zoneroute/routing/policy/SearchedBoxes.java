package org.zoneroute.routing.policy;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;

/** Solves the models of one box with {@link BoxSearch}. */
final class SearchedBoxes implements BoxModels {
  /** A is in thousandths, so a unit weighs this much. */
  private static final long UNIT_WEIGHT = 1000;

  private final Solves solves = new Solves();
  private final BoxSearch search;
  private final long[] ones;
  private final long[] zeros;
  private final long[] visit;
  private final long[] unit;

  SearchedBoxes(int zones) {
    search = new BoxSearch(zones);
    ones = new long[zones];
    Arrays.fill(ones, 1);
    zeros = new long[zones];
    visit = new long[zones];
    unit = new long[zones];
  }

  @Override
  public void aora(OpenLines lines, long[] weights, long visitWeight) {
    long heaviest = 1;
    for (long weight : weights) {
      heaviest = Math.max(heaviest, weight);
    }
    double dearest = (double) visitWeight * lines.count + (double) UNIT_WEIGHT * lines.units();
    // Only workloads of years on boxes of millions of units are too large to weigh exactly.
    long divisor = 1 + (long) (2 * dearest * heaviest / BoxSearch.MAX_COST);
    for (int zone = 0; zone < weights.length; zone++) {
      long weight = Math.max(1, weights[zone] / divisor);
      visit[zone] = weight * visitWeight;
      unit[zone] = weight * UNIT_WEIGHT;
    }
    cheapest(lines, visit, unit);
  }

  /** The route of least cost, when each zone has its own for a visit and for a unit. */
  void cheapest(OpenLines lines, long[] visitCosts, long[] unitCosts) {
    search.setCosts(visitCosts, unitCosts);
    solve(lines);
  }

  @Override
  public void cover(OpenLines lines, long[] weights) {
    search.setCosts(weights, zeros);
    solve(lines);
  }

  @Override
  public void fewestVisits(OpenLines lines, int[] ranks) {
    search.setCosts(ones, zeros, ranks);
    solve(lines);
  }

  private void solve(OpenLines lines) {
    search.solve(lines.count, lines.zones, lines.quantities, lines.chosen);
    solves.add(search.provenOptimal());
  }

  @Override
  public Solves solves() {
    return solves;
  }
}
