package org.zoneroute.formulations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

/**
 * ORP-apr (4)-(9): route all orders so that the largest zone load, the makespan, is least. The
 * instance's initial loads count (13).
 *
 * <p>The variable M and the load rows count whole {@linkplain Instance#timeStep() time steps}, so
 * the model is exact on integer-only solvers. The objective is in seconds.
 */
public final class OrpApr {
  /**
   * Floating-point solvers cannot tell an integer from the next over a much wider range: HiGHS gave
   * false optima from 4e8 steps up. A real M holds out far longer.
   */
  private static final long MOST_STEPS_IN_FLOATING_POINT = 10_000_000;

  private final Model model;
  private final TimeScale scale;
  private final OrderBlocks blocks;
  private final Variable makespan;
  private final List<Constraint> loadRows = new ArrayList<>();

  private OrpApr(Model model, Instance instance, boolean floating) {
    this.model = model;
    blocks = new OrderBlocks(instance, OrderBlock.addAll(model, instance)); // (5)-(7), (9)
    long horizon = Arrays.stream(blocks.largestLoads()).max().orElseThrow();
    boolean real = floating && horizon / instance.timeStep() > MOST_STEPS_IN_FLOATING_POINT;
    scale = TimeScale.of(instance, real ? Form.CONTINUOUS : Form.INTEGER);
    makespan = scale.variable(model, "M", horizon);
    for (Zone zone : instance.zones()) {
      loadRows.add(model.require("load", zone, blocks.load(zone, scale).atMost(makespan))); // (8)
    }
    model.minimize(makespan()); // (4)
  }

  /**
   * Adds the model and sets its objective.
   *
   * @throws InvalidInputException if it would not fit in the heap; nothing is added then
   */
  public static OrpApr addTo(Model model, Instance instance) {
    return new OrpApr(model, instance, false);
  }

  /**
   * As {@link #addTo(Model, Instance)}, in the form that is safest on a solver. Where a load can
   * pass ten million time steps and the solver takes real variables, M is real and counts seconds,
   * as do the load rows.
   */
  public static OrpApr addTo(Model model, Instance instance, Solver solver) {
    return new OrpApr(model, instance, Form.of(solver) == Form.CONTINUOUS);
  }

  /** The instance that is routed. */
  public Instance instance() {
    return blocks.instance();
  }

  /** Each order's variables, in the orders' sequence. */
  public List<OrderBlock> blocks() {
    return blocks.list();
  }

  /** M in seconds: the objective. It is at least every load. */
  public Expression makespan() {
    return scale.inSeconds(makespan);
  }

  /** The variable M: in time steps if it is integer, else in seconds. */
  public Variable makespanVariable() {
    return makespan;
  }

  /** W_i + Σ_o w_io: a zone's load in seconds. */
  public Expression load(Zone zone) {
    return blocks.load(zone, TimeScale.SECONDS);
  }

  /** A zone's row (8), in the unit of M, for its dual. */
  public Constraint loadConstraint(Zone zone) {
    return loadRows.get(zone.index());
  }

  /**
   * Narrows M to what is known of the optimum, in milliseconds: a proven lower bound, and the
   * makespan of some routing. The solver's bound is only as true as this lower one.
   */
  public void boundMakespan(long lower, long upper) {
    if (lower > upper) {
      throw new InvalidInputException(
          "the makespan's lower bound of %s s is above its upper bound of %s s; check both"
              .formatted(Seconds.format(lower), Seconds.format(upper)));
    }
    model.setBounds(
        makespan,
        Math.max(makespan.lower(), scale.roundedUp(lower, 1)),
        Math.min(makespan.upper(), scale.roundedDown(upper)));
  }

  /**
   * Starts the search from a routing.
   *
   * @throws InvalidInputException if it is no valid routing of these orders
   */
  public void warmStart(Routing routing) {
    long start = blocks.warmStart(routing).makespan();
    model.hint(makespan, Math.max(makespan.lower(), scale.of(start)));
  }

  /**
   * The routing in a solution. Short of the optimum, its makespan can be below M.
   *
   * @throws IllegalStateException if there is no solution, or a fractional one
   */
  public Routing routing(SolveResult result) {
    return blocks.routing(result);
  }
}
