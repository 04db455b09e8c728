package org.zoneroute.modelling;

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

  Relation(Expression left, Expression right, double lower, double upper) {
    Columns.checkLimits(lower, upper);
    this.left = left;
    this.right = right;
    this.lower = lower;
    this.upper = upper;
  }

  @Override
  public String toString() {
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
