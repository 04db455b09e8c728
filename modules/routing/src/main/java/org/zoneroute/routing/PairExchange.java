package org.zoneroute.routing;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Shifts work between two zones by the best combination of moves from a sample of orders. It is a
 * subset-sum table: for each change of the first zone's load, the combination that wastes least. So
 * it finds that three moves of 7 s one way and four of 5 s back shift exactly 1 s.
 */
final class PairExchange {
  // The effort of passing over an order, and of listing its moves, for each line.
  private static final long EFFORT_TO_SKIP = 2;
  private static final long EFFORT_A_LINE = 4;

  private final Tuning.Exchange tuning;
  private final int cells;
  private final Assignment state;
  private final PairMoves moves;
  private final SplittableRandom random;

  // Row r of the table uses the first r sampled orders; each cell is one range of the first change.
  private final double[][] waste;
  private final long[][] firstChange;
  private final long[][] secondChange;
  private final int[][] cameFrom;
  private final int[][] moveMade;
  private final int[] sampled;
  private int rows;
  private long effort;

  PairExchange(
      Assignment state, SharedSkus shared, Tuning.Exchange tuning, SplittableRandom random) {
    this.state = state;
    this.random = random;
    this.tuning = tuning;
    moves = new PairMoves(state, shared);
    cells = 2 * tuning.reach() + 1;
    waste = new double[tuning.orders() + 1][cells];
    firstChange = new long[tuning.orders() + 1][cells];
    secondChange = new long[tuning.orders() + 1][cells];
    cameFrom = new int[tuning.orders() + 1][cells];
    moveMade = new int[tuning.orders() + 1][cells];
    sampled = new int[tuning.orders() + 1];
  }

  /** The effort spent so far. */
  long effort() {
    return effort;
  }

  /**
   * Makes the best exchange, and returns whether there is one that lowers the goal's cost.
   *
   * @param push milliseconds to pretend that the first zone has more, and the second less
   */
  boolean improve(Goal goal, int first, int second, long push) {
    long firstLoad = state.loads[first] + push;
    long secondLoad = state.loads[second] - push;
    double relief = goal.penalty(first, firstLoad) + goal.penalty(second, secondLoad);
    double span = Math.max(tuning.spanGrains() * goal.grain, (double) (firstLoad - goal.target));
    if (random.nextInt(tuning.wideOdds()) == 0) {
      span *=
          StrictMath.pow(Math.max(2, (double) state.boxes.mostWork / span), random.nextDouble());
    }
    long tick = state.boxes.tick;
    long width = tick * (long) Math.ceil(span / tuning.reach() / (double) tick);
    fill(goal, first, second, width, relief);
    int best = -1;
    double lowest = relief - Prices.NOISE * goal.grain;
    for (int cell = 0; cell < cells; cell++) {
      if (waste[rows][cell] < lowest) {
        double cost =
            waste[rows][cell]
                + goal.penalty(first, firstLoad + firstChange[rows][cell])
                + goal.penalty(second, secondLoad + secondChange[rows][cell]);
        if (cost < lowest) {
          lowest = cost;
          best = cell;
        }
      }
    }
    for (int row = rows, cell = best; row > 0 && best >= 0; row--) {
      if (moveMade[row][cell] >= 0) {
        moves.make(sampled[row], first, second, moveMade[row][cell]);
        cell = cameFrom[row][cell];
      }
    }
    return best >= 0;
  }

  private void fill(Goal goal, int first, int second, long width, double relief) {
    rows = 0;
    Arrays.fill(waste[0], Double.POSITIVE_INFINITY);
    waste[0][tuning.reach()] = 0;
    // A wasteful move can be worth a row if another makes up for it, but they must not crowd the
    // table.
    double tolerated =
        random.nextBoolean() ? relief : random.nextDouble() * tuning.frugalGrains() * goal.grain;
    int order = random.nextInt(state.size());
    int scan = Math.min(tuning.scan(), state.size());
    for (;
        scan > 0 && rows < tuning.orders();
        scan--, order = order + 1 == state.size() ? 0 : order + 1) {
      effort += EFFORT_TO_SKIP;
      if (!state.mayVisit(order, first, second)) {
        continue;
      }
      int count = moves.list(order, first, second);
      effort += EFFORT_A_LINE * state.route(order).length;
      boolean started = false;
      for (int move = 0; move < count; move++) {
        double wasted =
            goal.prices[first] * (double) moves.firstChange[move]
                + goal.prices[second] * (double) moves.secondChange[move];
        if (wasted <= tolerated) {
          if (!started) {
            startRow(order);
            started = true;
          }
          addMove(move, wasted, width);
        }
      }
    }
  }

  private void startRow(int order) {
    rows++;
    sampled[rows] = order;
    System.arraycopy(waste[rows - 1], 0, waste[rows], 0, cells);
    System.arraycopy(firstChange[rows - 1], 0, firstChange[rows], 0, cells);
    System.arraycopy(secondChange[rows - 1], 0, secondChange[rows], 0, cells);
    Arrays.fill(moveMade[rows], -1);
  }

  private void addMove(int move, double wasted, long width) {
    long rounded = Math.floorDiv(moves.firstChange[move] + width / 2, width);
    int shift = (int) Math.max(-cells, Math.min(cells, rounded));
    double[] before = waste[rows - 1];
    double[] after = waste[rows];
    for (int from = Math.max(0, -shift); from < Math.min(cells, cells - shift); from++) {
      int to = from + shift;
      if (before[from] + wasted < after[to] - Prices.NOISE) {
        after[to] = before[from] + wasted;
        firstChange[rows][to] = firstChange[rows - 1][from] + moves.firstChange[move];
        secondChange[rows][to] = secondChange[rows - 1][from] + moves.secondChange[move];
        cameFrom[rows][to] = from;
        moveMade[rows][to] = moves.inFirst[move];
      }
    }
    effort += cells;
  }
}
