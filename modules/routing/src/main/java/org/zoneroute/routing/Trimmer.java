package org.zoneroute.routing;

import java.util.Arrays;
import java.util.function.Consumer;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Saves work in the free zones, those without a price. A cheapest route may well visit three of
 * them where one would do. An order keeps what it picks in priced zones, and its other lines get
 * the least work that the free zones allow.
 *
 * <p>Some free zones fill up on the way. Each therefore has a toll on its work, which rises while
 * it is nearly full and falls while it is not, so that its room goes to the orders that gain most.
 */
final class Trimmer {
  private final Tuning.Trim tuning;
  private final Assignment state;
  private final Boxes boxes;
  private final long[] prices;
  private final Allowance allowance;
  private final long makespan;
  private final BoxSearch search;

  /** For each SKU, the free zones that stock it. */
  private final int[][] freeZones;

  private final int[] tolls;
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
    tolls = new int[boxes.zones];
    zonesOfLine = new int[boxes.mostLines][];
    quantities = new int[boxes.mostLines];
    chosen = new int[boxes.mostLines];
    trial = new long[boxes.zones];
  }

  /**
   * Sweeps the orders for as long as that pays. No load ends above the makespan, but a sweep may
   * add work, so each one's result is offered.
   */
  void run(Consumer<Assignment> offer) {
    long before;
    do {
      before = state.totalWork();
      sweep();
      offer.accept(state);
    } while ((double) (before - state.totalWork()) > tuning.worthwhileSweep() * (double) before);
  }

  private void sweep() {
    Scatter orders = new Scatter(state.size());
    for (int turn = 0; turn < state.size(); turn++) {
      if (allowance.isOverAt(turn, search.provenOptimal())) {
        return;
      }
      adjustTolls();
      trim(orders.at(turn));
    }
  }

  private void adjustTolls() {
    boolean changed = false;
    for (int zone = 0; zone < tolls.length; zone++) {
      boolean full =
          prices[zone] == 0 && state.loads[zone] > makespan - tuning.fullGrains() * boxes.grain;
      int toll = Math.max(0, Math.min(tuning.tollParts(), tolls[zone] + (full ? 1 : -1)));
      changed |= toll != tolls[zone];
      tolls[zone] = toll;
    }
    if (changed) {
      long[] visit = boxes.visitTime.clone();
      long[] unit = boxes.unitTime.clone();
      for (int zone = 0; zone < tolls.length; zone++) {
        visit[zone] *= tuning.tollParts() + tolls[zone];
        unit[zone] *= tuning.tollParts() + tolls[zone];
      }
      search.setCosts(visit, unit);
    }
  }

  private void trim(int order) {
    int[] route = leanest(order);
    state.loadsWith(order, route, trial);
    double saved = 0;
    boolean fits = true;
    for (int zone = 0; zone < boxes.zones; zone++) {
      saved += (double) (state.loads[zone] - trial[zone]) * (tuning.tollParts() + tolls[zone]);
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
