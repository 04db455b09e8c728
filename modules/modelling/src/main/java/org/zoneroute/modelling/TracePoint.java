package org.zoneroute.modelling;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * The state of a solve at one moment. Immutable and thread-safe.
 *
 * @param elapsed the time since the solve began
 * @param objective the best solution's objective, if there is one
 * @param bound the best proven bound, if there is one
 */
public record TracePoint(Duration elapsed, OptionalDouble objective, OptionalDouble bound) {
  /** Returns |objective - bound| over the larger of their magnitudes, if both are known. */
  public OptionalDouble gap() {
    return gap(objective, bound);
  }

  /** Returns the {@linkplain #gap() gap} between any objective and bound. */
  public static OptionalDouble gap(OptionalDouble objective, OptionalDouble bound) {
    if (objective.isEmpty() || bound.isEmpty()) {
      return OptionalDouble.empty();
    }
    double found = objective.getAsDouble();
    double proven = bound.getAsDouble();
    return OptionalDouble.of(
        found == proven
            ? 0
            : Math.abs(found - proven) / Math.max(Math.abs(found), Math.abs(proven)));
  }

  /** Returns the elapsed time in seconds. */
  public double seconds() {
    return elapsed.toNanos() / 1e9;
  }
}
