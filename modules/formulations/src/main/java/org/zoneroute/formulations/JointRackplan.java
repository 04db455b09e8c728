package org.zoneroute.formulations;

import static org.zoneroute.modelling.Expression.sum;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * Chooses the rackplan and the routing together, so that the makespan is least: {@link OrpApr} with
 * R_ij as the binary {@code stock[i,j]}. A zone picks only what it stocks, holds at most its
 * {@linkplain RackplanLimits#pickFaces size}, and every SKU keeps a face, ordered or not.
 *
 * <p>Every line can go to every zone, so the model is large, and exact only on small instances.
 */
public final class JointRackplan {
  private final Model model;
  private final Instance instance;
  private final OrpApr routing;
  private final Variable[][] stock;

  private JointRackplan(Model model, Instance instance, RackplanLimits limits, boolean floating) {
    this.model = model;
    this.instance = instance;
    BitSet[] kept = limits.keptSkus(instance);
    BitSet[] forbidden = limits.forbiddenSkus(instance);
    int[][] anyZone = Lb1.stockedEverywhere(instance);
    ModelSize.ofBlocks(instance, anyZone).requireJointFits(Runtime.getRuntime().maxMemory());
    routing = OrpApr.over(model, instance, anyZone, floating);
    stock = new Variable[instance.zones().size()][instance.skus().size()];
    for (Zone zone : instance.zones()) {
      Variable[] faces = stock[zone.index()];
      for (Sku sku : instance.skus()) {
        int least = kept[zone.index()].get(sku.index()) ? 1 : 0;
        int most = forbidden[zone.index()].get(sku.index()) ? 0 : 1;
        faces[sku.index()] = model.integer("stock", least, most, zone, sku);
      }
      model.require(
          "size", zone, sum(faces).atMost(RackplanLimits.pickFaces(instance, zone.index())));
    }
    for (Sku sku : instance.skus()) {
      model.require("placed", sku, sum(instance.zones(), zone -> stock(zone, sku)).atLeast(1));
    }
    limits.maxMoves().ifPresent(most -> model.require("moves", moves().atMost(most)));
    routing.blocks().forEach(this::pickOnlyWhatIsStocked);
  }

  private void pickOnlyWhatIsStocked(OrderBlock block) {
    for (Sku sku : block.lines().skus()) {
      block
          .pickVariables(sku)
          .forEach(
              (zone, pick) ->
                  model.require(
                      "stocked", zone, sku, block.lines().order(), pick.atMost(stock(zone, sku))));
    }
  }

  /**
   * Adds the model and sets its objective. Limits that no rackplan can meet make it infeasible.
   *
   * @throws InvalidInputException if the limits name an unknown zone or SKU, or keep a forbidden
   *     face, or the model would not fit in the heap; nothing is added then
   */
  public static JointRackplan addTo(Model model, Instance instance, RackplanLimits limits) {
    return new JointRackplan(model, instance, limits, false);
  }

  /** As {@link OrpApr#addTo(Model, Instance, Solver)}: in the form that is safest on a solver. */
  public static JointRackplan addTo(
      Model model, Instance instance, RackplanLimits limits, Solver solver) {
    return new JointRackplan(model, instance, limits, Form.of(solver) == Form.CONTINUOUS);
  }

  /** R_ij: whether a zone stocks a SKU. */
  public Variable stock(Zone zone, Sku sku) {
    return stock[Members.index(instance, zone)][Members.index(instance, sku)];
  }

  /** Each order's variables, in the orders' sequence. */
  public List<OrderBlock> blocks() {
    return routing.blocks();
  }

  /** M in seconds: the objective. See {@link OrpApr#makespan()}. */
  public Expression makespan() {
    return routing.makespan();
  }

  /** W_i + Σ_o w_io: a zone's load in seconds. */
  public Expression load(Zone zone) {
    return routing.load(zone);
  }

  /** The visits of all boxes. */
  public Expression visits() {
    return sum(blocks(), OrderBlock::visits);
  }

  /** The faces that get a SKU which their zone does not stock at present. */
  public Expression moves() {
    Expression.Builder moves = Expression.builder();
    for (int zone = 0; zone < stock.length; zone++) {
      for (int sku = 0; sku < stock[zone].length; sku++) {
        if (!instance.rackplan().stocks(zone, sku)) {
          moves.add(stock[zone][sku]);
        }
      }
    }
    return moves.build();
  }

  /**
   * Starts the search from a routing and the rackplan of its instance, which may be another
   * {@linkplain Instance#withRackplan rackplan of this one}.
   *
   * @throws InvalidInputException if it is no routing of these orders
   */
  public void warmStart(Routing start) {
    routing.warmStart(start);
    Rackplan plan = start.instance().rackplan();
    for (int zone = 0; zone < stock.length; zone++) {
      for (int sku = 0; sku < stock[zone].length; sku++) {
        model.hint(stock[zone][sku], plan.stocks(zone, sku) ? 1 : 0);
      }
    }
  }

  /** The rackplan in a solution. A face that no order needs may be empty, or hold any SKU. */
  public Rackplan rackplan(SolveResult result) {
    return restocked(result).rackplan();
  }

  /**
   * The routing in a solution, checked. Its {@link Routing#instance()} has the new rackplan.
   *
   * @throws IllegalStateException if there is no solution, or a fractional one
   */
  public Routing routing(SolveResult result) {
    return RoutingCheck.passed(Routing.of(restocked(result), routing.routing(result)::zone));
  }

  private Instance restocked(SolveResult result) {
    return instance.withRackplan(
        Arrays.stream(stock)
            .map(faces -> IntStream.range(0, faces.length).filter(j -> result.isSet(faces[j])))
            .map(IntStream::toArray)
            .toArray(int[][]::new));
  }
}
