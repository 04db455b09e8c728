package org.zoneroute.modelling;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.zoneroute.modelling.Conflict.Bound;

/**
 * Shrinks an infeasible model to a conflict. It leaves out half of the members; if the rest is
 * still infeasible they stay out, and otherwise it tries each half of them. So k members among n
 * take about 2 k log(n / k) solves, and what is kept is a conflict at every moment.
 *
 * <p>Constraints go first, while all bounds hold. Only the bounds of the variables that are then
 * left need a trial. A member that was needed stays needed, since the rest only gets smaller.
 */
final class ConflictSearch {
  private final boolean byFamily;
  private final Budget budget;
  private final Model original;
  private final Model model;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Constraint> constraints = new LinkedHashSet<>();
  private final Set<Bound> bounds = new LinkedHashSet<>();
  private final ConflictTrials trials;
  private StopReason stoppedBy = StopReason.COMPLETED;

  ConflictSearch(Solver solver, Model original, SolveOptions options, boolean byFamily) {
    this.original = original;
    this.byFamily = byFamily;
    budget = new Budget(options.withDuals(false));
    model = original.copy();
    trials = new ConflictTrials(solver, model, budget, warnings);
  }

  Conflict run() {
    int changes = original.changes;
    Status status;
    try (trials) {
      SolveResult whole = solveWhole();
      status = whole.hasSolution() ? Status.FEASIBLE : whole.status();
      if (status == Status.INFEASIBLE) {
        shrink();
      } else {
        stoppedBy = whole.hasSolution() ? StopReason.COMPLETED : whole.stoppedBy();
        warnings.addAll(whole.warnings());
      }
    }
    if (original.changes != changes) {
      warnings.add(LayeredSolve.CHANGED);
    }
    return new Conflict(
        status,
        stoppedBy,
        byFamily,
        constraints.stream()
            .sorted(Comparator.comparingInt(row -> row.slot))
            .map(this::usersHandle)
            .toList(),
        bounds.stream()
            .sorted(
                Comparator.comparingInt((Bound bound) -> bound.variable().index())
                    .thenComparing(Bound::isUpper))
            .map(
                bound ->
                    new Bound(
                        original.variable(bound.variable().index()),
                        bound.isUpper(),
                        bound.value()))
            .toList(),
        List.copyOf(warnings));
  }

  /** Asks for any solution. The lazy constraints that this brings out become plain ones. */
  private SolveResult solveWhole() {
    model.minimize(Terms.ZERO);
    List<Candidate.Row> stated = new ArrayList<>();
    if (model.hasLazyConstraints()) {
      model.requireLazily(candidate -> stated.addAll(candidate.rows()));
    }
    SolveResult result = trials.solveWhole();
    stated.forEach(row -> row.addTo(model));
    return result;
  }

  private void shrink() {
    constraints.addAll(model.constraints());
    bounds.addAll(trials.boundsOf(constraints));
    List<List<Constraint>> openConstraints =
        reduce(constraints, groups(constraints, Conflict::familyOf));
    bounds.retainAll(Set.copyOf(trials.boundsOf(constraints)));
    List<List<Bound>> openBounds = reduce(bounds, groups(bounds, Conflict::familyOf));
    if (stoppedBy != StopReason.COMPLETED && budget.spent().isEmpty()) {
      // What was too hard beside the members that have since gone may be easy without them.
      stoppedBy = StopReason.COMPLETED;
      reduce(constraints, openConstraints);
      bounds.retainAll(Set.copyOf(trials.boundsOf(constraints)));
      reduce(bounds, openBounds);
    }
  }

  private <T> List<List<T>> groups(Collection<T> members, Function<T, String> family) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    for (T member : members) {
      groups
          .computeIfAbsent(byFamily ? family.apply(member) : member, key -> new ArrayList<>())
          .add(member);
    }
    return List.copyOf(groups.values());
  }

  /** Removes the groups that are not needed from a set. Returns those that it could not settle. */
  private <T> List<List<T>> reduce(Set<T> kept, List<List<T>> groups) {
    if (groups.isEmpty()) {
      return groups;
    }
    if (budget.spent().isPresent()) {
      stoppedBy = budget.spent().orElse(StopReason.CANCELLED);
      return groups;
    }
    List<T> leftOut = groups.stream().flatMap(List::stream).filter(kept::remove).toList();
    ConflictTrials.Answer answer = trials.ask(constraints, bounds);
    if (answer.status() == Status.INFEASIBLE) {
      return List.of();
    }
    kept.addAll(leftOut);
    if (groups.size() > 1) {
      int half = groups.size() / 2;
      List<List<T>> open = new ArrayList<>(reduce(kept, groups.subList(half, groups.size())));
      open.addAll(reduce(kept, groups.subList(0, half)));
      return open;
    }
    if (answer.status() == Status.FEASIBLE) {
      return List.of();
    }
    stoppedBy = answer.stoppedBy();
    return groups;
  }

  private Constraint usersHandle(Constraint constraint) {
    return constraint.slot < original.lineage.commonRows(model.lineage)
        ? new Constraint(original, constraint.slot)
        : constraint;
  }
}
