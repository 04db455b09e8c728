package org.zoneroute.modelling;

import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where a model was copied from, which tells the variables and rows that two models have in common.
 * It holds no model, so a copy does not keep its original in memory.
 */
final class Lineage {
  private final @Nullable Lineage parent;
  private final int depth;
  private final int inheritedVariables;
  private final int inheritedRows;

  Lineage() {
    this(null, 0, 0);
  }

  Lineage(@Nullable Lineage parent, int inheritedVariables, int inheritedRows) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.inheritedVariables = inheritedVariables;
    this.inheritedRows = inheritedRows;
  }

  /** Returns how many variables, counted from the first, are the same in both models. */
  int commonVariables(Lineage other) {
    return common(other, lineage -> lineage.inheritedVariables);
  }

  /** Returns the first term of an expression whose variable this model does not have, or -1. */
  int foreignTerm(Expression expression) {
    Model owner = expression.owner();
    if (owner != null && owner.lineage != this) {
      int common = commonVariables(owner.lineage);
      for (int term = 0; term < expression.termCount(); term++) {
        if (expression.column(term) >= common) {
          return term;
        }
      }
    }
    return -1;
  }

  /** Returns how many row slots, counted from the first, are the same in both models. */
  int commonRows(Lineage other) {
    return common(other, lineage -> lineage.inheritedRows);
  }

  /** Climbs from both models to their nearest ancestor, taking the least that was handed down. */
  private int common(Lineage other, ToIntFunction<Lineage> inherited) {
    int count = Integer.MAX_VALUE;
    Lineage one = this;
    Lineage two = other;
    while (one != two) {
      Lineage deeper = one.depth >= two.depth ? one : two;
      if (deeper.parent == null) {
        return 0;
      }
      count = Math.min(count, inherited.applyAsInt(deeper));
      two = deeper == one ? two : one;
      one = deeper.parent;
    }
    return count;
  }
}
