package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Conclusion;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Routing;
import org.zoneroute.routing.RoutableLoads;

/**
 * One call of {@link RoutableLoads#solve}: a {@link LoadSearch} for each objective, and the
 * verdict.
 */
public final class LoadSolve {
  private final Model model;
  private final Model base;
  private final CutSolver solver;
  private final List<RoutedInstance> instances;
  private final List<Aim> aims;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable RoutedPlan plan;
  private StopReason stoppedBy = StopReason.COMPLETED;
  private Confirmation confirmation = Confirmation.NOT_ASKED;

  /**
   * What the solve found.
   *
   * @param solved the loads of each instance that the model held
   * @param routings their routings, if the result has a solution
   * @param withCuts a copy of the model with the cuts that were found
   */
  public record Answer(
      SolveResult result,
      List<LoadVariables> solved,
      Map<LoadVariables, Routing> routings,
      Model withCuts) {}

  public LoadSolve(Model model, Solver solver, SolveOptions options) {
    this.model = model;
    this.solver = new CutSolver(solver, options);
    base = model.copy();
    instances =
        base.takeOuterConstraints(LoadVariables.class).stream()
            .map(loads -> new RoutedInstance(loads, loads.use(base, this.solver.isFloating())))
            .toList();
    aims =
        IntStream.range(0, model.objectives().size())
            .mapToObj(rank -> new Aim(model.objectives().get(rank), model.isMaximizing(rank)))
            .toList();
  }

  public Answer run() {
    LoadSearch first = search(aims.isEmpty() ? Aim.NONE : aims.get(0), true);
    boolean endless = first.lastOuter().status() == Status.UNBOUNDED;
    // No load can fall for ever, so an endless direction stays routable if its start is.
    LoadSearch deciding = endless ? search(Aim.NONE, false) : first;
    for (int rank = 1; rank < aims.size() && plan != null && !endless; rank++) {
      aims.get(rank - 1).require(base, aims.get(rank - 1).of(plan.result()));
      endless =
          search(aims.get(rank), false).lastOuter().status() == Status.UNBOUNDED
              && stoppedBy == StopReason.COMPLETED;
    }

    Status status;
    if (plan == null) {
      status = stoppedBy == StopReason.COMPLETED ? Status.INFEASIBLE : Status.UNKNOWN;
    } else if (endless) {
      status = Status.UNBOUNDED;
    } else {
      status = stoppedBy == StopReason.COMPLETED ? Status.OPTIMAL : Status.FEASIBLE;
    }
    Map<LoadVariables, Routing> routings = new HashMap<>();
    SolveResult source = deciding.lastOuter();
    if (plan != null && !endless) {
      source = tidied(first.models, plan);
      for (int at = 0; at < instances.size(); at++) {
        routings.put(instances.get(at).variables, plan.routings().get(at));
      }
    }
    first.standing.announce();
    OptionalDouble bound =
        confirmation == Confirmation.REFUTED
            ? OptionalDouble.empty()
            : first.standing.point().bound();
    Conclusion conclusion =
        new Conclusion(
            status,
            stoppedBy,
            bound,
            confirmation,
            first.standing.trace(),
            solver.allowance().elapsed(),
            warnings.stream().distinct().toList());
    return new Answer(
        conclusion.about(model, source),
        instances.stream().map(one -> one.variables).toList(),
        routings,
        deciding.models.explained());
  }

  private LoadSearch search(Aim aim, boolean traced) {
    SolveOptions listened = traced ? solver.options() : SolveOptions.defaults();
    LoadStanding standing =
        new LoadStanding(aim, solver.isFloating(), listened, solver.allowance());
    if (plan != null) {
      standing.offer(plan);
    }
    LoadSearch search = new LoadSearch(base.copy(), aim, instances, solver, standing);
    StopReason reason = search.run();
    plan = standing.best();
    // The warm starts are this search's own, and no news to the user.
    search.lastOuter().warnings().stream()
        .filter(text -> !text.contains("warm start"))
        .forEach(warnings::add);
    if (standing.isRefuted()) {
      warnings.add(
          "rejected the bound of " + solver.solver().name() + ": a routable solution beats it");
    }
    if (reason == StopReason.COMPLETED && search.lastOuter().status() != Status.UNBOUNDED) {
      reason =
          solver
              .options()
              .confirmingSolver()
              .map(second -> confirm(search, aim, second))
              .orElse(reason);
    }
    stoppedBy = stoppedBy == StopReason.COMPLETED ? reason : stoppedBy;
    return search;
  }

  /** The proof is that of the last outer model, so that is what a second solver checks. */
  private StopReason confirm(LoadSearch search, Aim aim, Solver second) {
    SolveResult again = solver.confirmed(search.models.outer(plan), second);
    again.warnings().stream().filter(text -> !text.contains("warm start")).forEach(warnings::add);
    if (again.hasSolution() && search.standing.isBeatenBy(aim.of(again))) {
      confirmation = Confirmation.REFUTED;
      return StopReason.NUMERICAL;
    }
    if (confirmation == Confirmation.NOT_ASKED || confirmation == Confirmation.CONFIRMED) {
      confirmation = again.confirmation();
    }
    return StopReason.COMPLETED;
  }

  /** The plan with its routings' own loads, if the model allows those at no loss. */
  private SolveResult tidied(CutModels models, RoutedPlan found) {
    Model exactLoads = models.around(found.routings(), found.result());
    for (int at = 0; at < instances.size(); at++) {
      LoadVariables.InUse loads = instances.get(at).loads;
      long[] millis = found.routings().get(at).loads().toArray();
      for (int zone = 0; zone < millis.length; zone++) {
        exactLoads.hint(loads.byZone().get(zone), loads.of(millis[zone]));
      }
    }
    SolveResult result = solver.check(exactLoads);
    boolean same =
        result.hasSolution()
            && aims.stream().allMatch(aim -> aim.of(result) == aim.of(found.result()));
    return same ? result : found.result();
  }
}
