package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.pricing.internal.Allowance;

/** The best plan and the best bound for one {@link Aim} so far, as costs, and their trace. */
final class LoadStanding {
  /** A floating-point solver's sums are right to about this share of their size. */
  private static final double NOISE = 1e-9;

  private final Aim aim;
  private final SolveOptions options;
  private final Allowance allowance;
  private final double noise;
  private final List<TracePoint> trace = new ArrayList<>();
  private @Nullable RoutedPlan best;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  LoadStanding(Aim aim, boolean floating, SolveOptions options, Allowance allowance) {
    this.aim = aim;
    this.options = options;
    this.allowance = allowance;
    noise = floating ? NOISE : 0;
  }

  @Nullable RoutedPlan best() {
    return best;
  }

  /** Infinite while there is no plan. */
  double cost() {
    return cost;
  }

  /** Minus infinity while there is none, and infinity once the model is proven infeasible. */
  double bound() {
    return bound;
  }

  /** Whether a solution of this cost would be worth having. */
  boolean isBeatenBy(double other) {
    return other < cost - noise * (1 + Math.abs(other));
  }

  /** Keeps a plan if it is the best, and says so. */
  boolean offer(RoutedPlan plan) {
    double offered = aim.of(plan.result());
    if (!isBeatenBy(offered)) {
      return false;
    }
    best = plan;
    cost = offered;
    announce();
    return true;
  }

  void raiseBound(double proven) {
    if (proven > bound) {
      bound = proven;
      announce();
    }
  }

  /** Whether the best plan beats the bound, which only a solver's error can cause. */
  boolean isRefuted() {
    return best != null && bound > cost + 1000 * noise * (1 + Math.abs(cost));
  }

  boolean isOptimal() {
    return best != null && !isRefuted() && !isBeatenBy(bound) && bound > Double.NEGATIVE_INFINITY;
  }

  /** The relative gap, or 1 while the plan or the bound is missing. */
  double gap() {
    return point().gap().orElse(1);
  }

  /** The plan's and the bound's values of the objective. */
  TracePoint point() {
    double shown = isOptimal() ? cost : bound;
    return new TracePoint(
        allowance.elapsed(), value(cost), isRefuted() ? OptionalDouble.empty() : value(shown));
  }

  List<TracePoint> trace() {
    return trace;
  }

  private OptionalDouble value(double asCost) {
    return Double.isFinite(asCost) ? OptionalDouble.of(aim.signed(asCost)) : OptionalDouble.empty();
  }

  void announce() {
    TracePoint point = point();
    trace.add(point);
    options.listener().ifPresent(listener -> listener.accept(point));
  }
}
