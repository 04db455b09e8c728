package org.zoneroute.modelling;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A decision variable: a light handle on its model, and as thread-safe as that. */
public final class Variable extends Expression {
  private final Model model;
  private final int index;

  Variable(Model model, int index) {
    this.model = model;
    this.index = index;
  }

  /** Returns the position in the model, from 0 in order of creation. */
  public int index() {
    return index;
  }

  /** Makes the name, such as {@code x} or {@code x[a,3]}. Names need not be unique. */
  public String name() {
    return model.columns.names.get(index);
  }

  /** Returns the name without its keys, such as {@code x}. */
  public String family() {
    return model.columns.names.family(index);
  }

  /** Returns the lower bound, which may be negative infinity. */
  public double lower() {
    return model.columns.lower[index];
  }

  /** Returns the upper bound, which may be infinity. */
  public double upper() {
    return model.columns.upper[index];
  }

  /** Returns whether the variable takes whole values only. Binary variables do. */
  public boolean isInteger() {
    return model.columns.integer[index];
  }

  /** Returns whether this is an integer variable with the bounds 0 and 1. */
  public boolean isBinary() {
    return isInteger() && lower() == 0 && upper() == 1;
  }

  /** Unlike {@link #isBinary}, this holds for a binary variable that has been fixed. */
  boolean isZeroOrOne() {
    return isInteger() && lower() >= 0 && upper() <= 1;
  }

  /** Returns the value in the warm start, if it has one. */
  public OptionalDouble hint() {
    double hint = model.columns.hint[index];
    return Double.isNaN(hint) ? OptionalDouble.empty() : OptionalDouble.of(hint);
  }

  @Override
  public int termCount() {
    return 1;
  }

  @Override
  public double coefficient(int term) {
    Objects.checkIndex(term, 1);
    return 1;
  }

  @Override
  public double constant() {
    return 0;
  }

  @Override
  int column(int term) {
    return index;
  }

  @Override
  Model owner() {
    return model;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Variable that
        && index == that.index
        && index < model.lineage.commonVariables(that.model.lineage);
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name();
  }
}
