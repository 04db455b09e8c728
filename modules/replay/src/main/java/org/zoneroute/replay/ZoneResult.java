package org.zoneroute.replay;

import org.zoneroute.problem.Zone;

/**
 * What one zone did in a replay. Its three times are milliseconds and add up to the makespan.
 *
 * @param zone the zone
 * @param visits the boxes that entered
 * @param plannedVisits those, and the boxes that rode past because the input buffer was full
 * @param units the units picked
 * @param busy the time that the picker worked, on the initial load too
 * @param blocked the time that a box waited for the picker while the output buffer was full
 * @param starved the time that the picker had no box
 */
public record ZoneResult(
    Zone zone, long visits, long plannedVisits, long units, long busy, long blocked, long starved) {
  /** The busy share of the makespan. */
  public double utilization() {
    return busy == 0 ? 0 : (double) busy / (busy + blocked + starved);
  }
}
