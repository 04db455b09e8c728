package org.zoneroute.modelling.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;

/** A model's objective: its value, its direction, and the grid that its values lie on, if any. */
final class Objective {
  private static final double TOLERANCE = 1e-6;
  private static final double NOISE = 1e-9;

  private final int[] columns;
  private final double[] coefficients;
  private final long[] steps;
  private final @Nullable Step step;
  private final double offset;
  private final int sign;

  /** With floating-point solvers, a grid finer than their tolerance proves nothing. */
  Objective(ModelArrays model, boolean floating) {
    double[] dense = model.objective();
    columns = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    coefficients = Arrays.stream(columns).mapToDouble(j -> dense[j]).toArray();
    steps = new long[columns.length];
    boolean whole = Arrays.stream(columns).allMatch(j -> model.integer()[j]);
    Step found = whole ? Step.scale(coefficients, 0, columns.length, steps, 0) : null;
    step = found != null && floating && found.value(1) < TOLERANCE ? null : found;
    offset = model.offset();
    sign = model.isMaximizing() ? -1 : 1;
  }

  boolean isConstant() {
    return columns.length == 0;
  }

  boolean isBetter(double value, double than) {
    return sign * value < sign * than;
  }

  /** Returns whether the bounds on the variables alone keep the objective finite. */
  boolean isBoxed(ModelArrays model) {
    return IntStream.range(0, columns.length)
        .allMatch(
            k ->
                Double.isFinite(
                    (sign * coefficients[k] > 0 ? model.lower() : model.upper())[columns[k]]));
  }

  double of(double[] values) {
    double sum = 0;
    double magnitude = 0;
    long count = 0;
    for (int k = 0; k < columns.length; k++) {
      double value = values[columns[k]];
      sum += coefficients[k] * value;
      magnitude += Math.abs((double) steps[k] * value);
      count += steps[k] * (long) value;
    }
    return step != null && magnitude < 0x1p62 ? at(step, count) : sum + offset + 0.0;
  }

  /** Moves an objective that a solver reported to the nearest grid point. */
  double nearest(double value) {
    return onGrid(value, 0.5);
  }

  /** Moves a bound up to the grid, unless it is within the solver's noise of the point below. */
  double tighten(double bound) {
    if (step == null) {
      return bound;
    }
    double noise = TOLERANCE * (1 + Math.abs(bound) + Math.abs(offset)) / step.value(1);
    return onGrid(bound, Math.min(0.5, Math.max(noise, 1e-4)));
  }

  /** Returns whether a tightened bound proves a value best; more kindly after a finished search. */
  boolean meets(double value, double bound, boolean exhausted) {
    double slack = step != null ? 0 : NOISE * (1 + Math.abs(value)) + (exhausted ? TOLERANCE : 0);
    return sign * (value - bound) <= slack;
  }

  /** Returns whether a solution beats a bound by more than noise, which shows the bound false. */
  boolean refutes(double value, double bound) {
    return sign * (bound - value) > (step != null ? 0 : TOLERANCE * (1 + Math.abs(value)));
  }

  private double onGrid(double value, double allowance) {
    if (step == null) {
      return value;
    }
    double count = sign * (value - offset) / step.value(1);
    double below = Math.floor(count);
    double rounded = count - below > allowance ? below + 1 : below;
    return Math.abs(count) < 0x1p62 ? at(step, sign * (long) rounded) : value;
  }

  private double at(Step grid, long count) {
    return Decimals.add(grid.value(count), offset) + 0.0;
  }
}
