package org.zoneroute.routing.sequence;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.zoneroute.problem.Routing;

/**
 * Chooses the launches one by one. Each time it takes, of the orders that may go, the one that
 * leaves the zones' work so far nearest to their shares, by the sum of squares.
 */
final class LaunchOrder {
  /** More choice gains nothing on the conveyor, and a wide window would take quadratic time. */
  private static final int MOST_CANDIDATES = 1000;

  /**
   * The bonus of an order that is a whole window late, in mean squares of an order's work. Without
   * it large orders are put off until they must go, however badly they then fit.
   */
  private static final double LATENESS_BONUS = 2;

  /**
   * A zone's share is of the work within so many windows ahead. Over a longer run its work drifts
   * further than a window can make up, and the effort to do so would spoil each minute.
   */
  private static final int WINDOWS_AHEAD = 10;

  private final OrderWork work;
  private final int window;
  private final Candidates candidates;
  private final int slots;
  private final double bonusPerPlace;

  /** By zone, the work of the orders seen so far that has not been handed out as a share. */
  private final double[] due;

  /** By zone, the work launched less its share, where the share includes the next launch. */
  private final double[] surplus;

  /** The orders before this one have been added to {@link #due}. */
  private int seen;

  LaunchOrder(Routing routing, int window) {
    this.window = window;
    work = new OrderWork(routing);
    due = new double[routing.instance().zones().size()];
    surplus = new double[due.length];
    slots = Math.min(work.orders(), Math.min(window, MOST_CANDIDATES) + 1);
    candidates = new Candidates(work, due.length, slots);
    double meanSquares =
        IntStream.range(0, work.orders()).mapToDouble(work::squares).average().orElse(0);
    bonusPerPlace = LATENESS_BONUS * meanSquares / Math.max(1, window);
  }

  /**
   * For each place, the position that its order had. The two differ by at most the window: an order
   * is no candidate sooner, and must go when it is that late.
   */
  int[] sequence() {
    int[] sequence = new int[work.orders()];
    BitSet launched = new BitSet(sequence.length);
    int oldest = 0;
    for (int order = 0; order < slots; order++) {
      admit(order, order);
    }
    for (int place = 0; place < sequence.length; place++) {
      handOutShares(place);
      oldest = launched.nextClearBit(oldest);
      int slot =
          place - oldest >= window ? candidates.slotOf(oldest) : candidates.cheapest(surplus);
      sequence[place] = candidates.take(slot);
      launched.set(sequence[place]);
      work.addTo(surplus, sequence[place]);
      if (place + slots < sequence.length) {
        admit(slot, place + slots);
      }
    }
    return sequence;
  }

  /**
   * A launch raises the sum of squares by twice its work at the surpluses, plus its own squares. So
   * with the surpluses as prices, its own cost is half of the rest.
   */
  private void admit(int slot, int order) {
    candidates.put(slot, order, (work.squares(order) + bonusPerPlace * order) / 2);
  }

  private void handOutShares(int place) {
    long horizon = (long) WINDOWS_AHEAD * Math.max(1, window);
    while (seen < work.orders() && seen <= place + horizon) {
      work.addTo(due, seen++);
    }
    for (int zone = 0; zone < surplus.length; zone++) {
      double share = due[zone] / (seen - place);
      due[zone] -= share;
      surplus[zone] -= share;
    }
  }
}
