package org.zoneroute.replay;

import java.util.Objects;

/**
 * Each zone's busy, blocked and starved time along a run, as {@link ZoneResult} defines them. The
 * run is cut into at most 256 slices of equal length, of which the last may be shorter. In every
 * slice a zone's three times add up to the slice's length. Immutable.
 */
public final class ZoneTimeline {
  private final long makespan;
  private final long sliceMillis;
  private final long[][] busy;
  private final long[][] blocked;

  ZoneTimeline(long makespan, long[][] busy, long[][] blocked) {
    this.makespan = makespan;
    this.busy = busy;
    this.blocked = blocked;
    sliceMillis = TimeSlices.lengthFor(makespan);
  }

  long makespan() {
    return makespan;
  }

  /** The number of slices; 0 for a run that took no time. */
  public int slices() {
    return (int) ((makespan + sliceMillis - 1) / sliceMillis);
  }

  /** When a slice starts. */
  public long startMillis(int slice) {
    return Objects.checkIndex(slice, slices()) * sliceMillis;
  }

  /** How long a slice is. */
  public long lengthMillis(int slice) {
    return Math.min(sliceMillis, makespan - startMillis(slice));
  }

  /** The time in a slice that a zone's picker worked. */
  public long busyMillis(int zone, int slice) {
    return busy[zone][Objects.checkIndex(slice, slices())];
  }

  /** The time in a slice that a box waited for the picker while the output buffer was full. */
  public long blockedMillis(int zone, int slice) {
    return blocked[zone][Objects.checkIndex(slice, slices())];
  }

  /** The time in a slice that the picker had no box. */
  public long starvedMillis(int zone, int slice) {
    return lengthMillis(slice) - busyMillis(zone, slice) - blockedMillis(zone, slice);
  }
}
