package org.zoneroute.pricing.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Inverse;

/**
 * The LP of a node: mix each block's routes, and each zone's corners, so that no zone gets more
 * visits or units than its mix allows, and as much as possible is left spare. No proof depends on
 * its accuracy: it only proposes prices, and questions to branch on.
 *
 * <p>The first rows are the resources, a zone's visits and its units; each of the others makes a
 * mix add up to 1. A resource may be exceeded at a high cost, and a barred column may stay in the
 * basis at a higher one. So the basis is always feasible, and one run of the primal simplex method
 * serves the whole tree.
 */
final class Relaxation {
  private static final double TOLERANCE = 1e-7;

  /** For each row: the pivots after which the basis is built afresh, to shed rounding errors. */
  private static final int PIVOTS_PER_RESTART = 200;

  /** For each row: the most pivots of one solve, in case the method cycles. */
  private static final int PIVOTS_PER_SOLVE = 20;

  /** For each row: the columns among which a pivot takes the best. */
  private static final int COLUMNS_SCANNED = 2;

  /** A column and its share of its mix. */
  record Share(NodeColumn column, double weight) {}

  private final ProofTuning tuning;
  private final SplittableRandom random;
  private final int resources;
  private final int idleSolves;
  private final double barredCost;
  private final NodeColumn[] slack;
  private final NodeColumn[] excess;
  private final List<NodeColumn> pool = new ArrayList<>();
  private final NodeColumn[] basic;
  private final double[] duals;
  private final double[] values;
  private final double[] direction;
  private Inverse inverse;
  private long solves;
  private int cursor;
  private long pivots;
  private long restartedAt;

  /**
   * @param worth the reward for a spare unit of each resource, at most 1
   * @param start a column for each mix
   * @param lines the lines of all orders
   */
  Relaxation(
      double[] worth,
      List<NodeColumn> start,
      int lines,
      ProofTuning tuning,
      SplittableRandom random) {
    this.tuning = tuning;
    this.random = random;
    resources = worth.length;
    idleSolves = (int) Math.min(tuning.idleSolves(), 2 + tuning.linesKept() / (lines + 1));
    // Scaled, the lines have one visit and one unit each, so no column saves more than this.
    barredCost = 4 * tuning.excessCost() * (lines + 1);
    slack = new NodeColumn[resources];
    excess = new NodeColumn[resources];
    for (int row = 0; row < resources; row++) {
      slack[row] = plainColumn(row, 1, -worth[row]);
      excess[row] = plainColumn(row, -1, tuning.excessCost());
    }
    pool.addAll(start);
    basic = new NodeColumn[resources + start.size()];
    duals = new double[basic.length];
    values = new double[basic.length];
    direction = new double[basic.length];
    restart(start);
  }

  private NodeColumn plainColumn(int row, double entry, double cost) {
    NodeColumn column = new NodeColumn(new int[] {row}, new double[] {entry});
    column.cost = cost;
    pool.add(column);
    return column;
  }

  /** A fresh feasible basis, from one of these columns for each mix. */
  private void restart(List<NodeColumn> columns) {
    inverse = new Inverse(basic.length);
    Arrays.setAll(values, row -> row < resources ? 0 : 1);
    for (NodeColumn column : columns) {
      column.basic = false;
      basic[column.lastRow()] = column;
    }
    for (int row = basic.length - 1; row >= 0; row--) {
      NodeColumn entering =
          row >= resources ? basic[row] : values[row] < 0 ? excess[row] : slack[row];
      inverse.express(entering.rows, entering.entries, direction);
      pivot(row, entering);
    }
    restartedAt = pivots;
  }

  /** Puts the column that {@link #direction} expresses in the place of a row's basic one. */
  private void pivot(int row, NodeColumn entering) {
    double value = values[row] / direction[row];
    Inverse.addMultiple(values, -value, direction);
    values[row] = value;
    inverse.pivot(row, direction);
    basic[row] = entering;
    entering.basic = true;
  }

