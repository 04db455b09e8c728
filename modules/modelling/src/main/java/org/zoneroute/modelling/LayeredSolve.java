package org.zoneroute.modelling;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.Session;
import org.zoneroute.modelling.internal.SolutionHooks;
import org.zoneroute.modelling.internal.Verdict;
import org.zoneroute.modelling.spi.NativeForm;

/**
 * The steps between a user's model and the checked solve of its rows. From the outside in, they are
 * {@link Lexicographic}, {@link LazySolve} and {@link Lowering}; a model passes only through those
 * that it needs. All solves share the sessions, and so any solver's process. Not thread-safe.
 */
final class LayeredSolve implements AutoCloseable {
  static final String CHANGED =
      "the model was changed during the solve, which ignored that: solve again, or add rows"
          + " through requireLazily";

  private final Solver solver;
  private final Session first;
  private final @Nullable Session second;

  /** Takes over the sessions. The second, if any, confirms. */
  LayeredSolve(Solver solver, Session first, @Nullable Session second) {
    this.solver = solver;
    this.first = first;
    this.second = second;
  }

  SolveResult solve(Model model, SolveOptions options) {
    int changes = model.changes;
    RowsSolved rows = new RowsSolved(model);
    Report report;
    if (model.goals.size() > 1) {
      report = new Lexicographic(model.copy(), options, this::solveFirstObjective).run();
    } else {
      report = solveFirstObjective(model.hasLazyConstraints() ? model.copy() : model, options);
    }
    if (model.changes != changes) {
      report = report.withWarnings(List.of(CHANGED));
    }
    report = report.withWarnings(model.outer.stream().map(OuterConstraints::warning).toList());
    return new SolveResult(model, rows, solver.name(), first.version(), report);
  }

  /** May change a model that has lazy constraints. */
  private Report solveFirstObjective(Model model, SolveOptions options) {
    return model.hasLazyConstraints()
        ? new LazySolve(model, options, this).run()
        : solveRows(model, options, SolutionHooks.NONE, true);
  }

  /**
   * Solves for the first objective, without the lazy constraints. The hooks see restored values.
   */
  Report solveRows(Model model, SolveOptions options, SolutionHooks hooks, boolean confirm) {
    Session confirming = confirm ? second : null;
    Lowering lowering = options.relaxation() ? Lowering.relaxed(model) : lower(model, confirming);
    Model lowered = lowering.model();
    int changes = lowered.changes;
    Consumer<double[]> solutions = hooks.solutions();
    Consumer<double[]> restoring =
        solutions == null
            ? null
            : values -> {
              lowered.leastValues.settle(lowered, options.relaxation(), values);
              solutions.accept(lowering.restore(values));
            };
    Report report =
        first
            .solve(lowered, options, confirming, new SolutionHooks(restoring, hooks.lazyRows()))
            .withWarnings(lowering.warnings());
    double[] values = report.verdict().values();
    boolean improved = false;
    if (values != null && lowered.changes == changes) {
      double before = lowered.objective().valueAt(values);
      report =
          report.withWarnings(lowered.leastValues.settle(lowered, options.relaxation(), values));
      improved = lowered.objective().valueAt(values) != before;
    }
    return values == null || (lowered == model && !improved)
        ? report
        : restored(report, lowering.restore(values), lowered.goal(), options);
  }

  boolean confirms() {
    return second != null;
  }

  boolean traces() {
    return solver.supports(Capability.TRACE);
  }

  /**
   * Returns whether lazy rows may join the search of this model. They may not where a step draws
   * conclusions from the rows at hand, as those for max, min and open bounds do.
   */
  boolean takesLazyRows(Model model) {
    return first.nativeForms().contains(NativeForm.LAZY_ROWS)
        && model.rows.definitions.isEmpty()
        && model.rows.conditions.isEmpty()
        && model.openBounds.isEmpty()
        && model.leastValues.isEmpty()
        && first.takesAsItIs(model);
  }

  /** A proof and its confirmation are about one model, so a form must suit both solvers. */
  private Lowering lower(Model model, @Nullable Session confirming) {
    Set<NativeForm> forms = EnumSet.of(NativeForm.INDICATOR, NativeForm.EXTREMUM);
    forms.retainAll(first.nativeForms());
    if (confirming != null) {
      forms.retainAll(confirming.nativeForms());
    }
    Lowering lowering = new Lowering(model, forms);
    Model lowered = lowering.model();
    boolean fits =
        lowered == model
            || forms.isEmpty()
            || (first.takesAsItIs(lowered)
                && (confirming == null || confirming.takesAsItIs(lowered)));
    return fits ? lowering : new Lowering(model, Set.of());
  }

  /**
   * Evaluating a max, or a least value, that the solver left too high can improve a solution that
   * is not optimal.
   */
  private static Report restored(Report report, double[] values, Goal goal, SolveOptions options) {
    Verdict raw = report.verdict();
    Verdict verdict = goal.verdictOn(values, raw);
    if (verdict.objective().equals(raw.objective()) && verdict.bound().equals(raw.bound())) {
      return report.withVerdict(verdict, report.trace());
    }
    TracePoint last =
        new TracePoint(
            report.loadTime().plus(report.solveTime()), verdict.objective(), verdict.bound());
    options.listener().ifPresent(listener -> listener.accept(last));
    return report.withVerdict(verdict, goal.traceUpTo(last, report.trace()));
  }

  @Override
  public void close() {
    try {
      first.close();
    } finally {
      if (second != null) {
        second.close();
      }
    }
  }
}
