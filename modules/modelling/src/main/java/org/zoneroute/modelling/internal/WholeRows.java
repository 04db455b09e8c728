package org.zoneroute.modelling.internal;

import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;

/** Reads rows whose variables are all integer as whole numbers of steps. Not thread-safe. */
final class WholeRows {
  private final ModelArrays model;
  private long[] steps = new long[16];

  WholeRows(ModelArrays model) {
    this.model = model;
  }

  /** Scales a row and returns its step, or null if its values lie on no grid. */
  @Nullable Step read(int row) {
    int from = model.rowStarts()[row];
    int to = model.rowStarts()[row + 1];
    for (int term = from; term < to; term++) {
      if (!model.integer()[model.columns()[term]]) {
        return null;
      }
    }
    if (to - from > steps.length) {
      steps = new long[2 * (to - from)];
    }
    return Step.scale(model.coefficients(), from, to, steps, 0);
  }

  /**
   * Returns the steps that whole values give the row last read.
   *
   * @throws ArithmeticException on overflow
   */
  long activity(int row, double[] values) {
    int from = model.rowStarts()[row];
    long sum = 0;
    for (int term = from; term < model.rowStarts()[row + 1]; term++) {
      long value = (long) values[model.columns()[term]];
      sum = Math.addExact(sum, Math.multiplyExact(steps[term - from], value));
    }
    return sum;
  }
}
