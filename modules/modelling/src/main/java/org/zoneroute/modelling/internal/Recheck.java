package org.zoneroute.modelling.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Extremum;
import org.zoneroute.modelling.spi.Indicator;

/**
 * Holds solutions against a model. Rows over integer variables with simple fractions as
 * coefficients are checked exactly, the others within the tolerance that solvers work to.
 */
final class Recheck {
  private static final double INTEGRALITY = 1e-5;
  private static final double FEASIBILITY = 1e-6;
  private static final double CANCELLATION = 1e-9;

  /** Those two shares grow with a row's size, but never to a unit: 1e12 + 1 is not 1e12. */
  private static final double LARGEST_SLACK = 0.1;

  /** What doubles lose of a row's largest term in any case. */
  private static final double ROUNDING = 1e-14;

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
      if (!(Math.abs(clean - value) <= tolerance && Math.abs(value) < RunningJob.INFINITE)) {
        return Optional.of(
            "variable " + model.variableName(j) + " cannot be " + Decimals.text(value));
      }
      values[j] = clean + 0.0; // Turns -0.0 into 0.0.
    }
    WholeRows whole = new WholeRows(model);
    for (int row = 0; row < rowLower.length; row++) {
      if (!holds(row, rowLower[row], rowUpper[row], values, whole)) {
        return Optional.of("it violates constraint " + model.rowName(row));
      }
    }
    return brokenLogic(values, whole);
  }

  private Optional<String> brokenLogic(double[] values, WholeRows whole) {
    for (Indicator indicator : model.allIndicators()) {
      if (values[indicator.variable()] == (indicator.value() ? 1 : 0)
          && !holds(indicator.row(), indicator.lower(), indicator.upper(), values, whole)) {
        return Optional.of("it violates constraint " + model.rowName(indicator.row()));
      }
    }
    for (Extremum extremum : model.extrema()) {
      var operands = extremum.operands().stream().mapToDouble(j -> values[j]).summaryStatistics();
      double meant = extremum.isMax() ? operands.getMax() : operands.getMin();
      double slack =
          model.integer()[extremum.result()] ? 0 : FEASIBILITY * Math.max(1, Math.abs(meant));
      if (Math.abs(values[extremum.result()] - meant) > slack) {
        return Optional.of("it violates constraint " + model.variableName(extremum.result()));
      }
    }
    return Optional.empty();
  }

  private boolean holds(int row, double lower, double upper, double[] values, WholeRows whole) {
    Step step = whole.read(row);
    if (step == null) {
      return nearlyHolds(row, lower, upper, values);
    }
    try {
      long activity = whole.activity(row, values);
      return step.ceiling(lower) <= activity && activity <= step.floor(upper);
    } catch (ArithmeticException overflow) {
      return !hasInexactValue(row, values) && nearlyHolds(row, lower, upper, values);
    }
  }

  /** Beyond 2^53 a double skips whole numbers. Such values come from a ray, not from a solution. */
  private boolean hasInexactValue(int row, double[] values) {
    return IntStream.range(model.rowStarts()[row], model.rowStarts()[row + 1])
        .anyMatch(term -> Math.abs(values[model.columns()[term]]) > 0x1p53);
  }

  private boolean nearlyHolds(int row, double lower, double upper, double[] values) {
    double activity = 0;
    double largest = 0;
    for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
      double part = model.coefficients()[term] * values[model.columns()[term]];
      activity += part;
      largest = Math.max(largest, Math.abs(part));
    }
    double shares = FEASIBILITY * Math.max(1, Math.abs(activity)) + CANCELLATION * largest;
    double slack = Math.min(shares, LARGEST_SLACK + ROUNDING * largest);
    return lower - slack <= activity && activity <= upper + slack;
  }
}
