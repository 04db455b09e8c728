package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Saves work in the free zones, those without a price. A cheapest route may well visit three of
 * them where one would do. An order keeps what it picks in priced zones, and its other lines get
 * the least work that the free zones allow.
 */
final class Trimmer {
  private static final int PLAIN_PERCENT = 100;

  private final Tuning.Trim tuning;
  private final Assignment state;
  private final Boxes boxes;
  private final long[] prices;
  private final Allowance allowance;
  private final long makespan;
  private final BoxSearch search;

  /** For each SKU, the free zones that stock it. */
  private final int[][] freeZones;

  private final boolean[] full;
  private final int[][] zonesOfLine;
  private final int[] quantities;
  private final int[] chosen;
  private final long[] trial;

  Trimmer(Assignment state, long[] prices, Tuning.Trim tuning, Allowance allowance) {
    this.tuning = tuning;
    this.state = state;
    this.prices = prices;
    this.allowance = allowance;
    boxes = state.boxes;
    makespan = state.makespan();
    search = new BoxSearch(boxes.zones);
    search.setBudget(Boxes.HURRIED_BUDGET);
    search.setCosts(boxes.visitTime, boxes.unitTime);
    freeZones = new int[boxes.zonesBySku.length][];
    Arrays.setAll(
        freeZones,
        sku -> Arrays.stream(boxes.zonesBySku[sku]).filter(zone -> prices[zone] == 0).toArray());
    full = new boolean[boxes.zones];
    zonesOfLine = new int[boxes.mostLines][];
    quantities = new int[boxes.mostLines];
    chosen = new int[boxes.mostLines];
    trial = new long[boxes.zones];
  }

  /** Trims each order once. No load ends above the makespan. */
  void sweep() {
    Scatter orders = new Scatter(state.size());
    for (int turn = 0; turn < state.size(); turn++) {
      if (allowance.isOverAt(turn, search.provenOptimal())) {
        return;
      }
      shunFullZones();
      trim(orders.at(turn));
    }
  }

  /** Raises the costs of the zones that have little room left. */
  private void shunFullZones() {
    boolean changed = false;
    for (int zone = 0; zone < full.length; zone++) {
      boolean isFull =
          prices[zone] == 0 && state.loads[zone] > makespan - tuning.fullGrains() * boxes.grain;
      changed |= isFull != full[zone];
      full[zone] = isFull;
    }
    if (changed) {
      long[] visit = boxes.visitTime.clone();
      long[] unit = boxes.unitTime.clone();
      for (int zone = 0; zone < full.length; zone++) {
        visit[zone] *= full[zone] ? tuning.fullPercent() : PLAIN_PERCENT;
        unit[zone] *= full[zone] ? tuning.fullPercent() : PLAIN_PERCENT;
      }
      search.setCosts(visit, unit);
    }
  }

  private void trim(int order) {
    int[] route = leanest(order);
    state.loadsWith(order, route, trial);
    long saved = 0;
    boolean fits = true;
    for (int zone = 0; zone < boxes.zones; zone++) {
      saved += state.loads[zone] - trial[zone];
      fits &= trial[zone] <= makespan;
    }
    if (fits && saved > 0) {
      state.reroute(order, route);
    }
  }

  private int[] leanest(int order) {
    Order lines = boxes.orders[order];
    int[] route = state.route(order).clone();
    int count = 0;
    for (int line = 0; line < route.length; line++) {
      if (prices[route[line]] == 0) {
        zonesOfLine[count] = freeZones[lines.sku(line)];
        quantities[count++] = lines.quantity(line);
      }
    }
    search.solve(count, zonesOfLine, quantities, chosen);
    for (int line = 0, at = 0; line < route.length; line++) {
      route[line] = prices[route[line]] == 0 ? chosen[at++] : route[line];
    }
    return route;
  }
}
