package org.zoneroute.modelling;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A value for each variable of a model: the solution in a result, or a candidate for one. Each
 * method throws {@link IllegalStateException} on a result that has no solution.
 */
public abstract sealed class VariableValues permits SolveResult, Candidate {
  VariableValues() {}

  abstract Model model();

  abstract double[] array();

  /**
   * Returns the value of a variable or an expression. Integer variables have exactly whole values.
   */
  public double value(Expression expression) {
    model().checkOwns(expression);
    double[] values = array();
    for (int term = 0; term < expression.termCount(); term++) {
      if (expression.column(term) >= values.length) {
        throw new IllegalArgumentException(
            expression.variable(term) + " was added after the solve");
      }
    }
    return expression.valueAt(values);
  }

  /**
   * Returns a whole value.
   *
   * @throws IllegalStateException if the value is fractional
   */
  public long longValue(Expression expression) {
    double value = value(expression);
    if (value != Math.rint(value) || Math.abs(value) >= 0x1p63) {
      throw new IllegalStateException(expression + " is " + value + ", which is not a long");
    }
    return (long) value;
  }

  /** Returns whether a binary variable is 1; fails as {@link #longValue} does. */
  public boolean isSet(Variable variable) {
    return longValue(variable) != 0;
  }

  /** Returns the value of every variable, in the model's order. The map cannot be changed. */
  public Map<Variable, Double> values() {
    double[] values = array();
    Map<Variable, Double> map = new LinkedHashMap<>();
    for (int j = 0; j < values.length; j++) {
      map.put(model().variable(j), values[j]);
    }
    return Collections.unmodifiableMap(map);
  }

  /** Returns the values of a family by its keys, in their order. The map cannot be changed. */
  public <K> Map<K, Double> values(VariableFamily<K> family) {
    Map<K, Double> map = new LinkedHashMap<>();
    family.asMap().forEach((key, variable) -> map.put(key, value(variable)));
    return Collections.unmodifiableMap(map);
  }
}
