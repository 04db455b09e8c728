package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A variable that is the largest, or the smallest, of expressions in earlier variables. */
record Definition(Variable result, List<Expression> parts, boolean isMax) {
  /** Adds the variable, and the row that stands for the definition, under one name. */
  static Variable add(
      Model model, String family, Object[] keys, Iterable<? extends Expression> of, boolean isMax) {
    List<Expression> parts = new ArrayList<>();
    of.forEach(part -> parts.add(model.merged(part)));
    if (parts.isEmpty()) {
      throw new IllegalArgumentException(
          "%s is the %s of nothing: give at least one expression"
              .formatted(family, isMax ? "max" : "min"));
    }
    double infinity = Double.POSITIVE_INFINITY;
    Variable result =
        parts.stream().allMatch(part -> isWhole(part, model))
            ? model.integer(family, -infinity, infinity, keys)
            : model.continuous(family, -infinity, infinity, keys);
    new Definition(result, List.copyOf(parts), isMax).require(model, family, keys);
    return result;
  }

  void require(Model model, String family, Object[] keys) {
    Constraint row = model.add(family, keys, result.atMost(Double.POSITIVE_INFINITY));
    model.rows.definitions.put(row.slot, this);
  }

  /** Returns the position of the part that decides, or -1 if a value that it takes is NaN. */
  int decidingPart(double[] values) {
    int deciding = -1;
    double best = Double.NaN;
    for (int part = 0; part < parts.size(); part++) {
      double value = parts.get(part).valueAt(values);
      if (Double.isNaN(value)) {
        return -1;
      }
      if (deciding < 0 || (isMax ? value > best : value < best)) {
        deciding = part;
        best = value;
      }
    }
    return deciding;
  }

  /** Gives the result the value that the parts have, if they all have one. */
  void evaluate(double[] values) {
    int part = decidingPart(values);
    if (part >= 0) {
      values[result.index()] = parts.get(part).valueAt(values);
    }
  }

  /** Returns whether an expression can only be whole in a model. */
  static boolean isWhole(Expression part, Model model) {
    return part.constant() == Math.rint(part.constant())
        && IntStream.range(0, part.termCount())
            .allMatch(
                term ->
                    model.columns.integer[part.column(term)]
                        && part.coefficient(term) == Math.rint(part.coefficient(term)));
  }

  @Override
  public String toString() {
    return parts.stream()
        .map(Expression::toString)
        .collect(Collectors.joining(", ", result + (isMax ? " = max(" : " = min("), ")"));
  }
}
