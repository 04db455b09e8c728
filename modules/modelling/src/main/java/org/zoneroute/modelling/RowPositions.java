package org.zoneroute.modelling;

import java.util.Arrays;

/**
 * Translates between a row's slot, which it keeps for good, and its position among the rows that
 * had not been removed at one moment. Immutable.
 */
final class RowPositions {
  private final int[] removed;

  /** Takes the removed slots in rising order. */
  RowPositions(int[] removed) {
    this.removed = removed;
  }

  /** Returns the position of a slot, or -1 if its row was removed. */
  int position(int slot) {
    int found = Arrays.binarySearch(removed, slot);
    return found >= 0 ? -1 : slot + found + 1;
  }

  int slot(int position) {
    // Exactly removed[k] - k rows stand before the k-th removed slot.
    int low = 0;
    int high = removed.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (removed[middle] - middle <= position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return position + low;
  }
}
