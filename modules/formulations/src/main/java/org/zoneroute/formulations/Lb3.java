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
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;

/**
 * LB3 (A12)-(A20): spread each SKU's pick time over the zones that stock it, and the visits that no
 * SKU forces over any zones, so that the largest load is least. Initial loads count.
 *
 * <p>A transportation problem, so the integer form's optimum is the continuous one rounded up to
 * the time step. The paper's (A17) and (A18) are equations here, which leaves the optimum as it is.
 */
public final class Lb3 {
  private final Model model;
  private final Instance instance;
  private final TimeScale scale;
  private final long[] forcedVisits;
  private final long freeVisits;
  private final List<Map<Sku, Variable>> pickTimes = new ArrayList<>();
  private final List<Variable> visitTimes = new ArrayList<>();
  private final Variable largest;

  private Lb3(Model model, Instance instance, long minZoneVisits, Form form) {
    this.model = model;
    this.instance = instance;
    scale = TimeScale.of(instance, form);
    forcedVisits = forcedVisits(instance); // (A13)
    freeVisits = minZoneVisits - Arrays.stream(forcedVisits).sum(); // (A14)
    if (freeVisits < 0 || minZoneVisits > instance.lineCount()) {
      throw new InvalidInputException(
          "%s cannot be the minimum visits of %s; give the sum of each order's minimum"
              .formatted(minZoneVisits, instance));
    }

    long freeTime = instance.baseTime() * freeVisits;
    for (Zone zone : instance.zones()) {
      pickTimes.add(new LinkedHashMap<>());
      visitTimes.add(scale.variable(model, "visitTime", freeTime, zone));
    }
    model.require("visits", sum(visitTimes).equalTo(scale.of(freeTime))); // (A18)

    long[] demand = instance.demand();
    for (Sku sku : instance.skus()) {
      if (demand[sku.index()] > 0) {
        spread(sku, instance.pickTime() * demand[sku.index()]); // (A12)
      }
    }

    long totalWork = totalWork(instance, minZoneVisits);
    largest = scale.variable(model, "L", totalWork);
    for (Zone zone : instance.zones()) {
      model.require("load", zone, scaledLoad(zone).atMost(largest)); // (A19)
    }
    // The sum of the rows above, which a constraint solver cannot derive.
    model.require("average", largest.times(instance.zones().size()).atLeast(scale.of(totalWork)));
    model.minimize(largestLoad()); // (A15)
  }

  /**
   * Adds the model and sets its objective.
   *
   * @param minZoneVisits V, the sum of each order's minimum visits. With any more, such as the
   *     visits of a heuristic, the optimum is no lower bound
   */
  public static Lb3 addTo(Model model, Instance instance, long minZoneVisits, Form form) {
    return new Lb3(model, instance, minZoneVisits, form);
  }

  /** The milliseconds of all zones together, initial loads included, with so many visits. */
  static long totalWork(Instance instance, long visits) {
    return Arrays.stream(instance.initialLoads()).sum()
        + instance.baseTime() * visits
        + instance.pickTime() * instance.units();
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
    return scale.inSeconds(scaledLoad(zone));
  }

  /** A zone's variables x_ij by SKU: in seconds, or in time steps in the integer form. */
  public Map<Sku, Variable> pickTimeVariables(Zone zone) {
    return Collections.unmodifiableMap(pickTimes.get(zone.index()));
  }

  /** A zone's variable y_i: in seconds, or in time steps in the integer form. */
  public Variable visitTimeVariable(Zone zone) {
    return visitTimes.get(zone.index());
  }

  /**
   * Starts the search from the way a routing spreads its work, less the visits beyond V.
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
    long visitsLeft = freeVisits;
    for (int zone = 0; zone < forcedVisits.length; zone++) {
      for (Map.Entry<Sku, Variable> share : pickTimes.get(zone).entrySet()) {
        long picked = units.getOrDefault(List.of(zone, share.getKey().index()), 0L);
        model.hint(share.getValue(), scale.of(instance.pickTime() * picked));
      }
      long visits = Math.min(visitsLeft, loads.visits(zone) - forcedVisits[zone]);
      model.hint(visitTimes.get(zone), scale.of(instance.baseTime() * visits));
      visitsLeft -= visits;
    }
    model.hint(largest, Math.min(largest.upper(), scale.of(loads.makespan())));
  }

  /** The seconds of load that a solution gives each zone, in conveyor order. */
  public Map<Zone, Double> loads(SolveResult result) {
    Map<Zone, Double> loads = new LinkedHashMap<>();
    instance.zones().forEach(zone -> loads.put(zone, result.value(load(zone))));
    return Collections.unmodifiableMap(loads);
  }

  private Expression scaledLoad(Zone zone) {
    int index = zone.index();
    long fixed = instance.initialLoad(index) + instance.baseTime() * forcedVisits[index];
    return sum(pickTimes.get(index).values()).plus(visitTimes.get(index)).plus(scale.of(fixed));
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
