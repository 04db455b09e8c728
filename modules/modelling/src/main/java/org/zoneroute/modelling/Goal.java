package org.zoneroute.modelling;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.internal.Verdict;

/** One objective of a model, and its direction. */
record Goal(Expression expression, boolean maximizing) {
  /** What the recheck allows a row with a real variable, relative to its value. */
  private static final double TOLERANCE = 1e-6;

  /** Covers the rounding of a sum of whole values, relative to the sum. */
  private static final double ROUNDING = 1e-14;

  boolean isBetter(double value, double than) {
    return maximizing ? value > than : value < than;
  }

  Relation noWorseThan(double value) {
    return maximizing ? expression.atLeast(value) : expression.atMost(value);
  }

  /** Returns the limit that a value worse by the recheck's tolerance would reach. */
  double loosened(double value) {
    return Double.isInfinite(value)
        ? value
        : value + (maximizing ? -1 : 1) * TOLERANCE * Math.max(1, Math.abs(value));
  }

  /** Returns whether the objective is exact at a solution, since its variables are whole. */
  boolean isWholeAt(double[] values) {
    return IntStream.range(0, expression.termCount())
        .allMatch(
            term ->
                expression.variable(term).isInteger() && values[expression.column(term)] % 1 == 0);
  }

  /** Returns whether a solution beats a bound by more than noise, which shows the bound false. */
  boolean refutes(double[] values, double bound) {
    double value = expression.valueAt(values);
    return isBetter(value, bound)
        && Math.abs(value - bound)
            > (isWholeAt(values) ? ROUNDING : TOLERANCE) * (1 + Math.abs(value));
  }

  /**
   * Returns the verdict on a solution that is as good as that of a claim, or better. It is optimal
   * if the claim was or if it reaches the bound, and a bound that it refutes is dropped.
   */
  Verdict verdictOn(double[] values, Verdict claim) {
    double value = expression.valueAt(values) + 0.0; // Turns -0.0 into 0.0.
    OptionalDouble objective = OptionalDouble.of(value);
    OptionalDouble bound = claim.bound();
    if (bound.isPresent() && refutes(values, bound.getAsDouble())) {
      return new Verdict(
          Status.FEASIBLE, StopReason.NUMERICAL, objective, OptionalDouble.empty(), values, null);
    }
    if (claim.status() == Status.OPTIMAL) {
      return new Verdict(
          Status.OPTIMAL, StopReason.COMPLETED, objective, objective, values, claim.duals());
    }
    // After numerical trouble, meeting the bound proves nothing.
    return bound.isPresent()
            && !isBetter(bound.getAsDouble(), value)
            && claim.stoppedBy() != StopReason.NUMERICAL
        ? new Verdict(Status.OPTIMAL, StopReason.COMPLETED, objective, objective, values, null)
        : new Verdict(Status.FEASIBLE, claim.stoppedBy(), objective, bound, values, null);
  }

  /** Returns a trace that ends with a point, and lacks those that claimed more than it does. */
  List<TracePoint> traceUpTo(TracePoint last, List<TracePoint> points) {
    Stream<TracePoint> kept =
        points.stream()
            .filter(point -> !exceeds(point.objective(), last.objective(), true))
            .filter(point -> !exceeds(point.bound(), last.bound(), false));
    return Stream.concat(kept, Stream.of(last)).toList();
  }

  private boolean exceeds(OptionalDouble claim, OptionalDouble kept, boolean isObjective) {
    if (claim.isEmpty() || kept.isEmpty()) {
      return claim.isPresent();
    }
    return isObjective
        ? isBetter(claim.getAsDouble(), kept.getAsDouble())
        : isBetter(kept.getAsDouble(), claim.getAsDouble());
  }
}
