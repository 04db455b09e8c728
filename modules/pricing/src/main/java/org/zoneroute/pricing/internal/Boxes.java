package org.zoneroute.pricing.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.SpeedWeights;

/** An instance laid out for routing box after box at zone prices. Shared, and never changed. */
public final class Boxes {
  /** A budget that ordinary boxes stay within, and that gives a hard one a fair route. */
  public static final long HURRIED_BUDGET = 100_000;

  /** The budget of all boxes of a pass together: a few seconds, if every one is hard. */
  private static final long PASS_BUDGET = 1_000_000_000;

  /** However many boxes share a pass, each gets enough for all but the rarest real ones. */
  private static final long LEAST_BUDGET = 500_000;

  /** Prices of this many bits put L(p) well within LB4's tolerance. */
  private static final int PRICE_BITS = 36;

  public final Instance instance;
  public final Order[] orders;
  public final int[][] zonesBySku;
  public final int zones;

  /** The milliseconds of a visit to each zone. */
  public final long[] visitTime;

  /** The milliseconds of a unit in each zone. */
  public final long[] unitTime;

  /** The {@link SpeedWeights}: the prices at which all zones' work is worth the same. */
  public final long[] weights;

  public final int mostLines;

  /** The milliseconds that no box's work exceeds. */
  public final long mostWork;

  /** The milliseconds that no routing's work exceeds. */
  final long mostTotalWork;

  /** The milliseconds of a visit for one ordinary line: the size of a typical move. */
  public final long grain;

  /** The milliseconds that a cost of 1 at a price of 1 stands for. */
  public final long tick;

  /** The highest price at which no route's cost overflows. */
  public final long topPrice;

  private final long[] forcedLoads;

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
    weights = SpeedWeights.of(instance);
    grain = grain(instance);
    BigInteger divisor = BigInteger.ZERO;
    for (int zone = 0; zone < zones; zone++) {
      visitTime[zone] = instance.work(zone, 1, 0);
      unitTime[zone] = instance.work(zone, 0, 1);
      divisor =
          divisor.gcd(BigInteger.valueOf(visitTime[zone])).gcd(BigInteger.valueOf(unitTime[zone]));
    }
    long slowestVisit = Arrays.stream(visitTime).max().orElseThrow();
    long slowestUnit = Arrays.stream(unitTime).max().orElseThrow();
    mostTotalWork = instance.lineCount() * slowestVisit + instance.units() * slowestUnit;
    mostWork = Math.max(1, lines * slowestVisit + units * slowestUnit);
    tick = Math.max(1, divisor.longValue());
    topPrice = Math.min(1L << PRICE_BITS, BoxSearch.MAX_COST / 4 / Math.max(1, mostWork / tick));
    forcedLoads = instance.initialLoads();
    boolean[] seen = new boolean[zones];
    for (int order = 0; order < orders.length; order++) {
      addForcedWork(order, 1, forcedLoads, seen);
    }
  }

  /** The median over the zones that take any time, so that one odd zone does not set it. */
  private static long grain(Instance instance) {
    long units = instance.units() / Math.max(1, instance.lineCount());
    long[] work = new long[instance.zones().size()];
    Arrays.setAll(work, zone -> instance.work(zone, 1, units));
    Arrays.sort(work);
    int idle = 0;
    while (idle < work.length - 1 && work[idle] == 0) {
      idle++;
    }
    return Math.max(1, work[(idle + work.length - 1) / 2]);
  }

  /** A search whose budget keeps a pass over nothing but hard boxes to a few seconds. */
  public BoxSearch newSearch() {
    BoxSearch search = new BoxSearch(zones);
    long share = PASS_BUDGET / Math.max(1, orders.length);
    search.setBudget(Math.max(LEAST_BUDGET, Math.min(BoxSearch.DEFAULT_BUDGET, share)));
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

  /**
   * The initial loads, measured from a level so that doubles keep their precision. A zone too far
   * below ever to reach the level is counted as only just that far.
   */
  double[] initialLoadsAbove(double levelMillis) {
    double outOfReach = -(double) (mostTotalWork + mostWork);
    double[] loads = new double[zones];
    for (int zone = 0; zone < zones; zone++) {
      loads[zone] = Math.max(outOfReach, (double) instance.initialLoad(zone) - levelMillis);
    }
    return loads;
  }

  public long[] equalPrices() {
    long[] prices = new long[zones];
    Arrays.fill(prices, 1);
    return prices;
  }

  /** The initial loads plus the work of all lines whose SKU is in one zone only, in a new array. */
  public long[] forcedLoads() {
    return forcedLoads.clone();
  }

  /** As {@link #addWork}, for just those lines of an order whose SKU is in one zone only. */
  public void addForcedWork(int order, int sign, long[] loads, boolean[] seen) {
    Order lines = orders[order];
    for (int line = 0; line < lines.lineCount(); line++) {
      int[] choices = zonesBySku[lines.sku(line)];
      if (choices.length == 1) {
        int zone = choices[0];
        loads[zone] +=
            sign * (unitTime[zone] * lines.quantity(line) + (seen[zone] ? 0 : visitTime[zone]));
        seen[zone] = true;
      }
    }
    for (int line = 0; line < lines.lineCount(); line++) {
      seen[zonesBySku[lines.sku(line)][0]] = false;
    }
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
