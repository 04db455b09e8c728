package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.Map;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * AORA's box model (14)-(18): route one box at the least work, weighted by the zones' workloads.
 */
public final class AoraBox {
  /** The paper's A. */
  public static final double DEFAULT_VISIT_WEIGHT = 10;

  private final OrderBlock block;
  private final Expression cost;

  private AoraBox(Model model, OrderLines box, double[] weights, double visitWeight) {
    block = OrderBlock.addTo(model, box); // (15)-(18)
    cost =
        sum(
            box.instance().zones(),
            zone ->
                block
                    .visit(zone)
                    .times(visitWeight)
                    .plus(block.units(zone))
                    .times(weights[zone.index()]));
    model.minimize(cost); // (14)
  }

  /**
   * Adds the model and sets its objective. Integer-only solvers refuse weights that they cannot
   * scale to whole numbers exactly.
   *
   * @param weights W_i by zone, none negative
   * @param visitWeight A: the number of units that a visit counts as
   */
  public static AoraBox addTo(Model model, OrderLines box, double[] weights, double visitWeight) {
    Weights.check(box, weights);
    Weights.check(visitWeight, "the visit weight A");
    return new AoraBox(model, box, weights, visitWeight);
  }

  /** The box's variables and its work in each zone. */
  public OrderBlock block() {
    return block;
  }

  /** Σ_i W_i (A a_io + Σ_j D_jo b_ijo): the objective. */
  public Expression cost() {
    return cost;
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
