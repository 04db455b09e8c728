package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.SpeedWeights;
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;

/**
 * LB3 (A12)-(A20): spread each SKU's pick time over the zones that stock it, and the visits that no
 * SKU forces over any zones, so that the largest load is least. Initial loads count.
 *
 * <p>A transportation problem, so the integer form's optimum is the continuous one rounded up to
 * the time step. The paper's (A17) and (A18) are equations here, which leaves the optimum as it is.
 *
 * <p>Where zones differ in their times, x_ij and y_i count work times the zone's {@linkplain
 * SpeedWeights weight}, and a SKU's picks cost what they do in its cheapest zone.
 */
public final class Lb3 {
  private final Model model;
  private final Instance instance;
  private final TimeScale scale;
  private final long[] weights;

  /** For each zone, its initial load and its forced visits, in weighted milliseconds. */
  private final long[] fixedWork;

  /** The weighted milliseconds that may go to any zone. */
  private final long freeWork;

  private final List<Map<Sku, Variable>> pickTimes = new ArrayList<>();
  private final List<Variable> visitTimes = new ArrayList<>();
  private final Variable largest;

  private Lb3(Model model, Instance instance, long leastWork, Form form) {
    this.model = model;
    this.instance = instance;
    scale = TimeScale.of(instance, form);
    weights = SpeedWeights.of(instance);
    long[] forced = forcedVisits(instance); // (A13)
    fixedWork = new long[forced.length];
    Arrays.setAll(
        fixedWork, i -> weights[i] * (instance.initialLoad(i) + instance.work(i, forced[i], 0)));
    long[] pickWork = instance.demand();
    Arrays.setAll(pickWork, sku -> pickWork[sku] * unitWork(sku)); // (A12)
    long totalWork = Weights.weighted(weights, instance.initialLoads()) + leastWork;
    freeWork = totalWork - Weights.total(fixedWork) - Weights.total(pickWork); // (A14)
    if (freeWork < 0) {
      throw new InvalidInputException(
          "%s ms cannot be the least weighted work of %s; give the sum of each order's least"
              .formatted(leastWork, instance));
    }

    for (Zone zone : instance.zones()) {
      pickTimes.add(new LinkedHashMap<>());
      visitTimes.add(scale.variable(model, "visitTime", freeWork, zone));
    }
    model.require("visits", sum(visitTimes).equalTo(scale.of(freeWork))); // (A18)

    long[] demand = instance.demand();
    for (Sku sku : instance.skus()) {
      if (demand[sku.index()] > 0) {
        spread(sku, pickWork[sku.index()]);
      }
    }

    long lightest = Arrays.stream(weights).min().orElseThrow();
    largest = scale.variable(model, "L", -Math.floorDiv(-totalWork, lightest));
    for (Zone zone : instance.zones()) {
      Expression room = largest.times((double) weights[zone.index()]);
      model.require("load", zone, weightedLoad(zone.index()).atMost(room)); // (A19)
    }
    // The sum of the rows above, which a constraint solver cannot derive.
    Expression allRoom = largest.times((double) Weights.total(weights));
    model.require("average", allRoom.atLeast(scale.of(totalWork)));
    scale.declareLargest(model, largest);
    model.minimize(largestLoad()); // (A15)
  }

  /**
   * Adds the model for zones of equal times, and sets its objective.
   *
   * @param minZoneVisits V, the sum of each order's minimum visits. With any more, such as the
   *     visits of a heuristic, the optimum is no lower bound
   * @throws InvalidInputException if the zones' times differ; use {@link #addWeightedTo} then
   */
  public static Lb3 addTo(Model model, Instance instance, long minZoneVisits, Form form) {
    if (!instance.hasEqualTimes()) {
      throw new InvalidInputException(
          "the zones of %s differ in their times, so LB3 does not follow from the minimum visits; give the least weighted work to Lb3.addWeightedTo or ModelSettings"
              .formatted(instance));
    }
    if (minZoneVisits < Weights.total(forcedVisits(instance))
        || minZoneVisits > instance.lineCount()) {
      throw new InvalidInputException(
          "%s cannot be the minimum visits of %s; give the sum of each order's minimum"
              .formatted(minZoneVisits, instance));
    }
    return new Lb3(model, instance, instance.work(0, minZoneVisits, instance.units()), form);
  }

  /**
   * Adds the model for zones of any times, and sets its objective.
   *
   * @param leastWeightedWorkMillis the sum, over the orders, of the least work of a route, weighted
   *     by {@link SpeedWeights}. With any more, the optimum is no lower bound
   */
  public static Lb3 addWeightedTo(
      Model model, Instance instance, long leastWeightedWorkMillis, Form form) {
    return new Lb3(model, instance, leastWeightedWorkMillis, form);
  }

