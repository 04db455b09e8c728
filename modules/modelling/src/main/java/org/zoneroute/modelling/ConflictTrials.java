package org.zoneroute.modelling;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.zoneroute.modelling.Conflict.Bound;

/** Asks a solver whether some of a model's constraints and bounds can hold together. */
final class ConflictTrials implements AutoCloseable {
  /**
   * Without its bounds a variable is beyond cpsat and choco, and has no big M. This solver takes
   * both, so it gets the trials that the user's refuses.
   */
  private static final String STAND_IN = "scip";

  /** No trial gets more than this part of the time left, so that a hard one leaves some over. */
  private static final int TIME_SHARES = 2;

  /**
   * Branching on an unbounded integer need never end. Such a trial gets this long, plus {@link
   * #PATIENCE_FACTOR} times what the search has taken for its slowest answer.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private static final int PATIENCE_FACTOR = 10;

  private static final String UNTRIED = "some members could not be tried: ";

  /** Feasible, infeasible or unknown, and for unknown the reason. */
  record Answer(Status status, StopReason stoppedBy) {}

  private final ReusedSolver solver;
  private final ReusedSolver standIn =
      new ReusedSolver(
          Solvers.all().stream()
              .filter(known -> known.name().equals(STAND_IN))
              .findAny()
              .orElseThrow());
  private final Model model;
  private final Budget budget;
  private final Set<String> warnings;
  private final List<Variable> withoutValue;
  private Duration slowest = Duration.ZERO;

  ConflictTrials(Solver solver, Model model, Budget budget, Set<String> warnings) {
    this.solver = new ReusedSolver(solver);
    this.model = model;
    this.budget = budget;
    this.warnings = warnings;
    withoutValue =
        model.variables().stream()
            .filter(x -> (x.isInteger() ? Math.ceil(x.lower()) : x.lower()) > x.upper())
            .toList();
  }

  /** Returns the bounds that can be in a conflict with these constraints. */
  List<Bound> boundsOf(Collection<Constraint> constraints) {
    List<Bound> bounds = new ArrayList<>();
    for (int column : excerpt(constraints).variables.keySet()) {
      Variable variable = model.variable(column);
      if (!isBinary(variable)) {
        bounds.add(lower(variable));
        bounds.add(upper(variable));
      }
    }
    bounds.removeIf(bound -> Double.isInfinite(bound.value()));
    return bounds;
  }

  /** Solves the model as it is. A refusal of that is the user's to hear. */
  SolveResult solveWhole() {
    SolveResult result = solver.solve(model, budget.rest());
    answer(result);
    return result;
  }

  Answer ask(Collection<Constraint> constraints, Set<Bound> bounds) {
    Model trial = trial(constraints, bounds, true);
    SolveOptions options = optionsFor(trial);
    String obstacle = trial.openBounds.warnings(trial).stream().findFirst().orElse(null);
    if (obstacle == null) {
      try {
        return answer(solver.solve(trial, options));
      } catch (SolveRefusedException refusal) {
        obstacle = refusal.getMessage();
      }
    }
    return askStandIn(trial(constraints, bounds, false), String.valueOf(obstacle));
  }

  private Answer askStandIn(Model trial, String obstacle) {
    SolveOptions given = optionsFor(trial);
    SolveOptions options = given.forAnotherSolver().withIsolation(given.isolated());
    try {
      SolveResult result = standIn.solve(trial, options);
      if (result.status() == Status.INFEASIBLE && !solver.solver.equals(standIn.solver)) {
        warnings.add(
            "only "
                + STAND_IN
                + " took the model without its bounds, so it is on its word that some are left out");
      }
      return answer(result);
    } catch (SolveRefusedException | SolverUnavailableException refusal) {
      if (warnings.stream().noneMatch(warning -> warning.startsWith(UNTRIED))) {
        warnings.add(UNTRIED + obstacle);
      }
      return new Answer(Status.UNKNOWN, StopReason.WORK_LIMIT);
    }
  }

  private Answer answer(SolveResult result) {
    if (!result.hasSolution() && result.status() != Status.INFEASIBLE) {
      return new Answer(Status.UNKNOWN, result.stoppedBy());
    }
    if (result.confirmation() == Confirmation.UNDECIDED && !result.hasSolution()) {
      warnings.add("not confirmed: the second solver did not settle every trial");
    }
    Duration taken = result.loadTime().plus(result.solveTime());
    slowest = taken.compareTo(slowest) > 0 ? taken : slowest;
    return new Answer(
        result.hasSolution() ? Status.FEASIBLE : Status.INFEASIBLE, StopReason.COMPLETED);
  }

  private SolveOptions optionsFor(Model trial) {
    boolean endless =
        trial.variables().stream()
            .anyMatch(x -> x.isInteger() && Double.isInfinite(x.upper() - x.lower()));
    List<Duration> limits = new ArrayList<>();
    budget.left().ifPresent(left -> limits.add(left.dividedBy(TIME_SHARES)));
    if (endless) {
      limits.add(PATIENCE.plus(slowest.multipliedBy(PATIENCE_FACTOR)));
    }
    Optional<Duration> limit = limits.stream().min(Comparator.naturalOrder());
    return limit.map(budget.rest()::withTimeLimit).orElse(budget.rest());
  }

  /** With {@code standIns}, an upper bound that only stands in for "no limit" remains such. */
  private Model trial(Collection<Constraint> constraints, Set<Bound> bounds, boolean standIns) {
    Excerpt excerpt = excerpt(constraints);
    excerpt.variables.forEach(
        (column, copy) -> {
          Variable variable = model.variable(column);
          boolean binary = isBinary(variable);
          Bound lower = lower(variable);
          Bound upper = upper(variable);
          double least = binary || bounds.contains(lower) ? lower.value() : copy.lower();
          double most = binary || bounds.contains(upper) ? upper.value() : copy.upper();
          if (standIns && model.openBounds.limit(column).isPresent()) {
            excerpt.model.setBounds(copy, least, Math.min(most, variable.upper()));
            excerpt.model.widenAsNeeded(copy, most);
          } else {
            excerpt.model.setBounds(copy, least, most);
          }
        });
    return excerpt.model;
  }

  private Excerpt excerpt(Collection<Constraint> constraints) {
    Excerpt excerpt = new Excerpt(model);
    constraints.stream().sorted(Comparator.comparingInt(row -> row.slot)).forEach(excerpt::add);
    withoutValue.forEach(variable -> excerpt.variable(variable.index()));
    return excerpt;
  }

  @Override
  public void close() {
    try (standIn) {
      solver.close();
    }
  }

  private boolean isBinary(Variable variable) {
    return variable.isBinary() && model.openBounds.limit(variable.index()).isEmpty();
  }

  private static Bound lower(Variable variable) {
    return new Bound(variable, false, variable.lower());
  }

  private Bound upper(Variable variable) {
    return new Bound(
        variable, true, model.openBounds.limit(variable.index()).orElse(variable.upper()));
  }
}
