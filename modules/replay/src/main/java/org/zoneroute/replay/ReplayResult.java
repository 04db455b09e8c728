package org.zoneroute.replay;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Zone;

/** What happened in a replay. Immutable. {@link ReplayBound} gives the bound to set it against. */
public final class ReplayResult {
  private static final double HOUR = 3_600_000;

  private final long makespan;
  private final ZoneTimeline timeline;
  private final Routing picks;
  private final List<ZoneResult> zones;
  private final Counts counts;
  private final Decisions decisions;
  private final List<String> warnings;
  private final Line line;

  record Counts(int completed, long recirculations, long stockOuts, int slowZone) {}

  ReplayResult(
      ZoneTimeline timeline,
      Routing picks,
      List<ZoneResult> zones,
      Counts counts,
      Decisions decisions,
      List<String> warnings,
      Line line) {
    this.warnings = warnings;
    this.timeline = timeline;
    makespan = timeline.makespan();
    this.picks = picks;
    this.zones = zones;
    this.counts = counts;
    this.decisions = decisions;
    this.line = line;
  }

  /** The milliseconds until the last box has left and every initial load is worked off. */
  public long makespan() {
    return makespan;
  }

  /** The zone that really picked each line. */
  public Routing picks() {
    return picks;
  }

  /** The static makespan of {@link #picks()} in milliseconds, at the instance's own times. */
  public long staticMakespan() {
    return picks.loads().makespan();
  }

  /** The boxes that left complete. */
  public int completedOrders() {
    return counts.completed();
  }

  /** Orders an hour, over the makespan. */
  public double throughput() {
    return makespan == 0 ? 0 : completedOrders() * HOUR / makespan;
  }

  /** The zones that a box entered, on average. */
  public double visitsPerBox() {
    return perBox(zones.stream().mapToLong(ZoneResult::visits).sum());
  }

  /** The laps beyond each box's first. */
  public long recirculations() {
    return counts.recirculations();
  }

  /** Recirculations per order, which may exceed 1. */
  public double recirculationRate() {
    return perBox(recirculations());
  }

  /** The sample standard deviation of {@link ZoneResult#plannedVisits()} over the zones. */
  public double plannedVisitsDeviation() {
    return deviation(zone -> (double) zone.plannedVisits());
  }

  /** The sample standard deviation of {@link ZoneResult#utilization()} over the zones. */
  public double utilizationDeviation() {
    return deviation(ZoneResult::utilization);
  }

  /** Each zone's figures, in conveyor order. */
  public List<ZoneResult> zones() {
    return zones;
  }

  /** Each zone's busy, blocked and starved time along the run. */
  public ZoneTimeline timeline() {
    return timeline;
  }

  /** The refills that were late. */
  public long stockOuts() {
    return counts.stockOuts();
  }

  /** The zone that was slow, if one was. */
  public Optional<Zone> slowZone() {
    return counts.slowZone() == WorkTimes.NO_SLOW_ZONE
        ? Optional.empty()
        : Optional.of(zones.get(counts.slowZone()).zone());
  }

  /** The time that the policy took. This alone differs between runs with the same seed. */
  public Decisions decisions() {
    return decisions;
  }

  /** The policy's warnings, such as that solves were cut short. */
  public List<String> warnings() {
    return warnings;
  }

  /** The settings of the line that was replayed. */
  public Line line() {
    return line;
  }

  private double perBox(long count) {
    return count == 0 ? 0 : (double) count / completedOrders();
  }

  private double deviation(ToDoubleFunction<ZoneResult> figure) {
    double mean = zones.stream().mapToDouble(figure).average().orElseThrow();
    double squares = zones.stream().mapToDouble(figure).map(x -> (x - mean) * (x - mean)).sum();
    return Math.sqrt(squares / Math.max(1, zones.size() - 1));
  }
}
