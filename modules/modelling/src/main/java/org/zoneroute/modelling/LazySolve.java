package org.zoneroute.modelling;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.internal.SolutionHooks;
import org.zoneroute.modelling.internal.Verdict;
import org.zoneroute.modelling.spi.LazyRows;

/**
 * Solves a model with lazy constraints in rounds. Each round solves with the rows stated so far,
 * from a warm start, and the {@link Referee} sees every solution on the way. A round lacks rows, so
 * its bound holds for the whole model, and its optimum is the whole model's if it is accepted.
 *
 * <p>A backend that takes rows in mid-search usually needs one round. Nothing rests on its doing so
 * correctly for the solution: that is always one that the referee has accepted.
 */
final class LazySolve {
  /**
   * Under a time limit, a round that has produced a rejected solution gets at most this part of the
   * limit. Otherwise all the time could go into a model that lacks the rows that matter.
   */
  private static final int ROUNDS_IN_LIMIT = 10;

  private final Model model;
  private final SolveOptions options;
  private final LayeredSolve plain;
  private final Goal goal;
  private final Referee referee;
  private final Rounds rounds;
  private final Object progressLock = new Object();
  private volatile boolean inSearch;
  private volatile boolean cutShort;
  private boolean confirming;
  private OptionalDouble bound = OptionalDouble.empty();

  /** Changes the model: it gains the rows that are stated, and other hints. */
  LazySolve(Model model, SolveOptions options, LayeredSolve plain) {
    this.model = model;
    this.options = options;
    this.plain = plain;
    goal = model.goal();
    referee = new Referee(model, options.relaxation());
    rounds = new Rounds(options, goal);
    inSearch = plain.takesLazyRows(model);
  }

  Report run() {
    while (true) {
      Report report = round();
      Verdict verdict = report.verdict();
      if (verdict.status() == Status.UNBOUNDED) {
        throw new SolveRefusedException(
            "Without its lazy constraints, %s is unbounded, so there is no candidate to check: bound the objective"
                .formatted(model.name()));
      }
      double[] last = verdict.values();
      boolean rejected = last != null && !referee.judge(last).isEmpty();
      referee.rethrow();
      int added = referee.addPendingRows();
      rounds.log(
          "lazy round %d: %s, %d new rows"
              .formatted(rounds.count(), verdict.status().label(), added));
      if (report.confirmation() == Confirmation.REFUTED) {
        bound = OptionalDouble.empty();
      }
      raiseBound(verdict.bound());
      boolean proven = isProof(verdict, rejected);
      if (proven && (confirming || !plain.confirms())) {
        return rounds.finish(proof(verdict, rejected), report.confirmation());
      }
      boolean searchFailed = inSearch && verdict.stoppedBy() == StopReason.NUMERICAL;
      if (!proven && !cutShort && !searchFailed && !(rejected && mayGoOn(verdict.stoppedBy()))) {
        return unproven(verdict.stoppedBy(), report.confirmation());
      }
      Optional<StopReason> spent = rounds.budget.spent();
      if (spent.isPresent()) {
        return proven
            ? rounds.finishUnconfirmed(proof(verdict, rejected), true)
            : unproven(spent.get(), Confirmation.NOT_ASKED);
      }
      // The second solver is asked only about a model whose optimum is accepted.
      confirming |= proven;
      inSearch = false;
      double[] start = referee.best() != null ? referee.best() : last;
      if (start != null) {
        System.arraycopy(start, 0, model.columns.hint, 0, start.length);
      }
    }
  }

  private Report round() {
    cutShort = false;
    Duration begin = rounds.budget.elapsed();
    OptionalDouble proven = bound;
    SolveOptions own =
        rounds.budget.rest().withCancellation(Cancellation.when(() -> shouldEnd(begin)));
    Report report =
        plain.solveRows(
            model,
            plain.traces() || options.listener().isPresent()
                ? own.withListener(point -> raiseBound(point.bound()))
                : own,
            new SolutionHooks(this::observe, inSearch ? this::rowsFor : null),
            confirming);
    referee.rethrow();
    // What was reported on the way counts only as far as the round's verdict stands behind it.
    bound = proven;
    rounds.add(report);
    return report;
  }

  private boolean shouldEnd(Duration begin) {
    if (!inSearch && referee.rejectedAny() && options.timeLimit().isPresent()) {
      Duration share = options.timeLimit().get().dividedBy(ROUNDS_IN_LIMIT);
      cutShort |= rounds.budget.elapsed().minus(begin).compareTo(share) > 0;
    }
    return cutShort || referee.hasFailed() || options.isCancelled();
  }

  private void observe(double[] values) {
    referee.judge(values);
  }

  private List<LazyRows.Row> rowsFor(double[] values) {
    List<StatedRow> broken = referee.judge(values);
    List<LazyRows.Row> rows =
        broken.stream().filter(StatedRow::canJoinSearch).map(row -> row.linear).toList();
    cutShort |= rows.isEmpty() && !broken.isEmpty();
    return rows;
  }

  /** A rejected optimum still proves an accepted solution best that is as good. */
  private boolean isProof(Verdict verdict, boolean rejected) {
    double[] best = referee.best();
    if (verdict.status() == Status.INFEASIBLE || best == null) {
      return verdict.status() == Status.INFEASIBLE && best == null;
    }
    if (verdict.status() != Status.OPTIMAL || goal.refutes(best, verdict.bound().orElseThrow())) {
      return false;
    }
    double[] optimum = Objects.requireNonNull(verdict.values());
    return !rejected
        || (!options.duals()
            && !goal.isBetter(goal.expression().valueAt(optimum), goal.expression().valueAt(best)));
  }

  private Verdict proof(Verdict verdict, boolean rejected) {
    return rejected
        ? new Verdict(
            Status.OPTIMAL,
            StopReason.COMPLETED,
            verdict.objective(),
            verdict.bound(),
            referee.best(),
            null)
        : verdict;
  }

  private static boolean mayGoOn(StopReason reason) {
    return reason == StopReason.COMPLETED
        || reason == StopReason.GAP_LIMIT
        || reason == StopReason.NUMERICAL;
  }

  private Report unproven(StopReason reason, Confirmation confirmation) {
    // A round that completed and gave no proof is contradicted by an accepted solution.
    StopReason stoppedBy = reason == StopReason.COMPLETED ? StopReason.NUMERICAL : reason;
    Verdict verdict =
        new Verdict(Status.UNKNOWN, stoppedBy, OptionalDouble.empty(), bound, null, null);
    double[] best = referee.best();
    if (best != null) {
      verdict = goal.verdictOn(best, verdict);
    }
    if (bound.isPresent() && verdict.bound().isEmpty()) {
      rounds.warn("rejected the bound of a round, as an accepted solution beats it");
    }
    return confirmation == Confirmation.REFUTED
        ? rounds.finish(verdict, confirmation)
        : rounds.finishUnconfirmed(verdict, plain.confirms());
  }

  private void raiseBound(OptionalDouble proven) {
    synchronized (progressLock) {
      if (proven.isPresent()
          && (bound.isEmpty() || goal.isBetter(bound.getAsDouble(), proven.getAsDouble()))) {
        bound = proven;
      }
      rounds.progress(objective(), bound);
    }
  }

  private OptionalDouble objective() {
    double[] best = referee.best();
    return best == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(goal.expression().valueAt(best));
  }
}
