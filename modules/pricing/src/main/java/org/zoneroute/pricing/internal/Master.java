package org.zoneroute.pricing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The Dantzig-Wolfe master LP: mix each block's known routings so that the largest load M is least.
 * Its duals are zone prices that sum to 1.
 *
 * <p>Each zone's row, W + mixed work - M - surplus + slack = 0, has two priced slacks, which keep
 * its dual within a box. New columns and a moved box both leave the basis feasible, so the primal
 * simplex method goes on from where it was. No bound depends on its accuracy: it only proposes
 * prices.
 */
final class Master {
  private static final double TOLERANCE = 1e-11;
  private static final int IDLE_SOLVES = 8;

  /** A variable: its entries in the zones' rows, and its block, or -1 if it is not a routing. */
  private static final class Column {
    final double[] entries;
    final int block;
    double cost;
    int lastUsed;

    Column(double[] entries, int block) {
      this.entries = entries;
      this.block = block;
    }
  }

  private final int zones;
  private final double[] initialLoads;
  private final Column makespan;
  private final Column[] surplus;
  private final Column[] slack;
  private final List<Column> routings = new ArrayList<>();
  private final Column[] basic;
  private final double[] duals;
  private Basis basis;
  private int solves;
  private int pivots;
  private int cursor;

  /** Starts from one routing of each block. Loads should be scaled to about 1. */
  Master(double[] initialLoads, double[][] blockLoads) {
    this.initialLoads = initialLoads;
    zones = initialLoads.length;
    double[] minusOnes = new double[zones];
    Arrays.fill(minusOnes, -1);
    makespan = new Column(minusOnes, -1);
    makespan.cost = 1;
    surplus = unitColumns(zones, -1);
    slack = unitColumns(zones, 1);
    basic = new Column[zones + blockLoads.length];
    duals = new double[basic.length];
    add(blockLoads);
    basis = restart();
  }

  private static Column[] unitColumns(int zones, double entry) {
    Column[] columns = new Column[zones];
    for (int zone = 0; zone < zones; zone++) {
      columns[zone] = new Column(new double[zones], -1);
      columns[zone].entries[zone] = entry;
    }
    return columns;
  }

  /** A fresh feasible basis, from each block's newest routing. */
  private Basis restart() {
    double[] rightHandSide = new double[basic.length];
    Arrays.setAll(rightHandSide, row -> row < zones ? -initialLoads[row] : 1);
    Basis fresh = new Basis(rightHandSide);
    System.arraycopy(slack, 0, basic, 0, zones);
    for (Column routing : routings) {
      basic[zones + routing.block] = routing;
    }
    for (int row = zones; row < basic.length; row++) {
      fresh.pivot(row, fresh.express(basic[row].entries, row));
    }
    int fullest = 0;
    for (int zone = 0; zone < zones; zone++) {
      fullest = fresh.value(zone) < fresh.value(fullest) ? zone : fullest;
    }
    fresh.pivot(fullest, fresh.express(makespan.entries, -1));
    basic[fullest] = makespan;
    pivots = 0;
    return fresh;
  }

  /** Adds one more routing of each block. */
  void add(double[][] blockLoads) {
    routings.removeIf(routing -> routing.lastUsed < solves - IDLE_SOLVES);
    for (int block = 0; block < blockLoads.length; block++) {
      Column routing = new Column(blockLoads[block], block);
      routing.lastUsed = solves;
      routings.add(routing);
    }
  }

  /** Returns the best prices within a radius of the centre, for the routings known. */
  double[] solve(double[] centre, double radius, Allowance allowance) {
    solves++;
    for (int zone = 0; zone < zones; zone++) {
      surplus[zone].cost = centre[zone] + radius;
      slack[zone].cost = -Math.max(0, centre[zone] - radius);
    }
    if (pivots > 200 * basic.length) {
      basis = restart(); // Sheds the rounding errors that the inverse has gathered.
    }
    double[] basicCosts = new double[basic.length];
    for (int step = 0; step < 50 * basic.length; step++) {
      for (int row = 0; row < basic.length; row++) {
        basicCosts[row] = basic[row].cost;
      }
      basis.duals(basicCosts, duals);
      Column entering = entering();
      if (entering == makespan || allowance.isOver() || !bringIn(entering)) {
        break;
      }
    }
    for (Column column : basic) {
      column.lastUsed = solves;
    }
    double[] prices = new double[zones];
    Arrays.setAll(prices, zone -> Math.max(0, -duals[zone]));
    return prices;
  }

  /** A column of negative reduced cost, the best of a part of them; the makespan's if none. */
  private Column entering() {
    Column best = makespan;
    double lowest = -TOLERANCE;
    for (int zone = 0; zone < zones; zone++) {
      double over = surplus[zone].cost + duals[zone];
      double under = slack[zone].cost - duals[zone];
      if (Math.min(over, under) < lowest) {
        lowest = Math.min(over, under);
        best = over < under ? surplus[zone] : slack[zone];
      }
    }
    for (int seen = 0; seen < routings.size(); seen++) {
      if (seen >= basic.length && best != makespan) {
        break;
      }
      cursor = (cursor + 1) % routings.size();
      Column routing = routings.get(cursor);
      double reducedCost = -Basis.dot(routing.entries, duals) - duals[zones + routing.block];
      if (reducedCost < lowest) {
        lowest = reducedCost;
        best = routing;
      }
    }
    return best;
  }

  /** Pivots by Harris's ratio test, which prefers a large pivot among near ties. */
  private boolean bringIn(Column entering) {
    double[] column =
        basis.express(entering.entries, entering.block < 0 ? -1 : zones + entering.block);
    double longest = Double.POSITIVE_INFINITY;
    for (int row = 0; row < basic.length; row++) {
      if (blocks(row, column)) {
        longest = Math.min(longest, (Math.max(0, basis.value(row)) + 1e-12) / column[row]);
      }
    }
    int leaving = -1;
    for (int row = 0; row < basic.length; row++) {
      if (blocks(row, column)
          && basis.value(row) <= longest * column[row]
          && (leaving < 0 || column[row] > column[leaving])) {
        leaving = row;
      }
    }
    if (leaving >= 0) {
      basis.pivot(leaving, column);
      basic[leaving] = entering;
      pivots++;
    }
    return leaving >= 0;
  }

  private boolean blocks(int row, double[] column) {
    return column[row] > 1e-9 && basic[row] != makespan;
  }

  /** Each zone's load under the current mix. The largest is an upper bound on LB4. */
  double[] loads() {
    double[] shares = new double[basic.length - zones];
    for (int row = 0; row < basic.length; row++) {
      if (basic[row].block >= 0) {
        shares[basic[row].block] += Math.max(0, basis.value(row));
      }
    }
    double[] loads = initialLoads.clone();
    for (int row = 0; row < basic.length; row++) {
      if (basic[row].block >= 0) {
        double share = Math.max(0, basis.value(row)) / shares[basic[row].block];
        Basis.addMultiple(loads, share, basic[row].entries);
      }
    }
    return loads;
  }
}
