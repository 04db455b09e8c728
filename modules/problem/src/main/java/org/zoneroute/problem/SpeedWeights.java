package org.zoneroute.problem;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Whole weights that make the work of unequal zones comparable: a zone that takes twice as long for
 * a visit with one unit weighs half as much. LB1 to LB3 are defined on work weighted in this way.
 * Zones of equal times all weigh 1, which gives the paper's bounds.
 */
public final class SpeedWeights {
  /** Fine enough for speeds to three digits, while a weighted total of work fits a {@code long}. */
  private static final long FASTEST = 1000;

  private SpeedWeights() {}

  /**
   * The weights, in zone order: 1000 times the least positive BT + PT of any zone, over the zone's
   * own, rounded half up and at least 1. A zone that takes no time gets 1000. All are then divided
   * by their greatest common divisor.
   */
  public static long[] of(Instance instance) {
    long[] times = new long[instance.zones().size()];
    Arrays.setAll(times, zone -> instance.work(zone, 1, 1));
    long least = Arrays.stream(times).filter(time -> time > 0).min().orElse(1);
    long[] weights = new long[times.length];
    BigInteger divisor = BigInteger.ZERO;
    for (int zone = 0; zone < times.length; zone++) {
      long time = Math.max(least, times[zone]);
      weights[zone] = Math.max(1, (FASTEST * least + time / 2) / time);
      divisor = divisor.gcd(BigInteger.valueOf(weights[zone]));
    }
    long common = divisor.longValueExact();
    return Arrays.stream(weights).map(weight -> weight / common).toArray();
  }
}
