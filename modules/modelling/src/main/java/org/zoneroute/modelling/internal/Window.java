package org.zoneroute.modelling.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * One run of a backend on a {@link ShiftedModel}, translated back for the job. A solution that
 * breaks a missing limit has left the window, and is not passed on.
 */
final class Window extends SideJob {
  private final Job job;
  private final ShiftedModel shifted;
  private final Objective objective;
  private volatile boolean stopOnLeaving;
  private volatile boolean left;
  private volatile double @Nullable [] best;

  Window(Job job, ShiftedModel shifted) {
    super(job, shifted.arrays);
    this.job = job;
    this.shifted = shifted;
    objective = new Objective(job.model(), true);
  }

  /** Whether the missing limits turned out to matter. */
  boolean wasLeft() {
    return left;
  }

  /**
   * Solves, but spends no more time once a solution shows that the window is in the wrong place.
   */
  Outcome solveUntilLeft(Backend backend) {
    stopOnLeaving = true;
    return solve(backend);
  }

  Outcome solve(Backend backend) {
    if (shifted.isOutOfReach()) {
      left = true;
      return Outcome.of(Ending.NUMERICAL);
    }
    Outcome seen = backend.solve(this);
    double[] values = seen.values().map(shifted::restore).orElse(null);
    boolean outside =
        seen.ending() == Ending.UNBOUNDED_OR_INFEASIBLE
            || (values != null && !shifted.keepsMissingLimits(values));
    boolean claimed =
        seen.ending() == Ending.SOLVED || seen.ending() == Ending.UNBOUNDED_OR_INFEASIBLE;
    left = claimed ? outside : left;
    Outcome outcome =
        Outcome.of(claimed && outside ? Ending.NUMERICAL : seen.ending())
            .withBound(seen.bound().orElse(Double.NaN) + shifted.objectiveShift);
    if (values == null || outside) {
      return orBest(outcome);
    }
    return seen.duals().map(outcome::withDuals).orElse(outcome).withValues(values);
  }

  /**
   * Gives an outcome that has no proof the best solution found here, unless it has a better one.
   */
  Outcome orBest(Outcome outcome) {
    double[] found = best;
    if (found == null || outcome.ending() == Ending.SOLVED) {
      return outcome;
    }
    return outcome.values().filter(values -> isBetter(values, found)).isPresent()
        ? outcome
        : outcome.withValues(found);
  }

  @Override
  public boolean shouldStop() {
    return (stopOnLeaving && left) || super.shouldStop();
  }

  @Override
  public void bound(double bound) {
    job.bound(bound + shifted.objectiveShift);
  }

  @Override
  public boolean wantsSolutions() {
    return true;
  }

  @Override
  public synchronized void solution(double[] seen) {
    double[] values = shifted.restore(seen);
    boolean ray = Arrays.stream(seen).anyMatch(value -> Math.abs(value) >= RunningJob.INFINITE);
    if (ray || !shifted.keepsMissingLimits(values)) {
      left = true;
    } else if (best == null || isBetter(values, best)) {
      best = values;
      if (job.wantsSolutions()) {
        job.solution(values.clone());
      }
      job.incumbent(objective.of(values));
    }
  }

  private boolean isBetter(double[] values, double[] than) {
    return objective.isBetter(objective.of(values), objective.of(than));
  }
}
