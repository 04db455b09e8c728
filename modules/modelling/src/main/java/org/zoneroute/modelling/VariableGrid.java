package org.zoneroute.modelling;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleBiFunction;

/**
 * One variable for each pair of a row key and a column key. Immutable and thread-safe.
 *
 * <pre>{@code
 * VariableGrid<String, Integer> works = model.binaries("works", pickers, zones);
 * pickers.forEach(picker -> model.require("once", picker, works.row(picker).sum().atMost(1)));
 * }</pre>
 *
 * @param <R> the type of the row keys
 * @param <C> the type of the column keys
 */
public final class VariableGrid<R, C> {
  private final Map<R, VariableFamily<C>> rows = new LinkedHashMap<>();
  private final Set<C> columnKeys;

  private VariableGrid(Set<R> rowKeys, Set<C> columnKeys, BiFunction<R, C, Variable> variable) {
    this.columnKeys = columnKeys;
    for (R row : rowKeys) {
      rows.put(row, VariableFamily.of(columnKeys, column -> variable.apply(row, column)));
    }
  }

  /**
   * Makes a grid whose variables differ, row by row.
   *
   * @throws IllegalArgumentException if a key is given twice; no variable is made then
   */
  public static <R, C> VariableGrid<R, C> of(
      Iterable<? extends R> rows,
      Iterable<? extends C> columns,
      BiFunction<R, C, Variable> variable) {
    return new VariableGrid<>(
        VariableFamily.<R>distinct(rows), VariableFamily.<C>distinct(columns), variable);
  }

  /** Returns the variable of a pair of keys. An unknown key is an error, here as below. */
  public Variable get(R row, C column) {
    return row(row).get(column);
  }

  /** Returns the variables of one row, by their column keys. */
  public VariableFamily<C> row(R row) {
    VariableFamily<C> family = rows.get(row);
    if (family == null) {
      throw new IllegalArgumentException("There is no row key " + row + " among " + this);
    }
    return family;
  }

  /** Returns the variables of one column, by their row keys. */
  public VariableFamily<R> column(C column) {
    if (!columnKeys.contains(column)) {
      throw new IllegalArgumentException("There is no column key " + column + " among " + this);
    }
    return VariableFamily.of(rows.keySet(), row -> get(row, column));
  }

  /** Returns the sum of all variables. */
  public Expression sum() {
    return sum((row, column) -> 1);
  }

  /** Returns the sum of all variables, each times the coefficient of its keys. */
  public Expression sum(ToDoubleBiFunction<? super R, ? super C> coefficient) {
    return Expression.sum(
        rows.keySet(), row -> row(row).sum(column -> coefficient.applyAsDouble(row, column)));
  }

  @Override
  public String toString() {
    return rows.size() + " by " + columnKeys.size() + " variables";
  }
}