  /** Adds a column if it would improve the mix, and says whether it did. */
  boolean offer(NodeColumn column) {
    boolean improves = reducedCost(column) < -2 * tuning.tieBreak();
    if (improves) {
      column.lastUsed = solves;
      column.cost = tuning.tieBreak() * random.nextDouble();
      pool.add(column);
    }
    return improves;
  }

  /** Bars the columns that disagree with the answer at a depth, counted from 1. */
  void bar(Question question, boolean yes, int depth) {
    for (NodeColumn column : pool) {
      if (column.barredAt == 0 && !column.agrees(question, yes)) {
        column.barredAt = depth;
      }
    }
  }

  /** Allows again what the answer at a depth barred. */
  void allow(int depth) {
    for (NodeColumn column : pool) {
      if (column.barredAt == depth) {
        column.barredAt = 0;
      }
    }
  }

  /** Finds the best mix of the columns known. */
  void solve(Allowance allowance) {
    solves++;
    pool.removeIf(c -> !c.basic && c.lastRow() >= resources && c.lastUsed < solves - idleSolves);
    if (pivots - restartedAt > (long) PIVOTS_PER_RESTART * basic.length) {
      restart(List.of(basic));
    }
    inverse.duals(Arrays.stream(basic).mapToDouble(this::cost).toArray(), duals);
    long last = pivots + (long) PIVOTS_PER_SOLVE * basic.length;
    while (pivots < last && !allowance.isOver() && improve()) {
      pivots++;
    }
    for (NodeColumn column : basic) {
      column.lastUsed = solves;
    }
  }

  private double cost(NodeColumn column) {
    return column.barredAt == 0 ? column.cost : barredCost;
  }

  private double reducedCost(NodeColumn column) {
    return column.cost - column.dot(duals);
  }

  /** Pivots on the best of a part of the columns; false if none improves the mix. */
  private boolean improve() {
    NodeColumn best = null;
    double lowest = -TOLERANCE;
    int enough = COLUMNS_SCANNED * basic.length;
    for (int seen = 0; seen < pool.size() && (best == null || seen < enough); seen++) {
      cursor = cursor + 1 < pool.size() ? cursor + 1 : 0;
      NodeColumn column = pool.get(cursor);
      double reducedCost = column.basic || column.barredAt > 0 ? 0 : reducedCost(column);
      if (reducedCost < lowest) {
        lowest = reducedCost;
        best = column;
      }
    }
    if (best == null) {
      return false;
    }
    inverse.express(best.rows, best.entries, direction);
    int leaving = leaving(direction);
    if (leaving < 0) {
      return false;
    }
    basic[leaving].basic = false;
    pivot(leaving, best);
    inverse.addRow(duals, lowest, leaving);
    return true;
  }

  /** Harris's ratio test, which prefers a large pivot among near ties; -1 if no row blocks. */
  private int leaving(double[] column) {
    double longest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < basic.length; row++) {
      if (column[row] > TOLERANCE) {
        longest = Math.min(longest, (Math.max(0, values[row]) + 1e-9) / column[row]);
      }
    }
    int leaving = -1;
    for (int row = 0; row < basic.length; row++) {
      if (column[row] > TOLERANCE
          && values[row] <= longest * column[row]
          && (leaving < 0 || column[row] > column[leaving])) {
        leaving = row;
      }
    }
    return leaving;
  }

  /** The price of a unit of a resource. */
  double price(int resource) {
    return Math.max(0, -duals[resource]);
  }

  /** The worth of what the mix leaves spare, less the cost of its excesses; at least 0. */
  double spare() {
    double spare = 0;
    for (int row = 0; row < basic.length; row++) {
      spare -= cost(basic[row]) * values[row];
    }
    return Math.max(0, spare);
  }

  /** The allowed columns of the mix. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int row = 0; row < basic.length; row++) {
      if (basic[row].barredAt == 0 && values[row] > TOLERANCE) {
        shares.add(new Share(basic[row], values[row]));
      }
    }
    return shares;
  }

  /** The effort so far: a pivot touches each cell of the basis's inverse. */
  long effort() {
    return (pivots + solves) * basic.length * basic.length;
  }
}
