package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.pricing.internal.LoadRegion;
import org.zoneroute.problem.Routing;
import org.zoneroute.routing.Decomposition;

/** Follows up a solution of the model with cuts: it is cut off, or becomes a {@link RoutedPlan}. */
final class Pursuit {
  /** A cut counts from this share of the mean load, ten times a solver's tolerance on its row. */
  private static final double ACCURACY = 1e-5;

  /** The cuts on one set of decisions, before others get their turn. */
  private static final int MOST_ROUNDS = 10;

  private final CutModels models;
  private final List<RoutedInstance> instances;
  private final Aim aim;
  private final LoadStanding standing;
  private final CutSolver solver;

  Pursuit(
      CutModels models,
      List<RoutedInstance> instances,
      Aim aim,
      LoadStanding standing,
      CutSolver solver) {
    this.models = models;
    this.instances = instances;
    this.aim = aim;
    this.standing = standing;
    this.solver = solver;
  }

  /**
   * Keeps a solution's decisions, and moves its loads for as long as cuts leave them a way. Returns
   * whether that gave a new cut or a better plan.
   *
   * @param inside whether its loads are known to cover a mix, so that none of them may fall
   */
  boolean follow(SolveResult found, boolean inside, Decomposition method) {
    List<Optional<Routing>> exact =
        instances.stream().map(one -> models.exactRouting(one, found)).toList();
    SolveResult roomy =
        models.allExact() ? found : solver.quickly(models.roomiest(found, inside)).orElse(found);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<Optional<LoadRegion.Finding>> findings = new ArrayList<>();
      boolean newCut = false;
      for (int at = 0; at < instances.size(); at++) {
        RoutedInstance one = instances.get(at);
        findings.add(
            exact.get(at).isPresent()
                ? Optional.empty()
                : Optional.of(one.examine(roomy, ACCURACY, solver.allowance())));
        newCut |= findings.get(at).flatMap(LoadRegion.Finding::cut).map(one::give).orElse(false);
      }
      if (!newCut) {
        return route(roomy, exact, findings, method) || round > 0;
      }
      Optional<SolveResult> next = moved(roomy);
      if (next.isEmpty()) {
        break;
      }
      roomy = next.get();
    }
    return true;
  }

  /** Other loads for the same decisions: at the same cost if the cuts allow, or else the least. */
  private Optional<SolveResult> moved(SolveResult cutOff) {
    return solver
        .quickly(models.decided(cutOff))
        .filter(cheapest -> standing.isBeatenBy(aim.of(cheapest)))
        .map(cheapest -> aim.of(cheapest) > aim.of(cutOff) ? cheapest : cutOff)
        .flatMap(dearer -> solver.quickly(models.roomiest(dearer, false)));
  }

  /**
   * Routes each instance as nearly within a solution's loads as it can, and then lets the user's
   * model make the best of those routings. Returns whether that is a better plan.
   */
  private boolean route(
      SolveResult result,
      List<Optional<Routing>> exact,
      List<Optional<LoadRegion.Finding>> findings,
      Decomposition method) {
    List<Routing> routings = new ArrayList<>();
    boolean fits = true;
    for (int at = 0; at < instances.size(); at++) {
      if (exact.get(at).isPresent()) {
        routings.add(exact.get(at).orElseThrow());
      } else if (solver.allowance().isOver()) {
        return false;
      } else {
        Fitting fitting =
            instances
                .get(at)
                .fit(
                    result,
                    findings.get(at).orElseThrow(),
                    method,
                    solver.options(),
                    solver.allowance());
        routings.add(fitting.routing());
        fits &= fitting.fits();
      }
    }
    return solver
        .quickly(models.around(routings, fits ? result : null))
        .map(priced -> standing.offer(new RoutedPlan(priced, routings)))
        .orElse(false);
  }
}
