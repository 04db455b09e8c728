package org.zoneroute.routing.policy;

import java.util.Arrays;
import org.zoneroute.problem.Instance;

/**
 * How crowded {@link Priced} expects each zone to be when the next box gets there. It blends three
 * signs, each relative to the mean over the zones:
 *
 * <ul>
 *   <li>the workload: AORA's W, which sees what really happens on the line, such as a slow zone;
 *   <li>the recent work, fading with each box, which keeps boxes in a row from one zone;
 *   <li>the backlog: the queue that a zone would have if it worked off an even share with each box.
 *       It keeps growing while a zone gets more than that, and so corrects a price that is too low.
 * </ul>
 *
 * <p>The values were tuned on short synthetic weeks of several seeds and kinds.
 */
final class Pressure {
  /** The pressure of an idle zone. At 0, visits to it would be free. */
  private static final double IDLE = 0.3;

  private static final double WORKLOAD_WEIGHT = 0.7;
  private static final double RECENT_WEIGHT = 0.3;
  private static final double BACKLOG_WEIGHT = 0.4;

  /** Recent work fades over so many boxes a zone: a little over half of those on a usual line. */
  private static final double RECENT_BOXES_A_ZONE = 2.4;

  /** A backlog drains a little faster than the mean zone's work comes, so that it does empty. */
  private static final double DRAIN = 1.02;

  /** In mean workloads. A bottleneck's backlog never drains, and must not drown the other signs. */
  private static final double LARGEST_BACKLOG = 3;

  /** The means of a box's work and visits follow about so many boxes, as the orders change. */
  private static final int BOXES_AVERAGED = 100;

  private final Instance line;
  private final double[] workloadScale;
  private final double[] recent;
  private final double[] backlog;
  private final long[] units;
  private double meanWorkload;
  private double workABox;
  private double visitsABox = 1;
  private int averaged = 1;

  /**
   * @param slowness each zone's time for a task, relative to the mean
   */
  Pressure(Instance line, double[] slowness) {
    this.line = line;
    // A slow zone holds fewer boxes for its workload. The root is halfway from time to boxes.
    workloadScale = Arrays.stream(slowness).map(slow -> 1 / Math.sqrt(slow)).toArray();
    recent = new double[slowness.length];
    backlog = new double[slowness.length];
    units = new long[slowness.length];
    for (int zone = 0; zone < units.length; zone++) {
      workABox += (double) line.work(zone, 1, 1) / units.length;
    }
  }

  double usualVisitMillis() {
    return workABox / visitsABox;
  }

  /** Puts each zone's pressure in the array. An evenly loaded line gives about 1.5. */
  void measure(LineState state, double[] pressures) {
    int zones = pressures.length;
    double workloads = 0;
    double recents = 0;
    for (int zone = 0; zone < zones; zone++) {
      pressures[zone] = state.workload(zone) * workloadScale[zone];
      workloads += pressures[zone];
      recents += recent[zone];
    }
    meanWorkload = workloads / zones;
    double perRecent = recents == 0 ? 0 : RECENT_WEIGHT * zones / recents;
    for (int zone = 0; zone < zones; zone++) {
      double queued = WORKLOAD_WEIGHT * pressures[zone] + BACKLOG_WEIGHT * backlog[zone];
      pressures[zone] = IDLE + queued / meanWorkload + perRecent * recent[zone];
    }
  }

  /** Counts the route that was just chosen. A further lap counts again: it shows a full zone. */
  void add(OpenLines lines) {
    for (int open = 0; open < lines.count; open++) {
      units[lines.chosen[open]] += lines.quantities[open];
    }
    double kept = 1 - 1 / (RECENT_BOXES_A_ZONE * units.length);
    double drained = DRAIN * workABox / units.length;
    double total = 0;
    int visits = 0;
    for (int zone = 0; zone < units.length; zone++) {
      double work = units[zone] == 0 ? 0 : (double) line.work(zone, 1, units[zone]);
      recent[zone] = kept * recent[zone] + work;
      backlog[zone] =
          Math.min(LARGEST_BACKLOG * meanWorkload, Math.max(0, backlog[zone] + work - drained));
      total += work;
      visits += units[zone] == 0 ? 0 : 1;
      units[zone] = 0;
    }
    averaged = Math.min(BOXES_AVERAGED, averaged + 1);
    workABox += (total - workABox) / averaged;
    visitsABox += (visits - visitsABox) / averaged;
  }
}
