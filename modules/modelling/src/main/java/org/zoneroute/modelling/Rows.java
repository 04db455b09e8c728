package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.spi.Extremum;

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

  /** By slot, the conditions of the indicator constraints. */
  final Map<Integer, Condition> conditions = new LinkedHashMap<>();

  /** By slot, each max and min. Its row has no limits, and is there for its name and its handle. */
  final Map<Integer, Definition> definitions = new LinkedHashMap<>();

  /** In a lowered model, the max and min that are left to the solver. */
  final List<Extremum> extrema = new ArrayList<>();

  /** Whether big-M rows stand beside the indicator constraints, as in a lowered model only. */
  boolean hasBigM;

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
    if (relation.condition != null) {
      conditions.put(size, relation.condition);
    }
    return size++;
  }

  /** Merges an expression's terms in the room after the last row, without adding a row. */
  Expression merged(Model model, Expression expression) {
    reserve(expression.termCount(), model.variableCount());
    starts[size + 1] = dropZeros(append(expression, 1, starts[size]));
    return terms(model, size, expression.constant());
  }

  void remove(int slot) {
    removed.set(slot);
    conditions.remove(slot);
    definitions.remove(slot);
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
    conditions.putAll(other.conditions);
    definitions.putAll(other.definitions);
    extrema.addAll(other.extrema);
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
