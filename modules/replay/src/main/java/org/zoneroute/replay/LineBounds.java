package org.zoneroute.replay;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Seconds;

/**
 * Three makespans that no policy can beat on a line: one set by the pickers, one by the carton
 * limit and one by the merge gap. All ignore disturbances, which can only add time. Under
 * stochastic times the first two hold in expectation. Immutable.
 */
public final class LineBounds {
  private final ReplayBound pickers;
  private final double cartonLimitSeconds;
  private final double mergeGapSeconds;

  private LineBounds(Instance instance, ReplayOptions options, SolveOptions limits) {
    WorkTimes times = new WorkTimes(instance, options);
    Instance atMeans = times.atMeans();
    LowerBounds bounds = LowerBounds.of(atMeans, limits);
    // An expected load need not be a multiple of the time step, so that bound is not rounded up.
    pickers =
        times.fixed()
            ? new ReplayBound(Seconds.of(bounds.best()), false)
            : new ReplayBound(bounds.lb4(), true);
    Line line = options.line(instance);
    long boxes = instance.orders().size();
    long ride = line.rideTime(instance.zones().size());
    double boxMillis = (double) boxes * ride + leastWork(atMeans, bounds.minZoneVisits());
    long places = Math.min(line.cartonLimit(), boxes);
    cartonLimitSeconds = boxes == 0 ? 0 : Seconds.of((long) (boxMillis / places));
    mergeGapSeconds = boxes == 0 ? 0 : Seconds.of((boxes - 1) * line.mergeGap() + ride);
  }

  /** The bounds for an instance under these conditions. */
  public static LineBounds of(Instance instance, ReplayOptions options) {
    return of(instance, options, SolveOptions.defaults());
  }

  /** The bounds within a time limit, threads or a cancellation; cut short, they are only weaker. */
  public static LineBounds of(Instance instance, ReplayOptions options, SolveOptions limits) {
    return new LineBounds(instance, options, limits);
  }

  /** LB4: the busiest picker needs this long. */
  public ReplayBound pickers() {
    return pickers;
  }

  /**
   * Every box stays on the line for one ride from entrance to exit, and for its least work. This is
   * the sum of those stays, divided by the boxes that may be there at once.
   */
  public double cartonLimitSeconds() {
    return cartonLimitSeconds;
  }

  /** Launches are at least a merge gap apart, and the last box still has to ride to the exit. */
  public double mergeGapSeconds() {
    return mergeGapSeconds;
  }

  /** The largest of the three. */
  public double strongestSeconds() {
    return Math.max(pickers.seconds(), Math.max(cartonLimitSeconds, mergeGapSeconds));
  }

  /** The fewest visits at the least base time, and each unit in the quickest zone that has it. */
  private static long leastWork(Instance instance, long fewestVisits) {
    long work =
        fewestVisits
            * IntStream.range(0, instance.zones().size())
                .mapToLong(instance::baseTime)
                .min()
                .orElseThrow();
    long[] demand = instance.demand();
    for (int sku = 0; sku < demand.length; sku++) {
      int[] zones = instance.rackplan().zonesOf(sku);
      work += demand[sku] * Arrays.stream(zones).mapToLong(instance::pickTime).min().orElseThrow();
    }
    return work;
  }

  @Override
  public String toString() {
    return "pickers %s s, carton limit %s s, merge gap %s s"
        .formatted(pickers.seconds(), cartonLimitSeconds, mergeGapSeconds);
  }
}
