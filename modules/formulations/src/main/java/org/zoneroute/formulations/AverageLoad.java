package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.Arrays;
import java.util.List;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.SpeedWeights;
import org.zoneroute.problem.Zone;

/**
 * The models of LB1 and LB2: the least total work, initial loads included, spread evenly over the
 * zones. They differ in whether the rackplan holds. Where zones differ in their times, work and
 * mean are weighted by {@link SpeedWeights}.
 *
 * <p>Both fall apart by order, so {@link ModelBounds} is much the quicker way to their values.
 */
public abstract sealed class AverageLoad permits Lb1, Lb2 {
  private final Model model;
  private final TimeScale scale;
  private final OrderBlocks blocks;
  private final Variable average;
  private final long[] weights;

  AverageLoad(Model model, Instance instance, int[][] zonesBySku, Form form) {
    this.model = model;
    scale = TimeScale.of(instance, form);
    blocks = new OrderBlocks(instance, OrderBlock.addAll(model, instance, zonesBySku));
    average = scale.variable(model, "L", Arrays.stream(blocks.largestLoads()).max().orElseThrow());
    weights = SpeedWeights.of(instance);
    Expression totalWork =
        sum(
            instance.zones(),
            zone -> blocks.load(zone, scale).times((double) weights[zone.index()]));
    model.require("average", totalWork.atMost(average.times((double) Weights.total(weights))));
    scale.declareLargest(model, average);
    model.minimize(scale.inSeconds(average));
  }

  /** Each order's variables, in the orders' sequence. */
  public final List<OrderBlock> blocks() {
    return blocks.list();
  }

  /** L in seconds: the objective. Its optimum is the lower bound. */
  public final Expression averageLoad() {
    return scale.inSeconds(average);
  }

  /** W_i + Σ_o w_io: a zone's load in seconds. */
  public final Expression load(Zone zone) {
    return blocks.load(zone, TimeScale.SECONDS);
  }

  /**
   * Starts the search from a routing.
   *
   * @throws InvalidInputException if the model does not allow it
   */
  public final void warmStart(Routing routing) {
    long totalWork = Weights.weighted(weights, blocks.warmStart(routing).toArray());
    model.hint(average, scale.roundedUp(totalWork, Weights.total(weights)));
  }

  /** The routing in a solution. That of LB1 ignores the rackplan. */
  public final Routing routing(SolveResult result) {
    return blocks.routing(result);
  }
}
