package org.zoneroute.modelling;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.zoneroute.modelling.internal.Decimals;

/**
 * The values that a model's variables can take: their bounds, and where one is infinite, what the
 * definitions of max and min and the rows imply.
 */
final class Ranges {
  /** Each pass follows at least one more link of a chain of rows; longer chains are rare. */
  private static final int MAX_PASSES = 20;

  /** Far above the rounding error of a sum, relative to its terms, so no whole value is lost. */
  private static final double ROUNDING = 1e-12;

  private final Model model;
  private final List<Definition> definitions;
  private final double[] lower;
  private final double[] upper;

  Ranges(Model model, List<Definition> definitions) {
    this.model = model;
    this.definitions = definitions;
    lower = new double[model.variableCount()];
    upper = new double[lower.length];
    for (int j = 0; j < lower.length; j++) {
      boolean whole = model.columns.integer[j];
      lower[j] = whole ? Math.ceil(model.columns.lower[j]) : model.columns.lower[j];
      upper[j] = whole ? Math.floor(model.columns.upper[j]) : model.columns.upper[j];
    }
    definitions.forEach(this::narrow);
    boolean changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES && anyInfinite(); pass++) {
      changed = false;
      Rows rows = model.rows;
      for (int slot = 0; slot < rows.size; slot++) {
        if (!rows.isRemoved(slot) && !rows.conditions.containsKey(slot)) {
          changed |= close(slot, 1, rows.upper[slot]);
          changed |= close(slot, -1, -rows.lower[slot]);
        }
      }
      definitions.forEach(this::narrow);
    }
  }

  double least(Expression expression) {
    return -most(expression.times(-1));
  }

  /** Returns the largest value of an expression that has each variable once. It may be infinite. */
  double most(Expression expression) {
    double sum = expression.constant();
    for (int term = 0; term < expression.termCount(); term++) {
      double bound = highEnd(expression, term);
      if (Double.isInfinite(bound)) {
        return Double.POSITIVE_INFINITY;
      }
      sum = Decimals.add(sum, Decimals.multiply(expression.coefficient(term), bound));
    }
    return sum;
  }

  /** Names the missing bound that lets an expression grow without end, if there is one. */
  Optional<String> missingBound(Expression expression) {
    for (int term = 0; term < expression.termCount(); term++) {
      if (Double.isInfinite(highEnd(expression, term))) {
        return Optional.of(missingBound(expression.variable(term), expression.coefficient(term)));
      }
    }
    return Optional.empty();
  }

  /** A max or min lacks a bound only because a part does, so the part's variable is named. */
  private String missingBound(Variable variable, double direction) {
    return definitions.stream()
        .filter(definition -> definition.result().equals(variable))
        .flatMap(definition -> definition.parts().stream())
        .flatMap(part -> missingBound(part.times(direction)).stream())
        .findFirst()
        .orElse(variable + " has no " + (direction > 0 ? "upper" : "lower") + " bound");
  }

  private double highEnd(Expression expression, int term) {
    return (expression.coefficient(term) > 0 ? upper : lower)[expression.column(term)];
  }

  private boolean anyInfinite() {
    return IntStream.range(0, lower.length).anyMatch(j -> Double.isInfinite(upper[j] - lower[j]));
  }

  private void narrow(Definition definition) {
    var lows = definition.parts().stream().mapToDouble(this::least).summaryStatistics();
    var highs = definition.parts().stream().mapToDouble(this::most).summaryStatistics();
    int j = definition.result().index();
    lower[j] = Math.max(lower[j], definition.isMax() ? lows.getMax() : lows.getMin());
    upper[j] = Math.min(upper[j], definition.isMax() ? highs.getMax() : highs.getMin());
  }

  /** Replaces the infinite bounds that sign * row ≤ limit closes, and returns whether any. */
  private boolean close(int slot, int sign, double limit) {
    if (Double.isInfinite(limit)) {
      return false;
    }
    Rows rows = model.rows;
    double slack = limit;
    double magnitude = Math.abs(limit);
    int open = -1;
    for (int term = rows.starts[slot]; term < rows.starts[slot + 1]; term++) {
      double least = least(term, sign);
      if (Double.isFinite(least)) {
        slack -= least;
        magnitude += Math.abs(least);
      } else if (open < 0) {
        open = term;
      } else {
        return false;
      }
    }
    if (open >= 0) {
      return cap(open, sign, slack, magnitude);
    }
    boolean changed = false;
    for (int term = rows.starts[slot]; term < rows.starts[slot + 1]; term++) {
      changed |= cap(term, sign, slack + least(term, sign), magnitude);
    }
    return changed;
  }

  private double least(int term, int sign) {
    double coefficient = sign * model.rows.coefficients[term];
    return coefficient * (coefficient > 0 ? lower : upper)[model.rows.columns[term]];
  }

  /** Applies sign * term ≤ room, if the bound on that side is infinite. */
  private boolean cap(int term, int sign, double room, double magnitude) {
    int j = model.rows.columns[term];
    double coefficient = sign * model.rows.coefficients[term];
    double[] side = coefficient > 0 ? upper : lower;
    if (Double.isFinite(side[j])) {
      return false;
    }
    double most =
        model.columns.integer[j]
            ? Math.floor((room + ROUNDING * magnitude) / Math.abs(coefficient))
            : room / Math.abs(coefficient);
    side[j] = coefficient > 0 ? most : -most;
    return true;
  }
}
