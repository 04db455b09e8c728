package org.zoneroute.pricing.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Prices a node, with one price for a visit and one for a unit in each zone. If the orders'
 * cheapest routes cost more in all than the zones' dearest corners are worth, the node holds no
 * routing. That test is in integers, and is the only way in which a node with open lines is ruled
 * out.
 */
final class NodePricing {
  /** The dearest cost once prices are whole: fine enough that rounding loses no proof. */
  private static final double TOP_COST = 0x1p30;

  /** The effort of routing one line, in the unit of {@link ProofTuning#stint}. */
  private static final long LINE_EFFORT = 500;

  private final Boxes boxes;
  private final Node node;
  private final Allowance allowance;
  private final BoxSearch search;
  private final int blocks;
  private final int[][] quantities;
  private final double unitsOfALine;
  private final double topCost;
  private final long[] visitCost;
  private final long[] unitCost;
  private final double[] use;
  private final boolean[] seen;
  private boolean searchHasPlainCosts;
  private BigInteger shortfall = BigInteger.ZERO;
  private long effort;

  NodePricing(Boxes boxes, Node node, int mostBlocks, Allowance allowance) {
    this.allowance = allowance;
    this.boxes = boxes;
    this.node = node;
    search = boxes.newSearch();
    blocks = Math.min(mostBlocks, boxes.orders.length);
    quantities = new int[boxes.orders.length][];
    for (int position = 0; position < quantities.length; position++) {
      Order order = boxes.orders[position];
      quantities[position] = new int[order.lineCount()];
      Arrays.setAll(quantities[position], order::quantity);
    }
    double lines = Math.max(1, boxes.instance.lineCount());
    unitsOfALine = Math.max(1, (double) boxes.instance.units() / lines);
    topCost =
        Math.min(
            TOP_COST, (double) BoxSearch.MAX_COST / 4 / (lines + (double) boxes.instance.units()));
    visitCost = new long[boxes.zones];
    unitCost = new long[boxes.zones];
    use = new double[2 * boxes.zones];
    seen = new boolean[boxes.zones];
  }

  /** What a unit of each resource is worth at these zone prices; the most is 1. */
  double[] worth(long[] prices) {
    double[] worth = new double[2 * boxes.zones];
    for (int zone = 0; zone < boxes.zones; zone++) {
      worth[2 * zone] = (double) prices[zone] * (double) boxes.visitTime[zone];
      worth[2 * zone + 1] = (double) prices[zone] * (double) boxes.unitTime[zone] * unitsOfALine;
    }
    double most = Math.max(1, Arrays.stream(worth).max().orElse(0));
    return Arrays.stream(worth).map(value -> value / most).toArray();
  }

  long effort() {
    return effort;
  }

  /** Whether the last prices prove that the node holds no routing. */
  boolean ruledOut() {
    return shortfall.signum() > 0;
  }

  /**
   * The best column of each zone and then of each block, or none if time runs out. Every line must
   * have a zone left.
   */
  List<NodeColumn> price(IntToDoubleFunction priceOfResource) {
    double highest = Double.MIN_NORMAL;
    for (int resource = 0; resource < use.length; resource++) {
      highest = Math.max(highest, priceOfResource.applyAsDouble(resource));
    }
    for (int zone = 0; zone < boxes.zones; zone++) {
      visitCost[zone] = Math.round(priceOfResource.applyAsDouble(2 * zone) / highest * topCost);
      unitCost[zone] =
          Math.round(
              priceOfResource.applyAsDouble(2 * zone + 1) / highest / unitsOfALine * topCost);
    }
    searchHasPlainCosts = false;
    shortfall = BigInteger.ZERO;
    List<NodeColumn> columns = new ArrayList<>();
    for (int zone = 0; zone < boxes.zones; zone++) {
      columns.add(dearestCorner(zone));
    }
    for (int block = 0; block < blocks; block++) {
      if (allowance.isOver()) {
        shortfall = BigInteger.ZERO;
        return List.of();
      }
      columns.add(cheapestRoutes(block));
    }
    return columns;
  }

  private NodeColumn dearestCorner(int zone) {
    Staircase stairs = node.stairs[zone];
    int best = 0;
    long most = -1;
    for (int corner = node.firstCorner(zone); corner <= node.lastCorner(zone); corner++) {
      long worth = stairs.visits(corner) * visitCost[zone] + stairs.units(corner) * unitCost[zone];
      if (worth > most) {
        most = worth;
        best = corner;
      }
    }
    shortfall = shortfall.subtract(BigInteger.valueOf(most));
    return new NodeColumn.Corner(
        zone,
        best,
        new int[] {2 * zone, 2 * zone + 1, use.length + zone},
        new double[] {-stairs.visits(best), -(double) stairs.units(best) / unitsOfALine, 1});
  }

  private NodeColumn cheapestRoutes(int block) {
    int first = (int) ((long) block * boxes.orders.length / blocks);
    int count = (int) ((block + 1L) * boxes.orders.length / blocks) - first;
    int[][] routes = new int[count][];
    int[][] visits = new int[count][];
    long cost = 0;
    for (int k = 0; k < count; k++) {
      routes[k] = new int[quantities[first + k].length];
      cost += cheapestRoute(first + k, routes[k]);
      visits[k] = charge(first + k, routes[k]);
    }
    shortfall = shortfall.add(BigInteger.valueOf(cost));
    int size = 0;
    for (double amount : use) {
      size += amount > 0 ? 1 : 0;
    }
    int[] rows = new int[size + 1];
    double[] entries = new double[size + 1];
    for (int row = 0, at = 0; at < size; row++) {
      if (use[row] > 0) {
        rows[at] = row;
        entries[at++] = use[row];
        use[row] = 0;
      }
    }
    rows[size] = use.length + boxes.zones + block;
    entries[size] = 1;
    return new NodeColumn.Routes(first, routes, visits, rows, entries);
  }

  /** Returns a cost that no route of the order is below, promised visits included. */
  private long cheapestRoute(int order, int[] route) {
    int[] promised = node.promisedVisits(order);
    long paid = 0;
    if (promised.length > 0 || !searchHasPlainCosts) {
      long[] toPay = visitCost.clone();
      for (int zone : promised) {
        paid += toPay[zone];
        toPay[zone] = 0;
      }
      search.setCosts(toPay, unitCost);
      searchHasPlainCosts = promised.length == 0;
    }
    search.solve(route.length, node.zonesOfLine(order), quantities[order], route);
    effort += LINE_EFFORT * route.length;
    return paid + search.lowerBound();
  }

  /** Adds what a route uses of the resources, and returns the visits for which it is charged. */
  private int[] charge(int order, int[] route) {
    int[] promised = node.promisedVisits(order);
    int[] visits = Arrays.copyOf(promised, promised.length + route.length);
    int count = promised.length;
    for (int zone : promised) {
      seen[zone] = true;
    }
    for (int line = 0; line < route.length; line++) {
      use[2 * route[line] + 1] += quantities[order][line] / unitsOfALine;
      if (!seen[route[line]]) {
        seen[route[line]] = true;
        visits[count++] = route[line];
      }
    }
    for (int k = 0; k < count; k++) {
      seen[visits[k]] = false;
      use[2 * visits[k]]++;
    }
    return Arrays.copyOf(visits, count);
  }
}
