package org.zoneroute.modelling;

/** A request that a solver cannot honour exactly. The message names the variable, row or option. */
public final class SolveRefusedException extends IllegalArgumentException {
  /** Creates a refusal whose message gives the cause and the fix. */
  public SolveRefusedException(String message) {
    super(message);
  }
}
