package org.zoneroute.formulations;

import java.util.Map;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** The minimum-visits model (A6)-(A10): route one box through the fewest zones. */
public final class MinimumVisits {
  private final OrderBlock block;

  private MinimumVisits(Model model, OrderLines box) {
    block = OrderBlock.addTo(model, box); // (A7)-(A10)
    model.minimize(visits()); // (A6)
  }

  /** Adds the model and sets its objective. */
  public static MinimumVisits addTo(Model model, OrderLines box) {
    return new MinimumVisits(model, box);
  }

  /** The box's variables and its work in each zone. */
  public OrderBlock block() {
    return block;
  }

  /** Σ_i a_io: the objective. */
  public Expression visits() {
    return block.visits();
  }

  /** Starts the search from a route, as {@link OrderBlock#warmStart(Map)} does. */
  public void warmStart(Map<Sku, Zone> route) {
    block.warmStart(route);
  }

  /** The zone that picks each SKU in a solution. */
  public Map<Sku, Zone> route(SolveResult result) {
    return block.route(result);
  }
}
