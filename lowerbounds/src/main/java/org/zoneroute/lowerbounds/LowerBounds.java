package org.zoneroute.lowerbounds;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Fraction;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.pricing.internal.PriceSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.SpeedWeights;

/**
 * LB1 &le; LB2 &le; LB3 &le; LB4: makespans, in seconds and unrounded, that no routing of an
 * instance can beat. Initial loads count in all four. Each is computed in exact integers, without a
 * solver. Immutable and thread-safe.
 *
 * <p>Where zones differ in speed, LB1 to LB3 weigh each zone's work by its {@link SpeedWeights}. On
 * equal zones all weights are 1, and the three are the paper's.
 */
public final class LowerBounds {
  private final Instance instance;
  private final Fraction lb1;
  private final Fraction lb2;
  private final Fraction lb3;
  private final Fraction lb4;
  private final long minZoneVisits;
  private final long leastWeightedWork;
  private final boolean visitsExact;
  private final boolean lb4Converged;
  private final long[] prices;

  private LowerBounds(Instance instance, SolveOptions options) {
    this.instance = instance;
    Allowance allowance = new Allowance(options);
    Boxes boxes = new Boxes(instance);
    Pass leastWork = Pass.ofLeastWork(boxes, allowance);
    Pass.Visits visits = leastWork.fewestVisits(allowance);
    minZoneVisits = visits.count();
    visitsExact = visits.exact() && leastWork.isExact();
    leastWeightedWork = leastWork.leastPricedWork().longValueExact();
    lb1 = oneVisitEach(boxes);
    lb2 = leastWork.bound();
    PriceSearch search = new PriceSearch(boxes, leastWork, allowance);
    lb3 = search.bound();
    search.trySample();
    report(options, allowance.elapsed(), search.bound());
    search.run(bound -> report(options, allowance.elapsed(), bound));
    lb4 = search.bound();
    lb4Converged = search.converged();
    prices = search.prices();
  }

  /** Computes all four, on all processors. */
  public static LowerBounds of(Instance instance) {
    return of(instance, SolveOptions.defaults());
  }

  /**
   * Computes all four within the options' time limit, threads and cancellation, and tells their
   * listener as LB4 rises. Bounds that were cut short are weaker, and still proven.
   */
  public static LowerBounds of(Instance instance, SolveOptions options) {
    return new LowerBounds(instance, options);
  }

  private static Fraction oneVisitEach(Boxes boxes) {
    long work = 0;
    for (int zone = 0; zone < boxes.zones; zone++) {
      work += boxes.weights[zone] * boxes.instance.initialLoad(zone);
    }
    Map<Long, Long> leastByUnits = new HashMap<>();
    leastByUnits.put(0L, 0L);
    for (Order order : boxes.orders) {
      work += leastByUnits.computeIfAbsent(order.units(), units -> leastVisit(boxes, units));
    }
    return Fraction.of(work, Arrays.stream(boxes.weights).sum());
  }

  /** The least weighted work of one visit for so many units, in any zone. */
  private static long leastVisit(Boxes boxes, long units) {
    long least = Long.MAX_VALUE;
    for (int zone = 0; zone < boxes.zones; zone++) {
      least = Math.min(least, boxes.weights[zone] * boxes.instance.work(zone, 1, units));
    }
    return least;
  }

  private static void report(SolveOptions options, Duration elapsed, Fraction bound) {
    TracePoint point =
        new TracePoint(elapsed, OptionalDouble.empty(), OptionalDouble.of(bound.seconds()));
    options.listener().ifPresent(listener -> listener.accept(point));
  }

  /** The least weighted mean load if any zone could pick a whole box in one visit. */
  public double lb1() {
    return lb1.seconds();
  }

  /** The least weighted mean load. On equal zones, each box then makes its fewest visits. */
  public double lb2() {
    return lb2.seconds();
  }

  /** The least largest load if picks and unforced visits could be split freely. */
  public double lb3() {
    return lb3.seconds();
  }

  /** The Lagrangian bound of the load constraints, at the {@link #prices}. */
  public double lb4() {
    return lb4.seconds();
  }

  /** LB4 rounded up to the instance's time step, in milliseconds: the strongest bound here. */
  public long best() {
    return lb4.roundedUp(instance.timeStep());
  }

  /** V, the sum of each order's fewest visits; only a bound on it unless {@link #visitsExact}. */
  public long minZoneVisits() {
    return minZoneVisits;
  }

  /**
   * The sum of each order's least weighted work, as in LB2 but without the initial loads; only a
   * bound on it unless {@link #visitsExact}. On equal zones it is BT times V plus all pick time.
   */
  public long leastWeightedWorkMillis() {
    return leastWeightedWork;
  }

  /** False if a box was too hard to solve, and added only a bound to V, LB2 and LB3. */
  public boolean visitsExact() {
    return visitsExact;
  }

  /** False if hard boxes or a limit stopped the search while other prices might still give more. */
  public boolean lb4Converged() {
    return lb4Converged;
  }

  /** The zone prices behind LB4, in zone order, in a new array. */
  public long[] prices() {
    return prices.clone();
  }

  /** The zones that the prices single out, and the SKUs that tie work to them. */
  public Bottleneck bottleneck() {
    return Bottleneck.of(instance, prices);
  }

  /** The certificate of {@link #best}. Making it routes every box once more. */
  public Certificate certificate() {
    return Certificate.of(instance, prices);
  }

  @Override
  public String toString() {
    return "LB1 " + lb1() + ", LB2 " + lb2() + ", LB3 " + lb3() + ", LB4 " + lb4();
  }
}
