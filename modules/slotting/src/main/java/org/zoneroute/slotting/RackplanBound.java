package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.SpeedWeights;

/**
 * A makespan that no routing beats on any rackplan within the rules. It is the largest of several
 * bounds, none of which reads the present rackplan except to count moves.
 */
final class RackplanBound {
  private final Rules rules;
  private final Instance instance;

  private RackplanBound(Rules rules) {
    this.rules = rules;
    instance = rules.instance;
  }

  /** The bound in milliseconds, a multiple of the time step. Stopping early only weakens it. */
  static long of(Rules rules, Orders orders, BooleanSupplier stop) {
    RackplanBound bound = new RackplanBound(rules);
    long millis = Arrays.stream(rules.instance.initialLoads()).max().orElseThrow();
    if (orders.count > 0) {
      millis = Math.max(millis, bound.byWork(extraVisits(rules, orders, stop)));
      millis = Math.max(millis, bound.byLargestLines());
      millis = bound.byFaces(millis);
    }
    long step = rules.instance.timeStep();
    return ceilDiv(millis, step) * step;
  }

  /** The visits that all orders together must make beyond one each. */
  static long extraVisits(Rules rules, Orders orders, BooleanSupplier stop) {
    int[] sizes = IntStream.range(0, rules.zones).map(rules::faces).sorted().toArray();
    int[] forced = new int[orders.count];
    for (int order = 0; order < orders.count; order++) {
      for (int left = orders.lines(order); left > 0; forced[order]++) {
        left -= sizes[sizes.length - 1 - forced[order]];
      }
    }
    double visits = Arrays.stream(forced).asLongStream().sum();
    visits = Math.max(visits, new FewMovesBound(rules, orders, forced).visits(stop));
    visits = Math.max(visits, new PairBound(rules, orders, forced).visits(stop));
    // Those are sums of doubles, whose rounding errors stay far below this margin.
    return Math.max(0, (long) Math.ceil(visits - 1e-7 * orders.lines()) - orders.count);
  }

  /** LB1, the weighted mean load with each order in its best zone, plus the extra visits. */
  private long byWork(long extraVisits) {
    long[] weights = SpeedWeights.of(instance);
    Map<Long, Long> byUnits = new HashMap<>();
    long work = extraVisits * leastWeighted(weights, 1, 0);
    for (Order order : instance.orders()) {
      if (order.lineCount() > 0) {
        work += byUnits.computeIfAbsent(order.units(), units -> leastWeighted(weights, 1, units));
      }
    }
    for (int zone = 0; zone < rules.zones; zone++) {
      work += weights[zone] * instance.initialLoad(zone);
    }
    return ceilDiv(work, Arrays.stream(weights).sum());
  }

  private long leastWeighted(long[] weights, long visits, long units) {
    return IntStream.range(0, rules.zones)
        .mapToLong(zone -> weights[zone] * instance.work(zone, visits, units))
        .min()
        .orElseThrow();
  }

  /** A line is picked whole, in a zone that may stock it. */
  private long byLargestLines() {
    int[] largest = new int[rules.skus];
    for (Order order : instance.orders()) {
      for (int line = 0; line < order.lineCount(); line++) {
        largest[order.sku(line)] = Math.max(largest[order.sku(line)], order.quantity(line));
      }
    }
    long bound = 0;
    for (int sku = 0; sku < rules.skus; sku++) {
      long least = largest[sku] == 0 ? 0 : Long.MAX_VALUE;
      for (int zone = 0; zone < rules.zones && least > bound; zone++) {
        if (rules.faces(zone) > 0 && !rules.isForbidden(zone, sku)) {
          least =
              Math.min(least, instance.initialLoad(zone) + instance.work(zone, 1, largest[sku]));
        }
      }
      bound = Math.max(bound, least);
    }
    return bound;
  }

  /** Raises a bound until there are faces and moves enough to spread each SKU's work below it. */
  private long byFaces(long known) {
    long[] ones = new long[rules.zones];
    Arrays.fill(ones, 1);
    long visit = leastWeighted(ones, 1, 0);
    long unit = leastWeighted(ones, 0, 1);
    long[] work = new long[rules.skus];
    for (Order order : instance.orders()) {
      for (int line = 0; line < order.lineCount(); line++) {
        work[order.sku(line)] += visit + unit * order.quantity(line);
      }
    }
    long initial = Arrays.stream(instance.initialLoads()).min().orElseThrow();
    long low = known;
    long high = initial + Arrays.stream(work).max().orElseThrow();
    while (low < high) {
      long middle = (low + high) / 2;
      if (middle > initial && canSpread(work, middle - initial)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean canSpread(long[] work, long mostOnAFace) {
    long faces = 0;
    long moves = 0;
    for (int sku = 0; sku < rules.skus; sku++) {
      long needed = Math.max(1, ceilDiv(work[sku], mostOnAFace));
      if (needed > rules.zones) {
        return false;
      }
      faces += needed;
      moves += Math.max(0, needed - instance.rackplan().faces(sku));
    }
    return faces <= rules.allFaces() && moves <= rules.maxMoves;
  }

  private static long ceilDiv(long value, long divisor) {
    return -Math.floorDiv(-value, divisor);
  }
}
