package org.zoneroute.replay;

/** A replay has stopped making progress. The message says where, and what to change. */
public final class StuckException extends RuntimeException {
  private final long since;

  StuckException(String message, long since) {
    super(message);
    this.since = since;
  }

  /** The simulated milliseconds at which the last progress was made. */
  public long since() {
    return since;
  }
}
