package org.zoneroute.modelling;

import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Decimals;

/**
 * A linear equation or inequality, which binds once a model requires it. Immutable and thread-safe.
 */
public final class Relation {
  // lower <= left - right <= upper
  final Expression left;
  final Expression right;
  final double lower;
  final double upper;
  final @Nullable Condition condition;

  Relation(Expression left, Expression right, double lower, double upper) {
    this(left, right, lower, upper, null);
  }

  Relation(
      Expression left,
      Expression right,
      double lower,
      double upper,
      @Nullable Condition condition) {
    Columns.checkLimits(lower, upper);
    this.left = left;
    this.right = right;
    this.lower = lower;
    this.upper = upper;
    this.condition = condition;
  }

  /**
   * Returns an indicator constraint: this relation, binding only while a binary variable is 1.
   *
   * @throws IllegalArgumentException if the variable can be other than 0 or 1, or the relation has
   *     a condition already
   */
  public Relation onlyIf(Variable binary) {
    return when(new Condition(binary, true));
  }

  /** As {@link #onlyIf}, but binding only while the variable is 0. */
  public Relation onlyIfNot(Variable binary) {
    return when(new Condition(binary, false));
  }

  private Relation when(Condition added) {
    if (!added.variable().isZeroOrOne()) {
      throw new IllegalArgumentException(
          added.variable() + " cannot be a condition, as it is not binary: use Model.binary");
    }
    if (condition != null) {
      throw new IllegalArgumentException(
          this + " has a condition already: join the two in one binary variable");
    }
    return new Relation(left, right, lower, upper, added);
  }

  @Override
  public String toString() {
    return condition == null ? linearText() : condition + " -> " + linearText();
  }

  private String linearText() {
    Expression difference = left.minus(right);
    if (lower == upper) {
      return difference + " = " + Decimals.text(lower);
    }
    if (upper == Double.POSITIVE_INFINITY) {
      return difference + " >= " + Decimals.text(lower);
    }
    String prefix = lower == Double.NEGATIVE_INFINITY ? "" : Decimals.text(lower) + " <= ";
    return prefix + difference + " <= " + Decimals.text(upper);
  }
}
