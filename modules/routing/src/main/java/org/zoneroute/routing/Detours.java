package org.zoneroute.routing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.problem.Order;

/**
 * The orders whose route costs more than their cheapest one. Among 20,000 orders, a search that
 * drew at random would seldom come across the dozen that waste its room.
 */
final class Detours {
  /** The parts that threads share the orders out in. */
  private static final int PARTS = 16;

  /** A route counts as cheapest within this share, which covers the floor under the prices. */
  private static final double NEARLY = 10 * Prices.FLOOR;

  private final Assignment state;
  private final double[] prices;
  private final int[][] cheapest;
  private final boolean[] listed;
  private final int[] orders;
  private final int[] lastVisit;
  private int size;
  private int visit;

  /** Follows a routing, given each order's cheapest route at the prices. */
  Detours(Assignment state, double[] prices, int[][] cheapest) {
    this.state = state;
    this.prices = prices;
    this.cheapest = cheapest;
    listed = new boolean[state.size()];
    orders = new int[state.size()];
    lastVisit = new int[prices.length];
    for (int order = 0; order < state.size(); order++) {
      note(order);
    }
  }

  /** Each order's cheapest route at these prices, as far as the allowance lasts. */
  static int[][] cheapestRoutes(Assignment state, double[] prices, Allowance allowance) {
    int[][] routes = state.routes();
    allowance.inParallel(
        PARTS,
        part -> {
          Rerouter rerouter = new Rerouter(state.boxes);
          rerouter.setPrices(prices);
          int end = (int) ((part + 1L) * routes.length / PARTS);
          for (int order = (int) ((long) part * routes.length / PARTS); order < end; order++) {
            if (allowance.isOverAt(order, rerouter.wasExact())) {
              return;
            }
            routes[order] = rerouter.cheapest(order, routes[order]);
          }
        });
    return routes;
  }

  /** Looks at an order whose route may have changed. */
  void note(int order) {
    if (!listed[order] && isDetour(order)) {
      listed[order] = true;
      orders[size++] = order;
    }
  }

  /** One of them at random, or -1 if there is none. */
  int draw(SplittableRandom random) {
    while (size > 0) {
      int at = random.nextInt(size);
      int order = orders[at];
      if (isDetour(order)) {
        return order;
      }
      listed[order] = false;
      orders[at] = orders[--size];
    }
    return -1;
  }

  private boolean isDetour(int order) {
    int[] route = state.route(order);
    return !Arrays.equals(route, cheapest[order])
        && cost(order, route) > cost(order, cheapest[order]) * (1 + NEARLY) + 1;
  }

  private double cost(int order, int[] route) {
    Order lines = state.boxes.orders[order];
    double cost = 0;
    visit++;
    for (int line = 0; line < route.length; line++) {
      int zone = route[line];
      long work = state.boxes.unitTime[zone] * lines.quantity(line);
      work += lastVisit[zone] == visit ? 0 : state.boxes.visitTime[zone];
      lastVisit[zone] = visit;
      cost += prices[zone] * (double) work;
    }
    return cost;
  }
}
