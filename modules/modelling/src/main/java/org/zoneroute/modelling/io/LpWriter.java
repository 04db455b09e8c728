package org.zoneroute.modelling.io;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.io.PortableModel.Side;

/** Writes CPLEX's LP format. */
final class LpWriter {
  /** A line breaks once it is this long, and so stays under the 255 that old readers take. */
  private static final int WIDTH = 100;

  private final PortableModel model;
  private final ModelArrays arrays;
  private final Writer out;
  private int lineLength;

  LpWriter(PortableModel model, Writer out) {
    this.model = model;
    this.arrays = model.arrays;
    this.out = out;
  }

  void write() throws IOException {
    out.write("\\ " + model.name() + "\n");
    writeObjective();
    writeRows();
    out.write("Bounds\n");
    for (int column = 0; column < model.columnCount(); column++) {
      writeBounds(column);
    }
    writeList("Binaries", model::isBinary);
    writeList("Generals", column -> model.isInteger(column) && !model.isBinary(column));
    out.write("End\n");
  }

  private void writeObjective() throws IOException {
    BitSet inRows = new BitSet();
    for (int row = 0; row < arrays.rowCount(); row++) {
      if (!model.sides(row).isEmpty()) {
        Arrays.stream(arrays.columns(), arrays.rowStarts()[row], arrays.rowStarts()[row + 1])
            .forEach(inRows::set);
      }
    }
    out.write(arrays.isMaximizing() ? "Maximize\n" : "Minimize\n");
    word(PortableModel.OBJECTIVE + ":");
    boolean empty = true;
    for (int column = 0; column < model.columnCount(); column++) {
      // A variable exists only if the objective or a row names it.
      if (model.cost(column) != 0 || !inRows.get(column)) {
        term(model.cost(column), column);
        empty = false;
      }
    }
    if (empty) {
      term(0, 0);
    }
    endLine();
  }

  private void writeRows() throws IOException {
    out.write("Subject To\n");
    boolean empty = true;
    for (int row = 0; row < arrays.rowCount(); row++) {
      for (Side side : model.sides(row)) {
        word(model.rowName(row, side) + ":");
        for (int term = arrays.rowStarts()[row]; term < arrays.rowStarts()[row + 1]; term++) {
          term(arrays.coefficients()[term], arrays.columns()[term]);
        }
        if (arrays.rowStarts()[row] == arrays.rowStarts()[row + 1]) {
          term(0, 0);
        }
        word(side.sign + " " + Decimals.text(model.limit(row, side)));
        endLine();
        empty = false;
      }
    }
    if (empty) {
      // GLPK demands a row.
      out.write(" none: 0 " + model.columnName(0) + " >= 0\n");
    }
  }

  private void writeBounds(int column) throws IOException {
    double lower = model.lower(column);
    double upper = model.upper(column);
    if (model.isBinary(column) || (lower == 0 && Double.isInfinite(upper))) {
      return;
    }
    String name = model.columnName(column);
    if (lower == upper) {
      word(name + " = " + Decimals.text(lower));
    } else if (Double.isInfinite(upper)) {
      word(name + (Double.isInfinite(lower) ? " free" : " >= " + Decimals.text(lower)));
    } else {
      String least = Double.isInfinite(lower) ? "-inf" : Decimals.text(lower);
      word(least + " <= " + name + " <= " + Decimals.text(upper));
    }
    endLine();
  }

  private void writeList(String heading, IntPredicate listed) throws IOException {
    int[] columns = IntStream.range(0, model.columnCount()).filter(listed).toArray();
    if (columns.length > 0) {
      out.write(heading + "\n");
      for (int column : columns) {
        word(model.columnName(column));
      }
      endLine();
    }
  }

  private void term(double coefficient, int column) throws IOException {
    double size = Math.abs(coefficient);
    String factor = size == 1 ? "" : Decimals.text(size) + " ";
    word((coefficient < 0 ? "- " : "+ ") + factor + model.columnName(column));
  }

  private void word(String text) throws IOException {
    if (lineLength >= WIDTH) {
      endLine();
    }
    out.write(" " + text);
    lineLength += 1 + text.length();
  }

  private void endLine() throws IOException {
    out.write('\n');
    lineLength = 0;
  }
}
