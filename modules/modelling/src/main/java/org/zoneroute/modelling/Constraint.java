package org.zoneroute.modelling;

import org.jspecify.annotations.Nullable;

/**
 * A row of a model, lower ≤ expression ≤ upper, with the variables on the left and the constants
 * moved into the limits. A light handle on its model, and as thread-safe as that.
 */
public final class Constraint {
  final Model model;
  private final int index;

  Constraint(Model model, int index) {
    this.model = model;
    this.index = index;
  }

  /** Returns the position in the model, from 0 in order of creation. */
  public int index() {
    return index;
  }

  /** Makes the name, such as {@code capacity[a]}. Names need not be unique. */
  public String name() {
    return model.rows.names.get(index);
  }

  /** Returns the lower limit, which may be negative infinity. */
  public double lower() {
    return model.rows.lower[index];
  }

  /** Returns the upper limit, which may be infinity. */
  public double upper() {
    return model.rows.upper[index];
  }

  /** Returns a copy of the terms: each variable once, no zero coefficient and no constant. */
  public Expression expression() {
    return model.rows.terms(model, index, 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that && model == that.model && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name() + ": " + expression().between(lower(), upper());
  }
}
