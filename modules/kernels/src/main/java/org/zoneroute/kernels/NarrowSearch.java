package org.zoneroute.kernels;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * Branch and bound over at most 64 zones, without allocation. Zones are bits in order of unit cost,
 * so a line is picked in the lowest bit that it shares with the open zones.
 */
final class NarrowSearch {
  static final int ZONES = Long.SIZE;

  private final long[] visit = new long[ZONES];
  private final long[] unit = new long[ZONES];
  private final long[] cheapestVisitFrom = new long[ZONES];
  private final long[] gain = new long[ZONES];
  private final long[] unpaid = new long[ZONES];
  private boolean unitsDiffer;
  private long freeZones;

  private int lines;
  private long[] masks = new long[0];
  private long[] quantities = new long[0];

  /** For each node on the path, the lines whose cost is not yet settled. */
  private int[] stack = new int[0];

  private long budget;
  private long best;
  private long bestOpen;

  /** Takes the costs of the first {@code count} of these zones, which are in order of rank. */
  void setZones(ZoneRanking ranking, int[] zones, int count) {
    freeZones = 0;
    long cheapest = Long.MAX_VALUE;
    for (int bit = count - 1; bit >= 0; bit--) {
      visit[bit] = ranking.visit(zones[bit]);
      unit[bit] = ranking.unit(zones[bit]);
      cheapest = Math.min(cheapest, visit[bit]);
      cheapestVisitFrom[bit] = cheapest;
      freeZones |= visit[bit] == 0 ? 1L << bit : 0;
    }
    unitsDiffer = count > 0 && unit[0] != unit[count - 1];
  }

  void startBox(int lineCount) {
    lines = lineCount;
    if (masks.length < lines) {
      masks = new long[2 * lines];
      quantities = new long[2 * lines];
      stack = new int[16 * lines];
    }
  }

  void setLine(int line, long mask, int quantity) {
    masks[line] = mask;
    quantities[line] = quantity;
  }

  /** Returns whether the search ended within so many looks at a line. */
  boolean solve(long looks) {
    long open = freeZones;
    long fixed = 0;
    for (int line = 0; line < lines; line++) {
      long mask = masks[line];
      if (bitCount(mask) == 1 && (open & mask) == 0) {
        open |= mask;
        fixed += visit[numberOfTrailingZeros(mask)];
      }
    }
    // Lines with few zones go first, which makes the bound from disjoint lines strong.
    int size = 0;
    for (int line = 0; line < lines; line++) {
      long mask = masks[line];
      if ((mask & -mask & open) != 0) {
        fixed += quantities[line] * unit[numberOfTrailingZeros(mask)];
        continue;
      }
      int at = size++;
      int stop = Math.max(0, at - ZONES);
      for (; at > stop && bitCount(masks[stack[at - 1]]) > bitCount(mask); at--) {
        stack[at] = stack[at - 1];
      }
      stack[at] = line;
    }
    budget = looks;
    best = Long.MAX_VALUE;
    search(open, -1L, fixed, 0, size);
    return budget >= 0;
  }

  long cost() {
    return best;
  }

  /** The bit of the zone that picks a line. */
  int chosen(int line) {
    return numberOfTrailingZeros(masks[line] & bestOpen);
  }

  /**
   * Searches the routes that visit all open zones and only allowed ones.
   *
   * @param paid the cost of the open zones' visits, and of the lines that are not on the stack
   *     between {@code from} and {@code to}
   */
  private void search(long open, long allowed, long paid, int from, int to) {
    budget -= to - from;
    if (budget < 0) {
      return;
    }
    if (stack.length < 2 * to - from) {
      stack = Arrays.copyOf(stack, 4 * to);
    }
    long fixed = paid;
    long floor = 0;
    long visitsNeeded = 0;
    long packed = 0;
    long coveringAll = -1L;
    long wanted = 0;
    long branch = 0;
    int fewest = Integer.MAX_VALUE;
    int end = to;
    for (int at = from; at < to; at++) {
      int line = stack[at];
      long candidates = masks[line] & allowed;
      if (candidates == 0) {
        return;
      }
      int cheapest = numberOfTrailingZeros(candidates);
      long cost = quantities[line] * unit[cheapest];
      long covering = candidates & open;
      if (covering != 0 && unit[numberOfTrailingZeros(covering)] == unit[cheapest]) {
        fixed += cost;
        continue;
      }
      stack[end++] = line;
      floor += cost;
      wanted |= candidates;
      if (covering == 0) {
        coveringAll &= candidates;
        if ((candidates & packed) == 0) {
          packed |= candidates;
          visitsNeeded += cheapestVisitFrom[cheapest];
        }
        if (bitCount(candidates) < fewest) {
          fewest = bitCount(candidates);
          branch = candidates;
        }
      }
    }
    if (fixed + floor + visitsNeeded >= best) {
      return;
    }
    long unopened = wanted & ~open;
    long cheapestVisit = unopened == 0 ? 0 : cheapestVisitFrom[numberOfTrailingZeros(unopened)];
    if (branch == 0) {
      improve(open, allowed, fixed, floor + cheapestVisit, to, end);
      return;
    }
    // Where zones cost the same, the bound above is nearly as strong and much cheaper.
    long hopeless = 0;
    if (best != Long.MAX_VALUE && unitsDiffer) {
      long room = best - fixed - shares(open, allowed, unopened, to, end);
      for (long zones = branch; zones != 0; zones &= zones - 1) {
        hopeless |= unpaid[numberOfTrailingZeros(zones)] >= room ? zones & -zones : 0;
      }
    }
    long left = allowed;
    for (; branch != 0; branch &= branch - 1) {
      long zone = branch & -branch;
      long opened = fixed + visit[numberOfTrailingZeros(zone)];
      long anotherVisit = (zone & coveringAll) == 0 ? cheapestVisit : 0;
      if ((zone & hopeless) == 0 && opened + floor + anotherVisit < best) {
        search(open | zone, left, opened, to, end);
      }
      left &= ~zone;
    }
  }

