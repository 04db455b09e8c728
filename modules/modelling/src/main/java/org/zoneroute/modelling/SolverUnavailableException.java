package org.zoneroute.modelling;

/** A solver that cannot run here. The message says why, and how to add it. */
public final class SolverUnavailableException extends RuntimeException {
  /** Creates the exception from a message that gives the cause and the fix. */
  public SolverUnavailableException(String message) {
    super(message);
  }

  /** Creates the exception, keeping the error behind it. */
  public SolverUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
