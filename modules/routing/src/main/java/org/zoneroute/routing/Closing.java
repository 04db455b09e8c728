package org.zoneroute.routing;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;
import org.zoneroute.routing.NearRoutes.Route;

/**
 * Asks CP-SAT for a routing that beats the best one, where that question is small. If there is
 * none, the best one is proven optimal. CP-SAT reasons in integers, and its limit on effort is
 * repeatable.
 */
final class Closing {
  private final Tuning.Close tuning;
  private final Standing standing;
  private final Boxes boxes;
  private final Allowance allowance;
  private final SolveOptions options;
  private final long step;
  private final boolean small;

  Closing(Standing standing, Tuning.Close tuning, Allowance allowance, long seed) {
    this.standing = standing;
    this.tuning = tuning;
    this.allowance = allowance;
    boxes = standing.best().boxes;
    step = boxes.instance.timeStep();
    small = compactSize(boxes) <= tuning.mostCompactChoices();
    options =
        SolveOptions.defaults()
            .withThreads(1)
            .withSeed(seed)
            .withParameter("linearization_level", "2")
            .withParameter("max_deterministic_time", Integer.toString(tuning.solverEffort()));
  }

  /** Improves the standing's routing or bound if it can. */
  void run(long[] prices) {
    try {
      boolean[] watched = new boolean[prices.length];
      long spare = standing.bound() - tuning.spareGrains() * boxes.grain;
      for (int zone = 0; zone < prices.length; zone++) {
        watched[zone] = prices[zone] > 0 || standing.best().loads[zone] > spare;
      }
      if (!overRoutes(prices, watched) && !standing.isFinal() && small) {
        compact();
      }
    } catch (SolverUnavailableException | SolveRefusedException e) {
      standing.log("skipped, because " + e.getMessage());
    }
  }

  /**
   * Unwatched zones have no row, which can only lower the optimum: the bound holds, and the routing
   * is taken for what it really is. Returns false if the compact model might do better.
   */
  private boolean overRoutes(long[] prices, boolean[] watched) {
    long bound = standing.bound();
    long target = standing.makespan() - step;
    Optional<List<List<Route>>> routes =
        new NearRoutes(standing.best(), prices, watched, tuning.listingEffort(), allowance)
            .within(target, small ? tuning.mostRoutesIfSmall() : tuning.mostRoutes());
    if (routes.isEmpty()) {
      return false;
    }
    if (routes.get().stream().anyMatch(List::isEmpty)) {
      standing.raiseBound(target + step);
      return true;
    }
    RouteModel model = new RouteModel(boxes, routes.get(), watched, bound, target);
    SolveResult result = solve(model.model(), target);
    result
        .bound()
        .ifPresent(above -> raise(bound + Compact.wholeBound(above, Form.INTEGER) * step, target));
    if (result.hasSolution()) {
      standing.offer(model.decode(result));
    }
    return result.status() != Status.OPTIMAL;
  }

  private void compact() {
    long target = standing.makespan() - step;
    Model model = new Model("closing");
    OrpApr orp = OrpApr.addTo(model, boxes.instance);
    orp.boundMakespan(Duration.ofMillis(standing.bound()), Duration.ofMillis(target));
    SolveResult result = solve(model, target);
    result
        .bound()
        .ifPresent(
            seconds ->
                raise(
                    Compact.wholeBound(seconds * 1000 / (double) step, Form.INTEGER) * step,
                    target));
    if (result.hasSolution()) {
      standing.offer(Assignment.of(boxes, orp.routing(result)));
    }
  }

  private SolveResult solve(Model model, long target) {
    SolveResult result = Solvers.get("cpsat").solve(model, allowance.restrict(options));
    if (result.status() == Status.INFEASIBLE) {
      standing.raiseBound(target + step);
    }
    standing.log(model.variableCount() + " variables, " + result);
    return result;
  }

  /** The model holds only makespans up to the target, so it says nothing beyond the next one. */
  private void raise(long bound, long target) {
    standing.raiseBound(Math.min(bound, target + step));
  }

  private static long compactSize(Boxes boxes) {
    long size = 0;
    for (Order order : boxes.orders) {
      for (int line = 0; line < order.lineCount(); line++) {
        size += boxes.zonesBySku[order.sku(line)].length;
      }
    }
    return size;
  }
}
