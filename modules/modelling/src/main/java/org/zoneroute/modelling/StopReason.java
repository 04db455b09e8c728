package org.zoneroute.modelling;

import java.util.Locale;

/** Why a solve stopped. What it found is a separate matter: see {@link Status}. */
public enum StopReason {
  /** The search ended in a proof: optimal, infeasible or unbounded. */
  COMPLETED,
  /** The gap fell to the one asked for. */
  GAP_LIMIT,
  /** Time ran out. */
  TIME_LIMIT,
  /** The solve was cancelled, or its thread interrupted. */
  CANCELLED,
  /** A heuristic search stopped making progress. */
  STALL,
  /** Another limit was met, such as a native one on nodes, memory or deterministic time. */
  WORK_LIMIT,
  /** The solver met numerical trouble, or its answer failed the recheck. */
  NUMERICAL,
  /** The solver's process died; a warning says how. Only an isolated solve lives to report it. */
  CRASHED;

  /** Returns the word used in output, such as {@code time-limit}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
