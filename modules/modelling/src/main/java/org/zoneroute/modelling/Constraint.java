package org.zoneroute.modelling;

import org.jspecify.annotations.Nullable;

/**
 * A row of a model, lower ≤ expression ≤ upper, with the variables on the left and the constants
 * moved into the limits. It may have a {@linkplain Relation#onlyIf condition}, or stand for a max
 * or min. A light handle on its model, and as thread-safe as that.
 */
public final class Constraint {
  final Model model;
  final int slot;

  Constraint(Model model, int slot) {
    this.model = model;
    this.slot = slot;
  }

  /**
   * Returns the position in the model, from 0 in order of creation. It falls by one when an earlier
   * constraint is removed, and is -1 once this one is.
   */
  public int index() {
    return model.rows.live().position(slot);
  }

  /** Returns the name without its keys, such as {@code capacity}. */
  public String family() {
    return model.rows.names.family(slot);
  }

  /** Makes the name, such as {@code capacity[a]}. Names need not be unique. */
  public String name() {
    return model.rows.names.get(slot);
  }

  /** Returns the lower limit, which may be negative infinity. */
  public double lower() {
    return model.rows.lower[slot];
  }

  /** Returns the upper limit, which may be infinity. */
  public double upper() {
    return model.rows.upper[slot];
  }

  /** Returns a copy of the terms: each variable once, no zero coefficient and no constant. */
  public Expression expression() {
    return model.rows.terms(model, slot, 0);
  }

  /** Returns whether this is a plain row: not an indicator constraint, a max or a min. */
  public boolean isLinear() {
    return !model.rows.conditions.containsKey(slot) && !model.rows.definitions.containsKey(slot);
  }

  Relation relation() {
    return new Relation(
        expression(), Terms.ZERO, lower(), upper(), model.rows.conditions.get(slot));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constraint that
        && slot == that.slot
        && slot < model.lineage.commonRows(that.model.lineage);
  }

  @Override
  public int hashCode() {
    return slot;
  }

  @Override
  public String toString() {
    Definition definition = model.rows.definitions.get(slot);
    return name() + ": " + (definition != null ? definition : relation());
  }
}
