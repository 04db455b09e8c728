package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Saves work in the zones that have room. Such zones have no price, so a cheapest route may well
 * visit three of them where one would do. An order keeps what it picks in the full zones, and its
 * other lines get the least work that the zones with room allow.
 */
final class Trimmer {
  private final Assignment state;
  private final Boxes boxes;
  private final Allowance allowance;
  private final long makespan;
  private final BoxSearch search;
  private final boolean[] full;

  /** For each SKU, the zones with room that stock it. */
  private final int[][] roomyZones;

  private final int[][] zonesOfLine;
  private final int[] quantities;
  private final int[] chosen;
  private final long[] trial;

  Trimmer(Assignment state, Allowance allowance) {
    this.state = state;
    this.allowance = allowance;
    boxes = state.boxes;
    makespan = state.makespan();
    search = new BoxSearch(boxes.zones);
    search.setBudget(Boxes.HURRIED_BUDGET);
    search.setCosts(boxes.visitTime, boxes.unitTime);
    full = new boolean[boxes.zones];
    roomyZones = boxes.zonesBySku.clone();
    zonesOfLine = new int[boxes.mostLines][];
    quantities = new int[boxes.mostLines];
    chosen = new int[boxes.mostLines];
    trial = new long[boxes.zones];
  }

  /** Trims each order once. No load ends above the makespan. */
  void sweep() {
    for (int zone = 0; zone < boxes.zones; zone++) {
      if (state.loads[zone] > makespan - boxes.grain) {
        close(zone);
      }
    }
    Scatter orders = new Scatter(state.size());
    for (int turn = 0; turn < state.size(); turn++) {
      if (allowance.isOverAt(turn, search.provenOptimal())) {
        return;
      }
      trim(orders.at(turn));
    }
  }

  private void close(int zone) {
    full[zone] = true;
    for (int sku : boxes.instance.rackplan().skusOf(zone)) {
      roomyZones[sku] = Arrays.stream(roomyZones[sku]).filter(other -> other != zone).toArray();
    }
  }

  private void trim(int order) {
    int[] route = leanest(order);
    state.loadsWith(order, route, trial);
    long saved = 0;
    boolean fits = true;
    for (int zone = 0; zone < boxes.zones; zone++) {
      saved += state.loads[zone] - trial[zone];
      if (trial[zone] > makespan) {
        fits = false;
        close(zone);
      }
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
      if (!full[route[line]]) {
        zonesOfLine[count] = roomyZones[lines.sku(line)];
        quantities[count++] = lines.quantity(line);
      }
    }
    search.solve(count, zonesOfLine, quantities, chosen);
    for (int line = 0, at = 0; line < route.length; line++) {
      route[line] = full[route[line]] ? route[line] : chosen[at++];
    }
    return route;
  }
}
