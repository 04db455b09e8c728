package org.zoneroute.routing.policy;

/** The lines of one box that can be routed now, in arrays that the next box uses again. */
final class OpenLines {
  int count;

  /** Each open line's number in the box. */
  int[] lines = {};

  int[][] zones = {};
  int[] quantities = {};

  /** The answer: each open line's zone. */
  int[] chosen = {};

  /**
   * Takes a box's missing lines. One whose SKU has no zone here is left without, for a later lap.
   *
   * @return whether there is a line to route
   */
  boolean load(Box box, int[][] zonesBySku) {
    if (lines.length < box.lineCount()) {
      int capacity = 2 * box.lineCount();
      lines = new int[capacity];
      zones = new int[capacity][];
      quantities = new int[capacity];
      chosen = new int[capacity];
    }
    count = 0;
    for (int line = 0; line < box.lineCount(); line++) {
      if (!box.missing(line)) {
        continue;
      }
      if (zonesBySku[box.sku(line)].length == 0) {
        box.assign(line, Box.NO_ZONE);
      } else {
        lines[count] = line;
        zones[count] = zonesBySku[box.sku(line)];
        quantities[count++] = box.quantity(line);
      }
    }
    return count > 0;
  }

  long units() {
    long units = 0;
    for (int open = 0; open < count; open++) {
      units += quantities[open];
    }
    return units;
  }

  void assignTo(Box box) {
    for (int open = 0; open < count; open++) {
      box.assign(lines[open], chosen[open]);
    }
  }
}
