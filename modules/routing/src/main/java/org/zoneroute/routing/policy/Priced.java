package org.zoneroute.routing.policy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.SpeedWeights;

/**
 * {@code priced}, ZoneRoute's own policy: AORA guided by LB4's prices. Each box takes the route of
 * least weighted work, around empty faces. A zone's weight is its price, which says how scarce its
 * time is over the week, times the square of the pressure that it is under at the moment. It has
 * nothing to set, and needs no order in advance.
 *
 * <p>Like every policy it serves one line, from one thread at a time; only {@link #setPrices} may
 * be called from any.
 */
public final class Priced implements Policy {
  /** Added to prices of mean 1. LB4 gives many zones the price 0, but their queues are not free. */
  private static final double PRICE_FLOOR = 0.5;

  /** A visit risks a queue or a further lap, so it costs as much as two usual visits on top. */
  private static final double VISIT_SURCHARGE = 2;

  /**
   * The surcharge halves when prices of mean 1 are on average this far from 1. Where a few zones
   * are scarce, a detour that spares them is worth far more than the visit that it adds.
   */
  private static final double HALVING_SPREAD = 0.2;

  /** The cost of the dearest route, as fine as possible with room for rounding. */
  private static final double COST_SCALE = BoxSearch.MAX_COST / 4.0;

  private final Instance line;
  private final double[] slowness;
  private final Pressure pressure;
  private final SearchedBoxes boxes;
  private final OpenLines lines = new OpenLines();
  private final double[] weights;
  private final long[] visitCosts;
  private final long[] unitCosts;
  private volatile Guide guide;
  private boolean lineChecked;

  /** What follows from the prices: each with its floor, the surcharge, and any warnings. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Guide(double[] prices, double usualVisitsOnTop, List<String> warnings) {}

  private Priced(Instance line, long[] prices, List<String> warnings) {
    this.line = line;
    int zones = line.zones().size();
    slowness = withMean1(Arrays.stream(SpeedWeights.of(line)).mapToDouble(w -> 1.0 / w).toArray());
    pressure = new Pressure(line, slowness);
    boxes = new SearchedBoxes(zones);
    weights = new double[zones];
    visitCosts = new long[zones];
    unitCosts = new long[zones];
    guide = guide(prices, warnings);
  }

  /**
   * The policy at the prices of some past orders, such as last week's, for a line with the same
   * zones and times. Their initial loads are left out. This takes as long as {@link
   * LowerBounds#of}.
   */
  public static Priced fromPastOrders(Instance past) {
    return pricing(
        past.subproblem(0, past.orders().size(), new long[past.zones().size()]),
        SolveOptions.defaults());
  }

  /**
   * The policy at given prices, such as {@link LowerBounds#prices()} or a certificate's.
   *
   * @throws InvalidInputException unless there is one a zone, none negative and not all 0
   */
  public static Priced withPrices(Instance line, long[] prices) {
    return new Priced(line, prices, List.of());
  }

  /** The policy at the prices of an instance's own LB4. */
  static Priced pricing(Instance instance, SolveOptions limits) {
    if (instance.lineCount() == 0) {
      return new Priced(
          instance,
          SpeedWeights.of(instance),
          List.of("there are no orders to take prices from, so priced treats all zones alike"));
    }
    LowerBounds bounds = LowerBounds.of(instance, limits);
    return new Priced(
        instance,
        bounds.prices(),
        bounds.lb4Converged()
            ? List.of()
            : List.of("the search for prices stopped early, so priced used rough ones"));
  }

  /**
   * Gives a running line new prices, from the next box on.
   *
   * @throws InvalidInputException unless there is one a zone, none negative and not all 0
   */
  public void setPrices(long[] prices) {
    guide = guide(prices, List.of());
  }

  @Override
  public void route(Box box, LineState state) {
    if (!lineChecked) {
      requireSameZones(state.instance());
      lineChecked = true;
    }
    if (lines.load(box, state.inStockZones())) {
      weigh(state);
      boxes.cheapest(lines, visitCosts, unitCosts);
      lines.assignTo(box);
      pressure.add(lines);
    }
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(guide.warnings().stream(), boxes.solves().warnings().stream()).toList();
  }

  /** Work counts as if every zone had the mean speed, since prices and pressure reflect speed. */
  private void weigh(LineState state) {
    Guide current = guide;
    double[] prices = current.prices();
    double surcharge = current.usualVisitsOnTop() * pressure.usualVisitMillis();
    double units = (double) lines.units();
    double dearest = Double.MIN_NORMAL * COST_SCALE;
    pressure.measure(state, weights);
    for (int zone = 0; zone < weights.length; zone++) {
      weights[zone] *= weights[zone] * prices[zone];
      double work = lines.count * visitMillis(zone, surcharge) + units * unitMillis(zone);
      dearest = Math.max(dearest, weights[zone] * work);
    }
    for (int zone = 0; zone < weights.length; zone++) {
      double weight = weights[zone] / dearest;
      visitCosts[zone] = 1 + (long) (COST_SCALE * (weight * visitMillis(zone, surcharge)));
      unitCosts[zone] = (long) (COST_SCALE * (weight * unitMillis(zone)));
    }
  }

  private double visitMillis(int zone, double surcharge) {
    return line.baseTime(zone) / slowness[zone] + surcharge;
  }

  private double unitMillis(int zone) {
    return line.pickTime(zone) / slowness[zone];
  }

  private Guide guide(long[] prices, List<String> warnings) {
    if (prices.length != slowness.length
        || Arrays.stream(prices).anyMatch(price -> price < 0)
        || Arrays.stream(prices).allMatch(price -> price == 0)) {
      throw new InvalidInputException(
          "the prices are %s; give one for each of the %s zones, none negative and not all 0"
              .formatted(Arrays.toString(prices), slowness.length));
    }
    double[] perTask = new double[prices.length];
    Arrays.setAll(perTask, zone -> prices[zone] * slowness[zone]);
    double[] scaled = withMean1(perTask);
    double spread = Arrays.stream(scaled).map(price -> Math.abs(price - 1)).average().orElseThrow();
    return new Guide(
        Arrays.stream(scaled).map(price -> PRICE_FLOOR + price).toArray(),
        VISIT_SURCHARGE / (1 + spread / HALVING_SPREAD),
        warnings);
  }

  private void requireSameZones(Instance actual) {
    if (!actual.zones().equals(line.zones())
        || IntStream.range(0, slowness.length)
            .anyMatch(
                zone ->
                    actual.baseTime(zone) != line.baseTime(zone)
                        || actual.pickTime(zone) != line.pickTime(zone))) {
      throw new InvalidInputException(
          "the prices are for the zones of %s, and %s has other zones or times; take prices from orders on the same line"
              .formatted(line, actual));
    }
  }

  private static double[] withMean1(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> value / mean).toArray();
  }
}
