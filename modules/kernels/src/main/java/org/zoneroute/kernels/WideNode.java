package org.zoneroute.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A node of the wide search: zones that are open or closed, and a Lagrangian bound. With a
 * multiplier v for each line's rule to be picked once, no route costs less than the sum of all v
 * plus, for each zone where it is negative, visit - sum over lines of max(0, v - cost).
 */
final class WideNode {
  final boolean[] open;
  final boolean[] closed;

  /** For each undecided zone, what opening it adds to the bound; negative if it saves. */
  final long[] reducedCost;

  private final WideBox box;
  private final long[] multiplier;
  private final long[] lowest;
  private final long[] highest;
  private int[] lines;
  private int[] undecided = new int[0];
  private long paid;
  private long looks;

  WideNode(WideBox box) {
    this.box = box;
    open = new boolean[box.visit.length];
    closed = new boolean[box.visit.length];
    reducedCost = new long[box.visit.length];
    multiplier = new long[box.zones.length];
    lowest = new long[box.zones.length];
    highest = new long[box.zones.length];
    lines = IntStream.range(0, box.zones.length).toArray();
    // A line settles at the cost of a zone whose visit is free, so every route must have that zone.
    for (int zone = 0; zone < open.length; zone++) {
      open[zone] = box.visit[zone] == 0;
    }
  }

  /** A child, which shares its parent's multipliers and working space. */
  WideNode(WideNode parent) {
    box = parent.box;
    open = parent.open.clone();
    closed = parent.closed.clone();
    reducedCost = parent.reducedCost;
    multiplier = parent.multiplier;
    lowest = parent.lowest;
    highest = parent.highest;
    lines = parent.lines;
    paid = parent.paid;
  }

  void open(int zone) {
    open[zone] = true;
    paid = Math.addExact(paid, box.visit[zone]);
  }

  /** The undecided zones that could pick an unsettled line. */
  int[] undecided() {
    return undecided;
  }

  /** The work of one pass over the unsettled lines. */
  long looks() {
    return looks;
  }

  /** Opens each zone that is a line's last, and settles lines. Returns whether a route is left. */
  boolean propagate() {
    for (int line : lines) {
      int left = 0;
      int last = 0;
      for (int zone : box.zones[line]) {
        if (!closed[zone]) {
          left++;
          last = zone;
        }
      }
      if (left == 0) {
        return false;
      }
      if (left == 1 && !open[last]) {
        open(last);
      }
    }
    int[] unsettled = new int[lines.length];
    int count = 0;
    boolean[] useful = new boolean[open.length];
    looks = 1;
    for (int line : lines) {
      limitMultiplier(line, useful);
      if (lowest[line] == highest[line] && box.firstOpen(line, 0, open) >= 0) {
        paid += lowest[line];
      } else {
        unsettled[count++] = line;
        looks += box.zones[line].length;
      }
    }
    lines = Arrays.copyOf(unsettled, count);
    undecided = IntStream.range(0, open.length).filter(zone -> useful[zone]).toArray();
    return true;
  }

  /** No multiplier needs to be below a line's cheapest cost, or above that of serving it alone. */
  private void limitMultiplier(int line, boolean[] useful) {
    int firstOpen = box.firstOpen(line, 0, open);
    long served = firstOpen < 0 ? Long.MAX_VALUE : box.costs[line][firstOpen];
    lowest[line] = served;
    highest[line] = served;
    for (int k = 0; k < box.zones[line].length && box.costs[line][k] < served; k++) {
      int zone = box.zones[line][k];
      if (!closed[zone]) {
        useful[zone] = true;
        lowest[line] = Math.min(lowest[line], box.costs[line][k]);
        highest[line] = Math.min(highest[line], box.costs[line][k] + box.visit[zone]);
      }
    }
    multiplier[line] = Math.max(lowest[line], Math.min(highest[line], multiplier[line]));
  }

  /** The bound at the current multipliers. It also sets the reduced costs. */
  long bound() {
    for (int zone : undecided) {
      reducedCost[zone] = box.visit[zone];
    }
    long bound = paid;
    for (int line : lines) {
      bound = Math.addExact(bound, multiplier[line]);
      charge(line, 0, multiplier[line]);
    }
    for (int zone : undecided) {
      // Far below 0 the bound is useless, and must only not overflow.
      bound = Math.max(-BoxSearch.MAX_COST, bound + Math.min(0, reducedCost[zone]));
    }
    return bound;
  }

  private void charge(int line, long from, long to) {
    int[] zones = box.zones[line];
    long[] costs = box.costs[line];
    for (int k = 0; k < zones.length && costs[k] < to; k++) {
      if (!closed[zones[k]]) {
        reducedCost[zones[k]] -= to - Math.max(from, costs[k]);
      }
    }
  }

  /** Raises each multiplier as far as that is pure gain, and returns the gain. */
  long ascend() {
    long gained = 0;
    for (int line : lines) {
      long from = multiplier[line];
      long to = highest[line];
      int[] zones = box.zones[line];
      for (int k = 0; k < zones.length && box.costs[line][k] < to; k++) {
        if (!closed[zones[k]]) {
          long room = Math.max(0, reducedCost[zones[k]]);
          to = Math.min(to, Math.max(from, box.costs[line][k]) + room);
        }
      }
      charge(line, from, to);
      multiplier[line] = to;
      gained += to - from;
    }
    return gained;
  }

  /**
   * Takes a subgradient step meant to raise the bound by so much; false if there is none to take.
   */
  boolean step(double rise) {
    int[] slope = new int[lines.length];
    double norm = 0;
    for (int at = 0; at < lines.length; at++) {
      int line = lines[at];
      int[] zones = box.zones[line];
      int picks = 0;
      for (int k = 0; k < zones.length && box.costs[line][k] < multiplier[line]; k++) {
        picks += !closed[zones[k]] && reducedCost[zones[k]] < 0 ? 1 : 0;
      }
      slope[at] = picks == 0 && multiplier[line] == highest[line] ? 0 : 1 - picks;
      norm += (double) slope[at] * slope[at];
    }
    for (int at = 0; at < lines.length && norm > 0; at++) {
      int line = lines[at];
      long moved = (long) ((double) multiplier[line] + rise * slope[at] / norm);
      multiplier[line] = Math.max(lowest[line], Math.min(highest[line], moved));
    }
    return norm > 0;
  }

  /** The most promising zone of the uncovered line with the fewest zones, or else of all. */
  int branchingZone() {
    int[] among = undecided;
    long fewest = Long.MAX_VALUE;
    for (int line : lines) {
      int left = 0;
      for (int zone : box.zones[line]) {
        left += closed[zone] ? 0 : 1;
      }
      if (left < fewest && box.firstOpen(line, 0, open) < 0) {
        fewest = left;
        among = box.zones[line];
      }
    }
    int choice = -1;
    for (int zone : among) {
      if (!closed[zone] && (choice < 0 || reducedCost[zone] < reducedCost[choice])) {
        choice = zone;
      }
    }
    return choice;
  }
}
