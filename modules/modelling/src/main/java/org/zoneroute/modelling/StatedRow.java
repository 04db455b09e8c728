package org.zoneroute.modelling;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.zoneroute.modelling.internal.RowCheck;
import org.zoneroute.modelling.spi.LazyRows;

/** A lazy constraint that a callback has stated, ready to be held against solutions. */
final class StatedRow {
  /**
   * A row that joins a running search is not screened for bad scaling, as a model's rows are. So
   * its numbers must lie between these two, a span within which a proof is trusted.
   */
  private static final double SMALLEST_TAME = 0.01;

  private static final double LARGEST_TAME = 99_999;

  final Candidate.Row source;
  final LazyRows.Row linear;
  private final int[] columns;
  private final RowCheck check;

  StatedRow(Model model, Candidate.Row source, boolean relaxed) {
    this.source = source;
    Excerpt excerpt = new Excerpt(model);
    excerpt.add(source.family(), source.relation());
    columns = excerpt.variables.keySet().stream().mapToInt(column -> column).toArray();
    check = new RowCheck(excerpt.model.toArrays(), relaxed);
    Constraint row = excerpt.model.constraint(0);
    Expression merged = row.expression();
    Map<Integer, Double> terms = new TreeMap<>();
    for (int term = 0; term < merged.termCount(); term++) {
      terms.put(columns[merged.column(term)], merged.coefficient(term));
    }
    linear = new LazyRows.Row(Collections.unmodifiableMap(terms), row.lower(), row.upper());
  }

  /** Returns something that is equal for two rows that say the same. */
  Object meaning() {
    Condition condition = source.relation().condition;
    return condition == null ? linear : List.of(linear, condition);
  }

  boolean isBrokenBy(double[] values) {
    double[] own = new double[columns.length];
    for (int k = 0; k < own.length; k++) {
      own[k] = values[columns[k]];
    }
    return !check.holds(own);
  }

  /** Returns whether a solver may take the row in mid-search. */
  boolean canJoinSearch() {
    return source.relation().condition == null
        && linear.terms().values().stream()
            .map(Math::abs)
            .allMatch(size -> size >= SMALLEST_TAME && size <= LARGEST_TAME)
        && DoubleStream.of(linear.lower(), linear.upper())
            .allMatch(limit -> Double.isInfinite(limit) || Math.abs(limit) <= LARGEST_TAME);
  }
}
