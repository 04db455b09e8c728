package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Boxes;

/**
 * Proposes routes at prices that change all the time. It needs no proofs, so it hurries hard boxes.
 */
final class Rerouter {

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

  /** About how much work the last route took, in the units of {@link Effort}. */
  long work(int lines) {
    return 200L * lines + 10L * boxes.zones + (wasExact() ? 0 : 2 * Boxes.HURRIED_BUDGET);
  }
}
