package org.zoneroute.modelling.internal;

import java.util.Arrays;
import org.zoneroute.modelling.ModelArrays;

/** The recheck of a solve, for rows that were not in its model. */
public final class RowCheck {
  private final Recheck recheck;

  /** Takes over the arrays. In a relaxation, no variable is integer. */
  public RowCheck(ModelArrays rows, boolean relaxed) {
    if (relaxed) {
      Arrays.fill(rows.integer(), false);
    }
    recheck = new Recheck(rows);
  }

  /** Returns whether the values keep the rows, by the same measure as in a solve. */
  public boolean holds(double[] values) {
    return recheck.cleanAndCheck(values).isEmpty();
  }
}
