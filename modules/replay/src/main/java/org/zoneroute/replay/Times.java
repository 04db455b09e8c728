package org.zoneroute.replay;

/** How long the pickers take. */
public enum Times {
  /** Exactly the instance's base time and pick time. */
  DETERMINISTIC,
  /**
   * Each visit and each unit draws from a normal distribution around the instance's time, with the
   * line's variance, and draws again while the result is negative.
   */
  STOCHASTIC
}
