package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.zoneroute.modelling.internal.Step;
import org.zoneroute.modelling.spi.NativeForm;

/**
 * The one step that puts indicator constraints, max and min in a solver's terms: its own forms
 * where it has them, and linear rows otherwise.
 *
 * <p>The lowered model begins with the original's variables and rows, in their positions. An
 * indicator constraint stays in it beside its big-M rows, so that solutions are rechecked against
 * what it means: a large M would hide a violation within the tolerance of its row.
 */
final class Lowering {
  private final Model lowered;
  private final int ownVariables;
  private final List<Definition> toEvaluate;
  private final List<String> warnings;

  Lowering(Model source, Set<NativeForm> forms) {
    ownVariables = source.variableCount();
    boolean linear = source.rows.conditions.isEmpty() && source.rows.definitions.isEmpty();
    lowered = linear ? source : source.copy();
    List<Definition> definitions = List.copyOf(source.rows.definitions.values());
    toEvaluate = DefinitionLowering.apply(lowered, forms.contains(NativeForm.EXTREMUM));
    warnings = lowered.openBounds.warnings(lowered);
    if (linear) {
      return;
    }
    lowered.openBounds.fix(lowered);
    Ranges ranges = new Ranges(lowered, definitions);
    definitions.forEach(definition -> boundIfInteger(definition.result(), ranges));
    // SCIP's own indicators call a solution optimal in some models that are in fact unbounded.
    Expression gain = lowered.objective().times(lowered.isMaximizing() ? 1 : -1);
    boolean nativeIndicators =
        forms.contains(NativeForm.INDICATOR) && Double.isFinite(ranges.most(gain));
    lowered.rows.hasBigM = !nativeIndicators;
    for (int slot : new ArrayList<>(lowered.rows.conditions.keySet())) {
      Constraint row = new Constraint(lowered, slot);
      Condition condition = checkedCondition(row);
      roundLimits(row);
      if (!nativeIndicators) {
        BigM.addRows(lowered, ranges, row, condition);
      }
    }
  }

  /** Lowers to linear rows alone, for the LP relaxation, in which a condition means nothing. */
  static Lowering relaxed(Model source) {
    Lowering lowering = new Lowering(source, Set.of());
    Rows rows = lowering.lowered.rows;
    for (int slot : new ArrayList<>(rows.conditions.keySet())) {
      rows.lower[slot] = Double.NEGATIVE_INFINITY;
      rows.upper[slot] = Double.POSITIVE_INFINITY;
      rows.conditions.remove(slot);
    }
    return lowering;
  }

  /** See {@link Model#linearized()}. */
  static Model linearize(Model source) {
    Model linear = new Lowering(source.copy(), Set.of()).lowered;
    List<Integer> replaced = new ArrayList<>(linear.rows.conditions.keySet());
    replaced.addAll(source.rows.definitions.keySet());
    replaced.forEach(linear.rows::remove);
    linear.rows.hasBigM = false;
    return linear;
  }

  /** Returns the lowered model, which is the original itself if that is linear. */
  Model model() {
    return lowered;
  }

  List<String> warnings() {
    return warnings;
  }

  /** Turns a solution of the lowered model into one of the original. */
  double[] restore(double[] values) {
    double[] own = Arrays.copyOf(values, ownVariables);
    toEvaluate.forEach(definition -> definition.evaluate(own));
    return own;
  }

  /** Integer solvers need bounds, and for whole numbers these are exact. */
  private void boundIfInteger(Variable variable, Ranges ranges) {
    if (lowered.columns.integer[variable.index()]) {
      lowered.setBounds(variable, ranges.least(variable), ranges.most(variable));
    }
  }

  private Condition checkedCondition(Constraint row) {
    Condition condition = Objects.requireNonNull(lowered.rows.conditions.get(row.slot));
    Variable variable = lowered.variable(condition.variable().index());
    if (!variable.isZeroOrOne()) {
      throw new SolveRefusedException(
          "Constraint %s depends on %s, which can be other than 0 or 1: keep it binary"
              .formatted(row.name(), variable));
    }
    return condition;
  }

  /** Moves limits in to values that the row can take, which no tolerance stretches to the next. */
  private void roundLimits(Constraint row) {
    Expression terms = row.expression();
    int count = terms.termCount();
    if (!IntStream.range(0, count).allMatch(term -> terms.variable(term).isInteger())) {
      return;
    }
    double[] coefficients = IntStream.range(0, count).mapToDouble(terms::coefficient).toArray();
    Step step = Step.scale(coefficients, 0, count, new long[count], 0);
    if (step != null) {
      lowered.setLimits(
          row,
          onGrid(step, step.ceiling(row.lower()), row.lower()),
          onGrid(step, step.floor(row.upper()), row.upper()));
    }
  }

  private static double onGrid(Step step, long steps, double limit) {
    return steps == Long.MIN_VALUE || steps == Long.MAX_VALUE ? limit : step.value(steps);
  }
}
