package org.zoneroute.replay;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.replay.Draws.Purpose;
import org.zoneroute.routing.policy.Box;

/** How long the pickers really take, which no policy gets to see. */
final class WorkTimes {
  static final int NO_SLOW_ZONE = -1;

  private final Instance instance;
  private final Draws draws;
  private final TaskTime[] base;
  private final TaskTime[] pick;
  private final int slowZone;
  private final double slowFactor;

  WorkTimes(Instance instance, ReplayOptions options) {
    this.instance = instance;
    draws = new Draws(options.seed());
    Line line = options.line(instance);
    boolean random = options.times() == Times.STOCHASTIC;
    base = byZone(instance::baseTime, random ? line.get(LineSetting.BASE_TIME_VARIANCE) : 0);
    pick = byZone(instance::pickTime, random ? line.get(LineSetting.PICK_TIME_VARIANCE) : 0);
    slowZone = options.slowZone().map(this::choose).orElse(NO_SLOW_ZONE);
    slowFactor = options.slowZone().map(SlowZone::factor).orElse(1.0);
  }

  int slowZone() {
    return slowZone;
  }

  boolean fixed() {
    return base[0].fixed() && pick[0].fixed();
  }

  /** The instance at the true means of its times, which lie above the nominal ones. */
  Instance atMeans() {
    return fixed() ? instance : instance.withZoneTimes(means(base), means(pick));
  }

  /** The base time of a box's nth visit. */
  long visit(Box box, long nth, int zone) {
    return atSpeedOf(
        zone,
        base[zone].fixed()
            ? instance.work(zone, 1, 0)
            : base[zone].draw(draws.of(Purpose.VISIT, box.position(), nth), 1));
  }

  /** The time of all units on a line. */
  long pick(Box box, int line, int zone) {
    int units = box.quantity(line);
    return atSpeedOf(
        zone,
        pick[zone].fixed()
            ? instance.work(zone, 0, units)
            : pick[zone].draw(draws.of(Purpose.LINE, box.position(), line), units));
  }

  /** Each zone's times scatter around its own, with the one variance that the line has. */
  private TaskTime[] byZone(IntToLongFunction nominal, double variance) {
    TaskTime[] times = new TaskTime[instance.zones().size()];
    Arrays.setAll(times, zone -> new TaskTime(nominal.applyAsLong(zone), variance));
    return times;
  }

  private static long[] means(TaskTime[] times) {
    return Arrays.stream(times).mapToLong(TaskTime::mean).toArray();
  }

  private long atSpeedOf(int zone, long time) {
    return zone == slowZone ? Math.round(time * slowFactor) : time;
  }

  private int choose(SlowZone slow) {
    int zones = instance.zones().size();
    if (slow.zone() >= zones) {
      throw new InvalidInputException(
          "the slow zone is %s, but there are %s zones; give an index from 0 to %s"
              .formatted(slow.zone(), zones, zones - 1));
    }
    return slow.zone() == SlowZone.RANDOM
        ? draws.of(Purpose.SLOW_ZONE, 0, 0).nextInt(zones)
        : slow.zone();
  }
}
