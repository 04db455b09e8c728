package org.zoneroute.replay;

import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Seconds;

/**
 * Faces run out. A refill is called when a face is empty or holds too little for the line in hand;
 * it comes at once or late, and until a late one comes the face counts as empty.
 *
 * @param capacity the units that a face starts with, and that a refill brings
 * @param lateShare the probability that a refill is late
 * @param delay the milliseconds that a late refill takes
 */
public record StockOuts(int capacity, double lateShare, long delay) implements Disturbance {
  private static final long LONGEST_DELAY = 1_000_000_000;

  /** Refuses values that make no sense. */
  public StockOuts {
    if (capacity < 1) {
      throw new InvalidInputException("a face's capacity is " + capacity + "; use at least 1 unit");
    }
    if (!(lateShare >= 0 && lateShare <= 1)) {
      throw new InvalidInputException(
          "the share of late refills is " + lateShare + "; use a fraction from 0 to 1");
    }
    if (delay < 1 || delay > LONGEST_DELAY) {
      throw new InvalidInputException(
          "the refill delay is %s s; use 0.001 to %s"
              .formatted(Seconds.format(delay), Seconds.format(LONGEST_DELAY)));
    }
  }
}
