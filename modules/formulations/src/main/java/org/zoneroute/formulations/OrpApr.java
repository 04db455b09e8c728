package org.zoneroute.formulations;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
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

  /** A limit in milliseconds that is this many times too short was meant as seconds. */
  private static final long ABSURDLY_SHORT = 100;

  private final Model model;
  private final TimeScale scale;
  private final OrderBlocks blocks;
  private final Variable makespan;
  private final MakespanBounds bounds;
  private final List<Constraint> loadRows = new ArrayList<>();

  private OrpApr(Model model, Instance instance, int[][] zonesBySku, LongFunction<Form> form) {
    this.model = model;
    blocks = new OrderBlocks(instance, OrderBlock.addAll(model, instance, zonesBySku)); // (5)-(7)
    long horizon = Arrays.stream(blocks.largestLoads()).max().orElseThrow();
    scale = TimeScale.of(instance, form.apply(horizon / instance.timeStep()));
    makespan = scale.variable(model, "M", horizon);
    for (Zone zone : instance.zones()) {
      loadRows.add(model.require("load", zone, blocks.load(zone, scale).atMost(makespan))); // (8)
    }
    scale.declareLargest(model, makespan);
    bounds = new MakespanBounds(model, makespan, scale);
    model.minimize(makespan()); // (4)
  }

  /** The model in which each SKU can be picked in the given zones. */
  static OrpApr over(Model model, Instance instance, int[][] zonesBySku, boolean floating) {
    return new OrpApr(
        model,
        instance,
        zonesBySku,
        steps -> floating && steps > MOST_STEPS_IN_FLOATING_POINT ? Form.CONTINUOUS : Form.INTEGER);
  }

  /**
   * Adds the model and sets its objective.
   *
   * @throws InvalidInputException if it would not fit in the heap; nothing is added then
   */
  public static OrpApr addTo(Model model, Instance instance) {
    return addTo(model, instance, Form.INTEGER);
  }

  /**
   * As {@link #addTo(Model, Instance)}, in the form that is safest on a solver. Where a load can
   * pass ten million time steps and the solver takes real variables, M is real and counts seconds,
   * as do the load rows.
   */
  public static OrpApr addTo(Model model, Instance instance, Solver solver) {
    return over(
        model, instance, instance.rackplan().zonesBySku(), Form.of(solver) == Form.CONTINUOUS);
  }

  /**
   * As {@link #addTo(Model, Instance)}, with a real M in seconds if the form is continuous. Choose
   * that where your own constraints can put M between two time steps, as 1.1 × load ≤ M does.
   */
  public static OrpApr addTo(Model model, Instance instance, Form form) {
    return new OrpApr(model, instance, instance.rackplan().zonesBySku(), steps -> form);
  }

  /** The instance that is routed. */
  public Instance instance() {
    return blocks.instance();
  }

  /** Each order's variables, in the orders' sequence. */
  public List<OrderBlock> blocks() {
    return blocks.list();
  }

  /**
   * M in seconds: the objective. It is at least every load, and has no upper limit. In a solution
   * it is the routing's makespan, under any objective, unless your own constraints hold it higher.
   */
  public Expression makespan() {
    return scale.inSeconds(makespan);
  }

  /** The variable M: in time steps if it is integer, else in seconds. */
  public Variable makespanVariable() {
    return makespan;
  }

  /**
   * W_i + Σ_o w_io: a zone's load in seconds. Before you limit it from below, call {@link
   * #forbidEmptyVisits}.
   *
   * @throws InvalidInputException if the zone is not one of this instance
   */
  public Expression load(Zone zone) {
    return blocks.load(zone, TimeScale.SECONDS);
  }

  /** A zone's row (8), in the unit of M, for its dual. */
  public Constraint loadConstraint(Zone zone) {
    return loadRows.get(Members.index(instance(), zone));
  }

  /** Calls {@link OrderBlock#forbidEmptyVisits} for every order. */
  public void forbidEmptyVisits() {
    blocks().forEach(OrderBlock::forbidEmptyVisits);
  }

  /**
   * Narrows M to what is known of the optimum: a proven lower bound, and the makespan of some
   * routing. The solver's bound is only as true as this lower one. Each call replaces the last.
   */
  public void boundMakespan(Duration lower, Duration upper) {
    bounds.replace(TimeScale.millis(lower.plusNanos(999_999)), TimeScale.millis(upper));
  }

  /**
   * As {@link #boundMakespan(Duration, Duration)}, in milliseconds.
   *
   * @throws InvalidInputException if the upper bound is plainly a number of seconds
   * @deprecated expressions count seconds, so the unit here is easy to get wrong
   */
  @Deprecated
  public void boundMakespan(long lower, long upper) {
    long needed = blocks.leastMakespan();
    if (upper % 1000 != 0 && upper < needed / ABSURDLY_SHORT && upper >= needed / 1000) {
      throw new InvalidInputException(
          "the makespan's upper bound is %s ms, but no routing takes less than %s s; if you meant seconds, use boundMakespan(Duration, Duration)"
              .formatted(upper, Seconds.format(needed)));
    }
    bounds.replace(lower, upper);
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
   * The routing in a solution.
   *
   * @throws IllegalStateException if there is no solution, or a fractional one
   */
  public Routing routing(SolveResult result) {
    return blocks.routing(result);
  }
}