  /** The least weighted milliseconds in which a zone that stocks a SKU picks one unit. */
  private long unitWork(int sku) {
    return Arrays.stream(instance.rackplan().zonesOf(sku))
        .mapToLong(zone -> weights[zone] * instance.pickTime(zone))
        .min()
        .orElseThrow();
  }

  private void spread(Sku sku, long pickTime) {
    Expression.Builder spread = Expression.builder();
    for (int zone : instance.rackplan().zonesOf(sku.index())) { // (A16)
      Variable share = scale.variable(model, "pickTime", pickTime, instance.zones().get(zone), sku);
      pickTimes.get(zone).put(sku, share);
      spread.add(share);
    }
    model.require("picks", sku, spread.build().equalTo(scale.of(pickTime))); // (A17)
  }

  /** L_max in seconds: the objective. Its optimum is the lower bound. */
  public Expression largestLoad() {
    return scale.inSeconds(largest);
  }

  /** W_i + MBT_i + y_i + Σ_j x_ij: a zone's load in seconds. */
  public Expression load(Zone zone) {
    int index = Members.index(instance, zone);
    return scale.inSeconds(weightedLoad(index)).times(1.0 / (double) weights[index]);
  }

  /** A zone's variables x_ij by SKU: in seconds, or in time steps in the integer form. */
  public Map<Sku, Variable> pickTimeVariables(Zone zone) {
    return Collections.unmodifiableMap(pickTimes.get(Members.index(instance, zone)));
  }

  /** A zone's variable y_i: in seconds, or in time steps in the integer form. */
  public Variable visitTimeVariable(Zone zone) {
    return visitTimes.get(Members.index(instance, zone));
  }

  /**
   * Starts the search from the way a routing spreads its work, less the work beyond the least.
   *
   * @throws InvalidInputException if it is no valid routing of these orders
   */
  public void warmStart(Routing routing) {
    Routing own = OrderBlocks.adopt(instance, routing);
    RoutingCheck check = RoutingCheck.of(own);
    if (!check.valid()) {
      throw new InvalidInputException("the warm start is not valid: " + check.problems().get(0));
    }
    Map<List<Integer>, Long> units = new HashMap<>();
    for (int position = 0; position < instance.orders().size(); position++) {
      Order order = instance.orders().get(position);
      for (int line = 0; line < order.lineCount(); line++) {
        List<Integer> face = List.of(own.zone(position, line), order.sku(line));
        units.merge(face, (long) order.quantity(line), Long::sum);
      }
    }
    ZoneLoads loads = own.loads();
    long freeLeft = freeWork;
    for (int zone = 0; zone < weights.length; zone++) {
      long rest = weights[zone] * loads.load(zone) - fixedWork[zone];
      for (Map.Entry<Sku, Variable> share : pickTimes.get(zone).entrySet()) {
        int sku = share.getKey().index();
        long picking = unitWork(sku) * units.getOrDefault(List.of(zone, sku), 0L);
        model.hint(share.getValue(), scale.of(picking));
        rest -= picking;
      }
      long taken = Math.min(freeLeft, rest);
      model.hint(visitTimes.get(zone), scale.of(taken));
      freeLeft -= taken;
    }
    model.hint(largest, Math.min(largest.upper(), scale.of(loads.makespan())));
  }

  /** The seconds of load that a solution gives each zone, in conveyor order. */
  public Map<Zone, Double> loads(SolveResult result) {
    Map<Zone, Double> loads = new LinkedHashMap<>();
    instance.zones().forEach(zone -> loads.put(zone, result.value(load(zone))));
    return Collections.unmodifiableMap(loads);
  }

  private Expression weightedLoad(int zone) {
    return sum(pickTimes.get(zone).values())
        .plus(visitTimes.get(zone))
        .plus(scale.of(fixedWork[zone]));
  }

  /** For each zone, the orders that hold a SKU stocked only there. */
  private static long[] forcedVisits(Instance instance) {
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    long[] visits = new long[instance.zones().size()];
    for (Order order : instance.orders()) {
      IntStream.range(0, order.lineCount())
          .mapToObj(line -> zonesBySku[order.sku(line)])
          .filter(zones -> zones.length == 1)
          .mapToInt(zones -> zones[0])
          .distinct()
          .forEach(zone -> visits[zone]++);
    }
    return visits;
  }
}
