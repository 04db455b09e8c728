package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.zoneroute.modelling.internal.Decimals;

/**
 * The upper bounds that stand in for "no limit", since integer solvers need a number. See {@link
 * Model#widenAsNeeded}.
 *
 * <p>Unless the objective rewards a large value, any solution stays as good when the variable drops
 * to the most that a row asks of it. So that much is all it needs.
 */
final class OpenBounds {
  /** Where the need has no end, an integer gets this range, which every solver handles well. */
  private static final double ENDLESS_NEED = 1e7;

  /** Keeps the rounding of a row's sum from adding a whole step. */
  private static final double ROUNDING = 1e-9;

  /** For each such variable, the bound that the user really means. */
  private final Map<Integer, Double> limits = new LinkedHashMap<>();

  void open(int column, double limit) {
    limits.put(column, limit);
  }

  boolean isEmpty() {
    return limits.isEmpty();
  }

  void close(int column) {
    limits.remove(column);
  }

  void copyFrom(OpenBounds other) {
    limits.putAll(other.limits);
  }

  /** Raises the bounds in a copy of a model's upper bounds. */
  void widen(Model model, double[] upper) {
    enough(model).forEach((column, enough) -> upper[column] = bound(model, column, enough));
  }

  /**
   * For each variable, a bound that loses no optimum, which may be infinite. One variable may push
   * another, so this repeats until none moves. What moves on for longer than any chain of them can
   * last is pushed round in a circle, and has no end.
   */
  private Map<Integer, Double> enough(Model model) {
    Map<Integer, Double> enough = new LinkedHashMap<>();
    boolean moved = !limits.isEmpty();
    double[] upper = moved ? model.columns.upper.clone() : model.columns.upper;
    for (int round = 0; moved; round++) {
      moved = false;
      for (Map.Entry<Integer, Double> open : limits.entrySet()) {
        int column = open.getKey();
        double need = new Reach(model, upper, column, open.getValue()).enough();
        if (need > upper[column]) {
          moved = limits.size() > 1;
          need = round > limits.size() ? open.getValue() : need;
        }
        upper[column] = need;
        enough.put(column, need);
      }
    }
    return enough;
  }

  private double bound(Model model, int column, double enough) {
    if (enough < Double.POSITIVE_INFINITY || !model.columns.integer[column]) {
      return enough;
    }
    Reach alone = new Reach(model, model.columns.upper, column, enough);
    return Math.max(ENDLESS_NEED, Math.ceil(alone.finiteNeed));
  }

  /** Makes the raised bounds the model's own, so that rows added later do not move them. */
  void fix(Model model) {
    widen(model, model.columns.upper);
    limits.clear();
  }

  /** Returns the bound that the user really means, if the variable's own only stands in for it. */
  OptionalDouble limit(int column) {
    Double limit = limits.get(column);
    return limit == null ? OptionalDouble.empty() : OptionalDouble.of(limit);
  }

  /** Returns a warning for each bound that may fall short even so. */
  List<String> warnings(Model model) {
    List<String> warnings = new ArrayList<>();
    enough(model)
        .forEach(
            (column, enough) -> {
              double bound = bound(model, column, enough);
              if (bound < enough) {
                warnings.add(
                    "%s was searched only up to %s, since nothing limits what the model asks of it: bound it, or the variables in its constraints"
                        .formatted(model.variable(column), Decimals.text(bound)));
              }
            });
    return warnings;
  }

  /** How high the rows can push one variable, and how high they let it go. */
  private static final class Reach {
    private final Columns columns;
    private final Rows rows;
    private final double[] upper;
    private final boolean integer;
    private final double limit;
    private double finiteNeed;
    private boolean endless;
    private double allowed = Double.POSITIVE_INFINITY;

    Reach(Model model, double[] upper, int column, double limit) {
      this.upper = upper;
      this.limit = limit;
      columns = model.columns;
      rows = model.rows;
      integer = columns.integer[column];
      finiteNeed = Math.max(columns.lower[column], upper[column]);
      Expression objective = model.objective();
      for (int term = 0; term < objective.termCount(); term++) {
        endless |=
            objective.column(term) == column
                && (objective.coefficient(term) > 0) == model.isMaximizing();
      }
      for (int row = 0; row < rows.size; row++) {
        for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
          if (rows.columns[term] == column && !rows.isRemoved(row)) {
            read(row, term);
          }
        }
      }
    }

    /** A bound that loses no optimum. It may be infinite. */
    double enough() {
      double need = endless ? Math.max(finiteNeed, allowed) : finiteNeed;
      return Math.min(limit, integer ? Math.ceil(need - ROUNDING) : need);
    }

    /** Reads the row as floor ≤ variable + rest ≤ roof. */
    private void read(int row, int own) {
      double coefficient = rows.coefficients[own];
      double leastRest = 0;
      for (int term = rows.starts[row]; term < rows.starts[row + 1]; term++) {
        if (term != own) {
          double share = rows.coefficients[term] / coefficient;
          leastRest += share * (share > 0 ? columns.lower : upper)[rows.columns[term]];
        }
      }
      double floor = (coefficient > 0 ? rows.lower : rows.upper)[row] / coefficient;
      double roof = (coefficient > 0 ? rows.upper : rows.lower)[row] / coefficient;
      if (Double.isFinite(floor) && Double.isFinite(leastRest)) {
        finiteNeed = Math.max(finiteNeed, floor - leastRest);
      } else if (Double.isFinite(floor)) {
        endless = true;
      }
      if (!rows.conditions.containsKey(row)) {
        allowed = Math.min(allowed, roof - leastRest);
      }
    }
  }
}
