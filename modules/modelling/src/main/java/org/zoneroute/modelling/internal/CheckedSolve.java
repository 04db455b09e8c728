package org.zoneroute.modelling.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.internal.isolation.SolverCrashException;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.LazyRows;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One solve: prepares the model, runs the backend, and believes only what it can check. */
final class CheckedSolve {
  private final Backend backend;
  private final ModelArrays model;
  private final SolveOptions options;
  private final boolean floating;
  private final Objective objective;
  private final Recheck recheck;
  private final RunningJob job;
  private final SolutionHooks hooks;
  private double @Nullable [] best;

  /** The time limit counts from {@code start}, a reading of {@link System#nanoTime}. */
  CheckedSolve(
      Backend backend, Model source, SolveOptions options, long start, SolutionHooks hooks) {
    this.hooks = hooks;
    this.backend = backend;
    this.options = options;
    model = source.toArrays();
    if (options.relaxation()) {
      Arrays.fill(model.integer(), false);
    }
    floating = backend.capabilities().contains(Capability.CONTINUOUS_VARIABLES);
    objective = new Objective(model, floating);
    recheck = new Recheck(model);
    job = new RunningJob(model, options, objective, start, this::keepIfSound);
    job.follow(hooks.solutions() != null, hooks.lazyRows() == null ? null : this::lazyRowsBrokenBy);
  }

  Report run() {
    return job.finish(decide());
  }

  /** Throws what {@link #run} would throw at once, if the backend cannot take the model. */
  void admit() {
    new Admission(backend, model).check(options, warning -> {});
  }

  /** Makes a solution the one to beat, in place of the model's warm start. */
  void startFrom(double[] values) {
    keepIfSound(values.clone());
    if (backend.capabilities().contains(Capability.WARM_START) && model.hasIntegers()) {
      System.arraycopy(values, 0, model.hints(), 0, values.length);
    }
  }

  boolean hasSolution() {
    return best != null;
  }

  /** Whether the best solution is better than a value, by more than noise. */
  boolean beats(double value) {
    return best != null && objective.refutes(objective.of(best), value);
  }

  private Verdict decide() {
    new Admission(backend, model).check(options, job::warn);
    Optional<String> impossible =
        Preparation.roundBounds(model).or(() -> Preparation.roundRows(model, floating));
    if (impossible.isPresent()) {
      job.warn(impossible.get());
      return Verdict.without(Status.INFEASIBLE, StopReason.COMPLETED);
    }
    if (model.variableCount() == 0) {
      OptionalDouble offset = OptionalDouble.of(model.offset());
      double[] duals = options.duals() ? new double[model.rowCount()] : null;
      return new Verdict(
          Status.OPTIMAL, StopReason.COMPLETED, offset, offset, new double[0], duals);
    }
    adoptWarmStart();
    Optional<String> doubt = floating ? Conditioning.doubt(model) : Optional.empty();
    if (doubt.isPresent()) {
      job.warn(
          "no proof of "
              + backend.name()
              + " is reported, since "
              + doubt.get()
              + ": rescale it to a span below 1e7, or use cpsat");
      job.ignoreBounds();
    }
    Verdict verdict;
    try {
      verdict = attempt();
      if (verdict.stoppedBy() == StopReason.NUMERICAL && floating && !job.shouldStop()) {
        job.warn("solved again with tight tolerances");
        job.retryStrictly();
        verdict = attempt();
      }
    } catch (SolverCrashException crash) {
      // Its solutions were rechecked here, but the bounds of a solver that went wrong are dropped.
      job.warn(String.valueOf(crash.getMessage()));
      return unproven(StopReason.CRASHED, OptionalDouble.empty());
    }
    return doubt.isEmpty() || (objective.isConstant() && best != null)
        ? verdict
        : withoutProof(verdict.stoppedBy());
  }

  private Verdict withoutProof(StopReason reason) {
    boolean claimed = reason == StopReason.COMPLETED || reason == StopReason.GAP_LIMIT;
    return unproven(claimed ? StopReason.NUMERICAL : reason, OptionalDouble.empty());
  }

  private void adoptWarmStart() {
    Preparation.dropBadHints(model, job::warn);
    if (Arrays.stream(model.hints()).noneMatch(Double::isNaN)) {
      offer(model.hints().clone(), "the warm start is not feasible: ");
      if (best != null) {
        job.incumbent(objective.of(best));
      }
    }
  }

  private Verdict attempt() {
    double[] before = best;
    Outcome outcome = runBackend();
    double[] onTheWay = best;
    // A finished solve's answer replaces those it sent on the way, which may owe to its tolerances.
    best = outcome.ending() == Ending.SOLVED ? before : onTheWay;
    boolean sound = offer(outcome);
    best = best == before ? onTheWay : best;
    return switch (outcome.ending()) {
      case INFEASIBLE -> infeasible();
      case UNBOUNDED_OR_INFEASIBLE -> unboundedOrInfeasible();
      default -> judge(outcome, sound);
    };
  }

  private Outcome runBackend() {
    return job.shouldStop() ? Outcome.of(Ending.INTERRUPTED) : FarLimits.solve(backend, job);
  }

  private boolean offer(Outcome outcome) {
    return outcome.values().isEmpty()
        || offer(outcome.values().get(), "rejected a solution of " + backend.name() + ": ");
  }

  /** Rechecks a solution, and keeps it unless an earlier one is better. */
  private boolean offer(double[] values, String complaint) {
    Optional<String> violation = recheck.cleanAndCheck(values);
    if (violation.isPresent()) {
      job.warn(complaint + violation.get());
      return false;
    }
    keep(values);
    return true;
  }

