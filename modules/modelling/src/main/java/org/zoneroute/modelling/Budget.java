package org.zoneroute.modelling;

import java.time.Duration;
import java.util.Optional;

/** One time limit and one cancellation, shared by several solves. */
final class Budget {
  private final SolveOptions options;
  private final long start = System.nanoTime();

  Budget(SolveOptions options) {
    this.options = options;
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Returns the time left, never negative, if there is a limit. */
  Optional<Duration> left() {
    return options
        .timeLimit()
        .map(limit -> limit.minus(elapsed()))
        .map(left -> left.isNegative() ? Duration.ZERO : left);
  }

  /** Returns the options for the next solve. */
  SolveOptions rest() {
    return left().map(options::withTimeLimit).orElse(options);
  }

  /** Returns why no further solve may start, if so. */
  Optional<StopReason> spent() {
    if (options.isCancelled() || Thread.currentThread().isInterrupted()) {
      return Optional.of(StopReason.CANCELLED);
    }
    return left().filter(Duration::isZero).map(none -> StopReason.TIME_LIMIT);
  }
}
