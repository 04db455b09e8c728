package org.zoneroute.lowerbounds;

import java.time.Duration;
import java.util.Arrays;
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

/**
 * LB1 &le; LB2 &le; LB3 &le; LB4: makespans, in seconds and unrounded, that no routing of an
 * instance can beat. Initial loads count in all four. Each is computed in exact integers, without a
 * solver. Immutable and thread-safe.
 */
public final class LowerBounds {
  private final Instance instance;
  private final Fraction lb1;
  private final Fraction lb2;
  private final Fraction lb3;
  private final Fraction lb4;
  private final long minZoneVisits;
  private final boolean visitsExact;
  private final boolean lb4Converged;
  private final long[] prices;

  private LowerBounds(Instance instance, SolveOptions options) {
    this.instance = instance;
    Allowance allowance = new Allowance(options);
    Boxes boxes = new Boxes(instance);
    Pass fewestVisits = Pass.ofFewestVisits(boxes, allowance);
    minZoneVisits = fewestVisits.provenVisits();
    visitsExact = fewestVisits.isExact();
    lb1 = oneVisitEach(boxes);
    lb2 = fewestVisits.bound();
    PriceSearch search = new PriceSearch(boxes, fewestVisits, allowance);
    lb3 = search.bound();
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
    long visits = 0;
    for (Order order : boxes.orders) {
      visits += Math.min(1, order.lineCount());
    }
    long work =
        Arrays.stream(boxes.instance.initialLoads()).sum()
            + visits * Arrays.stream(boxes.visitTime).min().orElseThrow()
            + boxes.instance.units() * Arrays.stream(boxes.unitTime).min().orElseThrow();
    return Fraction.of(work, boxes.zones);
  }

  private static void report(SolveOptions options, Duration elapsed, Fraction bound) {
    TracePoint point =
        new TracePoint(elapsed, OptionalDouble.empty(), OptionalDouble.of(bound.seconds()));
    options.listener().ifPresent(listener -> listener.accept(point));
  }

  /** The mean load if each box made one visit. */
  public double lb1() {
    return lb1.seconds();
  }

  /** The mean load if each box made its fewest visits. */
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

  /** False if a box was too hard to solve, and added a bound on its visits to V, LB2 and LB3. */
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
