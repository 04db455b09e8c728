package org.zoneroute.modelling.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.zoneroute.modelling.TracePoint;

/** The improvements of one solve over time. Not thread-safe. */
final class Trace {
  /** A bound may move at every node; that is recorded at most this often. */
  private static final Duration BOUND_INTERVAL = Duration.ofMillis(20);

  private final Objective objective;
  private final Consumer<TracePoint> listener;
  private final List<TracePoint> points = new ArrayList<>();
  private OptionalDouble incumbent = OptionalDouble.empty();
  private OptionalDouble bound = OptionalDouble.empty();
  private Duration nextBound = Duration.ZERO;

  Trace(Objective objective, Consumer<TracePoint> listener) {
    this.objective = objective;
    this.listener = listener;
  }

  void incumbent(double reported, Duration elapsed) {
    double value = objective.nearest(reported);
    if (incumbent.isEmpty() || objective.isBetter(value, incumbent.getAsDouble())) {
      incumbent = OptionalDouble.of(value);
      add(new TracePoint(elapsed, incumbent, bound));
    }
  }

  void bound(double reported, Duration elapsed) {
    double value = objective.tighten(reported);
    if (bound.isEmpty() || objective.isBetter(bound.getAsDouble(), value)) {
      bound = OptionalDouble.of(value);
      if (elapsed.compareTo(nextBound) >= 0) {
        nextBound = elapsed.plus(BOUND_INTERVAL);
        add(new TracePoint(elapsed, incumbent, bound));
      }
    }
  }

  OptionalDouble bestBound() {
    return bound;
  }

  /** Forgets an attempt whose answer was rejected. */
  void clear() {
    points.clear();
    incumbent = OptionalDouble.empty();
    bound = OptionalDouble.empty();
  }

  /** Ends with the verdict, and drops the points that claimed more than it does. */
  List<TracePoint> finish(Verdict verdict, Duration elapsed) {
    points.removeIf(
        point ->
            exceeds(point.objective(), verdict.objective(), true)
                || exceeds(point.bound(), verdict.bound(), false));
    add(new TracePoint(elapsed, verdict.objective(), verdict.bound()));
    return List.copyOf(points);
  }

  private boolean exceeds(OptionalDouble claim, OptionalDouble checked, boolean isIncumbent) {
    if (claim.isEmpty() || checked.isEmpty()) {
      return claim.isPresent();
    }
    return isIncumbent
        ? objective.isBetter(claim.getAsDouble(), checked.getAsDouble())
        : objective.isBetter(checked.getAsDouble(), claim.getAsDouble());
  }

  private void add(TracePoint point) {
    points.add(point);
    listener.accept(point);
  }
}
