package org.zoneroute.routing.internal.loads;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.LoadCut;
import org.zoneroute.pricing.internal.LoadRegion;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.routing.Decomposition;

/**
 * One instance during a {@link LoadSolve}: its variables, and the cuts that the solver is given.
 */
final class RoutedInstance {
  /** Up to this many picks to choose among, a solver can take the compact model as it is. */
  private static final int MOST_EXACT_PICKS = 5000;

  final LoadVariables variables;
  final LoadVariables.InUse loads;
  final Instance instance;
  final LoadRegion region;

  private final Set<LoadCut> given = new LinkedHashSet<>();

  RoutedInstance(LoadVariables variables, LoadVariables.InUse loads) {
    this.variables = variables;
    this.loads = loads;
    instance = variables.instance();
    region = new LoadRegion(new Boxes(instance));
  }

  /** Starts with each zone's own work, and the least work of all together. */
  void seed(Allowance allowance) {
    region.open(allowance);
    given.addAll(region.cuts());
  }

  /** Gives the solver a cut from now on, and returns whether it is new to it. */
  boolean give(LoadCut cut) {
    return given.add(cut);
  }

  /** The cuts that the solver is given. */
  Set<LoadCut> cuts() {
    return given;
  }

  /** The least that the zones' mean load can be, weighted by speed; a scale for tolerances. */
  double meanMillis() {
    int zones = instance.zones().size();
    LoadCut all = region.cuts().get(Math.min(zones, region.cuts().size() - 1));
    return Math.max(1, all.depthMillis(new long[zones]));
  }

  /** Examines a solution's capacities, for cuts deeper than this share of the mean load. */
  LoadRegion.Finding examine(SolveResult result, double accuracy, Allowance allowance) {
    return region.examine(loads.millis(result), accuracy * meanMillis(), allowance);
  }

  /** Tries to route within a solution's capacities. */
  Fitting fit(
      SolveResult result,
      LoadRegion.Finding finding,
      Decomposition method,
      SolveOptions options,
      Allowance allowance) {
    long step = instance.timeStep();
    long[] capacity = loads.millis(result);
    Arrays.setAll(
        capacity,
        zone ->
            Math.max(
                instance.initialLoad(zone),
                Math.min(capacity[zone] / step * step, variables.largestMillis()[zone])));
    return Fitting.attempt(instance, capacity, finding, method, true, options, allowance);
  }

  boolean isSmall() {
    long picks = 0;
    for (Order order : instance.orders()) {
      for (int line = 0; line < order.lineCount(); line++) {
        picks += instance.rackplan().faces(order.sku(line));
      }
    }
    return picks <= MOST_EXACT_PICKS;
  }
}
