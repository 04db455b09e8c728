package org.zoneroute.pricing.internal;

import java.util.Arrays;

/** The inverse of a simplex basis, stored by columns. It starts as the identity. */
public final class Inverse {
  /** An entry this small is a rounding error, and skipping it keeps a sparse inverse cheap. */
  private static final double ZERO = 1e-14;

  private final double[][] inverse;

  public Inverse(int rows) {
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
        addMultiple(result, entries[row], inverse[row]);
      }
    }
  }

  /** Writes a sparse column in terms of the basis. */
  public void express(int[] rows, double[] entries, double[] result) {
    Arrays.fill(result, 0);
    for (int k = 0; k < rows.length; k++) {
      addMultiple(result, entries[k], inverse[rows[k]]);
    }
  }

  /** Writes the duals, given the cost of each row's basic variable. */
  public void duals(double[] basicCosts, double[] result) {
    Arrays.setAll(result, row -> dot(basicCosts, inverse[row]));
  }

  /** Exchanges the variable of a row for the one with this expressed column. */
  public void pivot(int row, double[] expressed) {
    for (double[] column : inverse) {
      double factor = 0;
      if (Math.abs(column[row]) > ZERO) {
        factor = column[row] / expressed[row];
        addMultiple(column, -factor, expressed);
      }
      column[row] = factor;
    }
  }

  /** Adds a multiple of a row of the inverse to a vector. */
  public void addRow(double[] target, double factor, int row) {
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

  /** The product of a vector and the start of another. */
  static double dot(double[] shorter, double[] longer) {
    double sum = 0;
    for (int k = 0; k < shorter.length; k++) {
      sum += shorter[k] * longer[k];
    }
    return sum;
  }

  public static void addMultiple(double[] target, double factor, double[] source) {
    for (int k = 0; k < source.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
