package org.zoneroute.modelling;

/** An error inside a solver, through no known fault of the request. */
public final class SolverFailedException extends RuntimeException {
  /** Creates the exception from the solver's account of the error. */
  public SolverFailedException(String message) {
    super(message);
  }

  /** Creates the exception, keeping the error behind it. */
  public SolverFailedException(String message, Throwable cause) {
    super(message, cause);
  }
}
