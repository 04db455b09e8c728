package org.zoneroute.modelling.io;

import java.util.List;
import org.zoneroute.modelling.ModelArrays;

/**
 * A model without the features on which readers disagree. Cbc and GLPK give a constant in an MPS
 * objective opposite signs, and GLPK's LP reader takes neither a constant nor a ranged row.
 */
final class PortableModel {
  static final String OBJECTIVE = "objective";
  private static final String OFFSET = "offset";

  /** One limit of a row, by its letter in MPS and its sign in LP. */
  enum Side {
    E("="),
    G(">="),
    L("<=");

    final String sign;

    Side(String sign) {
      this.sign = sign;
    }
  }

  final ModelArrays arrays;
  private final int ownColumns;
  private final PortableNames columnNames;
  private final PortableNames rowNames;

  PortableModel(ModelArrays arrays) {
    this.arrays = arrays;
    ownColumns = arrays.variableCount();
    columnNames = new PortableNames(ownColumns, arrays::variableName, hasOffset() ? OFFSET : "");
    rowNames = new PortableNames(arrays.rowCount(), arrays::rowName, OBJECTIVE);
  }

  String name() {
    return PortableNames.shortened(PortableNames.encode(arrays.name()).replace("%2D", "-"));
  }

  /** At least 1. The offset's column, if any, comes last. */
  int columnCount() {
    return ownColumns + (hasOffset() ? 1 : 0);
  }

  String columnName(int column) {
    return column == ownColumns ? OFFSET : columnNames.get(column);
  }

  double cost(int column) {
    return column == ownColumns ? arrays.offset() : arrays.objective()[column];
  }

  boolean isInteger(int column) {
    return column < ownColumns && arrays.integer()[column];
  }

  boolean isBinary(int column) {
    return isInteger(column) && lower(column) == 0 && upper(column) == 1;
  }

  /** Whole for an integer variable, as GLPK demands. */
  double lower(int column) {
    double lower = column == ownColumns ? 1 : arrays.lower()[column];
    return isInteger(column) ? Math.ceil(lower) : lower;
  }

  double upper(int column) {
    double upper = column == ownColumns ? 1 : arrays.upper()[column];
    return isInteger(column) ? Math.floor(upper) : upper;
  }

  /** The rows of the file that stand for a row of the model. */
  List<Side> sides(int row) {
    double lower = arrays.rowLower()[row];
    double upper = arrays.rowUpper()[row];
    if (lower == upper) {
      return List.of(Side.E);
    }
    if (Double.isInfinite(lower)) {
      return Double.isInfinite(upper) ? List.of() : List.of(Side.L);
    }
    return Double.isInfinite(upper) ? List.of(Side.G) : List.of(Side.G, Side.L);
  }

  String rowName(int row, Side side) {
    String name = rowNames.get(row);
    return sides(row).size() == 1 ? name : name + (side == Side.G ? "#lo" : "#hi");
  }

  double limit(int row, Side side) {
    return side == Side.L ? arrays.rowUpper()[row] : arrays.rowLower()[row];
  }

  private boolean hasOffset() {
    return arrays.offset() != 0 || ownColumns == 0;
  }
}
