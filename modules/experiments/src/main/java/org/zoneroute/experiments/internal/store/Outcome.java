package org.zoneroute.experiments.internal.store;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;

/**
 * What a run found.
 *
 * @param status how it ended
 * @param stoppedBy why the solver stopped, or empty
 * @param objective the value of a solution that passed its recheck
 * @param bound the solver's bound
 * @param maximize whether larger objectives are better
 * @param timing absent if the run did not get to the end
 * @param parameters the settings that the solver was really given
 * @param trace incumbents and bounds, on the clock of {@code timing}
 * @param figures further results by name, such as a replay's recirculation rate
 * @param utilization each zone's busy share in a replay, in conveyor order
 * @param message what went wrong, or empty
 */
public record Outcome(
    RunStatus status,
    String stoppedBy,
    @Nullable Double objective,
    @Nullable Double bound,
    boolean maximize,
    @Nullable Timing timing,
    Map<String, String> parameters,
    List<Point> trace,
    Map<String, Double> figures,
    Map<String, Double> utilization,
    String message)
    implements Serializable {

  /** The seconds spent building the model, loading it into the solver, and solving. */
  public record Timing(double build, double load, double solve) implements Serializable {
    public double total() {
      return build + load + solve;
    }
  }

  /** The best objective and bound known at a moment. */
  public record Point(double seconds, @Nullable Double objective, @Nullable Double bound)
      implements Serializable {}

  public static Outcome failure(RunStatus status, String message) {
    return new Outcome(
        status, "", null, null, false, null, Map.of(), List.of(), Map.of(), Map.of(), message);
  }

  Outcome withTexts(Map<String, String> parameters, String message) {
    return new Outcome(
        status,
        stoppedBy,
        objective,
        bound,
        maximize,
        timing,
        parameters,
        trace,
        figures,
        utilization,
        message);
  }

  /** The distance between objective and bound, as a fraction of the larger in magnitude. */
  public @Nullable Double gap() {
    if (objective == null || bound == null) {
      return null;
    }
    double distance = Math.max(0, maximize ? bound - objective : objective - bound);
    return distance == 0 ? 0 : distance / Math.max(Math.abs(objective), Math.abs(bound));
  }
}
