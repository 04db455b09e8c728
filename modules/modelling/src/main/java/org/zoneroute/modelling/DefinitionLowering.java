package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.zoneroute.modelling.spi.Extremum;

/**
 * Turns each max and min of a model into rows and indicator constraints, or into a solver's own
 * form. Below, max stands for both.
 *
 * <p>A max is at least each part. If nothing in the model gains from its being larger, as when it
 * is minimised, that is enough, and a solution is mended by evaluating it. Otherwise one binary
 * variable a part chooses the part that it equals.
 */
final class DefinitionLowering {
  private final Model model;
  private final boolean nativeForm;

  // The variables that the objective, a row or a bound may keep from falling, and from rising.
  private final BitSet heldUp = new BitSet();
  private final BitSet heldDown = new BitSet();

  private DefinitionLowering(Model model, boolean nativeForm) {
    this.model = model;
    this.nativeForm = nativeForm;
  }

  /** Lowers in place. Returns the definitions that a solution needs evaluated, in that order. */
  static List<Definition> apply(Model model, boolean nativeForm) {
    return model.rows.definitions.isEmpty()
        ? List.of()
        : new DefinitionLowering(model, nativeForm).lowerAll();
  }

  private List<Definition> lowerAll() {
    TreeMap<Integer, Definition> definitions = new TreeMap<>(model.rows.definitions);
    model.rows.definitions.clear();
    definitions.values().forEach(definition -> definition.evaluate(model.columns.hint));
    hold(model.objective(), model.isMaximizing(), !model.isMaximizing());
    holdByRows(0);
    List<Definition> oneSided = new ArrayList<>();
    // Last to first, since a later one may have an earlier one among its parts.
    for (Map.Entry<Integer, Definition> entry : definitions.descendingMap().entrySet()) {
      Definition definition = entry.getValue();
      String name = model.rows.names.get(entry.getKey());
      int firstNewRow = model.rows.size;
      for (int part = 0; part < definition.parts().size(); part++) {
        model.require(name + ".covers", part, side(definition, part, definition.isMax()));
      }
      if (!isHeld(definition)) {
        oneSided.add(definition);
      } else if (nativeForm) {
        addOperands(definition, name);
      } else {
        addChoice(definition, name);
      }
      holdByRows(firstNewRow);
    }
    Collections.reverse(oneSided);
    return oneSided;
  }

  private static Relation side(Definition definition, int part, boolean above) {
    Expression other = definition.parts().get(part);
    return above ? definition.result().atLeast(other) : definition.result().atMost(other);
  }

  private void addChoice(Definition definition, String name) {
    int hinted = definition.decidingPart(model.columns.hint);
    List<Variable> choices = new ArrayList<>();
    for (int part = 0; part < definition.parts().size(); part++) {
      Variable chosen = model.binary(name + ".is", part);
      model.require(
          name + ".equals", part, side(definition, part, !definition.isMax()).onlyIf(chosen));
      if (hinted >= 0) {
        model.hint(chosen, part == hinted ? 1 : 0);
      }
      choices.add(chosen);
    }
    model.require(name + ".choice", Expression.sum(choices).equalTo(1));
  }

  /** Solvers take the max of variables, so each part gets one. */
  private void addOperands(Definition definition, String name) {
    double infinity = Double.POSITIVE_INFINITY;
    List<Integer> operands = new ArrayList<>();
    for (Expression part : definition.parts()) {
      Variable operand =
          Definition.isWhole(part, model)
              ? model.integer(name + ".part", -infinity, infinity, operands.size())
              : model.continuous(name + ".part", -infinity, infinity, operands.size());
      model.require(name + ".part", operands.size(), operand.equalTo(part));
      model.columns.hint[operand.index()] = part.valueAt(model.columns.hint);
      operands.add(operand.index());
    }
    model.rows.extrema.add(new Extremum(definition.result().index(), operands, definition.isMax()));
  }

  private boolean isHeld(Definition definition) {
    int j = definition.result().index();
    if (model.columns.integer[j]
        && !definition.parts().stream().allMatch(part -> Definition.isWhole(part, model))) {
      return true; // Having to be whole may keep it from the value of its parts.
    }
    return definition.isMax()
        ? heldUp.get(j) || Double.isFinite(model.columns.lower[j])
        : heldDown.get(j) || Double.isFinite(model.columns.upper[j]);
  }

  private void holdByRows(int firstSlot) {
    Rows rows = model.rows;
    for (int slot = firstSlot; slot < rows.size; slot++) {
      if (!rows.isRemoved(slot)) {
        hold(
            rows.terms(model, slot, 0),
            Double.isFinite(rows.lower[slot]),
            Double.isFinite(rows.upper[slot]));
      }
    }
  }

  /** Notes that an expression is kept from falling, from rising, or both. */
  private void hold(Expression expression, boolean up, boolean down) {
    for (int term = 0; term < expression.termCount(); term++) {
      boolean positive = expression.coefficient(term) > 0;
      if (positive ? up : down) {
        heldUp.set(expression.column(term));
      }
      if (positive ? down : up) {
        heldDown.set(expression.column(term));
      }
    }
  }
}
