package org.zoneroute.modelling;

import java.util.Optional;
import org.zoneroute.modelling.internal.Decimals;

/**
 * The linear rows of an indicator constraint. With x from 0 to 10, "x ≤ 3 if b" becomes x + 7 b ≤
 * 10: the M of 7 is just enough to free x when b is 0.
 */
final class BigM {
  /** Solvers drop much smaller coefficients, and a larger M than needed is still right. */
  private static final double SMALLEST = 1e-6;

  private final Model model;
  private final Ranges ranges;
  private final Constraint row;
  private final Condition condition;

  private BigM(Model model, Ranges ranges, Constraint row, Condition condition) {
    this.model = model;
    this.ranges = ranges;
    this.row = row;
    this.condition = condition;
  }

  /**
   * Adds the rows under the constraint's name, and leaves the constraint itself as it is.
   *
   * @throws SolveRefusedException naming a variable whose missing bound leaves no finite M
   */
  static void addRows(Model model, Ranges ranges, Constraint row, Condition condition) {
    BigM lowering = new BigM(model, ranges, row, condition);
    lowering.addAtMost(row.expression(), row.upper());
    lowering.addAtMost(row.expression().times(-1), -row.lower());
  }

  private void addAtMost(Expression terms, double limit) {
    Expression literal = condition.literal();
    if (Double.isInfinite(limit) || ranges.most(literal) < 1) {
      return;
    }
    if (ranges.least(literal) > 0) {
      model.require(row.name(), terms.atMost(limit));
      return;
    }
    Expression whileOff = withConditionOff(terms);
    Optional<String> missing = ranges.missingBound(whileOff);
    if (missing.isPresent()) {
      throw new SolveRefusedException(
          "Constraint %s needs a big M, but %s: give it one".formatted(row.name(), missing.get()));
    }
    double excess = Decimals.add(ranges.most(whileOff), -limit);
    double m = excess <= 0 ? 0 : Math.max(excess, SMALLEST);
    if (ranges.most(terms) > limit) {
      model.require(row.name(), terms.plus(literal.times(m)).atMost(Decimals.add(limit, m)));
    }
  }

  /** The condition's variable may be among the terms, and its value is known where M matters. */
  private Expression withConditionOff(Expression terms) {
    Expression.Builder rest = Expression.builder();
    for (int term = 0; term < terms.termCount(); term++) {
      if (terms.column(term) != condition.variable().index()) {
        rest.add(terms.coefficient(term), terms.variable(term));
      } else if (!condition.value()) {
        rest.add(terms.coefficient(term));
      }
    }
    return rest.build();
  }
}
