package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * The variables and constraints of one order, which every routing model shares: each line is picked
 * in exactly one zone, only where it is stocked, and a zone that picks is visited (5)-(7), (9).
 *
 * <p>{@code pick[i,j,o]} is b_ijo, and exists only where zone i stocks SKU j. {@code visit[i,o]} is
 * a_io, and exists only where a b_ijo does. A block sets no objective.
 */
public final class OrderBlock {
  private static final Expression ZERO = Expression.of(0);

  private static final String EMPTY_VISIT =
      "the box picks nothing there, so loads and visits read too high; call forbidEmptyVisits()";

  private final Model model;
  private final OrderLines box;
  private final int[] zones;
  private final Variable[] visits;
  private final Variable[][] picks;

  private OrderBlock(Model model, OrderLines box) {
    this.model = model;
    this.box = box;
    Order order = box.order();
    zones = box.candidates();
    visits = new Variable[zones.length];
    Arrays.setAll(visits, at -> model.binary("visit", box.zone(zones[at]), order));
    picks = new Variable[box.size()][];
    for (int line = 0; line < box.size(); line++) {
      Sku sku = box.sku(line);
      int[] stocking = box.zonesOf(line); // (5)
      picks[line] = new Variable[stocking.length];
      for (int at = 0; at < stocking.length; at++) {
        Zone zone = box.zone(stocking[at]);
        Variable pick = model.binary("pick", zone, sku, order);
        model.require("link", zone, sku, order, pick.atMost(visit(zone))); // (6)
        picks[line][at] = pick;
      }
      model.require("line", sku, order, sum(picks[line]).equalTo(1)); // (7)
    }
    for (Variable visit : visits) {
      model.keepLeast(visit, EMPTY_VISIT);
    }
  }

  /** Adds the block of one box. */
  public static OrderBlock addTo(Model model, OrderLines box) {
    return new OrderBlock(model, box);
  }

  /**
   * Adds a block for each order, and returns them in the orders' sequence.
   *
   * @throws InvalidInputException if they would not fit in the heap; nothing is added then
   */
  public static List<OrderBlock> addAll(Model model, Instance instance) {
    return addAll(model, instance, instance.rackplan().zonesBySku());
  }

  static List<OrderBlock> addAll(Model model, Instance instance, int[][] zonesBySku) {
    ModelSize.ofBlocks(instance, zonesBySku).requireFits(Runtime.getRuntime().maxMemory());
    return instance.orders().stream()
        .map(order -> new OrderBlock(model, OrderLines.of(instance, order, sku -> zonesBySku[sku])))
        .toList();
  }

  /** What the block routes. */
  public OrderLines lines() {
    return box;
  }

  /** The variables a_io, by zone in conveyor order. */
  public Map<Zone, Variable> visitVariables() {
    return byZone(zones, visits);
  }

  /** The variables b_ijo of a SKU, by zone in conveyor order; none if the box does not need it. */
  public Map<Zone, Variable> pickVariables(Sku sku) {
    Members.index(box.instance(), sku);
    int line = box.skus().indexOf(sku);
    return line < 0 ? Map.of() : byZone(box.zonesOf(line), picks[line]);
  }

  /** a_io, or 0 if the zone stocks nothing for this box. */
  public Expression visit(Zone zone) {
    int at = Arrays.binarySearch(zones, indexOf(zone));
    return at < 0 ? ZERO : visits[at];
  }

  /** Σ_i a_io: the zones visited. */
  public Expression visits() {
    return sum(visits);
  }

  /** Σ_j D_jo b_ijo: the units that a zone picks. */
  public Expression units(Zone zone) {
    return picked(zone, box::quantity);
  }

  private Expression picked(Zone zone, IntUnaryOperator weightOfLine) {
    int index = indexOf(zone);
    Expression.Builder picked = Expression.builder();
    for (int line = 0; line < box.size(); line++) {
      int at = Arrays.binarySearch(box.zonesOf(line), index);
      if (at >= 0) {
        picked.add(weightOfLine.applyAsInt(line), picks[line][at]);
      }
    }
    return picked.build();
  }

  /** w_io = BT_i a_io + PT_i Σ_j D_jo b_ijo: the seconds of work in a zone. */
  public Expression work(Zone zone) {
    return work(zone, TimeScale.SECONDS);
  }

  Expression work(Zone zone, TimeScale scale) {
    if (Arrays.binarySearch(zones, indexOf(zone)) < 0) {
      return ZERO;
    }
    Instance instance = box.instance();
    return Expression.builder()
        .add(scale.of(instance.work(zone.index(), 1, 0)), visit(zone))
        .add(scale.of(instance.work(zone.index(), 0, 1)), units(zone))
        .build();
  }

  /**
   * Lets the box visit only zones that pick for it. The paper's rows allow an empty visit, which
   * does no harm until a constraint or the objective asks for more visits or more work.
   */
  public void forbidEmptyVisits() {
    for (int at = 0; at < zones.length; at++) {
      Zone zone = box.zone(zones[at]);
      model.require("purpose", zone, box.order(), visits[at].atMost(picked(zone, line -> 1)));
    }
  }

  /**
   * Starts the search from a route, which names a zone for each SKU of the box.
   *
   * @throws InvalidInputException if a line has no zone, or one that cannot pick it
   */
  public void warmStart(Map<Sku, Zone> route) {
    warmStart(
        box.skus().stream()
            .map(route::get)
            .mapToInt(zone -> zone == null ? -1 : indexOf(zone))
            .toArray());
  }

  void warmStart(int[] zoneOfLine) {
    for (int line = 0; line < box.size(); line++) {
      if (Arrays.binarySearch(box.zonesOf(line), zoneOfLine[line]) < 0) {
        throw new InvalidInputException(
            "the warm start does not send SKU \"%s\" of order \"%s\" to a zone that can pick it; use one of %s"
                .formatted(box.sku(line), box.order(), pickVariables(box.sku(line)).keySet()));
      }
    }
    for (Variable visit : visits) {
      model.hint(visit, 0);
    }
    for (int line = 0; line < box.size(); line++) {
      for (int at = 0; at < picks[line].length; at++) {
        model.hint(picks[line][at], box.zonesOf(line)[at] == zoneOfLine[line] ? 1 : 0);
      }
      model.hint(visits[Arrays.binarySearch(zones, zoneOfLine[line])], 1);
    }
  }

  /**
   * The zone that picks each SKU in a solution.
   *
   * @throws IllegalStateException if there is no solution, or a fractional one
   */
  public Map<Sku, Zone> route(SolveResult result) {
    Map<Sku, Zone> route = new LinkedHashMap<>();
    for (int line = 0; line < box.size(); line++) {
      route.put(box.sku(line), box.zone(zoneOf(line, result)));
    }
    return Collections.unmodifiableMap(route);
  }

  int zoneOf(int line, SolveResult result) {
    for (int at = 0; at < picks[line].length; at++) {
      if (result.isSet(picks[line][at])) {
        return box.zonesOf(line)[at];
      }
    }
    throw new IllegalStateException(
        "No zone picks SKU " + box.sku(line) + " of order " + box.order() + " in " + result);
  }

  private int indexOf(Zone zone) {
    return Members.index(box.instance(), zone);
  }

  private Map<Zone, Variable> byZone(int[] indices, Variable[] variables) {
    Map<Zone, Variable> byZone = new LinkedHashMap<>();
    for (int at = 0; at < indices.length; at++) {
      byZone.put(box.zone(indices[at]), variables[at]);
    }
    return Collections.unmodifiableMap(byZone);
  }
}
