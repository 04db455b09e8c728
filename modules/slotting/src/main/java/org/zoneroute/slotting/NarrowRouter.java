package org.zoneroute.slotting;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;
import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;

/**
 * Routes on at most 64 zones, which are bits in order of unit cost: a line is picked in the lowest
 * bit that it shares with the visited zones. It branches over the covers of the lines, and adds
 * detours greedily. It gives up the proofs of {@link org.zoneroute.kernels.BoxSearch} for speed,
 * since the search spends most of its time here.
 */
final class NarrowRouter extends Router {
  /** An ordinary order takes a few nodes; a huge one gets the best route that these find. */
  private static final int MOST_NODES = 200;

  private static final int SIGN = Long.SIZE - 1;

  private final long[] flips = new long[Change.MOST_PARTS + 1];
  private final long[] masks;
  private final long[] standIns = new long[Tariffs.NARROW];

  /** The lines whose cheapest zone the order is not forced to visit. */
  private final long[] pending;

  private final double[] pendingUnits;
  private int pendingCount;

  /** For each node on the path, the masks of the lines that it leaves uncovered. */
  private long[] stack;

  private final double[] visit;
  private final double[] unit;
  private int first;
  private double cheapestVisit;
  private double leastPending;
  private double tolerance;
  private int nodes;
  private double best;
  private long bestVisited;

  NarrowRouter(Orders orders, Plan plan, Tariffs tariffs) {
    super(orders, plan, tariffs);
    masks = new long[orders.longest];
    pending = new long[orders.longest];
    pendingUnits = new double[orders.longest];
    stack = new long[4 * orders.longest];
    visit = tariffs.visit;
    unit = tariffs.unit;
  }

  @Override
  double route(int order, int tariff, double ceiling) {
    first = tariff * tariffs.zones;
    solve(order, tariff, NONE, 0, ceiling * CLEARLY_LESS);
    return keep(order, ceiling);
  }

  @Override
  double routeVia(int order, int line, int zone, double ceiling) {
    int tariff = tariffs.of(order);
    first = tariff * tariffs.zones;
    solve(order, tariff, line - orders.start[order], bit(zone), ceiling * CLEARLY_LESS);
    return keep(order, ceiling);
  }

  private double keep(int order, double ceiling) {
    if (bestVisited == 0) {
      return ceiling;
    }
    long used = 0;
    for (int line = orders.lines(order) - 1; line >= 0; line--) {
      int rank = numberOfTrailingZeros(masks[line] & bestVisited);
      used |= 1L << rank;
      route[line] = tariffs.zoneAt[first + rank];
    }
    return best - visits(bestVisited & ~used);
  }

  @Override
  void markOnTheWay(int order, int line, boolean[] zones) {
    int left = line - orders.start[order];
    first = tariffs.of(order) * tariffs.zones;
    solve(order, tariffs.of(order), left, 0, Double.POSITIVE_INFINITY);
    // Another zone can stand in for a visited one if it stocks all lines that only that one does.
    Arrays.fill(standIns, 0, tariffs.zones, -1L);
    for (int other = 0; other < orders.lines(order); other++) {
      long picking = masks[other] & bestVisited;
      if (other != left && bitCount(picking) == 1) {
        standIns[numberOfTrailingZeros(picking)] &= masks[other];
      }
    }
    long onTheWay = bestVisited;
    for (long rest = bestVisited; rest != 0; rest &= rest - 1) {
      long others = standIns[numberOfTrailingZeros(rest)];
      onTheWay |= others == -1L ? 0 : others;
    }
    for (; onTheWay != 0; onTheWay &= onTheWay - 1) {
      zones[tariffs.zoneAt[first + numberOfTrailingZeros(onTheWay)]] = true;
    }
  }

