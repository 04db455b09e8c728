package org.zoneroute.modelling;

import java.util.Locale;

/** What a solve found. Why it stopped is a separate matter: see {@link StopReason}. */
public enum Status {
  /** A solution whose objective meets the proven bound. */
  OPTIMAL,
  /** A solution that is not proven best. */
  FEASIBLE,
  /** A proof that there is no solution. */
  INFEASIBLE,
  /** A proof that there are solutions, and no limit to how good they get. */
  UNBOUNDED,
  /** Neither a solution nor a proof. */
  UNKNOWN;

  /** Returns whether this status comes with a solution. */
  public boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }

  /** Returns the word used in output, such as {@code optimal}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
