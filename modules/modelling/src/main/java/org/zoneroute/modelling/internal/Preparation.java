package org.zoneroute.modelling.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.zoneroute.modelling.ModelArrays;

/** Changes to a model's copy that keep its solutions, and leave a backend less to get wrong. */
final class Preparation {
  private Preparation() {}

  /**
   * Rounds integer variables' bounds inwards. Returns the variable left without a value, if any.
   */
  static Optional<String> roundBounds(ModelArrays model) {
    for (int j = 0; j < model.variableCount(); j++) {
      if (model.integer()[j]) {
        model.lower()[j] = Math.ceil(model.lower()[j]);
        model.upper()[j] = Math.floor(model.upper()[j]);
      }
      if (model.lower()[j] > model.upper()[j]) {
        return Optional.of("no value lies within the bounds of variable " + model.variableName(j));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a row that no values can satisfy, if one is plain to see. For a floating-point solver,
   * also moves each limit in to the nearest value that its row can take: x ≤ 0.9999995 becomes x ≤
   * 0, which no tolerance stretches to 1.
   */
  static Optional<String> roundRows(ModelArrays model, boolean floating) {
    WholeRows whole = new WholeRows(model);
    double[] lower = model.rowLower();
    double[] upper = model.rowUpper();
    for (int row = 0; row < lower.length; row++) {
      boolean empty = model.rowStarts()[row] == model.rowStarts()[row + 1];
      boolean impossible = lower[row] > upper[row] || (empty && (lower[row] > 0 || upper[row] < 0));
      Step step = whole.read(row);
      if (step != null) {
        long least = step.ceiling(lower[row]);
        long most = step.floor(upper[row]);
        impossible |= least > most;
        if (floating) {
          lower[row] =
              least == Long.MIN_VALUE || least == Long.MAX_VALUE ? lower[row] : step.value(least);
          upper[row] =
              most == Long.MIN_VALUE || most == Long.MAX_VALUE ? upper[row] : step.value(most);
        }
      }
      if (impossible) {
        return Optional.of("no values satisfy constraint " + model.rowName(row));
      }
    }
    return Optional.empty();
  }

  /** Removes the hints that their variables cannot take, with one warning for all. */
  static void dropBadHints(ModelArrays model, Consumer<String> warnings) {
    double[] hints = model.hints();
    int dropped = 0;
    String first = "";
    for (int j = 0; j < hints.length; j++) {
      double hint = hints[j];
      if (!Double.isNaN(hint)
          && (hint < model.lower()[j]
              || hint > model.upper()[j]
              || (model.integer()[j] && hint != Math.rint(hint)))) {
        if (dropped++ == 0) {
          first = model.variableName(j) + " cannot be " + Decimals.text(hint);
        }
        hints[j] = Double.NaN;
      }
    }
    if (dropped > 0) {
      warnings.accept("left " + dropped + " of the warm start's values out: " + first);
    }
  }
}
