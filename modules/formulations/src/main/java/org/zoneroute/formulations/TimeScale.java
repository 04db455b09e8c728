package org.zoneroute.formulations;

import java.time.Duration;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Seconds;

/**
 * How a model counts time: in real seconds, or in whole time steps of an instance. Steps make every
 * coefficient a small whole number, whatever the decimals of the times.
 */
record TimeScale(long unitMillis, boolean whole) {
  static final TimeScale SECONDS = new TimeScale(1000, false);

  static TimeScale of(Instance instance, Form form) {
    return form == Form.CONTINUOUS ? SECONDS : new TimeScale(instance.timeStep(), true);
  }

  /** Milliseconds on this scale. */
  double of(long millis) {
    return (double) millis / unitMillis;
  }

  /** The least value that a variable can take at or above {@code millis / parts}. */
  double roundedUp(long millis, long parts) {
    return whole
        ? (double) -Math.floorDiv(Math.floorDiv(-millis, unitMillis), parts)
        : (double) millis / (unitMillis * parts);
  }

  /** The greatest value that a variable can take at or below so many milliseconds. */
  double roundedDown(long millis) {
    return whole ? (double) Math.floorDiv(millis, unitMillis) : of(millis);
  }

  /** Adds a time from 0 up to so many milliseconds. */
  Variable variable(Model model, String family, long mostMillis, Object... keys) {
    double most = roundedUp(mostMillis, 1);
    return whole ? model.integer(family, 0, most, keys) : model.continuous(family, 0, most, keys);
  }

  /**
   * Says of a time that it stands for the largest of the loads that are required to be below it.
   */
  void declareLargest(Model model, Variable time) {
    model.widenAsNeeded(time, Double.POSITIVE_INFINITY);
    String unit =
        whole
            ? "it counts steps of %s s (Form.CONTINUOUS makes it real), and"
                .formatted(Seconds.format(unitMillis))
            : "it";
    model.keepLeast(time, unit + " is only an upper limit; read the loads themselves");
  }

  /** A duration in whole milliseconds, rounded down, and cut to the most work there can be. */
  static long millis(Duration time) {
    if (time.isNegative()) {
      throw new InvalidInputException("a time is " + time + "; it must not be negative");
    }
    return time.toSeconds() > Limits.TOTAL_WORK / 1000 ? Limits.TOTAL_WORK : time.toMillis();
  }

  Expression inSeconds(Expression time) {
    return time.times(Seconds.of(unitMillis));
  }
}
