package org.zoneroute.modelling.io;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.internal.Decimals;

/** The rows and columns of an MPS file, gathered until the last section settles their limits. */
final class MpsModel {
  final Map<String, Row> rows = new LinkedHashMap<>();
  final Map<String, Column> columns = new LinkedHashMap<>();
  String name = "model";
  boolean maximizing;
  @Nullable Row objective;

  /** A row of type N, E, G or L. NaN stands for a value that the file has not given. */
  static final class Row {
    final char type;
    double rhs = Double.NaN;
    double range = Double.NaN;
    private int[] columns = new int[2];
    private double[] coefficients = new double[2];
    private int size;

    Row(char type) {
      this.type = type;
    }

    /** Adds a term of the newest column, and returns false if it already has one. */
    boolean add(int column, double coefficient) {
      if (size > 0 && columns[size - 1] == column) {
        return false;
      }
      if (size == columns.length) {
        columns = Arrays.copyOf(columns, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      columns[size] = column;
      coefficients[size++] = coefficient;
      return true;
    }

    double lower() {
      boolean below = type == 'L' || (type == 'E' && range < 0);
      return below ? otherLimit(-1) : givenLimit();
    }

    double upper() {
      boolean above = type == 'G' || (type == 'E' && range > 0);
      return above ? otherLimit(1) : givenLimit();
    }

    private double givenLimit() {
      return Double.isNaN(rhs) ? 0 : rhs;
    }

    private double otherLimit(int sign) {
      return Double.isFinite(range)
          ? Decimals.add(givenLimit(), sign * Math.abs(range))
          : sign * Double.POSITIVE_INFINITY;
    }

    private Expression terms(Model model) {
      Expression.Builder terms = Expression.builder();
      for (int term = 0; term < size; term++) {
        terms.add(coefficients[term], model.variable(columns[term]));
      }
      return terms.build();
    }
  }

  /** A column. NaN stands for a bound that the file has not given. */
  static final class Column {
    boolean integer;
    double lower = Double.NaN;
    double upper = Double.NaN;

    private void addTo(Model model, String name) {
      double least = Double.isNaN(lower) ? (upper < 0 ? Double.NEGATIVE_INFINITY : 0) : lower;
      double unset = integer && Double.isNaN(lower) ? 1 : Double.POSITIVE_INFINITY;
      double most = Double.isNaN(upper) ? unset : upper;
      if (integer) {
        model.integer(name, least, most);
      } else {
        model.continuous(name, least, most);
      }
    }
  }

  Model build() {
    Model model = new Model(name);
    columns.forEach((id, column) -> column.addTo(model, id));
    rows.forEach(
        (id, row) -> {
          if (row.type != 'N') {
            model.require(id, row.terms(model).between(row.lower(), row.upper()));
          }
        });
    Expression goal =
        objective == null ? Expression.of(0) : objective.terms(model).minus(objective.givenLimit());
    if (maximizing) {
      model.maximize(goal);
    } else {
      model.minimize(goal);
    }
    return model;
  }
}
