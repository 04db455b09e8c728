package org.zoneroute.slotting;

/**
 * A change to a plan that the search weighs as one. It has a few parts, in each of which a
 * different SKU leaves a zone, enters a zone, or both.
 */
final class Change {
  /** No zone, or no SKU. */
  static final int NONE = -1;

  /** Enough for two recipes of five SKUs to trade places. */
  static final int MOST_PARTS = 10;

  final int[] sku = new int[MOST_PARTS];
  final int[] from = new int[MOST_PARTS];
  final int[] to = new int[MOST_PARTS];
  int parts;

  Change clear() {
    parts = 0;
    return this;
  }

  /** Adds a part, unless the SKU is {@link #NONE}, as that of an empty face is. */
  Change with(int movedSku, int fromZone, int toZone) {
    if (movedSku != NONE) {
      sku[parts] = movedSku;
      from[parts] = fromZone;
      to[parts++] = toZone;
    }
    return this;
  }

  boolean holds(int wanted) {
    for (int part = 0; part < parts; part++) {
      if (sku[part] == wanted) {
        return true;
      }
    }
    return false;
  }

  void copy(Change other) {
    clear();
    for (int part = 0; part < other.parts; part++) {
      with(other.sku[part], other.from[part], other.to[part]);
    }
  }

  /** Turns this into the change that undoes it. */
  void reverse() {
    for (int part = 0; part < parts; part++) {
      int left = from[part];
      from[part] = to[part];
      to[part] = left;
    }
  }

  /** The zones of a part's SKU after the change, in a new array, given those before. */
  int[] zonesAfter(int part, int[] before) {
    int[] after =
        new int[before.length + (to[part] == NONE ? 0 : 1) - (from[part] == NONE ? 0 : 1)];
    int next = 0;
    for (int zone : before) {
      if (zone != from[part]) {
        after[next++] = zone;
      }
    }
    if (to[part] != NONE) {
      after[next] = to[part];
    }
    return after;
  }
}
