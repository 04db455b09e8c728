package org.zoneroute.modelling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.Verdict;

/**
 * Solves for one objective after another. Each solve starts from the solution of the one before,
 * with a row that keeps the earlier objective at its value. The report's objective, bound and trace
 * are those of the first objective; it is optimal only if every solve was.
 */
final class Lexicographic {
  private final Model model;
  private final List<Goal> goals;
  private final BiFunction<Model, SolveOptions, Report> single;
  private final Rounds rounds;

  /** The rows that hold an objective with real variables to a value, and have no slack yet. */
  private final Map<Constraint, Goal> inexact = new LinkedHashMap<>();

  private StopReason stoppedBy = StopReason.COMPLETED;
  private Confirmation confirmation = Confirmation.NOT_ASKED;

  /** Changes the model. {@code single} solves for a model's first objective. */
  Lexicographic(Model model, SolveOptions options, BiFunction<Model, SolveOptions, Report> single) {
    if (options.duals()) {
      throw new SolveRefusedException(
          "Duals belong to one objective, but %s has %d: ask for them on a copy with one"
              .formatted(model, model.goals.size()));
    }
    this.model = model;
    this.single = single;
    goals = List.copyOf(model.goals);
    rounds = new Rounds(options, goals.get(0));
  }

  Report run() {
    Report first = single.apply(model, rounds.budget.rest());
    double[] values = first.verdict().values();
    if (values == null) {
      return first;
    }
    rounds.adoptTrace(first);
    note(first, 0);
    for (int stage = 1; stage < goals.size(); stage++) {
      StopReason stop = rounds.budget.spent().orElse(stoppedBy);
      if (stop == StopReason.TIME_LIMIT
          || stop == StopReason.CANCELLED
          || stop == StopReason.CRASHED) {
        leaveOut(stage, stop);
        break;
      }
      Report next = solve(stage, values);
      note(next, stage);
      if (next.verdict().status() == Status.UNBOUNDED) {
        rounds.warn("objective " + (stage + 1) + " is unbounded");
        return rounds.finish(next.verdict(), confirmation);
      }
      if (next.verdict().values() == null && model.hasLazyConstraints()) {
        rounds.warn("a lazy constraint rejected the solution of objective " + stage + " after all");
        withdrawConfirmation();
        OptionalDouble none = OptionalDouble.empty();
        return rounds.finish(
            new Verdict(Status.UNKNOWN, stoppedBy, none, first.verdict().bound(), null, null),
            confirmation);
      }
      values = Objects.requireNonNullElse(next.verdict().values(), values);
    }
    return rounds.finish(verdict(first.verdict(), values), confirmation);
  }

  private Report solve(int stage, double[] start) {
    Goal earlier = goals.get(stage - 1);
    Constraint row =
        model.require("objective", stage, earlier.noWorseThan(earlier.expression().valueAt(start)));
    if (!earlier.isWholeAt(start)) {
      inexact.put(row, earlier);
    }
    model.goals.remove(0);
    Report report = solveFrom(start);
    if (report.verdict().stoppedBy() != StopReason.NUMERICAL
        || report.confirmation() == Confirmation.REFUTED
        || inexact.isEmpty()) {
      return report;
    }
    // A solution may owe its value to the solver's tolerance, and then no exact one matches it.
    inexact.forEach(
        (held, goal) ->
            model.setLimits(held, goal.loosened(held.lower()), goal.loosened(held.upper())));
    inexact.clear();
    return solveFrom(start);
  }

  private Report solveFrom(double[] start) {
    System.arraycopy(start, 0, model.columns.hint, 0, start.length);
    SolveOptions rest = rounds.budget.rest();
    return single.apply(model, rest.listener().isPresent() ? rest.withListener(point -> {}) : rest);
  }

  /** The last solve that falls short of a proof gives the reason. */
  private void note(Report report, int stage) {
    rounds.add(report);
    Verdict verdict = report.verdict();
    // The model has a solution, so only rounding can make a later solve infeasible.
    StopReason reason =
        verdict.status() == Status.INFEASIBLE ? StopReason.NUMERICAL : verdict.stoppedBy();
    if (reason != StopReason.COMPLETED) {
      stoppedBy = reason;
      if (stage > 0) {
        rounds.warn(
            "objective %d is not proven best (%s)%s"
                .formatted(stage + 1, reason.label(), boundText(verdict.bound())));
      }
    }
    if (confirmation == Confirmation.NOT_ASKED
        || confirmation == Confirmation.CONFIRMED
        || report.confirmation() == Confirmation.REFUTED) {
      confirmation = report.confirmation();
    }
  }

  private void leaveOut(int stage, StopReason reason) {
    stoppedBy = reason;
    rounds.warn("objective " + (stage + 1) + " was not reached (" + reason.label() + ")");
    withdrawConfirmation();
  }

  private void withdrawConfirmation() {
    if (confirmation == Confirmation.CONFIRMED) {
      confirmation = Confirmation.UNDECIDED;
    }
  }

  /** A later solve may have improved the first objective, which then has to respect its bound. */
  private Verdict verdict(Verdict first, double[] values) {
    Verdict verdict = goals.get(0).verdictOn(values, first);
    if (first.bound().isPresent() && verdict.bound().isEmpty()) {
      rounds.warn("rejected the bound on objective 1, as a later solution beats it");
      withdrawConfirmation();
      return verdict;
    }
    Status status = stoppedBy == StopReason.COMPLETED ? Status.OPTIMAL : Status.FEASIBLE;
    return new Verdict(status, stoppedBy, verdict.objective(), verdict.bound(), values, null);
  }

  private static String boundText(OptionalDouble bound) {
    return bound.isEmpty() ? "" : ": its bound is " + Decimals.text(bound.getAsDouble());
  }
}
