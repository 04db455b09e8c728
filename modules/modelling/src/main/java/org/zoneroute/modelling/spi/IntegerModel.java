package org.zoneroute.modelling.spi;

import java.util.Objects;
import java.util.function.IntFunction;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.internal.ImpliedBounds;
import org.zoneroute.modelling.internal.Step;

/**
 * A model of integer variables with each row, and the objective, scaled to whole numbers. It has
 * exactly the solutions of the original: a coefficient counts as the short decimal or simple
 * fraction it was written as, and any other is refused. Immutable and thread-safe.
 */
public final class IntegerModel {
  /** Whole numbers up to here pass through a double unchanged. */
  public static final long MAX_VALUE = (1L << 53) - 1;

  private static final double MAX_ACTIVITY = 0x1p61;

  /**
   * Scaled limits on a row.
   *
   * @param lower the lower limit, or {@code Long.MIN_VALUE} if it cannot bind
   * @param upper the upper limit, or {@code Long.MAX_VALUE} if it cannot bind
   */
  public record Limits(long lower, long upper) {}

  private final ModelArrays model;
  private final String solver;
  private final long[] lower;
  private final long[] upper;
  private final long[] coefficients;
  private final long[] rowLower;
  private final long[] rowUpper;
  private final long[] objective;
  private final Step objectiveStep;

  /**
   * Scales a job's model. A bound beyond {@code widest} is replaced by the one the rows imply.
   *
   * @param solver the backend's name, for messages
   * @param widest the largest magnitude of a variable that the solver takes
   * @throws SolveRefusedException naming the variable or row that cannot be scaled exactly
   */
  public IntegerModel(ModelArrays model, String solver, long widest) {
    this.model = model;
    this.solver = solver;
    lower = new long[model.variableCount()];
    upper = new long[model.variableCount()];
    coefficients = new long[model.coefficients().length];
    rowLower = new long[model.rowCount()];
    rowUpper = new long[model.rowCount()];
    objective = new long[model.variableCount()];
    for (int row = 0; row < rowLower.length; row++) {
      scaleRow(row);
    }
    findBounds(Math.min(widest, MAX_VALUE));
    for (int row = 0; row < rowLower.length; row++) {
      Limits limits = closed(row, rowLower[row], rowUpper[row]);
      rowLower[row] = limits.lower();
      rowUpper[row] = limits.upper();
    }
    objectiveStep = scaleObjective();
  }

  /** Returns a variable's lower bound. */
  public long lower(int variable) {
    return lower[variable];
  }

  /** Returns a variable's upper bound. */
  public long upper(int variable) {
    return upper[variable];
  }

  /** Returns the scaled coefficient of a term, indexed as in {@link ModelArrays#columns()}. */
  public long coefficient(int term) {
    return coefficients[term];
  }

  /** Returns a row's scaled lower limit, or {@code Long.MIN_VALUE} if it cannot bind. */
  public long rowLower(int row) {
    return rowLower[row];
  }

  /** Returns a row's scaled upper limit, or {@code Long.MAX_VALUE} if it cannot bind. */
  public long rowUpper(int row) {
    return rowUpper[row];
  }

  /** Returns the scaled limits that an indicator puts on its row. */
  public Limits limits(Indicator indicator) {
    int from = model.rowStarts()[indicator.row()];
    int to = model.rowStarts()[indicator.row() + 1];
    Step step =
        Objects.requireNonNull(Step.scale(model.coefficients(), from, to, new long[to - from], 0));
    return closed(indicator.row(), step.ceiling(indicator.lower()), step.floor(indicator.upper()));
  }

  /** Returns a variable's scaled coefficient in an objective that is always minimised. */
  public long cost(int variable) {
    return objective[variable];
  }

  /** Returns the offset in the units of {@link #cost}; it may be fractional. */
  public double costOffset() {
    return sign() * model.offset() / objectiveStep.value(1);
  }

  /** Converts a sum of {@link #cost} terms, without offset, to the model's own objective. */
  public double objectiveOf(long cost) {
    return Decimals.add(objectiveStep.value(sign() * cost), model.offset());
  }

  private int sign() {
    return model.isMaximizing() ? -1 : 1;
  }

  private void scaleRow(int row) {
    int from = model.rowStarts()[row];
    int to = model.rowStarts()[row + 1];
    Step step = Step.scale(model.coefficients(), from, to, coefficients, from);
    if (step == null) {
      throw inexact(
          "constraint " + model.rowName(row),
          model.coefficients(),
          from,
          to,
          term -> model.variableName(model.columns()[term]));
    }
    rowLower[row] = step.ceiling(model.rowLower()[row]);
    rowUpper[row] = step.floor(model.rowUpper()[row]);
  }

  private void findBounds(long widest) {
    ImpliedBounds bounds = new ImpliedBounds(model, coefficients, widest);
    bounds.propagate(rowLower, rowUpper);
    for (int j = 0; j < lower.length; j++) {
      lower[j] = (long) bounds.lower(j);
      upper[j] = (long) bounds.upper(j);
      if (lower[j] < -widest || upper[j] > widest) {
        throw new SolveRefusedException(
            solver
                + " needs every variable within ±"
                + widest
                + ", but "
                + model.variableName(j)
                + " ranges from "
                + Decimals.text(bounds.lower(j))
                + " to "
                + Decimals.text(bounds.upper(j))
                + ": narrow its bounds, or use highs or scip");
      }
    }
  }

  /** Opens the limits that cannot bind, and brings those that cannot be met into range. */
  private Limits closed(int row, long from, long to) {
    long least = 0;
    long most = 0;
    double magnitude = 0;
    for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
      int j = model.columns()[term];
      long coefficient = coefficients[term];
      magnitude += Math.max(1, reach(j)) * Math.abs((double) coefficient);
      least += coefficient * (coefficient > 0 ? lower[j] : upper[j]);
      most += coefficient * (coefficient > 0 ? upper[j] : lower[j]);
    }
    if (magnitude > MAX_ACTIVITY) {
      throw overflow("constraint " + model.rowName(row));
    }
    return new Limits(
        from <= least ? Long.MIN_VALUE : Math.min(from, most + 1),
        to >= most ? Long.MAX_VALUE : Math.max(to, least - 1));
  }

  private Step scaleObjective() {
    Step step = Step.scale(model.objective(), 0, objective.length, objective, 0);
    if (step == null) {
      throw inexact("the objective", model.objective(), 0, objective.length, model::variableName);
    }
    double magnitude = 0;
    for (int j = 0; j < objective.length; j++) {
      objective[j] *= sign();
      magnitude += reach(j) * Math.abs((double) objective[j]);
    }
    if (magnitude > (double) MAX_VALUE) {
      throw overflow("the objective");
    }
    return step;
  }

  private double reach(int variable) {
    return (double) Math.max(Math.abs(lower[variable]), Math.abs(upper[variable]));
  }

  private SolveRefusedException inexact(
      String place, double[] values, int from, int to, IntFunction<String> names) {
    for (int term = from; term < to; term++) {
      if (!Step.isExact(values[term])) {
        return new SolveRefusedException(
            solver
                + " cannot scale "
                + place
                + " to whole numbers exactly: the coefficient of "
                + names.apply(term)
                + " is "
                + values[term]
                + ". Round it to a short decimal, or use highs or scip");
      }
    }
    return overflow(place);
  }

  private SolveRefusedException overflow(String place) {
    return new SolveRefusedException(
        solver
            + " cannot take "
            + place
            + ": scaled to whole numbers it could overflow."
            + " Use fewer digits or narrower bounds, or use highs or scip");
  }
}
