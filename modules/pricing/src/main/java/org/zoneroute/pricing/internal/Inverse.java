package org.zoneroute.pricing.internal;

import java.util.Arrays;

/** The inverse of the master's basis, stored by columns. It starts as the identity. */
final class Inverse {
  /** An entry this small is a rounding error, and skipping it keeps a sparse inverse cheap. */
  private static final double ZERO = 1e-14;

  private final double[][] inverse;

  Inverse(int rows) {
    inverse = new double[rows][rows];
    for (int row = 0; row < rows; row++) {
      inverse[row][row] = 1;
    }
  }

  /** Writes a column in terms of the basis. */
  void express(double[] entries, double[] result) {
    Arrays.fill(result, 0);
    for (int row = 0; row < entries.length; row++) {
      if (Math.abs(entries[row]) > ZERO) {
        Basis.addMultiple(result, entries[row], inverse[row]);
      }
    }
  }

  /** Exchanges the variable of a row for the one with this expressed column. */
  void pivot(int row, double[] expressed) {
    for (double[] column : inverse) {
      double factor = 0;
      if (Math.abs(column[row]) > ZERO) {
        factor = column[row] / expressed[row];
        Basis.addMultiple(column, -factor, expressed);
      }
      column[row] = factor;
    }
  }

  /** Adds a multiple of a row of the inverse to a vector. */
  void addRow(double[] target, double factor, int row) {
    for (int at = 0; at < inverse.length; at++) {
      target[at] += factor * inverse[at][row];
    }
  }

  /** Replaces a row of the inverse. */
  void setRow(int row, double[] entries) {
    for (int at = 0; at < inverse.length; at++) {
      inverse[at][row] = entries[at];
    }
  }
}
