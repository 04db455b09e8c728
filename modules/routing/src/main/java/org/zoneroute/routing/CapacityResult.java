package org.zoneroute.routing;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.pricing.internal.Fraction;
import org.zoneroute.pricing.internal.LoadCut;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

/** The answer of {@link Capacities#route}. Immutable and thread-safe. */
public final class CapacityResult {
  private final StopReason stoppedBy;
  private final @Nullable Routing routing;
  private final List<Zone> zonesAtFault;
  private final long shortfallMillis;
  private final long @Nullable [] prices;

  private CapacityResult(
      StopReason stoppedBy,
      @Nullable Routing routing,
      List<Zone> zonesAtFault,
      long shortfallMillis,
      long @Nullable [] prices) {
    this.stoppedBy = stoppedBy;
    this.routing = routing;
    this.zonesAtFault = zonesAtFault;
    this.shortfallMillis = shortfallMillis;
    this.prices = prices;
  }

  static CapacityResult routed(Routing routing) {
    return new CapacityResult(StopReason.COMPLETED, routing, List.of(), 0, null);
  }

  static CapacityResult priced(Instance instance, LoadCut cut, long[] capacityMillis) {
    long[] prices = cut.prices();
    List<Zone> zones =
        instance.zones().stream()
            .filter(zone -> prices[zone.index()] > 0)
            .sorted(Comparator.comparingLong(zone -> -prices[zone.index()]))
            .toList();
    BigInteger priceSum = BigInteger.valueOf(Arrays.stream(prices).sum());
    long shortfall =
        new Fraction(cut.shortfall(capacityMillis), priceSum).roundedUp(instance.timeStep());
    return new CapacityResult(StopReason.COMPLETED, null, zones, shortfall, prices);
  }

  static CapacityResult searched(List<Zone> limited, long stepMillis) {
    return new CapacityResult(StopReason.COMPLETED, null, limited, stepMillis, null);
  }

  static CapacityResult undecided(StopReason reason) {
    return new CapacityResult(reason, null, List.of(), 0, null);
  }

  /** Feasible with a routing, infeasible with a proof, and otherwise unknown. */
  public Status status() {
    if (routing != null) {
      return Status.FEASIBLE;
    }
    return shortfallMillis > 0 ? Status.INFEASIBLE : Status.UNKNOWN;
  }

  /** Why the search stopped. */
  public StopReason stoppedBy() {
    return stoppedBy;
  }

  /** A checked routing within every capacity. */
  public Optional<Routing> routing() {
    return Optional.ofNullable(routing);
  }

  /**
   * Zones of which every routing overloads at least one, however much time the others get; the
   * dearest comes first. Empty unless the status is infeasible.
   */
  public List<Zone> zonesAtFault() {
    return zonesAtFault;
  }

  /**
   * Every routing gives some zone at fault at least this much more than its capacity, once that is
   * rounded down to the instance's time step. Zero unless the status is infeasible.
   */
  public Duration shortfall() {
    return Duration.ofMillis(shortfallMillis);
  }

  /**
   * The proof: one whole price a zone, in a new array. The cheapest routes of all orders cost more
   * at these prices than the capacities are worth. Empty if it took an exact search to prove that
   * nothing fits, as it can where lines are too coarse to share out evenly.
   */
  public Optional<long[]> prices() {
    return Optional.ofNullable(prices).map(long[]::clone);
  }

  @Override
  public String toString() {
    String text = status().label() + " (" + stoppedBy.label() + ")";
    return status() == Status.INFEASIBLE
        ? "%s: one of %s needs at least %s s more"
            .formatted(text, zonesAtFault, Seconds.format(shortfallMillis))
        : text;
  }
}
