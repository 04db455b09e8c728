package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Boxes;

/**
 * Proposes routes at prices that change all the time. It needs no proofs, so it hurries hard boxes.
 */
final class Rerouter {
  /** What an ordinary box search takes for each line. */
  private static final long EFFORT_A_LINE = 200;

  /** What pricing and weighing a zone takes. */
  static final long EFFORT_A_ZONE = 10;

  private final Boxes boxes;
  private final BoxSearch search;
  private final int[] route;

  Rerouter(Boxes boxes) {
    this.boxes = boxes;
    search = new BoxSearch(boxes.zones);
    search.setBudget(Boxes.HURRIED_BUDGET);
    route = new int[boxes.mostLines];
  }

  void setPrices(double[] prices) {
    boxes.price(search, boxes.wholePrices(prices));
  }

  /** An order's cheapest route, in a new array. */
  int[] cheapest(int order) {
    int[] cheapest = new int[boxes.orders[order].lineCount()];
    search.solve(boxes.orders[order], boxes.zonesBySku, cheapest);
    return cheapest;
  }

  /** An order's cheapest route. If that is its current one, the very same array. */
  int[] cheapest(int order, int[] current) {
    search.solve(boxes.orders[order], boxes.zonesBySku, route);
    return Arrays.equals(route, 0, current.length, current, 0, current.length)
        ? current
        : Arrays.copyOf(route, current.length);
  }

  /** Whether the last route was proven cheapest. */
  boolean wasExact() {
    return search.provenOptimal();
  }

  /** About how much effort the last route took. */
  long effort(int lines) {
    long routing = wasExact() ? 0 : 2 * Boxes.HURRIED_BUDGET;
    return routing + EFFORT_A_LINE * lines + EFFORT_A_ZONE * boxes.zones;
  }
}
