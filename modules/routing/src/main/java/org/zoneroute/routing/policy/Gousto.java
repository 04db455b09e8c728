package org.zoneroute.routing.policy;

import java.util.Arrays;
import java.util.List;

/** {@code gousto}: the cheapest zones that cover a box, then each line to the least loaded. */
final class Gousto implements Policy {
  private final BoxModels models;
  private final long[] weights;
  private final boolean[] inCover;
  private final OpenLines lines = new OpenLines();

  Gousto(int zones, BoxModels models) {
    this.models = models;
    weights = new long[zones];
    inCover = new boolean[zones];
  }

  @Override
  public void route(Box box, LineState state) {
    if (!lines.load(box, state.inStockZones())) {
      return;
    }
    for (int zone = 0; zone < weights.length; zone++) {
      weights[zone] = 1 + state.openLines(zone);
    }
    models.cover(lines, weights);
    Arrays.fill(inCover, false);
    for (int open = 0; open < lines.count; open++) {
      inCover[lines.chosen[open]] = true;
    }
    for (long entry : fewestChoicesFirst()) {
      int open = (int) entry;
      lines.chosen[open] = leastLoaded(lines.zones[open]);
      weights[lines.chosen[open]]++; // (27)
    }
    lines.assignTo(box);
  }

  /** The open lines in the low halves, sorted by their zones in the cover and then by position. */
  private long[] fewestChoicesFirst() {
    long[] entries = new long[lines.count];
    for (int open = 0; open < lines.count; open++) {
      long choices = 0;
      for (int zone : lines.zones[open]) {
        choices += inCover[zone] ? 1 : 0;
      }
      entries[open] = (choices << Integer.SIZE) | open;
    }
    Arrays.sort(entries);
    return entries;
  }

  private int leastLoaded(int[] zones) {
    int best = Box.NO_ZONE;
    for (int zone : zones) {
      if (inCover[zone] && (best == Box.NO_ZONE || weights[zone] < weights[best])) {
        best = zone;
      }
    }
    return best;
  }

  @Override
  public List<String> warnings() {
    return models.solves().warnings();
  }
}
