package org.zoneroute.modelling.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.zoneroute.modelling.ModelArrays;

/**
 * A model with each variable measured from a centre, and without the limits that lie far from it. A
 * row's limit counts as far if only a far value of some variable could reach it, since presolving
 * would turn it into such a bound.
 */
final class ShiftedModel {
  /** The model for the backend. */
  final ModelArrays arrays;

  /** The objective's value at the centre, without the offset. */
  final double objectiveShift;

  private final ModelArrays original;
  private final double[] centre;
  private boolean outOfReach;

  ShiftedModel(ModelArrays original, double[] centre, double widest) {
    this.original = original;
    this.centre = centre;
    arrays = original.copy();
    BigDecimal cost = BigDecimal.ZERO;
    for (int j = 0; j < centre.length; j++) {
      shift(arrays.lower(), arrays.upper(), j, term(1, j), widest);
      double hint = original.hints()[j] - centre[j];
      arrays.hints()[j] = Math.abs(hint) <= widest ? hint : Double.NaN;
      cost = cost.add(term(original.objective()[j], j));
    }
    objectiveShift = cost.doubleValue();
    for (int row = 0; row < original.rowCount(); row++) {
      BigDecimal activity = BigDecimal.ZERO;
      double largest = 0;
      for (int k = original.rowStarts()[row]; k < original.rowStarts()[row + 1]; k++) {
        activity = activity.add(term(original.coefficients()[k], original.columns()[k]));
        largest = Math.max(largest, Math.abs(original.coefficients()[k]));
      }
      shift(arrays.rowLower(), arrays.rowUpper(), row, activity, widest * largest);
    }
  }

  /** Whether a limit demands values far from the centre, so that this model is of no use. */
  boolean isOutOfReach() {
    return outOfReach;
  }

  /** Turns the backend's values into the original model's. */
  double[] restore(double[] shifted) {
    double[] values = new double[centre.length];
    Arrays.setAll(values, j -> centre[j] + shifted[j]);
    return values;
  }

  /** Whether values of the original model keep the limits that the backend was not given. */
  boolean keepsMissingLimits(double[] values) {
    for (int j = 0; j < values.length; j++) {
      if (breaks(values[j], -1, original.lower()[j], arrays.lower()[j])
          || breaks(values[j], 1, original.upper()[j], arrays.upper()[j])) {
        return false;
      }
    }
    for (int row = 0; row < original.rowCount(); row++) {
      double activity = 0;
      for (int k = original.rowStarts()[row]; k < original.rowStarts()[row + 1]; k++) {
        activity += original.coefficients()[k] * values[original.columns()[k]];
      }
      if (breaks(activity, -1, original.rowLower()[row], arrays.rowLower()[row])
          || breaks(activity, 1, original.rowUpper()[row], arrays.rowUpper()[row])) {
        return false;
      }
    }
    return true;
  }

  /** The side is 1 for an upper limit and -1 for a lower one. */
  private static boolean breaks(double value, int side, double limit, double limitGiven) {
    return Double.isInfinite(limitGiven) && side * value > side * limit;
  }

  private void shift(double[] lower, double[] upper, int k, BigDecimal by, double widest) {
    double least = minus(lower[k], by);
    double most = minus(upper[k], by);
    outOfReach |= least > widest || most < -widest;
    lower[k] = least < -widest ? Double.NEGATIVE_INFINITY : least;
    upper[k] = most > widest ? Double.POSITIVE_INFINITY : most;
  }

  private static double minus(double limit, BigDecimal by) {
    return by.signum() == 0 || Double.isInfinite(limit)
        ? limit
        : asWritten(limit).subtract(by).doubleValue();
  }

  /**
   * In doubles, the rounding errors of these large terms would outweigh what is left of a limit.
   */
  private BigDecimal term(double coefficient, int variable) {
    return centre[variable] == 0
        ? BigDecimal.ZERO
        : asWritten(coefficient).multiply(new BigDecimal(centre[variable]));
  }

  private static BigDecimal asWritten(double value) {
    Fraction fraction = Fraction.of(value);
    return fraction == null
        ? new BigDecimal(value)
        : BigDecimal.valueOf(fraction.numerator())
            .divide(BigDecimal.valueOf(fraction.denominator()), MathContext.DECIMAL128);
  }
}
