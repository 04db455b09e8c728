package org.zoneroute.slotting;

import java.util.Arrays;

/**
 * The matrix H by which the loads fall when the prices rise, as orders take other routes. It is
 * large between zones that share popular SKUs, and 0 for a zone whose SKUs are nowhere else. On a
 * wide line only its diagonal is kept.
 */
final class Elasticity {
  private final int zones;
  private final boolean full;
  private final double[] entries;

  Elasticity(int zones) {
    this.zones = zones;
    full = zones <= Tariffs.NARROW;
    entries = new double[full ? zones * zones : zones];
  }

  /**
   * Counts orders that take two different routes at two tariffs, whose work differs by d. The cost
   * of those routes differs by an error of deviation s, so a change of prices turns the orders over
   * at a rate near 1 / s, and H grows by d times its transpose over s.
   */
  void addNearTie(double[] shift, double[] prices, double blur, double orders) {
    double squares = 0;
    for (int zone = 0; zone < zones; zone++) {
      squares += shift[zone] * prices[zone] * shift[zone] * prices[zone];
    }
    if (squares == 0) {
      return;
    }
    double rate = orders / (blur * Math.sqrt(squares));
    for (int row = 0; row < zones; row++) {
      if (!full) {
        entries[row] += rate * shift[row] * shift[row];
      } else if (shift[row] != 0) {
        for (int column = 0; column < zones; column++) {
          entries[row * zones + column] += rate * shift[row] * shift[column];
        }
      }
    }
  }

  /** Becomes a weighted sum of itself and another. */
  void blend(double ownWeight, Elasticity other, double otherWeight) {
    Arrays.setAll(entries, at -> ownWeight * entries[at] + otherWeight * other.entries[at]);
  }

  /** The inverse of H plus a positive diagonal, by rows; on a wide line each row is one entry. */
  double[][] inverseWith(double[] diagonal) {
    double[][] matrix = new double[zones][];
    for (int row = 0; row < zones; row++) {
      if (full) {
        matrix[row] = Arrays.copyOfRange(entries, row * zones, (row + 1) * zones);
        matrix[row][row] += diagonal[row];
      } else {
        matrix[row] = new double[] {1 / (entries[row] + diagonal[row])};
      }
    }
    // Gauss-Jordan in place. The matrix is positive definite, so it needs no pivoting.
    for (int pivot = 0; full && pivot < zones; pivot++) {
      double[] pivotRow = matrix[pivot];
      double inverse = 1 / pivotRow[pivot];
      pivotRow[pivot] = 1;
      Arrays.setAll(pivotRow, column -> pivotRow[column] * inverse);
      for (int row = 0; row < zones; row++) {
        if (row != pivot) {
          double factor = matrix[row][pivot];
          matrix[row][pivot] = 0;
          for (int column = 0; column < zones; column++) {
            matrix[row][column] -= factor * pivotRow[column];
          }
        }
      }
    }
    return matrix;
  }
}
