package org.zoneroute.modelling.internal.isolation;

/** The end of a solver's process before it had answered. The message says what is known of why. */
public final class SolverCrashException extends RuntimeException {
  SolverCrashException(String message) {
    super(message);
  }
}
