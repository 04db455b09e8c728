package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.kernels.BoxSearch;

/**
 * Every box routed at one set of prices p, and so the bound L(p). Orders are pooled in blocks,
 * which threads share out; the result does not depend on their number.
 */
public final class Pass {
  private static final int LINES_WORTH_A_THREAD = 4000;

  private final Boxes boxes;
  private final long[] prices;
  private final long[][] blockLoads;
  private final long[] blockVisits;

  /** For each block, by how much its routes' costs exceed their proven bounds. */
  private final BigInteger[] blockDoubt;

  private final boolean countsVisits;
  private volatile boolean abandoned;

  private Pass(Boxes boxes, long[] prices, boolean countsVisits) {
    this.boxes = boxes;
    this.prices = prices;
    this.countsVisits = countsVisits;
    int blocks = Math.min(boxes.orders.length, Math.max(64, Math.min(300, 3 * boxes.zones)));
    blockLoads = new long[blocks][boxes.zones];
    blockVisits = new long[blocks];
    blockDoubt = new BigInteger[blocks];
    Arrays.fill(blockDoubt, BigInteger.ZERO);
  }

  /**
   * Gives each box its fewest visits, which is cheapest at equal prices. It always ends with a
   * route for every box: past the allowance, hard boxes just get less care.
   */
  public static Pass ofFewestVisits(Boxes boxes, Allowance allowance) {
    Pass pass = new Pass(boxes, boxes.equalPrices(), true);
    pass.run(allowance, null);
    return pass;
  }

  /** As {@link #ofFewestVisits}, but it spends little on hard boxes, and hands out the routes. */
  public static Pass inAHurry(Boxes boxes, Allowance allowance, int[][] routes) {
    Pass pass = new Pass(boxes, boxes.equalPrices(), true);
    pass.run(allowance, routes);
    return pass;
  }

  /** Gives each box its cheapest route, unless the allowance ends first. */
  public static Optional<Pass> at(Boxes boxes, long[] prices, Allowance allowance) {
    Pass pass = new Pass(boxes, prices, false);
    pass.run(allowance, null);
    return pass.abandoned ? Optional.empty() : Optional.of(pass);
  }

  private void run(Allowance allowance, int @Nullable [][] routes) {
    IntConsumer task = block -> routeBlock(block, allowance, routes);
    if (boxes.instance.lineCount() >= LINES_WORTH_A_THREAD) {
      allowance.inParallel(blockLoads.length, task);
    } else {
      for (int block = 0; block < blockLoads.length; block++) {
        task.accept(block);
      }
    }
  }

  private void routeBlock(int block, Allowance allowance, int @Nullable [][] routes) {
    BoxSearch search = boxes.newSearch();
    if (!countsVisits) {
      boxes.price(search, prices);
    } else if (routes != null) {
      search.setBudget(Boxes.HURRIED_BUDGET);
    }
    int[] route = new int[boxes.mostLines];
    boolean[] seen = new boolean[boxes.zones];
    long visits = 0;
    int from = firstOrder(block);
    int to = firstOrder(block + 1);
    for (int order = from; order < to; order++) {
      boolean due = (order - from) % 16 == 0 || !search.provenOptimal();
      if (due && allowance.isOver()) {
        if (!countsVisits) {
          abandoned = true;
          return;
        }
        search.setBudget(0);
      }
      long cost = search.solve(boxes.orders[order], boxes.zonesBySku, route);
      visits += boxes.addWork(order, route, 1, blockLoads[block], seen);
      if (!search.provenOptimal()) {
        blockDoubt[block] = blockDoubt[block].add(BigInteger.valueOf(cost - search.lowerBound()));
      }
      if (routes != null) {
        routes[order] = Arrays.copyOf(route, boxes.orders[order].lineCount());
      }
    }
    blockVisits[block] = visits;
  }

  private int firstOrder(int block) {
    return (int) ((long) block * boxes.orders.length / blockLoads.length);
  }

  /** The prices. The array is shared. */
  public long[] prices() {
    return prices;
  }

  /** Each block's work in each zone. The arrays are shared. */
  long[][] blockLoads() {
    return blockLoads;
  }

  /** Whether every route is proven cheapest. */
  public boolean isExact() {
    return doubt().signum() == 0;
  }

  /** For a pass of fewest visits: V, or a lower bound on it unless the pass is exact. */
  public long provenVisits() {
    return Arrays.stream(blockVisits).sum() - doubt().longValueExact();
  }

  /** The proven bound: L(p) if the pass is exact, and else below it. */
  public Fraction bound() {
    long unit = countsVisits ? Arrays.stream(boxes.visitTime).max().orElseThrow() : boxes.tick;
    Fraction found = pricedLoad();
    BigInteger doubt = doubt().multiply(BigInteger.valueOf(unit));
    return new Fraction(found.numerator().subtract(doubt), found.denominator());
  }

  /** The routes' mean load, weighted by price: L(p) if the pass is exact, and else above it. */
  Fraction pricedLoad() {
    BigInteger total = BigInteger.ZERO;
    long priceSum = 0;
    for (int zone = 0; zone < boxes.zones; zone++) {
      long load = boxes.instance.initialLoad(zone);
      for (long[] loads : blockLoads) {
        load += loads[zone];
      }
      total = total.add(BigInteger.valueOf(load).multiply(BigInteger.valueOf(prices[zone])));
      priceSum += prices[zone];
    }
    return new Fraction(total, BigInteger.valueOf(priceSum));
  }

  private BigInteger doubt() {
    BigInteger doubt = BigInteger.ZERO;
    for (BigInteger part : blockDoubt) {
      doubt = doubt.add(part);
    }
    return doubt;
  }
}
