package org.zoneroute.pricing.internal;

import java.util.Arrays;

/**
 * A feasible basis of the {@link Master}, and the pivot that changes it.
 *
 * <p>A block's shares sum to 1, but that takes no row. One routing of each block, its key, has
 * whatever share the others leave, and the others enter the zones' rows by their difference from it
 * (generalised upper bounding). So the inverse has one row a zone, however many blocks there are.
 */
final class Simplex {
  /** A smaller pivot would magnify rounding errors. */
  private static final double LEAST_PIVOT = 1e-9;

  /** How far below 0 a variable may fall for the sake of a larger pivot. */
  private static final double LEEWAY = 1e-12;

  /** The basic variable of each row, keys apart. */
  final Column[] basic;

  /** The value of each of those. */
  final double[] values;

  /** Each block's key. */
  final Column[] keys;

  /** The duals of the zones' rows, with their sign turned. */
  final double[] prices;

  private final Column makespan;
  private final double unitMillis;
  private final Inverse inverse;
  private final double[] entries;
  private final double[] direction;

  // For the blocks of the basic variables: the key's share, and how fast the entering one lowers
  // it.
  private final double[] keyShare;
  private final double[] keyRate;

  /** Starts with the keys alone: the fullest zone sets the makespan, and the others have slack. */
  Simplex(double[] baseMillis, Column[] keys, Column makespan, Column[] slack, double unitMillis) {
    this.keys = keys;
    this.makespan = makespan;
    this.unitMillis = unitMillis;
    int zones = baseMillis.length;
    basic = slack.clone();
    inverse = new Inverse(zones);
    prices = new double[zones];
    entries = new double[zones];
    direction = new double[zones];
    keyShare = new double[keys.length];
    keyRate = new double[keys.length];
    values = baseMillis.clone();
    for (Column key : keys) {
      key.routing().addTo(values, 1);
    }
    int fullest = 0;
    for (int zone = 0; zone < zones; zone++) {
      values[zone] /= -unitMillis;
      fullest = values[zone] < values[fullest] ? zone : fullest;
    }
    express(makespan);
    pivot(fullest, makespan, -values[fullest]);
  }

  /** Computes the prices afresh, as is needed once a cost has changed. */
  void reprice() {
    Arrays.fill(prices, 0);
    for (int row = 0; row < basic.length; row++) {
      if (basic[row].cost != 0) {
        inverse.addRow(prices, -basic[row].cost, row);
      }
    }
  }

  /**
   * Raises a variable until another reaches 0, by Harris's ratio test, which prefers a large pivot
   * among near ties. Returns false if none does, which only rounding errors can cause.
   */
  boolean bringIn(Column entering, double reducedCost) {
    express(entering);
    measureKeys(entering);
    // Candidates 0 to zones - 1 are the rows, the next as many their keys, and last the own key.
    int candidates = 2 * basic.length + 1;
    double longest = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate < candidates; candidate++) {
      double rate = rate(candidate, entering);
      if (rate > LEAST_PIVOT) {
        longest = Math.min(longest, (value(candidate, entering) + LEEWAY) / rate);
      }
    }
    int leaving = -1;
    double fastest = LEAST_PIVOT;
    for (int candidate = 0; candidate < candidates; candidate++) {
      double rate = rate(candidate, entering);
      if (rate > fastest && value(candidate, entering) <= longest * rate) {
        leaving = candidate;
        fastest = rate;
      }
    }
    if (leaving == candidates - 1) {
      // The block has no other basic variable, so it changes routing whole and the basis stays.
      Inverse.addMultiple(values, -1, direction);
      keys[entering.block] = entering;
    } else if (leaving >= 0) {
      int row = leaving % basic.length;
      if (leaving >= basic.length) {
        swapWithKey(row);
        express(entering);
      }
      inverse.addRow(prices, -reducedCost / direction[row], row);
      pivot(row, entering, Math.max(0, values[row]) / direction[row]);
    }
    return leaving >= 0;
  }

  private void express(Column column) {
    Arrays.fill(entries, 0);
    column.addTo(entries, unitMillis);
    if (column.block != Column.NO_BLOCK) {
      keys[column.block].addTo(entries, -unitMillis);
    }
    inverse.express(entries, direction);
  }

  private void measureKeys(Column entering) {
    for (Column column : basic) {
      if (column.block != Column.NO_BLOCK) {
        keyShare[column.block] = 1;
        keyRate[column.block] = 0;
      }
    }
    if (entering.block != Column.NO_BLOCK) {
      keyShare[entering.block] = 1;
      keyRate[entering.block] = 1;
    }
    for (int row = 0; row < basic.length; row++) {
      if (basic[row].block != Column.NO_BLOCK) {
        keyShare[basic[row].block] -= values[row];
        keyRate[basic[row].block] -= direction[row];
      }
    }
  }

  private double rate(int candidate, Column entering) {
    if (candidate < basic.length) {
      return basic[candidate] == makespan ? 0 : direction[candidate];
    }
    int block = blockOf(candidate, entering);
    return block == Column.NO_BLOCK ? 0 : keyRate[block];
  }

  private double value(int candidate, Column entering) {
    return Math.max(
        0, candidate < basic.length ? values[candidate] : keyShare[blockOf(candidate, entering)]);
  }

  private int blockOf(int candidate, Column entering) {
    return candidate < 2 * basic.length ? basic[candidate - basic.length].block : entering.block;
  }

  /** Makes a row's variable the key of its block, and puts the old key in the row. */
  private void swapWithKey(int row) {
    int block = basic[row].block;
    Arrays.fill(entries, 0);
    for (int other = 0; other < basic.length; other++) {
      if (basic[other].block == block) {
        inverse.addRow(entries, -1, other);
      }
    }
    inverse.setRow(row, entries);
    Column key = keys[block];
    keys[block] = basic[row];
    basic[row] = key;
    values[row] = keyShare[block];
  }

  private void pivot(int row, Column entering, double value) {
    Inverse.addMultiple(values, -value, direction);
    values[row] = value;
    inverse.pivot(row, direction);
    basic[row] = entering;
  }
}
