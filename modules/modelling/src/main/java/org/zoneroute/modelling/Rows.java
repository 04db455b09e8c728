package org.zoneroute.modelling;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Decimals;

/**
 * The constraints of a model, as a growing sparse matrix stored row by row. A removed row keeps its
 * slot, so that the handles on the others stay valid.
 */
final class Rows {
  final Names names = new Names();
  double[] lower = new double[16];
  double[] upper = new double[16];
  int[] starts = new int[17];
  int[] columns = new int[64];
  double[] coefficients = new double[64];
  int size;

  /** Where each variable last stood in {@link #columns}; stale entries are harmless. */
  private int[] positions = new int[16];

  private final BitSet removed = new BitSet();
  private int removedCount;
  private int removedTerms;
  private @Nullable RowPositions livePositions;

  int add(String family, Object[] keys, Relation relation, int variableCount) {
    reserve(relation.left.termCount() + relation.right.termCount(), variableCount);
    int end = append(relation.left, 1, starts[size]);
    end = dropZeros(append(relation.right, -1, end));
    double shift = Decimals.add(relation.right.constant(), -relation.left.constant());
    names.add(family, keys);
    lower[size] = Decimals.add(relation.lower, shift);
    upper[size] = Decimals.add(relation.upper, shift);
    starts[size + 1] = end;
    return size++;
  }

  void remove(int slot) {
    removed.set(slot);
    removedCount++;
    removedTerms += starts[slot + 1] - starts[slot];
    livePositions = null;
  }

  boolean isRemoved(int slot) {
    return removed.get(slot);
  }

  int count() {
    return size - removedCount;
  }

  int termCount() {
    return starts[size] - removedTerms;
  }

  /** Threads that only read may race here, and then compute the same immutable object. */
  RowPositions live() {
    RowPositions known = livePositions;
    if (known == null) {
      known = new RowPositions(removed.stream().toArray());
      livePositions = known;
    }
    return known;
  }

  void copyFrom(Rows other) {
    names.copyFrom(other.names);
    lower = other.lower.clone();
    upper = other.upper.clone();
    starts = other.starts.clone();
    columns = other.columns.clone();
    coefficients = other.coefficients.clone();
    size = other.size;
    other.removed.stream().forEach(this::remove);
  }

  Expression terms(Model model, int row, double constant) {
    int from = starts[row];
    int to = starts[row + 1];
    return new Terms(
        model,
        Arrays.copyOfRange(columns, from, to),
        Arrays.copyOfRange(coefficients, from, to),
        to - from,
        constant);
  }

  private int append(Expression part, int sign, int from) {
    int end = from;
    for (int term = 0; term < part.termCount(); term++) {
      int column = part.column(term);
      int seen = positions[column];
      double coefficient = sign * part.coefficient(term);
      if (seen >= starts[size] && seen < end && columns[seen] == column) {
        coefficients[seen] = Decimals.add(coefficients[seen], coefficient);
      } else {
        positions[column] = end;
        columns[end] = column;
        coefficients[end++] = coefficient;
      }
    }
    return end;
  }

  private int dropZeros(int end) {
    int kept = starts[size];
    for (int term = kept; term < end; term++) {
      if (coefficients[term] != 0) {
        columns[kept] = columns[term];
        coefficients[kept++] = coefficients[term];
      }
    }
    return kept;
  }

  private void reserve(int terms, int variableCount) {
    if (size == lower.length) {
      int capacity = size + size / 2;
      lower = Arrays.copyOf(lower, capacity);
      upper = Arrays.copyOf(upper, capacity);
      starts = Arrays.copyOf(starts, capacity + 1);
    }
    int needed = Math.addExact(starts[size], terms);
    if (needed > columns.length) {
      int capacity = Math.max(needed, needed + needed / 2);
      columns = Arrays.copyOf(columns, capacity);
      coefficients = Arrays.copyOf(coefficients, capacity);
    }
    if (variableCount > positions.length) {
      positions = Arrays.copyOf(positions, variableCount + variableCount / 2);
    }
  }
}
