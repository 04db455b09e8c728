package org.zoneroute.slotting;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.StopReason;

/** Shares the time and the steps of one search among its phases. Times are seconds. */
final class Schedule {
  /** The time limit if neither it nor steps are given. */
  private static final double DEFAULT_SECONDS = 60;

  /** After a cancellation, a routing may still take this long. */
  private static final double GRACE_SECONDS = 2;

  /** Every routing stops at this gap, so that the old plan and the new are measured alike. */
  private static final double ROUTING_GAP = 2e-5;

  private final SolveOptions options;
  private final OptionalLong steps;
  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final double limit;

  Schedule(SolveOptions options, OptionalLong steps) {
    this.options = options;
    this.steps = steps;
    limit =
        options
            .timeLimit()
            .map(time -> time.getSeconds() + time.getNano() / 1e9)
            .orElse(steps.isPresent() ? Double.POSITIVE_INFINITY : DEFAULT_SECONDS);
  }

  boolean isPacedBySteps() {
    return steps.isPresent();
  }

  double elapsed() {
    return (System.nanoTime() - start) / 1e9;
  }

  /** A share of the time limit; infinite if there is none. */
  double share(double share) {
    return share * limit;
  }

  boolean isCancelled() {
    return options.isCancelled() || owner.isInterrupted();
  }

  /** Says when a phase that starts now has had so many seconds, or the search is cancelled. */
  BooleanSupplier stopAfter(double seconds) {
    double end = Math.min(limit, elapsed() + seconds);
    return () -> elapsed() >= end || isCancelled();
  }

  /**
   * The effort of a phase that starts now.
   *
   * @param stepShare its share of the steps, if they set the pace
   * @param timeShare its share of the time that is left before the reserve
   * @param reserve the seconds to leave at the end
   * @param enough the steps after which more would hardly help
   */
  Stint stint(double stepShare, double timeShare, double reserve, long enough) {
    double from = elapsed();
    double seconds = Double.isInfinite(limit) ? limit : timeShare * (limit - reserve - from);
    if (steps.isPresent()) {
      long own = (long) (stepShare * (double) steps.getAsLong());
      return new Stint(Math.min(own, enough), () -> 0, stopAfter(seconds));
    }
    return new Stint(
        enough, () -> seconds <= 0 ? 1 : (elapsed() - from) / seconds, stopAfter(seconds));
  }

  /** Options for a routing that may take so many seconds, and outlives a cancellation briefly. */
  SolveOptions routing(double seconds) {
    SolveOptions routing =
        SolveOptions.defaults()
            .withGap(ROUTING_GAP)
            .withSeed(options.seed())
            .withThreads(options.threads());
    double graceEnd = elapsed() + GRACE_SECONDS;
    routing =
        routing.withCancellation(Cancellation.when(() -> isCancelled() && elapsed() > graceEnd));
    double left = Math.max(0, Math.min(seconds, limit - elapsed()));
    return left < Integer.MAX_VALUE
        ? routing.withTimeLimit(Duration.ofNanos((long) (left * 1e9)))
        : routing;
  }

  /** Why the search ended, given its last stint. */
  StopReason reason(Stint last) {
    if (isCancelled()) {
      return StopReason.CANCELLED;
    }
    if (!last.tookAllSteps()) {
      return StopReason.TIME_LIMIT;
    }
    return steps.isPresent() ? StopReason.WORK_LIMIT : StopReason.STALL;
  }
}
