package org.zoneroute.experiments;

import java.util.Locale;

/** How a run ended. The first five are a solver's answers; the others are failures. */
public enum RunStatus {
  /** A checked solution that meets its bound. */
  OPTIMAL,
  /** A checked solution, or a replay in which every box left complete. */
  FEASIBLE,
  /** The solver says that there is no solution. */
  INFEASIBLE,
  /** The solver says that the objective has no bound. */
  UNBOUNDED,
  /** The solver stopped with neither a solution nor a proof. */
  UNKNOWN,
  /** The solver cannot take the model or an option. */
  REFUSED,
  /** The solution failed its recheck. */
  INVALID,
  /** The process was killed at its deadline. */
  TIMEOUT,
  /** The process needed more memory than its cap. */
  OUT_OF_MEMORY,
  /** The process ended without an answer. */
  CRASH;

  /** Whether the run ended without an answer that can be used. */
  public boolean failed() {
    return compareTo(REFUSED) >= 0;
  }

  /** The word in {@code results.csv}, such as {@code out-of-memory}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
