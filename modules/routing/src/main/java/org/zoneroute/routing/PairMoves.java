package org.zoneroute.routing;

import java.util.Arrays;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * The ways in which one order can share out, between two zones, the lines that it picks in them.
 */
final class PairMoves {
  /** The most moves listed for an order, and the most of its lines that may move. */
  static final int MOST = 24;

  /** For each move, the set of movable lines that it gives the first zone. */
  final int[] inFirst = new int[MOST];

  final long[] firstChange = new long[MOST];
  final long[] secondChange = new long[MOST];

  private final Assignment state;
  private final Boxes boxes;
  private final SharedSkus shared;
  private final int[] movable = new int[MOST];
  private final long[] units = new long[MOST];
  private int movableCount;
  private boolean firstStays;
  private boolean secondStays;

  PairMoves(Assignment state, SharedSkus shared) {
    this.state = state;
    this.shared = shared;
    boxes = state.boxes;
  }

  /** Lists an order's moves, one for each split of the units, and returns their number. */
  int list(int order, int first, int second) {
    int current = findMovable(order, first, second);
    if (movableCount == 0) {
      return 0;
    }
    Order lines = boxes.orders[order];
    inFirst[0] = current;
    units[0] = 0;
    long total = 0;
    for (int k = 0; k < movableCount; k++) {
      total += lines.quantity(movable[k]);
      units[0] += (current >> k & 1) * (long) lines.quantity(movable[k]);
    }
    int count = add(add(1, 0, 0), (1 << movableCount) - 1, total);
    // Breadth first from the current split, so that the small moves come before the list is full.
    for (int from = 0; from < count && count <= total; from++) {
      for (int k = 0; k < movableCount && count < MOST; k++) {
        long quantity = lines.quantity(movable[k]);
        boolean leaves = (inFirst[from] >> k & 1) == 1;
        count = add(count, inFirst[from] ^ 1 << k, units[from] + (leaves ? -quantity : quantity));
      }
    }
    long firstWork = work(first, firstStays, units[0]);
    long secondWork = work(second, secondStays, total - units[0]);
    for (int move = 1; move < count; move++) {
      inFirst[move - 1] = inFirst[move];
      firstChange[move - 1] = work(first, firstStays, units[move]) - firstWork;
      secondChange[move - 1] = work(second, secondStays, total - units[move]) - secondWork;
    }
    return count - 1;
  }

  /** Makes a move that {@link #list} gave for this order, as it is now. */
  void make(int order, int first, int second, int linesInFirst) {
    findMovable(order, first, second);
    int[] route = Arrays.copyOf(state.route(order), state.route(order).length);
    for (int k = 0; k < movableCount; k++) {
      route[movable[k]] = (linesInFirst >> k & 1) == 1 ? first : second;
    }
    state.reroute(order, route);
  }

  /** Finds the lines that could be in either zone, and returns the set of those in the first. */
  private int findMovable(int order, int first, int second) {
    int[] route = state.route(order);
    Order lines = boxes.orders[order];
    int current = 0;
    movableCount = 0;
    firstStays = false;
    secondStays = false;
    for (int line = 0; line < route.length; line++) {
      boolean isFirst = route[line] == first;
      if (!isFirst && route[line] != second) {
        continue;
      }
      if (movableCount < MOST && shared.has(isFirst ? second : first, lines.sku(line))) {
        current |= isFirst ? 1 << movableCount : 0;
        movable[movableCount++] = line;
      } else {
        firstStays |= isFirst;
        secondStays |= !isFirst;
      }
    }
    return current;
  }

  private int add(int count, int lines, long unitsInFirst) {
    for (int move = 0; move < count; move++) {
      if (units[move] == unitsInFirst) {
        return count;
      }
    }
    inFirst[count] = lines;
    units[count] = unitsInFirst;
    return count + 1;
  }

  private long work(int zone, boolean stays, long movableUnits) {
    return (stays || movableUnits > 0 ? boxes.visitTime[zone] : 0)
        + movableUnits * boxes.unitTime[zone];
  }
}
