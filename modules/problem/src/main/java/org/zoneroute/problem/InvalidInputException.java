package org.zoneroute.problem;

/** Input that cannot be used. The message names the place, the value and the fix. */
public final class InvalidInputException extends IllegalArgumentException {
  /** Reports bad input. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Reports bad input that another exception revealed. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same fault, with a place such as a file and line put in front. */
  public InvalidInputException at(String place) {
    return new InvalidInputException(place + ": " + getMessage(), this);
  }
}