  /** For a solution found on the way. Only the one that a solver ends with is worth a complaint. */
  private void keepIfSound(double[] values) {
    if (isSound(values)) {
      keep(values);
    }
  }

  private boolean isSound(double[] values) {
    return recheck.cleanAndCheck(values).isEmpty();
  }

  private List<LazyRows.Row> lazyRowsBrokenBy(double[] values) {
    LazyRows lazy = hooks.lazyRows();
    return lazy != null && isSound(values) ? lazy.brokenBy(values) : List.of();
  }

  private void keep(double[] values) {
    if (hooks.solutions() != null) {
      hooks.solutions().accept(values.clone());
    }
    // The backend's bound counts the lazy rows, so a solution that breaks one must not refute it.
    if (hooks.lazyRows() != null && !lazyRowsBrokenBy(values.clone()).isEmpty()) {
      return;
    }
    if (best == null || !objective.isBetter(objective.of(best), objective.of(values))) {
      best = values;
    }
  }

  private Verdict infeasible() {
    if (best == null) {
      return Verdict.without(Status.INFEASIBLE, StopReason.COMPLETED);
    }
    job.warn(backend.name() + " called the model infeasible, but it has a solution");
    return unproven(StopReason.NUMERICAL, OptionalDouble.empty());
  }

  /** Solvers confuse the two. Without its objective a model cannot be unbounded, so that tells. */
  private Verdict unboundedOrInfeasible() {
    if (best == null) {
      double[] costs = model.objective().clone();
      Arrays.fill(model.objective(), 0);
      job.stopTracing();
      Outcome probe = runBackend();
      System.arraycopy(costs, 0, model.objective(), 0, costs.length);
      if (probe.ending() == Ending.INFEASIBLE || probe.ending() == Ending.UNBOUNDED_OR_INFEASIBLE) {
        return infeasible();
      }
      offer(probe);
      if (best == null) {
        return Verdict.without(Status.UNKNOWN, reason(probe.ending()));
      }
    }
    if (objective.isBoxed(model)) {
      job.warn(backend.name() + " called the model unbounded or infeasible, but it is neither");
      return unproven(StopReason.NUMERICAL, OptionalDouble.empty());
    }
    return Verdict.without(Status.UNBOUNDED, StopReason.COMPLETED);
  }

  private Verdict judge(Outcome outcome, boolean sound) {
    Ending ending = outcome.ending();
    OptionalDouble bound = boundOf(outcome);
    if (best == null || bound.isEmpty()) {
      return unproven(reason(ending), bound);
    }
    double value = objective.of(best);
    if (objective.refutes(value, bound.getAsDouble())) {
      job.warn(
          "rejected the bound "
              + Decimals.text(bound.getAsDouble())
              + " of "
              + backend.name()
              + ": a solution has "
              + Decimals.text(value));
      return unproven(StopReason.NUMERICAL, OptionalDouble.empty());
    }
    boolean solved = ending == Ending.SOLVED && sound;
    boolean exhausted = solved && (options.gap() == 0 || !model.hasIntegers());
    if (objective.meets(value, bound.getAsDouble(), exhausted)) {
      OptionalDouble optimum = OptionalDouble.of(value);
      double[] duals = options.duals() ? outcome.duals().orElse(null) : null;
      if (options.duals() && duals == null) {
        return unproven(reason(ending), bound);
      }
      return new Verdict(Status.OPTIMAL, StopReason.COMPLETED, optimum, optimum, best, duals);
    }
    double gap = TracePoint.gap(OptionalDouble.of(value), bound).orElseThrow();
    // A native parameter may have set a gap of its own.
    boolean allowed =
        gap <= options.gap() * (1 + 1e-6) || (solved && !options.parameters().isEmpty());
    if (ending == Ending.SOLVED && !allowed) {
      job.warn(backend.name() + " claimed to be done at a gap of " + gap);
    }
    return unproven(
        ending == Ending.SOLVED && allowed ? StopReason.GAP_LIMIT : reason(ending), bound);
  }

  private OptionalDouble boundOf(Outcome outcome) {
    if (objective.isConstant() && best != null) {
      return OptionalDouble.of(objective.of(best));
    }
    if (outcome.ending() == Ending.NUMERICAL) {
      return OptionalDouble.empty();
    }
    OptionalDouble claimed = outcome.bound();
    return claimed.isPresent()
        ? OptionalDouble.of(objective.tighten(claimed.getAsDouble()))
        : job.reportedBound();
  }

  /** The best solution, if there is one, without a claim that it is optimal. */
  Verdict unproven(StopReason reason, OptionalDouble bound) {
    return best == null
        ? new Verdict(Status.UNKNOWN, reason, OptionalDouble.empty(), bound, null, null)
        : new Verdict(
            Status.FEASIBLE, reason, OptionalDouble.of(objective.of(best)), bound, best, null);
  }

  /** The reason for a run that proved nothing. If it claimed a proof, that failed its check. */
  private StopReason reason(Ending ending) {
    return switch (ending) {
      case TIME_LIMIT -> StopReason.TIME_LIMIT;
      case INTERRUPTED ->
          job.isCancelled() || job.secondsLeft() > 0 ? StopReason.CANCELLED : StopReason.TIME_LIMIT;
      case WORK_LIMIT -> StopReason.WORK_LIMIT;
      case SOLVED, INFEASIBLE, UNBOUNDED_OR_INFEASIBLE, NUMERICAL -> StopReason.NUMERICAL;
    };
  }
}