  /**
   * A bound on the cost of the lines on the stack and of further visits, by dual ascent. Each line
   * in turn takes the largest share that overpays no zone's visit. A route that opens a zone costs
   * more by what is left {@link #unpaid} there.
   */
  private long shares(long open, long allowed, long unopened, int from, int to) {
    for (long zones = unopened; zones != 0; zones &= zones - 1) {
      unpaid[numberOfTrailingZeros(zones)] = visit[numberOfTrailingZeros(zones)];
    }
    long sum = 0;
    for (int at = from; at < to; at++) {
      long quantity = quantities[stack[at]];
      long covering = masks[stack[at]] & open;
      // Only zones that rank before the first open one can be cheaper.
      long rivals = masks[stack[at]] & allowed & ((covering & -covering) - 1);
      long share =
          covering == 0 ? Long.MAX_VALUE : quantity * unit[numberOfTrailingZeros(covering)];
      for (long zones = rivals; zones != 0; zones &= zones - 1) {
        int zone = numberOfTrailingZeros(zones);
        share = Math.min(share, quantity * unit[zone] + unpaid[zone]);
      }
      for (long zones = rivals; zones != 0; zones &= zones - 1) {
        int zone = numberOfTrailingZeros(zones);
        unpaid[zone] -= Math.max(0, share - quantity * unit[zone]);
      }
      sum += share;
    }
    return sum;
  }

  /**
   * With every line covered, one more zone may still save more on units than its visit costs.
   *
   * @param floor the least that the lines on the stack and one more visit can cost
   */
  private void improve(long open, long allowed, long fixed, long floor, int from, int to) {
    long cost = fixed;
    for (int at = from; at < to; at++) {
      int line = stack[at];
      cost += quantities[line] * unit[numberOfTrailingZeros(masks[line] & open)];
    }
    if (cost < best) {
      best = cost;
      bestOpen = open;
    }
    if (from == to || fixed + floor >= best) {
      return;
    }
    // A zone's gain only falls as others open, so one that does not pay now never will.
    long paying = 0;
    long mostSaved = 0;
    long allSaved = 0;
    int choice = 0;
    for (long zones = addUpGains(open, allowed, from, to); zones != 0; zones &= zones - 1) {
      int zone = numberOfTrailingZeros(zones);
      long saved = gain[zone] - visit[zone];
      gain[zone] = 0;
      if (saved > 0) {
        paying |= 1L << zone;
        allSaved = Math.min(cost, allSaved + saved);
        if (saved > mostSaved) {
          mostSaved = saved;
          choice = zone;
        }
      }
    }
    if (cost - allSaved < best) {
      search(open | 1L << choice, open | paying, fixed + visit[choice], from, to);
      search(open, open | (paying & ~(1L << choice)), fixed, from, to);
    }
  }

  /** Adds up what each zone would save on units, and returns the zones that might save any. */
  private long addUpGains(long open, long allowed, int from, int to) {
    long gaining = 0;
    for (int at = from; at < to; at++) {
      int line = stack[at];
      int current = numberOfTrailingZeros(masks[line] & open);
      long cheaper = masks[line] & allowed & ((1L << current) - 1);
      gaining |= cheaper;
      for (; cheaper != 0; cheaper &= cheaper - 1) {
        int zone = numberOfTrailingZeros(cheaper);
        gain[zone] += quantities[line] * (unit[current] - unit[zone]);
      }
    }
    return gaining;
  }
}
