package org.zoneroute.modelling;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.spi.Extremum;
import org.zoneroute.modelling.spi.Indicator;

/**
 * A copy of a model in flat arrays of exact length, for backends and writers. Each accessor returns
 * the same array every time; changing one changes this copy, never the model. Not thread-safe.
 *
 * <p>Row i holds the terms from {@code rowStarts()[i]} up to {@code rowStarts()[i + 1]}, with each
 * variable at most once, in no set order. An absent limit is an infinite double.
 *
 * <p>It is serialisable for the passage to a solver's process, within one release. Names stay
 * behind: there, variables and rows are named by their positions.
 */
public final class ModelArrays implements Serializable {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Model model;
  private final transient @Nullable RowPositions positions;
  private final String name;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final double[] hints;
  private final double[] objective;
  private final double offset;
  private final boolean maximizing;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] rowStarts;
  private final int[] columns;
  private final double[] coefficients;
  private final List<Indicator> indicators = new ArrayList<>();
  private final boolean hasBigM;
  private final List<Extremum> extrema;

  ModelArrays(Model model) {
    this.model = model;
    name = model.name();
    int variables = model.variableCount();
    lower = Arrays.copyOf(model.columns.lower, variables);
    upper = Arrays.copyOf(model.columns.upper, variables);
    model.openBounds.widen(model, upper);
    integer = Arrays.copyOf(model.columns.integer, variables);
    hints = Arrays.copyOf(model.columns.hint, variables);
    objective = new double[variables];
    Expression goal = model.objective();
    for (int term = 0; term < goal.termCount(); term++) {
      objective[goal.column(term)] = goal.coefficient(term);
    }
    offset = goal.constant();
    maximizing = model.isMaximizing();
    positions = model.rows.live();
    rowLower = new double[model.constraintCount()];
    rowUpper = new double[rowLower.length];
    rowStarts = new int[rowLower.length + 1];
    columns = new int[model.nonZeroCount()];
    coefficients = new double[columns.length];
    for (int row = 0; row < rowLower.length; row++) {
      copyRow(model.rows, positions.slot(row), row);
    }
    model.rows.conditions.forEach(
        (slot, condition) -> addIndicator(positions.position(slot), condition));
    hasBigM = model.rows.hasBigM;
    extrema = List.copyOf(model.rows.extrema);
  }

  private void addIndicator(int row, Condition condition) {
    indicators.add(
        new Indicator(
            row, condition.variable().index(), condition.value(), rowLower[row], rowUpper[row]));
    rowLower[row] = Double.NEGATIVE_INFINITY;
    rowUpper[row] = Double.POSITIVE_INFINITY;
  }

  private ModelArrays(ModelArrays other) {
    model = other.model;
    positions = other.positions;
    name = other.name;
    lower = other.lower.clone();
    upper = other.upper.clone();
    integer = other.integer.clone();
    hints = other.hints.clone();
    objective = other.objective.clone();
    offset = other.offset;
    maximizing = other.maximizing;
    rowLower = other.rowLower.clone();
    rowUpper = other.rowUpper.clone();
    rowStarts = other.rowStarts.clone();
    columns = other.columns.clone();
    coefficients = other.coefficients.clone();
    indicators.addAll(other.indicators);
    hasBigM = other.hasBigM;
    extrema = other.extrema;
  }

  /** Returns a copy with arrays of its own. */
  public ModelArrays copy() {
    return new ModelArrays(this);
  }

  private void copyRow(Rows rows, int slot, int row) {
    int from = rows.starts[slot];
    int length = rows.starts[slot + 1] - from;
    System.arraycopy(rows.columns, from, columns, rowStarts[row], length);
    System.arraycopy(rows.coefficients, from, coefficients, rowStarts[row], length);
    rowStarts[row + 1] = rowStarts[row] + length;
    rowLower[row] = rows.lower[slot];
    rowUpper[row] = rows.upper[slot];
  }

  /** Returns the model's name. */
  public String name() {
    return name;
  }

  /** Returns the number of variables. */
  public int variableCount() {
    return lower.length;
  }

  /** Returns the number of constraints. */
  public int rowCount() {
    return rowLower.length;
  }

  /** Makes the name of a variable. */
  public String variableName(int variable) {
    return model == null ? "<variable " + variable + ">" : model.variable(variable).name();
  }

  /** Makes the name of a constraint. */
  public String rowName(int row) {
    if (model == null || positions == null) {
      return "<row " + row + ">";
    }
    return model.rows.names.get(positions.slot(Objects.checkIndex(row, rowCount())));
  }

  /** Returns each variable's lower bound. */
  public double[] lower() {
    return lower;
  }

  /** Returns each variable's upper bound. */
  public double[] upper() {
    return upper;
  }

  /** Returns for each variable whether it is integer. */
  public boolean[] integer() {
    return integer;
  }

  /** Returns whether any variable is integer. */
  public boolean hasIntegers() {
    for (boolean whole : integer) {
      if (whole) {
        return true;
      }
    }
    return false;
  }

  /** Returns each variable's value in the warm start, or NaN where it has none. */
  public double[] hints() {
    return hints;
  }

  /** Returns the positions of the variables that have a value in the warm start. */
  public int[] hinted() {
    return IntStream.range(0, hints.length).filter(j -> !Double.isNaN(hints[j])).toArray();
  }

  /** Returns each variable's coefficient in the objective. */
  public double[] objective() {
    return objective;
  }

  /** Returns the objective's constant. */
  public double offset() {
    return offset;
  }

  /** Returns whether the objective is maximised. */
  public boolean isMaximizing() {
    return maximizing;
  }

  /** Returns each row's lower limit. */
  public double[] rowLower() {
    return rowLower;
  }

  /** Returns each row's upper limit. */
  public double[] rowUpper() {
    return rowUpper;
  }

  /** Returns where each row's terms start, and last the number of terms. */
  public int[] rowStarts() {
    return rowStarts;
  }

  /** Returns each term's variable. */
  public int[] columns() {
    return columns;
  }

  /** Returns each term's coefficient. */
  public double[] coefficients() {
    return coefficients;
  }

  /** Returns the indicator constraints that the rows do not enforce. */
  public List<Indicator> indicators() {
    return hasBigM ? List.of() : allIndicators();
  }

  /** Returns all indicator constraints, even if big-M rows enforce them, to check a solution by. */
  public List<Indicator> allIndicators() {
    return Collections.unmodifiableList(indicators);
  }

  /** Returns each max and min that the rows do not enforce. */
  public List<Extremum> extrema() {
    return extrema;
  }
}
