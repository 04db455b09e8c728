package org.zoneroute.modelling;

import java.util.Locale;

/**
 * Something that not every solver can do; all honour the time limit, the gap and the seed. Asking
 * for a missing one is refused where it would change the answer, and otherwise noted in {@link
 * SolveResult#warnings()}.
 */
public enum Capability {
  /** Solves models with integer variables. */
  INTEGER_VARIABLES,
  /** Solves models with real variables, and so LP relaxations. */
  CONTINUOUS_VARIABLES,
  /** Gives the duals of a linear program. */
  DUALS,
  /** Proves a bound before its search ends. */
  BOUNDS,
  /** Searches from a warm start. */
  WARM_START,
  /** Can use more than one thread. */
  THREADS,
  /** Stops in mid-search when cancelled. */
  CANCELLATION,
  /** Hands over its log. */
  LOG,
  /** Reports progress while it runs. */
  TRACE,
  /** Takes parameters by its own names. */
  NATIVE_PARAMETERS;

  /** Returns the word used in output, such as {@code warm-start}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
