package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Zone;

/**
 * Gousto's cover (24)-(26): choose zones of least total workload that together stock every line of
 * one box. Which of them picks which line is left to the policy.
 */
public final class GoustoCover {
  private final Model model;
  private final OrderLines box;
  private final Map<Zone, Variable> visits = new LinkedHashMap<>();
  private final Expression cost;

  private GoustoCover(Model model, OrderLines box, double[] weights) {
    this.model = model;
    this.box = box;
    for (int zone : box.candidates()) {
      visits.put(box.zone(zone), model.binary("visit", box.zone(zone), box.order())); // (26)
    }
    for (int line = 0; line < box.size(); line++) {
      Expression stockingZonesVisited = sum(zonesOf(line), this::visit);
      model.require("cover", box.sku(line), box.order(), stockingZonesVisited.atLeast(1)); // (25)
    }
    cost = sum(visits.keySet(), zone -> visit(zone).times(weights[zone.index()]));
    model.minimize(cost); // (24)
  }

  /**
   * Adds the model and sets its objective.
   *
   * @param weights W_i by zone, none negative
   */
  public static GoustoCover addTo(Model model, OrderLines box, double[] weights) {
    Weights.check(box, weights);
    return new GoustoCover(model, box, weights);
  }

  /** The variables a_io, by zone in conveyor order. */
  public Map<Zone, Variable> visitVariables() {
    return Collections.unmodifiableMap(visits);
  }

  /** a_io, or 0 if the zone stocks nothing for this box. */
  public Expression visit(Zone zone) {
    Members.index(box.instance(), zone);
    Variable visit = visits.get(zone);
    return visit == null ? Expression.of(0) : visit;
  }

  /** Σ_i W_i a_io: the objective. */
  public Expression cost() {
    return cost;
  }

  /**
   * Starts the search from a choice of zones.
   *
   * @throws InvalidInputException if they do not stock every line
   */
  public void warmStart(Collection<Zone> zones) {
    zones.forEach(zone -> Members.index(box.instance(), zone));
    for (int line = 0; line < box.size(); line++) {
      if (Collections.disjoint(zones, zonesOf(line))) {
        throw new InvalidInputException(
            "the warm start has no zone for SKU \"%s\" of order \"%s\"; add one of %s"
                .formatted(box.sku(line), box.order(), zonesOf(line)));
      }
    }
    visits.forEach((zone, visit) -> model.hint(visit, zones.contains(zone) ? 1 : 0));
  }

  /** The zones chosen in a solution, in conveyor order. One of weight 0 may be needless. */
  public List<Zone> zones(SolveResult result) {
    return visits.entrySet().stream()
        .filter(visit -> result.isSet(visit.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<Zone> zonesOf(int line) {
    return Arrays.stream(box.zonesOf(line)).mapToObj(box::zone).toList();
  }
}
