package org.zoneroute.routing;

/**
 * How hard the decomposition tries before it calls a stall.
 *
 * @param patience the work, in looks at a line or a table cell, that a lane may spend on one target
 *     makespan without getting closer
 * @param closes whether a solver is asked to close the last gap
 */
record Effort(long patience, boolean closes) {
  static final Effort FULL = new Effort(300_000_000, true);
  static final Effort QUICK = new Effort(20_000_000, false);
}
