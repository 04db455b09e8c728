package org.zoneroute.replay;

import java.util.Arrays;

/**
 * Adds up periods of time by slices of a run whose end is not known yet. When a period ends beyond
 * the last slice, neighbours join into slices of twice the length, so memory stays fixed.
 */
final class TimeSlices {
  /** A run fills more than half of them, which is fine enough for a picture. */
  private static final int SLICES = 256;

  private final long[] sums = new long[SLICES];
  private long length = 1;

  /** The milliseconds of a slice in a run that ends then. */
  static long lengthFor(long end) {
    long length = 1;
    while (length * SLICES < end) {
      length *= 2;
    }
    return length;
  }

  void add(long from, long to) {
    reach(to);
    for (long time = from; time < to; ) {
      int slice = (int) (time / length);
      long end = Math.min(to, (slice + 1) * length);
      sums[slice] += end - time;
      time = end;
    }
  }

  long total() {
    return Arrays.stream(sums).sum();
  }

  /** The sums by slices of {@link #lengthFor} a run that ends then, after every period. */
  long[] until(long end) {
    reach(end);
    return sums.clone();
  }

  private void reach(long time) {
    for (; length * SLICES < time; length *= 2) {
      for (int slice = 0; slice < SLICES / 2; slice++) {
        sums[slice] = sums[2 * slice] + sums[2 * slice + 1];
      }
      Arrays.fill(sums, SLICES / 2, SLICES, 0);
    }
  }
}
