package org.zoneroute.routing;

import static java.util.stream.DoubleStream.concat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

/**
 * Hands the whole ORP-apr model to a general solver. The time limit covers building it. Immutable
 * and thread-safe.
 */
public final class Compact implements RoutingMethod {
  private final Solver solver;
  private final boolean warmStart;

  /** Solves from scratch. */
  public Compact(Solver solver) {
    this(solver, false);
  }

  private Compact(Solver solver, boolean warmStart) {
    this.solver = solver;
    this.warmStart = warmStart;
  }

  /**
   * Runs the {@link Decomposition} first, for at most half the time, and starts the solver from its
   * routing and its bound. The result is never worse than either.
   */
  public Compact withWarmStart() {
    return new Compact(solver, true);
  }

  @Override
  public RoutingResult solve(Instance instance, SolveOptions options) {
    if (options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "A routing is whole; solve an OrpApr model for its relaxation");
    }
    Allowance allowance = new Allowance(options);
    Model model = new Model("orp-apr");
    OrpApr orp = OrpApr.addTo(model, instance, narrowest(options));
    RoutingResult start = warmStart ? new Decomposition().solve(instance, forStart(options)) : null;
    Routing routing = start == null ? null : start.routing().orElseThrow();
    OptionalLong bound = start == null ? OptionalLong.empty() : start.boundMillis();
    if (routing != null) {
      orp.boundMakespan(
          Duration.ofMillis(bound.orElseThrow()), Duration.ofMillis(routing.loads().makespan()));
      if (solver.supports(Capability.WARM_START)) {
        orp.warmStart(routing);
      }
    }
    Duration before = allowance.elapsed();
    SolveResult result = solver.solve(model, allowance.restrict(options));
    if (result.status() == Status.INFEASIBLE || result.status() == Status.UNBOUNDED) {
      throw new SolverFailedException("ORP-apr always has an optimum, yet " + result);
    }
    if (result.hasSolution()) {
      Routing found = orp.routing(result);
      routing =
          routing == null || found.loads().makespan() < routing.loads().makespan()
              ? found
              : routing;
    }
    if (result.bound().isPresent()) {
      double steps = result.bound().getAsDouble() * 1000 / (double) instance.timeStep();
      long proven = wholeBound(steps, Form.of(solver)) * instance.timeStep();
      bound = OptionalLong.of(Math.max(proven, bound.orElse(0)));
    }
    long[] prices = start == null ? null : start.prices().orElseThrow();
    return new RoutingResult(
        routing, bound, result.stoppedBy(), trace(start, before, result), prices, result);
  }

  /** A solver that is to confirm the result may take integers only, and must get the same model. */
  private Solver narrowest(SolveOptions options) {
    return options
        .confirmingSolver()
        .filter(second -> Form.of(second) == Form.INTEGER)
        .orElse(solver);
  }

  /**
   * A solver's bound on a whole number, rounded up. A solver of real numbers may be off by its
   * tolerances, which are taken off first; an integer-only one just by the last digits of a double.
   */
  static long wholeBound(double bound, Form form) {
    double error = form == Form.INTEGER ? 4 * Math.ulp(bound) : 1e-4 + 1e-9 * Math.abs(bound);
    return (long) Math.max(0, Math.ceil(bound - error));
  }

  private static SolveOptions forStart(SolveOptions options) {
    SolveOptions start =
        SolveOptions.defaults()
            .withGap(options.gap())
            .withThreads(options.threads())
            .withSeed(options.seed());
    start =
        options
            .timeLimit()
            .map(limit -> limit.dividedBy(2))
            .map(start::withTimeLimit)
            .orElse(start);
    start = options.listener().map(start::withListener).orElse(start);
    return options.cancellation().map(start::withCancellation).orElse(start);
  }

  private static List<TracePoint> trace(
      @Nullable RoutingResult start, Duration before, SolveResult result) {
    List<TracePoint> trace = new ArrayList<>(start == null ? List.of() : start.trace());
    OptionalDouble makespan = start == null ? OptionalDouble.empty() : start.makespan();
    OptionalDouble bound = start == null ? OptionalDouble.empty() : start.lowerBound();
    for (TracePoint point : result.trace()) {
      makespan = concat(makespan.stream(), point.objective().stream()).min();
      bound = concat(bound.stream(), point.bound().stream()).max();
      trace.add(new TracePoint(before.plus(point.elapsed()), makespan, bound));
    }
    return trace;
  }
}
