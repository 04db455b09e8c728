package org.zoneroute.replay;

import java.time.Duration;

/**
 * The computer's time at the decision point. The simulated clock stands still meanwhile.
 *
 * @param count the boxes routed, once a lap
 * @param total the time that all of them took
 * @param longest the time that the slowest took
 */
public record Decisions(long count, Duration total, Duration longest) {
  /** The time per decision. */
  public Duration mean() {
    return count == 0 ? Duration.ZERO : total.dividedBy(count);
  }
}
