package org.zoneroute.replay;

import java.util.Arrays;

/**
 * The room on the conveyor loop. The belt never stops, so a box keeps its spot on it, and a spot is
 * named by the time within a lap at which it passes the entrance. A place beside the belt is named
 * by its travel time from the entrance.
 */
final class Belt {
  private final long lap;
  private final long gap;
  private long[] spots = new long[16];
  private int count;

  Belt(long lap, long gap) {
    this.lap = lap;
    this.gap = gap;
  }

  long lap() {
    return lap;
  }

  /** The spot that is at a place now. */
  long spotAt(long place, long now) {
    return Math.floorMod(now - place, lap);
  }

  /**
   * 0 if a box fits on this spot. Otherwise the time until it is worth looking again: when the box
   * in the way arrives, for it may turn off here, or else when it is a gap ahead.
   */
  long waitFor(long spot) {
    if (count == 0) {
      return 0;
    }
    int index = Arrays.binarySearch(spots, 0, count, spot);
    if (index >= 0) {
      return gap;
    }
    int next = -index - 1;
    long untilNext = Math.floorMod(spots[next % count] - spot, lap);
    long sinceLast = Math.floorMod(spot - spots[(next + count - 1) % count], lap);
    return untilNext < gap ? untilNext : Math.max(0, gap - sinceLast);
  }

  /** Puts a box on a spot where it fits. */
  void occupy(long spot) {
    if (gap == 0) {
      return;
    }
    if (count == spots.length) {
      spots = Arrays.copyOf(spots, 2 * count);
    }
    int index = -Arrays.binarySearch(spots, 0, count, spot) - 1;
    System.arraycopy(spots, index, spots, index + 1, count++ - index);
    spots[index] = spot;
  }

  void vacate(long spot) {
    if (gap > 0) {
      int index = Arrays.binarySearch(spots, 0, count, spot);
      System.arraycopy(spots, index + 1, spots, index, --count - index);
    }
  }
}
