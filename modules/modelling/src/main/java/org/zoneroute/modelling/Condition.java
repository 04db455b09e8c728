package org.zoneroute.modelling;

/** The value of a binary variable at which an indicator constraint binds. */
record Condition(Variable variable, boolean value) {
  boolean holds(double[] values) {
    return values[variable.index()] == (value ? 1 : 0);
  }

  /** Returns what is 1 while the condition holds, and 0 otherwise. */
  Expression literal() {
    return value ? variable : Expression.of(1).minus(variable);
  }

  @Override
  public String toString() {
    return variable + " = " + (value ? 1 : 0);
  }
}
