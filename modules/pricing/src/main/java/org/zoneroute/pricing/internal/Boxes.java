package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/** An instance laid out for routing box after box at zone prices. Shared, and never changed. */
public final class Boxes {
  /** A budget that ordinary boxes stay within, and that gives a hard one a fair route. */
  public static final long HURRIED_BUDGET = 100_000;

  private static final long PASS_BUDGET = 1_000_000_000;

  public final Instance instance;
  public final Order[] orders;
  public final int[][] zonesBySku;
  public final int zones;

  /** The milliseconds of a visit to each zone. */
  public final long[] visitTime;

  /** The milliseconds of a unit in each zone. */
  public final long[] unitTime;

  public final int mostLines;

  /** The milliseconds that no box's work exceeds. */
  public final long mostWork;

  /** The milliseconds of a visit for one ordinary line: the size of a typical move. */
  public final long grain;

  /** The milliseconds that a cost of 1 at a price of 1 stands for. */
  public final long tick;

  /** The highest price at which no route's cost overflows. */
  public final long topPrice;

  public Boxes(Instance instance) {
    this.instance = instance;
    orders = instance.orders().toArray(new Order[0]);
    zonesBySku = instance.rackplan().zonesBySku();
    zones = instance.zones().size();
    visitTime = new long[zones];
    unitTime = new long[zones];
    int lines = 1;
    long units = 1;
    for (Order order : orders) {
      lines = Math.max(lines, order.lineCount());
      units = Math.max(units, order.units());
    }
    mostLines = lines;
    grain = Math.max(1, instance.work(0, 1, instance.units() / Math.max(1, instance.lineCount())));
    BigInteger divisor = BigInteger.ZERO;
    long work = 1;
    for (int zone = 0; zone < zones; zone++) {
      visitTime[zone] = instance.work(zone, 1, 0);
      unitTime[zone] = instance.work(zone, 0, 1);
      divisor =
          divisor.gcd(BigInteger.valueOf(visitTime[zone])).gcd(BigInteger.valueOf(unitTime[zone]));
      work = Math.max(work, instance.work(zone, lines, units));
    }
    mostWork = work;
    tick = Math.max(1, divisor.longValue());
    topPrice = Math.min(1L << 36, BoxSearch.MAX_COST / 4 / Math.max(1, mostWork / tick));
  }

  /** A search whose budget keeps a pass over nothing but hard boxes to a few seconds. */
  public BoxSearch newSearch() {
    BoxSearch search = new BoxSearch(zones);
    long share = PASS_BUDGET / Math.max(1, orders.length);
    search.setBudget(Math.max(500_000, Math.min(BoxSearch.DEFAULT_BUDGET, share)));
    return search;
  }

  /** Makes a search minimise the priced work, in ticks. */
  public void price(BoxSearch search, long[] prices) {
    search.setCosts(priced(visitTime, prices), priced(unitTime, prices));
  }

  /** Each zone's time, in ticks, times its price. */
  public long[] priced(long[] times, long[] prices) {
    long[] costs = new long[zones];
    for (int zone = 0; zone < zones; zone++) {
      costs[zone] = prices[zone] * (times[zone] / tick);
    }
    return costs;
  }

  /** Whole prices in the same proportions as these, of which some must be positive. */
  public long[] wholePrices(double[] prices) {
    double highest = 0;
    for (double price : prices) {
      highest = Math.max(highest, price);
    }
    long[] whole = new long[zones];
    for (int zone = 0; zone < zones; zone++) {
      whole[zone] = Math.round(Math.max(0, prices[zone]) / highest * (double) topPrice);
    }
    return whole;
  }

  public long[] equalPrices() {
    long[] prices = new long[zones];
    Arrays.fill(prices, 1);
    return prices;
  }

  /**
   * Adds a route's work to the loads, or with a sign of -1 takes it away, and returns its visits.
   *
   * @param seen working space, all false before and after
   */
  public int addWork(int order, int[] route, int sign, long[] loads, boolean[] seen) {
    Order lines = orders[order];
    int visits = 0;
    for (int line = 0; line < lines.lineCount(); line++) {
      loads[route[line]] += sign * unitTime[route[line]] * lines.quantity(line);
      seen[route[line]] = true;
    }
    for (int line = 0; line < lines.lineCount(); line++) {
      if (seen[route[line]]) {
        seen[route[line]] = false;
        loads[route[line]] += sign * visitTime[route[line]];
        visits++;
      }
    }
    return visits;
  }
}
