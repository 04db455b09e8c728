package org.zoneroute.experiments.internal.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.StoredRun;

/** A stored run under its labels, with the claims of it that were refuted. */
record Entry(String instance, String solver, StoredRun run, List<String> flags) {
  RunSpec spec() {
    return run.spec();
  }

  Outcome outcome() {
    return run.outcome();
  }

  int seed() {
    return spec().seed();
  }

  @Nullable Double objective() {
    return outcome().objective();
  }

  /** Whether it finished its proof, to the gap asked for, in time, and nothing refutes it. */
  boolean solved() {
    return run.seconds() <= spec().limits().timeLimit()
        && chargedGap() <= spec().limits().gap() + 1e-12;
  }

  /** Its time if solved, and otherwise the limit, however early it gave up. */
  double chargedSeconds() {
    return solved() ? run.seconds() : spec().limits().timeLimit();
  }

  /** Its gap, at most 1; and 1 if it lacks a solution or a bound, or is refuted. */
  double chargedGap() {
    if (!flags.isEmpty()) {
      return 1;
    }
    Double gap = outcome().gap();
    return claimsProof(outcome()) ? 0 : gap == null ? 1 : Math.min(1, gap);
  }

  private static boolean claimsProof(Outcome outcome) {
    return outcome.status() == RunStatus.OPTIMAL
        || outcome.status() == RunStatus.INFEASIBLE
        || outcome.status() == RunStatus.UNBOUNDED;
  }
}
