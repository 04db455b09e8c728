package org.zoneroute.routing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;

/**
 * What a {@link RoutingMethod} found, and why it stopped. The routing has passed {@link
 * RoutingCheck}, and the makespan is recomputed from it. Immutable and thread-safe.
 */
public final class RoutingResult {
  private final @Nullable Routing routing;
  private final OptionalLong makespan;
  private final OptionalLong lowerBound;
  private final StopReason stoppedBy;
  private final List<TracePoint> trace;
  private final long @Nullable [] prices;
  private final @Nullable SolveResult solverResult;

  RoutingResult(
      @Nullable Routing routing,
      OptionalLong lowerBound,
      StopReason stoppedBy,
      List<TracePoint> trace,
      long @Nullable [] prices,
      @Nullable SolveResult solverResult) {
    this.routing = routing;
    this.lowerBound = lowerBound;
    this.trace = List.copyOf(trace);
    this.prices = prices;
    this.solverResult = solverResult;
    makespan =
        routing == null
            ? OptionalLong.empty()
            : OptionalLong.of(RoutingCheck.passed(routing).loads().makespan());
    if (lowerBound.orElse(0) > makespan.orElse(Long.MAX_VALUE)) {
      throw new IllegalStateException(
          "a bound of " + lowerBound + " ms contradicts a checked makespan of " + makespan + " ms");
    }
    this.stoppedBy =
        routing != null && makespan.equals(lowerBound) ? StopReason.COMPLETED : stoppedBy;
  }

  /** Optimal only when the makespan equals the bound; unknown when there is no routing. */
  public Status status() {
    if (routing == null) {
      return Status.UNKNOWN;
    }
    return makespan.equals(lowerBound) ? Status.OPTIMAL : Status.FEASIBLE;
  }

  /** Why the solve stopped. */
  public StopReason stoppedBy() {
    return stoppedBy;
  }

  /** The best routing. The decomposition always has one. */
  public Optional<Routing> routing() {
    return Optional.ofNullable(routing);
  }

  /** The routing's largest zone load, in seconds. */
  public OptionalDouble makespan() {
    return seconds(makespan);
  }

  /** The seconds that no routing can beat, rounded up to the instance's time step. */
  public OptionalDouble lowerBound() {
    return seconds(lowerBound);
  }

  /** (makespan - bound) / makespan, if both are known. */
  public OptionalDouble gap() {
    return TracePoint.gap(makespan(), lowerBound());
  }

  /** Makespans and bounds over time, in seconds. */
  public List<TracePoint> trace() {
    return trace;
  }

  /**
   * The decomposition's zone prices, in a new array, from which to make a {@link
   * org.zoneroute.lowerbounds.Certificate}. A solver's search may have proven more than they do.
   */
  public Optional<long[]> prices() {
    return Optional.ofNullable(prices).map(long[]::clone);
  }

  /** For the compact method, the solver's own result, with its times, parameters and warnings. */
  public Optional<SolveResult> solverResult() {
    return Optional.ofNullable(solverResult);
  }

  OptionalLong boundMillis() {
    return lowerBound;
  }

  private static OptionalDouble seconds(OptionalLong millis) {
    return millis.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Seconds.of(millis.getAsLong()));
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(status().label() + " (" + stoppedBy.label() + ")");
    makespan.ifPresent(
        time -> text.append(", makespan ").append(Seconds.format(time)).append(" s"));
    lowerBound.ifPresent(time -> text.append(", bound ").append(Seconds.format(time)).append(" s"));
    return text.toString();
  }
}
