package org.zoneroute.modelling.internal;

import java.util.Optional;
import org.zoneroute.modelling.ModelArrays;

/**
 * Spots the integer models on which floating-point solvers prove false things. Held against
 * enumeration, HiGHS called wrong solutions optimal now and then with coefficients near 3e7, and
 * nearly always near 1e9.
 */
final class Conditioning {
  private static final double WIDEST_SPAN = 1e7;

  private Conditioning() {}

  /** Returns the first row that is too badly scaled for a proof, if any. */
  static Optional<String> doubt(ModelArrays model) {
    if (!model.hasIntegers()) {
      return Optional.empty();
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double smallest = 1; // The step of an integer variable counts too.
      double largest = 0;
      double reach = 0;
      boolean whole = true;
      for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
        int j = model.columns()[term];
        double magnitude = Math.abs(model.coefficients()[term]);
        if (model.lower()[j] == 0 && model.upper()[j] == 0) {
          continue; // A variable that is fixed at 0 plays no part.
        }
        smallest = Math.min(smallest, magnitude);
        largest = Math.max(largest, magnitude);
        reach += magnitude * Math.max(-model.lower()[j], model.upper()[j]);
        whole &= model.integer()[j];
      }
      if (whole) {
        largest = Math.max(largest, ifReached(model.rowLower()[row], reach));
        largest = Math.max(largest, ifReached(model.rowUpper()[row], reach));
      }
      if (largest >= WIDEST_SPAN * smallest) {
        return Optional.of(
            "the numbers of constraint "
                + model.rowName(row)
                + " span from "
                + Decimals.text(smallest)
                + " to "
                + Decimals.text(largest));
      }
    }
    return Optional.empty();
  }

  private static double ifReached(double limit, double reach) {
    return Double.isFinite(limit) && Math.abs(limit) <= reach ? Math.abs(limit) : 0;
  }
}
