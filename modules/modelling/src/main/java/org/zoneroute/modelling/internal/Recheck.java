package org.zoneroute.modelling.internal;

import java.util.Optional;
import org.zoneroute.modelling.ModelArrays;

/**
 * Holds solutions against a model. Rows over integer variables with simple fractions as
 * coefficients are checked exactly, the others within the tolerance that solvers work to.
 */
final class Recheck {
  private static final double INTEGRALITY = 1e-5;
  private static final double FEASIBILITY = 1e-6;
  private static final double CANCELLATION = 1e-9;

  private final ModelArrays model;
  private final double[] rowLower;
  private final double[] rowUpper;

  /** Keeps the row limits as they are now, whatever the backend is later given. */
  Recheck(ModelArrays model) {
    this.model = model;
    rowLower = model.rowLower().clone();
    rowUpper = model.rowUpper().clone();
  }

  /** Rounds away the solver's noise in place, then returns the first violation, if any. */
  Optional<String> cleanAndCheck(double[] values) {
    if (values.length != model.variableCount()) {
      return Optional.of(
          "it has " + values.length + " values for " + model.variableCount() + " variables");
    }
    for (int j = 0; j < values.length; j++) {
      double value = values[j];
      boolean integer = model.integer()[j];
      double clean =
          Math.max(
              model.lower()[j], Math.min(model.upper()[j], integer ? Math.rint(value) : value));
      double tolerance = integer ? INTEGRALITY : FEASIBILITY * Math.max(1, Math.abs(clean));
      if (!(Math.abs(clean - value) <= tolerance)) {
        return Optional.of(
            "variable " + model.variableName(j) + " cannot be " + Decimals.text(value));
      }
      values[j] = clean + 0.0; // Turns -0.0 into 0.0.
    }
    WholeRows whole = new WholeRows(model);
    for (int row = 0; row < rowLower.length; row++) {
      if (!holds(row, values, whole)) {
        return Optional.of("it violates constraint " + model.rowName(row));
      }
    }
    return Optional.empty();
  }

  private boolean holds(int row, double[] values, WholeRows whole) {
    Step step = whole.read(row);
    if (step == null) {
      return nearlyHolds(row, values);
    }
    try {
      long activity = whole.activity(row, values);
      return step.ceiling(rowLower[row]) <= activity && activity <= step.floor(rowUpper[row]);
    } catch (ArithmeticException overflow) {
      return nearlyHolds(row, values);
    }
  }

  private boolean nearlyHolds(int row, double[] values) {
    double activity = 0;
    double largest = 0;
    for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
      double part = model.coefficients()[term] * values[model.columns()[term]];
      activity += part;
      largest = Math.max(largest, Math.abs(part));
    }
    double slack = FEASIBILITY * Math.max(1, Math.abs(activity)) + CANCELLATION * largest;
    return rowLower[row] - slack <= activity && activity <= rowUpper[row] + slack;
  }
}
