package org.zoneroute.routing.policy;

/** What a box added to each zone's workload at the decision point, so that as much is taken off. */
final class Stops {
  final int[] zones;
  final long[] work;

  /** The lines of a stop, or 0 once its zone has finished the box. */
  final int[] openLines;

  int count;

  Stops(int capacity) {
    zones = new int[capacity];
    work = new long[capacity];
    openLines = new int[capacity];
  }
}
