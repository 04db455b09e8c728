package org.zoneroute.replay;

import java.util.Comparator;
import java.util.Locale;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;

/** What held a replay back. It is a reading of the run and its bounds, not a proof. Immutable. */
public final class Holdup {
  /** A zone that works this share of the run sets its pace; the rest is mostly start and end. */
  private static final double SATURATED = 0.9;

  private final Cause cause;
  private final String explanation;

  /** The main cause. */
  public enum Cause {
    /** There was no work. */
    NOTHING,
    /** The carton limit implies a longer run than the pickers' work does. */
    CARTON_LIMIT,
    /** The merge gap implies a longer run than the pickers' work and the carton limit do. */
    MERGE_GAP,
    /** There were so few boxes that the ride from entrance to exit took much of the run. */
    TRAVEL,
    /** The busiest picker hardly ever stopped. */
    PICKERS,
    /** Pickers lost more time to full output buffers than to empty input buffers. */
    BLOCKING,
    /** Even the busiest picker often had no box. */
    STARVING;

    /** Its name in JSON, such as {@code carton-limit}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  private Holdup(Cause cause, String pattern, Object... values) {
    this.cause = cause;
    explanation = String.format(Locale.ROOT, pattern, values);
  }

  /** Reads a run against the bounds for the same instance and conditions. */
  public static Holdup of(ReplayResult result, LineBounds bounds) {
    if (result.makespan() == 0) {
      return new Holdup(Cause.NOTHING, "nothing: there was no work");
    }
    ZoneResult busiest =
        result.zones().stream().max(Comparator.comparingLong(ZoneResult::busy)).orElseThrow();
    if (busiest.utilization() >= SATURATED && Seconds.of(busiest.busy()) >= ofConveyor(bounds)) {
      return ofPickers(result, busiest);
    }
    return ofConveyor(bounds) > bounds.pickers().seconds()
        ? ofSettings(result, bounds)
        : ofWaiting(result, busiest);
  }

  /** The main cause. */
  public Cause cause() {
    return cause;
  }

  /** The cause in words, with its figures and what would help. It may hold a zone's id. */
  public String explanation() {
    return explanation;
  }

  @Override
  public String toString() {
    return explanation;
  }

  private static double ofConveyor(LineBounds bounds) {
    return Math.max(bounds.cartonLimitSeconds(), bounds.mergeGapSeconds());
  }

  private static Holdup ofPickers(ReplayResult result, ZoneResult busiest) {
    return new Holdup(
        Cause.PICKERS,
        "the pickers: %szone \"%s\" was busy for %.0f%% of the run, and the mean zone for %.0f%%",
        result.slowZone().filter(busiest.zone()::equals).isPresent() ? "the slow " : "",
        busiest.zone(),
        100 * busiest.utilization(),
        100 * result.zones().stream().mapToDouble(ZoneResult::utilization).average().orElseThrow());
  }

  private static Holdup ofSettings(ReplayResult result, LineBounds bounds) {
    Line line = result.line();
    String cartons =
        "the carton limit of " + line.cartonLimit() + mark(line, LineSetting.CARTON_LIMIT);
    String gap =
        "the merge gap of "
            + Seconds.format(line.mergeGap())
            + " s"
            + mark(line, LineSetting.MERGE_GAP);
    boolean byCartons = bounds.cartonLimitSeconds() >= bounds.mergeGapSeconds();
    long ride = line.rideTime(result.zones().size());
    int boxes = result.completedOrders();
    if (byCartons ? boxes <= line.cartonLimit() : boxes * line.mergeGap() < ride) {
      return new Holdup(
          Cause.TRAVEL,
          "travel: with so few boxes, the %s s from entrance to exit are %.0f%% of the run",
          Seconds.format(ride),
          100.0 * ride / result.makespan());
    }
    boolean both =
        Math.min(bounds.cartonLimitSeconds(), bounds.mergeGapSeconds())
            > bounds.pickers().seconds();
    return new Holdup(
        byCartons ? Cause.CARTON_LIMIT : Cause.MERGE_GAP,
        "%s: with it no policy ends before %.0f s, which is %.0f%% of this run%s",
        byCartons ? cartons : gap,
        Math.floor(ofConveyor(bounds)),
        100 * ofConveyor(bounds) / Seconds.of(result.makespan()),
        both
            ? "; " + (byCartons ? gap : cartons) + " also allows less than the pickers could do"
            : "");
  }

  private static Holdup ofWaiting(ReplayResult result, ZoneResult busiest) {
    if (busiest.blocked() > busiest.starved()) {
      return new Holdup(
          Cause.BLOCKING,
          "a crowded conveyor: the busiest zone, \"%s\", waited %.0f%% of the run for a gap; try more output buffers or a lower carton limit",
          busiest.zone(),
          100.0 * busiest.blocked() / result.makespan());
    }
    return new Holdup(
        Cause.STARVING,
        "uneven arrivals: even the busiest zone, \"%s\", had no box for %.0f%% of the run, with %.2f further laps an order; a higher carton limit helps, and so does sequencing a fixed routing",
        busiest.zone(),
        100.0 * busiest.starved() / result.makespan(),
        result.recirculationRate());
  }

  private static String mark(Line line, LineSetting setting) {
    return line.origin(setting).isGuess() ? " (our guess)" : "";
  }
}
