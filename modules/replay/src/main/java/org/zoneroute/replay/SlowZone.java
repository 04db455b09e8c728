package org.zoneroute.replay;

import org.zoneroute.problem.InvalidInputException;

/**
 * One zone takes longer over every visit and every unit.
 *
 * @param zone its index, or {@link #RANDOM}
 * @param factor how many times as long it takes, from 1 to 1000
 */
public record SlowZone(int zone, double factor) implements Disturbance {
  /** Stands for a zone drawn from the seed. */
  public static final int RANDOM = -1;

  /** Refuses values that make no sense. */
  public SlowZone {
    if (zone < RANDOM) {
      throw new InvalidInputException("the slow zone is " + zone + "; give an index from 0");
    }
    if (!(factor >= 1 && factor <= 1000)) {
      throw new InvalidInputException("the slow zone's factor is " + factor + "; use 1 to 1000");
    }
  }
}
