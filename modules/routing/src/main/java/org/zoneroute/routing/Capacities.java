package org.zoneroute.routing;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.LoadRegion;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.internal.loads.Fitting;

/** Routes an instance within a capacity for each zone, or proves that this cannot be done. */
public final class Capacities {
  private Capacities() {}

  /** As {@link #route(Instance, Function, SolveOptions)}, with no time limit. */
  public static CapacityResult route(Instance instance, Function<Zone, Duration> capacity) {
    return route(instance, capacity, SolveOptions.defaults());
  }

  /**
   * Looks for a routing in which each zone's load, its initial load included, is at most its
   * capacity. Capacities within a few time steps of the least possible can be hard: with a time
   * limit it searches on until that, and without one it stops undecided when it stalls.
   *
   * @throws InvalidInputException if a capacity is missing or negative
   * @throws SolveRefusedException if the options ask for what only a general solver has
   */
  public static CapacityResult route(
      Instance instance, Function<Zone, Duration> capacity, SolveOptions options) {
    if (!options.parameters().isEmpty() || options.relaxation() || options.duals()) {
      throw new SolveRefusedException(
          "Routing within capacities has no native parameters, relaxation or duals; drop them");
    }
    Allowance allowance = new Allowance(options);
    long[] given = instance.zones().stream().mapToLong(zone -> millis(zone, capacity)).toArray();
    LoadRegion region = new LoadRegion(new Boxes(instance));
    long[] largest = LoadRegion.largestLoads(instance);
    long step = instance.timeStep();
    long[] usable = Arrays.stream(given).map(millis -> millis / step * step).toArray();
    LoadRegion.Finding finding = region.examine(usable, 0, allowance);
    if (finding.cut().isPresent()) {
      return CapacityResult.priced(
          instance, region.narrowed(finding.cut().get(), usable, allowance), usable);
    }
    Arrays.setAll(usable, zone -> Math.min(usable[zone], largest[zone]));
    Decomposition method =
        options.timeLimit().isPresent() ? new Decomposition().proving() : new Decomposition();
    Fitting fitting = Fitting.attempt(instance, usable, finding, method, false, options, allowance);
    if (fitting.fits()) {
      return CapacityResult.routed(fitting.routing());
    }
    if (fitting.impossible()) {
      List<Zone> limited =
          instance.zones().stream()
              .filter(zone -> usable[zone.index()] < largest[zone.index()])
              .toList();
      return CapacityResult.searched(limited, step);
    }
    return CapacityResult.undecided(
        allowance.isOver() ? allowance.reason().orElseThrow() : StopReason.STALL);
  }

  private static long millis(Zone zone, Function<Zone, Duration> capacity) {
    Duration time = capacity.apply(zone);
    if (time == null || time.isNegative()) {
      throw new InvalidInputException(
          "the capacity of zone \"%s\" is %s; give a duration from 0 up".formatted(zone, time));
    }
    return time.toSeconds() > Limits.TOTAL_WORK / 1000 ? Limits.TOTAL_WORK : time.toMillis();
  }
}
