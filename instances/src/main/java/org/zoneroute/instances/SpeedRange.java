package org.zoneroute.instances;

import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** The speeds of the slowest and the fastest zone. At speed 2 a task takes half its time. */
record SpeedRange(double slowest, double fastest) {
  static final SpeedRange EQUAL = new SpeedRange(1, 1);

  /** Beyond this factor either way, a number is more likely a percentage than a speed. */
  private static final int WIDEST = 20;

  SpeedRange {
    if (!(slowest >= 1.0 / WIDEST && slowest <= fastest && fastest <= WIDEST)) {
      throw new InvalidInputException(
          "the speeds are %s to %s; give the slowest first and both from %s to %s, such as 0.8 and 1.6"
              .formatted(slowest, fastest, 1.0 / WIDEST, WIDEST));
    }
  }

  /** Deals evenly spaced speeds to the zones at random. Times are rounded to milliseconds. */
  Instance spreadOver(Instance instance, SplitMix random) {
    int zones = instance.zones().size();
    int[] ranks = IntStream.range(0, zones).toArray();
    random.shuffle(ranks);
    long[] baseTimes = new long[zones];
    long[] pickTimes = new long[zones];
    for (int zone = 0; zone < zones; zone++) {
      double share = zones == 1 ? 0.5 : (double) ranks[zone] / (zones - 1);
      double speed = slowest + (fastest - slowest) * share;
      baseTimes[zone] = Math.round(instance.baseTime(zone) / speed);
      pickTimes[zone] = Math.round(instance.pickTime(zone) / speed);
    }
    return instance.withZoneTimes(baseTimes, pickTimes);
  }
}
