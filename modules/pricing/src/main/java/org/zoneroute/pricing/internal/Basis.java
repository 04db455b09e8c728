package org.zoneroute.pricing.internal;

import java.util.Arrays;

/** A simplex basis with a dense inverse. It starts as the identity. */
public final class Basis {
  private final double[][] inverse;
  private final double[] values;

  public Basis(double[] rightHandSide) {
    values = rightHandSide.clone();
    inverse = new double[values.length][values.length];
    for (int row = 0; row < values.length; row++) {
      inverse[row][row] = 1;
    }
  }

  /** The value of the variable that is basic in a row. */
  public double value(int row) {
    return values[row];
  }

  /** A column in terms of the basis: its entries in the first rows, and a 1 in one more or none. */
  double[] express(double[] entries, int unitRow) {
    double[] column = new double[values.length];
    for (int row = 0; row < column.length; row++) {
      column[row] = dot(entries, inverse[row]) + (unitRow < 0 ? 0 : inverse[row][unitRow]);
    }
    return column;
  }

  /** A sparse column in terms of the basis. */
  public double[] express(int[] rows, double[] entries) {
    double[] column = new double[values.length];
    for (int row = 0; row < column.length; row++) {
      column[row] = dot(rows, entries, inverse[row]);
    }
    return column;
  }

  /** Brings the duals up to date after a pivot in a row, on a column that had this reduced cost. */
  public void shiftDuals(int pivotRow, double reducedCost, double[] duals) {
    addMultiple(duals, reducedCost, inverse[pivotRow]);
  }

  /** Exchanges the variable of a row for the one with this expressed column. */
  public void pivot(int pivotRow, double[] column) {
    double[] source = inverse[pivotRow];
    for (int k = 0; k < source.length; k++) {
      source[k] /= column[pivotRow];
    }
    values[pivotRow] /= column[pivotRow];
    for (int row = 0; row < values.length; row++) {
      if (row != pivotRow && Math.abs(column[row]) > 1e-14) {
        addMultiple(inverse[row], -column[row], source);
        values[row] -= column[row] * values[pivotRow];
      }
    }
  }

  /** The duals, given the cost of each row's basic variable. */
  public void duals(double[] basicCosts, double[] duals) {
    Arrays.fill(duals, 0);
    for (int row = 0; row < values.length; row++) {
      if (basicCosts[row] != 0) {
        addMultiple(duals, basicCosts[row], inverse[row]);
      }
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

  /** The product of a sparse vector and a dense one. */
  public static double dot(int[] rows, double[] entries, double[] dense) {
    double sum = 0;
    for (int k = 0; k < rows.length; k++) {
      sum += entries[k] * dense[rows[k]];
    }
    return sum;
  }

  static void addMultiple(double[] target, double factor, double[] source) {
    for (int k = 0; k < source.length; k++) {
      target[k] += factor * source[k];
    }
  }
}
