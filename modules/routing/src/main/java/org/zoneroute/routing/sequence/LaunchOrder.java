package org.zoneroute.routing.sequence;

import java.util.Arrays;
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
  private final double[] squares;
  private final double meanSquares;

  /** By zone, the work of the orders seen so far that has not been handed out as a share. */
  private final double[] due;

  /** By zone, the work launched less its share, where the share includes the next launch. */
  private final double[] surplus;

  /** The orders that are launched, then those that wait, oldest first. */
  private final int[] sequence;

  LaunchOrder(Routing routing) {
    work = new OrderWork(routing);
    due = new double[routing.instance().zones().size()];
    surplus = new double[due.length];
    squares = new double[work.orders()];
    Arrays.setAll(squares, work::squares);
    meanSquares = Arrays.stream(squares).average().orElse(0);
    sequence = new int[work.orders()];
    Arrays.setAll(sequence, order -> order);
  }

  /** For each place, the position that its order had. The two differ by at most the window. */
  int[] within(int window) {
    long horizon = (long) WINDOWS_AHEAD * Math.max(1, window);
    int seen = 0;
    for (int place = 0; place < sequence.length; place++) {
      while (seen < sequence.length && seen <= place + horizon) {
        work.addTo(due, seen++);
      }
      for (int zone = 0; zone < surplus.length; zone++) {
        double share = due[zone] / (seen - place);
        due[zone] -= share;
        surplus[zone] -= share;
      }
      boolean oldestIsDue = place - sequence[place] >= window;
      int at = oldestIsDue ? place : bestFor(place, window);
      int chosen = sequence[at];
      System.arraycopy(sequence, place, sequence, place + 1, at - place);
      sequence[place] = chosen;
      work.addTo(surplus, chosen);
    }
    return sequence;
  }

  /** Nothing beyond the last candidate has moved yet, so none of them is over a window early. */
  private int bestFor(int place, int window) {
    int last = Math.min(sequence.length - 1, place + Math.min(window, MOST_CANDIDATES));
    double bonusPerPlace = LATENESS_BONUS * meanSquares / window;
    double least = Double.POSITIVE_INFINITY;
    int best = place;
    for (int at = place; at <= last; at++) {
      int order = sequence[at];
      double rise = 2 * work.dot(order, surplus) + squares[order];
      double cost = rise - bonusPerPlace * (place - order);
      if (cost < least) {
        least = cost;
        best = at;
      }
    }
    return best;
  }
}
