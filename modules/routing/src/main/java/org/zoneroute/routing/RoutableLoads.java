package org.zoneroute.routing;

import java.util.List;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.Solver;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.internal.loads.LoadSolve;
import org.zoneroute.routing.internal.loads.LoadVariables;

/**
 * An instance of any size inside your own model, as one number a zone.
 *
 * <pre>{@code
 * RoutableLoads loads = RoutableLoads.addTo(model, week);
 * model.require("covered", zone, loads.load(zone).atMost(shifts.times(5400)));
 * model.minimize(wages);
 * RoutedSolution solved = loads.solve(Solvers.get("scip"), options);
 * }</pre>
 *
 * <p>The model itself holds nothing that keeps these numbers routable: {@link #solve} does that, by
 * cuts on copies of it. So the model can be changed and solved again. This object is a view of the
 * model, and as thread-safe as that.
 */
public final class RoutableLoads {
  private final Model model;
  private final LoadVariables variables;

  private RoutableLoads(Model model, LoadVariables variables) {
    this.model = model;
    this.variables = variables;
  }

  /** Adds the loads of an instance. The objective stays as it is. A model may hold several. */
  public static RoutableLoads addTo(Model model, Instance instance) {
    return new RoutableLoads(model, LoadVariables.addTo(model, instance));
  }

  /** The instance that is routed. */
  public Instance instance() {
    return variables.instance();
  }

  /**
   * A zone's capacity in seconds: the routing's load there, initial load included, is at most this.
   *
   * <p>Limit it from above, or give it a cost. A limit from below only grants the zone time, and
   * does not make the routing send work there; that takes {@link
   * org.zoneroute.formulations.OrpApr}.
   *
   * @throws InvalidInputException if the zone is not one of this instance
   */
  public Expression load(Zone zone) {
    List<Zone> zones = instance().zones();
    if (zone.index() < 0 || zone.index() >= zones.size() || !zones.get(zone.index()).equals(zone)) {
      throw new InvalidInputException(
          "zone \"%s\" at position %s is not a zone of %s; take it from the instance that the loads were added for"
              .formatted(zone, zone.index(), instance()));
    }
    return variables.seconds(zone.index());
  }

  /** Solves with the default options: until a proof or a stall, however long that takes. */
  public RoutedSolution solve(Solver solver) {
    return solve(solver, SolveOptions.defaults());
  }

  /**
   * Solves the model so that these loads, and those of any other instance in it, can be routed.
   *
   * @throws SolveRefusedException if the solver cannot take the model, or the options ask for a
   *     relaxation or duals
   */
  public RoutedSolution solve(Solver solver, SolveOptions options) {
    if (options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "A solution with routable loads is whole, and has no relaxation or duals; drop them");
    }
    return new RoutedSolution(new LoadSolve(model, solver, options).run(), variables);
  }

  LoadVariables variables() {
    return variables;
  }
}
