package org.zoneroute.modelling.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.io.PortableModel.Side;

/** Writes free MPS. */
final class MpsWriter {
  private final PortableModel model;
  private final ModelArrays arrays;
  private final Writer out;

  MpsWriter(PortableModel model, Writer out) {
    this.model = model;
    this.arrays = model.arrays;
    this.out = out;
  }

  void write() throws IOException {
    // Without the last word, Cbc reads some lines by their columns.
    out.write("NAME " + model.name() + " FREE\n");
    if (arrays.isMaximizing()) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n N " + PortableModel.OBJECTIVE + "\n");
    for (int row = 0; row < arrays.rowCount(); row++) {
      for (Side side : model.sides(row)) {
        out.write(" " + side + " " + model.rowName(row, side) + "\n");
      }
    }
    writeColumns();
    out.write("RHS\n");
    for (int row = 0; row < arrays.rowCount(); row++) {
      for (Side side : model.sides(row)) {
        if (model.limit(row, side) != 0) {
          entry("RHS", model.rowName(row, side), model.limit(row, side));
        }
      }
    }
    out.write("BOUNDS\n");
    for (int column = 0; column < model.columnCount(); column++) {
      writeBounds(column);
    }
    out.write("ENDATA\n");
  }

  private void writeColumns() throws IOException {
    // Each column's terms as a linked list, in the order of their rows.
    int[] first = new int[model.columnCount()];
    int[] next = new int[arrays.columns().length];
    int[] rowOf = new int[next.length];
    Arrays.fill(first, -1);
    for (int row = arrays.rowCount() - 1; row >= 0; row--) {
      if (!model.sides(row).isEmpty()) {
        for (int term = arrays.rowStarts()[row]; term < arrays.rowStarts()[row + 1]; term++) {
          rowOf[term] = row;
          next[term] = first[arrays.columns()[term]];
          first[arrays.columns()[term]] = term;
        }
      }
    }
    out.write("COLUMNS\n");
    boolean marked = false;
    for (int column = 0; column < model.columnCount(); column++) {
      if (model.isInteger(column) != marked) {
        marked = !marked;
        marker(marked);
      }
      String name = model.columnName(column);
      if (model.cost(column) != 0 || first[column] < 0) {
        entry(name, PortableModel.OBJECTIVE, model.cost(column));
      }
      for (int term = first[column]; term >= 0; term = next[term]) {
        for (Side side : model.sides(rowOf[term])) {
          entry(name, model.rowName(rowOf[term], side), arrays.coefficients()[term]);
        }
      }
    }
    if (marked) {
      marker(false);
    }
  }

  /** Leaves out only a real variable's 0 and infinity: readers differ on every other default. */
  private void writeBounds(int column) throws IOException {
    String name = model.columnName(column);
    double lower = model.lower(column);
    double upper = model.upper(column);
    if (model.isBinary(column)) {
      out.write(" BV BND " + name + "\n");
    } else if (lower == upper) {
      entry("FX BND", name, lower);
    } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
      out.write(" FR BND " + name + "\n");
    } else if (lower != 0 || Double.isFinite(upper) || model.isInteger(column)) {
      if (Double.isFinite(lower)) {
        entry("LO BND", name, lower);
      } else {
        out.write(" MI BND " + name + "\n");
      }
      if (Double.isFinite(upper)) {
        entry("UP BND", name, upper);
      } else {
        out.write(" PL BND " + name + "\n");
      }
    }
  }

  private void marker(boolean opens) throws IOException {
    out.write(" MARKER 'MARKER' " + (opens ? "'INTORG'" : "'INTEND'") + "\n");
  }

  private void entry(String owner, String name, double value) throws IOException {
    out.write(" " + owner + " " + name + " " + Decimals.text(value) + "\n");
  }
}