  /**
   * Finds the zones to visit.
   *
   * @param special a line that may only be picked in the zones of {@code only}; with none of them,
   *     it is left out
   */
  private void solve(int order, int tariff, int special, long only, double ceiling) {
    for (int part = 0; part < supposed.parts; part++) {
      flips[part + 1] = bit(supposed.from[part]) | bit(supposed.to[part]);
    }
    int start = orders.start[order];
    int lines = orders.lines(order);
    int firstMask = tariff * partOf.length;
    for (int line = 0; line < lines; line++) {
      int sku = orders.sku[start + line];
      masks[line] = tariffs.masks[firstMask + sku] ^ flips[partOf[sku]];
    }
    if (special != NONE) {
      masks[special] = only;
    }
    // These loops avoid branches, which the processor could not predict.
    long forced = 0;
    for (int line = 0; line < lines; line++) {
      forced |= masks[line] & ((bitCount(masks[line]) - 2L) >> SIGN);
    }
    double picking = 0;
    double unsettled = 0;
    int count = 0;
    int uncovered = 0;
    for (int line = 0; line < lines; line++) {
      long mask = masks[line];
      if (mask != 0) {
        double units = orders.quantity[start + line];
        double cost = units * unit[first + numberOfTrailingZeros(mask)];
        int open = bitCount(mask & -mask & ~forced);
        picking += cost;
        unsettled += open * cost;
        pending[count] = mask;
        pendingUnits[count] = units;
        count += open;
        stack[uncovered] = mask;
        uncovered += isEmpty(mask & forced);
      }
    }
    pendingCount = count;
    leastPending = unsettled;
    cheapestVisit = tariffs.cheapestVisit[tariff];
    tolerance = Math.min(cheapestVisit / 2, tariffs.tolerance() * picking);
    nodes = MOST_NODES;
    best = ceiling;
    bestVisited = 0;
    double least = visits(forced) + picking;
    if (uncovered == 0) {
      finish(forced, least);
    } else if (least + cheapestVisit < best) {
      cover(forced, -1L, least, 0, uncovered);
    }
  }

  /**
   * Searches the routes that add only allowed zones to the visited ones.
   *
   * @param least the cost of those visits, and of every unit in its cheapest zone
   * @param from where the lines that no visited zone stocks start on the stack
   */
  private void cover(long visited, long allowed, double least, int from, int to) {
    long coveringAll = allowed;
    for (int at = from; at < to; at++) {
      coveringAll &= stack[at];
    }
    for (long rest = coveringAll; rest != 0; rest &= rest - 1) {
      double opened = least + visit[first + numberOfTrailingZeros(rest)];
      if (opened + tolerance < best) {
        finish(visited | (rest & -rest), opened);
      }
    }
    if (least + 2 * cheapestVisit + tolerance >= best || to - from == 1) {
      return;
    }
    if (stack.length < 2 * to - from + 1) {
      stack = Arrays.copyOf(stack, 4 * to);
    }
    // The lines are sorted from the rarest SKU, so the first has few zones to choose from.
    long left = allowed & ~coveringAll;
    for (long rest = stack[from] & left; rest != 0 && nodes > 0; rest &= rest - 1) {
      long zone = rest & -rest;
      double opened = least + visit[first + numberOfTrailingZeros(zone)];
      if (opened + cheapestVisit + tolerance < best) {
        int end = to;
        for (int at = from + 1; at < to; at++) {
          stack[end] = stack[at];
          end += isEmpty(stack[at] & zone);
        }
        cover(visited | zone, left, opened, to, end);
      }
      left &= ~zone;
    }
    nodes -= bestVisited != 0 || best < Double.POSITIVE_INFINITY ? 1 : 0;
  }

  /** With every line covered, takes the detours that save more on units than their visits cost. */
  private void finish(long visited, double least) {
    double surcharge = surcharge(visited);
    if (least + surcharge < best) {
      best = least + surcharge;
      bestVisited = visited;
    }
    if (least + cheapestVisit >= best || surcharge <= cheapestVisit) {
      return;
    }
    long wanted = 0;
    for (int line = 0; line < pendingCount; line++) {
      wanted |= pending[line] & -pending[line];
    }
    long detour = 0;
    double lowest = surcharge;
    for (long rest = wanted & ~visited; rest != 0; rest &= rest - 1) {
      long zone = rest & -rest;
      double cost = visit[first + numberOfTrailingZeros(zone)] + surcharge(visited | zone);
      if (cost < lowest) {
        lowest = cost;
        detour = zone;
      }
    }
    if (detour != 0) {
      finish(visited | detour, least + visits(detour));
    }
  }

  /** What the units cost in the visited zones beyond what they would in their cheapest ones. */
  private double surcharge(long visited) {
    double sum = -leastPending;
    for (int line = 0; line < pendingCount; line++) {
      sum += pendingUnits[line] * unit[first + numberOfTrailingZeros(pending[line] & visited)];
    }
    return sum;
  }

  /** 1 for an empty set of zones, else 0. */
  private static int isEmpty(long zones) {
    return (bitCount(zones) - 1) >>> (Integer.SIZE - 1);
  }

  private double visits(long zones) {
    double sum = 0;
    for (long rest = zones; rest != 0; rest &= rest - 1) {
      sum += visit[first + numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  private long bit(int zone) {
    return zone == NONE ? 0 : 1L << tariffs.rankOf[first + zone];
  }
}
