package org.zoneroute.modelling.internal;

import java.util.stream.IntStream;
import org.zoneroute.modelling.ModelArrays;

/** Replaces bounds that are too wide for an integer solver by the ones that the rows imply. */
public final class ImpliedBounds {
  private static final int MAX_PASSES = 20;

  private final ModelArrays model;
  private final long[] coefficients;
  private final double widest;
  private final double[] lower;
  private final double[] upper;

  /** Takes the model's coefficients as whole numbers of steps. */
  public ImpliedBounds(ModelArrays model, long[] coefficients, long widest) {
    this.model = model;
    this.coefficients = coefficients;
    this.widest = (double) widest;
    lower = model.lower().clone();
    upper = model.upper().clone();
  }

  public double lower(int variable) {
    return lower[variable];
  }

  public double upper(int variable) {
    return upper[variable];
  }

  /** Narrows what it can, given the rows' limits in steps. */
  public void propagate(long[] rowLower, long[] rowUpper) {
    boolean changed = true;
    for (int pass = 0; changed && pass < MAX_PASSES && anyTooWide(); pass++) {
      changed = false;
      for (int row = 0; row < rowLower.length; row++) {
        changed |= narrow(row, 1, (double) rowUpper[row]);
        changed |= narrow(row, -1, -(double) rowLower[row]);
      }
    }
  }

  private boolean anyTooWide() {
    return IntStream.range(0, lower.length).anyMatch(j -> lower[j] < -widest || upper[j] > widest);
  }

  /** Works on sign * row ≤ limit. Sums stay below 2^52, where doubles are exact. */
  private boolean narrow(int row, int sign, double limit) {
    int from = model.rowStarts()[row];
    int to = model.rowStarts()[row + 1];
    double slack = limit;
    double magnitude = Math.abs(limit);
    int open = -1;
    for (int term = from; term < to; term++) {
      double least = least(term, sign);
      if (Math.abs(least) < 0x1p52) {
        slack -= least;
        magnitude += Math.abs(least);
      } else if (open < 0) {
        open = term;
      } else {
        return false;
      }
    }
    if (magnitude >= 0x1p52) {
      return false;
    }
    if (open >= 0) {
      return cap(open, sign, (long) slack);
    }
    boolean changed = false;
    for (int term = from; term < to; term++) {
      changed |= cap(term, sign, (long) (slack + least(term, sign)));
    }
    return changed;
  }

  private double least(int term, int sign) {
    double coefficient = sign * (double) coefficients[term];
    return coefficient * (coefficient > 0 ? lower : upper)[model.columns()[term]];
  }

  /** Applies sign * term ≤ room to a bound that is too wide. */
  private boolean cap(int term, int sign, long room) {
    int j = model.columns()[term];
    long coefficient = sign * coefficients[term];
    double most = (double) Math.floorDiv(room, Math.abs(coefficient));
    if (coefficient > 0 && upper[j] > widest && most < upper[j]) {
      // Never past the other bound: an infeasible row is the solver's to find.
      upper[j] = Math.max(most, lower[j]);
      return true;
    }
    if (coefficient < 0 && lower[j] < -widest && -most > lower[j]) {
      lower[j] = Math.min(-most, upper[j]);
      return true;
    }
    return false;
  }
}
