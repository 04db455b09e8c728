package org.zoneroute.routing.internal.loads;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.LoadRegion;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingResult;

/**
 * One try to route an instance within a capacity for each zone, which no known cut rules out.
 *
 * <p>Raise each zone's initial load by what its capacity lacks of the largest one, C. A routing
 * then fits exactly if its makespan is at most C, which is a question for the {@link
 * Decomposition}.
 *
 * @param routing the checked routing that came closest
 * @param fits whether it stays within every capacity
 * @param impossible whether the search proved that none does
 */
public record Fitting(Routing routing, boolean fits, boolean impossible) {
  /**
   * Rounds the finding's mix, and searches on from there if that does not fit.
   *
   * @param capacityMillis whole time steps, none below its zone's initial load or above its largest
   * @param nearMissCounts whether to bring the routing close even once it is known not to fit
   */
  public static Fitting attempt(
      Instance instance,
      long[] capacityMillis,
      LoadRegion.Finding finding,
      Decomposition method,
      boolean nearMissCounts,
      SolveOptions options,
      Allowance allowance) {
    Routing start =
        finding
            .routes()
            .map(routes -> Routing.of(instance, (o, line) -> routes[o][line]))
            .orElse(null);
    if (start != null && isWithin(start, capacityMillis)) {
      return new Fitting(RoutingCheck.passed(start), true, false);
    }
    long level = Arrays.stream(capacityMillis).max().orElseThrow();
    long[] raised = instance.initialLoads();
    Arrays.setAll(raised, zone -> raised[zone] + level - capacityMillis[zone]);
    Instance levelled = instance.subproblem(0, instance.orders().size(), raised);
    Decomposition started = method.startingFromPrices(finding.prices());
    RoutingResult result =
        (start == null ? started : started.startingFrom(start))
            .solve(levelled, untilDecided(Seconds.of(level), nearMissCounts, options, allowance));
    Routing routing =
        RoutingCheck.passed(Routing.of(instance, result.routing().orElseThrow()::zone));
    return new Fitting(
        routing,
        isWithin(routing, capacityMillis),
        result.lowerBound().orElse(0) > Seconds.of(level));
  }

  private static boolean isWithin(Routing routing, long[] capacityMillis) {
    long[] loads = routing.loads().toArray();
    return IntStream.range(0, loads.length).allMatch(zone -> loads[zone] <= capacityMillis[zone]);
  }

  /** Stops at the first routing that fits, or else at the proof that none does. */
  private static SolveOptions untilDecided(
      double level, boolean nearMissCounts, SolveOptions options, Allowance allowance) {
    SolveOptions restricted =
        allowance.restrict(
            SolveOptions.defaults().withThreads(options.threads()).withSeed(options.seed()));
    Cancellation decided = Cancellation.when(restricted::isCancelled);
    return restricted
        .withCancellation(decided)
        .withListener(
            point -> {
              if (point.objective().orElseThrow() <= level
                  || (!nearMissCounts && point.bound().orElseThrow() > level)) {
                decided.cancel();
              }
            });
  }
}
