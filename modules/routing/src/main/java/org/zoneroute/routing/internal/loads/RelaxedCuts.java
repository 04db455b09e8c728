package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.pricing.internal.LoadCut;

/**
 * Finds the first cuts on the LP relaxation, whose duals say what a second in each zone costs the
 * user. The cut at those prices is the one that raises the bound: where each zone can buy any
 * amount of time at its own wage, the cut at the wages is the whole LP bound.
 *
 * <p>The LP only shows where to cut, so any LP solver will do. Where none is at hand this is
 * skipped.
 */
final class RelaxedCuts {
  private static final List<String> SOLVERS_WITH_DUALS = List.of("glop", "highs");

  /** The relaxation only sets the scene, so a cut must be this share of the mean load deep. */
  private static final double ACCURACY = 1e-3;

  /** It ends once so many rounds have together raised the LP's value by less than the accuracy. */
  private static final int FLAT_ROUNDS = 3;

  private final Model base;
  private final Aim aim;
  private final List<RoutedInstance> instances;
  private final CutSolver solver;

  RelaxedCuts(Model base, Aim aim, List<RoutedInstance> instances, CutSolver solver) {
    this.base = base;
    this.aim = aim;
    this.instances = instances;
    this.solver = solver;
  }

  void run() {
    // Lazy rows are not meant to see fractions, and isolation is meant to keep native code out.
    if (base.hasLazyConstraints() || solver.options().isolated()) {
      return;
    }
    try {
      Solvers.all().stream()
          .filter(linear -> SOLVERS_WITH_DUALS.contains(linear.name()) && linear.isAvailable())
          .findFirst()
          .or(() -> Optional.of(solver.solver()).filter(own -> solver.isFloating()))
          .ifPresent(this::cutOn);
    } catch (SolveRefusedException e) {
      solver.options().log().ifPresent(log -> log.accept("no relaxation: " + e.getMessage()));
    }
  }

  private void cutOn(Solver linear) {
    List<Double> costs = new ArrayList<>();
    boolean cut = true;
    while (cut && !isFlat(costs)) {
      Model model = base.copy();
      model.clearHints();
      CutRows rows = new CutRows(model, true);
      instances.forEach(one -> rows.add(one, null));
      SolveResult result = solve(linear, model);
      if (result.status() != Status.OPTIMAL) {
        return;
      }
      costs.add(aim.of(result));
      cut = false;
      for (RoutedInstance one : instances) {
        double nudge = ACCURACY * one.loads.of((long) one.meanMillis());
        double[] prices =
            one.loads.byZone().stream()
                .mapToDouble(load -> saving(linear, model, result, rows.rowsOf(load), nudge))
                .toArray();
        cut |= cutOff(one, result, prices);
      }
    }
  }

  /** What it would save if the cuts asked a little less of a load: by duals, or else by trying. */
  private double saving(
      Solver linear, Model model, SolveResult result, Map<Constraint, Double> rows, double nudge) {
    if (linear.supports(Capability.DUALS)) {
      return nudge
          * rows.entrySet().stream()
              .mapToDouble(row -> Math.abs(result.dual(row.getKey())) * row.getValue())
              .sum();
    }
    Model eased = model.copy();
    rows.forEach((row, price) -> eased.setLimits(row, row.lower() - price * nudge, row.upper()));
    SolveResult cheaper = solve(linear, eased);
    return cheaper.hasSolution() ? Math.max(0, aim.of(result) - aim.of(cheaper)) : 0;
  }

  private SolveResult solve(Solver linear, Model model) {
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(1)
            .withRelaxation(true)
            .withDuals(linear.supports(Capability.DUALS));
    return linear.solve(model, solver.allowance().restrict(options));
  }

  private boolean cutOff(RoutedInstance one, SolveResult result, double[] prices) {
    if (Arrays.stream(prices).allMatch(price -> price == 0)) {
      return false;
    }
    Optional<LoadCut> atDuals = one.region.cutAt(prices, solver.allowance());
    boolean deep =
        atDuals
            .filter(one::give)
            .filter(cut -> cut.depthMillis(one.loads.millis(result)) > ACCURACY * one.meanMillis())
            .isPresent();
    return deep
        || one.examine(result, ACCURACY, solver.allowance()).cut().map(one::give).orElse(false);
  }

  private static boolean isFlat(List<Double> costs) {
    int last = costs.size() - 1;
    return last >= FLAT_ROUNDS
        && costs.get(last) - costs.get(last - FLAT_ROUNDS) <= ACCURACY * Math.abs(costs.get(last));
  }
}
