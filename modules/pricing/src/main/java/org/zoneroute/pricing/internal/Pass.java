package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import org.zoneroute.kernels.BoxSearch;

/**
 * Every box routed at one set of prices p, and so the bound L(p). Threads share out the orders in
 * fixed parts, so the result does not depend on their number.
 */
public final class Pass {
  /** Below this, starting a thread takes longer than the pass. */
  private static final int LINES_WORTH_A_THREAD = 4000;

  /** Enough parts to keep the threads evenly busy, and few enough to set each up at no cost. */
  private static final int PARTS = 32;

  /**
   * V, the sum of each order's fewest visits.
   *
   * @param count V, or a lower bound on it
   * @param exact whether it is V itself
   */
  public record Visits(long count, boolean exact) {}

  private final Blocks blocks;
  private final Boxes boxes;
  private final long[] prices;

  /** Whether the search minimises visits, which is quicker, and the same on equal zones. */
  private final boolean countsVisits;

  private final BlockRouting[] routings;
  private final long[] partVisits;

  /** For each part, by how much its routes' costs exceed their proven bounds. */
  private final BigInteger[] partDoubt;

  private int[] preference;
  private boolean hurried;
  private boolean mustFinish;
  private volatile boolean abandoned;

  private Pass(Blocks blocks, long[] prices, boolean countsVisits) {
    this.blocks = blocks;
    this.prices = prices;
    this.countsVisits = countsVisits;
    boxes = blocks.boxes;
    preference = new int[boxes.zones];
    routings = new BlockRouting[blocks.orders.length];
    partVisits = new long[Math.min(PARTS, routings.length)];
    partDoubt = new BigInteger[partVisits.length];
    Arrays.fill(partDoubt, BigInteger.ZERO);
  }

  /**
   * Gives each box its least work at the {@linkplain Boxes#weights speed weights}, and so LB2. On
   * equal zones that is a route of fewest visits. It always ends with a route for every box: past
   * the allowance, hard boxes just get less care.
   */
  public static Pass ofLeastWork(Boxes boxes, Allowance allowance) {
    return finished(boxes, boxes.instance.hasEqualTimes(), false, allowance);
  }

  /** As {@link #ofLeastWork}, but it spends little on hard boxes. */
  public static Pass inAHurry(Boxes boxes, Allowance allowance) {
    return finished(boxes, boxes.instance.hasEqualTimes(), true, allowance);
  }

  /** Gives each box its cheapest route, unless the allowance ends first. */
  public static Optional<Pass> at(Boxes boxes, long[] prices, Allowance allowance) {
    return at(Blocks.inSequence(boxes, PARTS), prices, new int[boxes.zones], allowance);
  }

  /** Among zones of equal costs, a box prefers the one with the lowest {@code preference}. */
  static Optional<Pass> at(Blocks blocks, long[] prices, int[] preference, Allowance allowance) {
    Pass pass = new Pass(blocks, prices, false);
    pass.preference = preference;
    pass.run(allowance);
    return pass.abandoned ? Optional.empty() : Optional.of(pass);
  }

  private static Pass finished(
      Boxes boxes, boolean countsVisits, boolean hurried, Allowance allowance) {
    Pass pass = new Pass(Blocks.inSequence(boxes, PARTS), boxes.weights, countsVisits);
    pass.hurried = hurried;
    pass.mustFinish = true;
    pass.run(allowance);
    return pass;
  }

  private void run(Allowance allowance) {
    if (blocks.lines >= LINES_WORTH_A_THREAD) {
      allowance.inParallel(partVisits.length, part -> routePart(part, allowance));
    } else {
      for (int part = 0; part < partVisits.length; part++) {
        routePart(part, allowance);
      }
    }
  }

  private void routePart(int part, Allowance allowance) {
    BoxSearch search = boxes.newSearch();
    if (!countsVisits) {
      search.setCosts(
          boxes.priced(boxes.visitTime, prices), boxes.priced(boxes.unitTime, prices), preference);
    }
    if (hurried) {
      search.setBudget(Boxes.HURRIED_BUDGET);
    }
    long[] work = new long[boxes.zones];
    boolean[] seen = new boolean[boxes.zones];
    long visits = 0;
    long cost = 0;
    int routed = 0;
    for (int block = firstBlock(part); block < firstBlock(part + 1); block++) {
      int[] orders = blocks.orders[block];
      int[][] routes = new int[orders.length][];
      for (int at = 0; at < orders.length; at++) {
        if (allowance.isOverAt(routed++, search.provenOptimal())) {
          if (!mustFinish) {
            abandoned = true;
            return;
          }
          search.setBudget(0);
        }
        if (blocks.repeats(block, at)) {
          routes[at] = routes[at - 1];
        } else {
          routes[at] = new int[boxes.orders[orders[at]].lineCount()];
          cost = search.solve(boxes.orders[orders[at]], boxes.zonesBySku, routes[at]);
        }
        visits += boxes.addWork(orders[at], routes[at], 1, work, seen);
        if (!search.provenOptimal()) {
          partDoubt[part] = partDoubt[part].add(BigInteger.valueOf(cost - search.lowerBound()));
        }
      }
      routings[block] = new BlockRouting(routes, work);
    }
    partVisits[part] = visits;
  }

  private int firstBlock(int part) {
    return (int) ((long) part * routings.length / partVisits.length);
  }

  /** The prices. The array is shared. */
  public long[] prices() {
    return prices;
  }

  /** Each order's route, in a new array. The routes are shared, and must not be written to. */
  public int[][] routes() {
    int[][] routes = new int[boxes.orders.length][];
    for (int block = 0; block < routings.length; block++) {
      for (int at = 0; at < blocks.orders[block].length; at++) {
        routes[blocks.orders[block][at]] = routings[block].routes[at];
      }
    }
    return routes;
  }

  /** The milliseconds of work that the routes put on each zone, without its initial load. */
  public long[] work() {
    return blocks.work(routings);
  }

  BlockRouting[] routings() {
    return routings;
  }

  /** Whether every route is proven cheapest. */
  public boolean isExact() {
    return doubt().signum() == 0;
  }

  /** The orders' fewest visits. Unless this pass has counted them, that takes another. */
  public Visits fewestVisits(Allowance allowance) {
    Pass counted = countsVisits ? this : finished(boxes, true, false, allowance);
    long visits = Arrays.stream(counted.partVisits).sum();
    return new Visits(visits - counted.doubt().longValueExact(), counted.isExact());
  }

  /** The priced milliseconds that no routing stays below, without the initial loads. */
  public BigInteger leastPricedWork() {
    return Fraction.dot(prices, work()).subtract(pricedDoubt());
  }

  /** The proven bound: L(p) if the pass is exact, and else below it. */
  public Fraction bound() {
    BigInteger initial = Fraction.dot(prices, boxes.instance.initialLoads());
    return new Fraction(leastPricedWork().add(initial), priceSum());
  }

  /** The milliseconds by which L(p) may be above the bound. */
  double doubtMillis() {
    return new Fraction(pricedDoubt(), priceSum()).millis();
  }

  private BigInteger priceSum() {
    return BigInteger.valueOf(Arrays.stream(prices).sum());
  }

  private BigInteger pricedDoubt() {
    return doubt().multiply(BigInteger.valueOf(countsVisits ? boxes.visitTime[0] : boxes.tick));
  }

  private BigInteger doubt() {
    BigInteger doubt = BigInteger.ZERO;
    for (BigInteger part : partDoubt) {
      doubt = doubt.add(part);
    }
    return doubt;
  }
}
