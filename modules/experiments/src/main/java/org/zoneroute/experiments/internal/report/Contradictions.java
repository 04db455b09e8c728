package org.zoneroute.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.StoredRun;
import org.zoneroute.report.internal.Numbers;

/** Holds a run's claims against the best checked solution of its instance. */
final class Contradictions {
  /** Their solutions may hold real numbers, which solvers get right only to about 1e-6. */
  private static final Set<String> INEXACT = Set.of(RunSpec.MPS, "rfcp", "lb1", "lb2", "lb3");

  /** A checked solution's objective, and who found it. */
  record Best(double objective, String finder) {}

  private Contradictions() {}

  static List<String> of(StoredRun run, @Nullable Best best) {
    Outcome outcome = run.outcome();
    if (outcome.status() == RunStatus.INVALID) {
      return List.of("its solution failed the recheck");
    }
    if (best == null || run.spec().model().equals(RunSpec.REPLAY)) {
      return List.of();
    }
    String witness = ", but " + best.finder() + " has " + Numbers.exact(best.objective());
    List<String> flags = new ArrayList<>();
    Double objective = outcome.objective();
    Double bound = outcome.bound();
    if (outcome.status() == RunStatus.INFEASIBLE) {
      flags.add("claims infeasible" + witness);
    } else if (outcome.status() == RunStatus.OPTIMAL
        && objective != null
        && beats(best, objective, run)) {
      flags.add("claims optimal at " + Numbers.exact(objective) + witness);
    } else if (bound != null && beats(best, bound, run)) {
      flags.add("claims the bound " + Numbers.exact(bound) + witness);
    } else if (outcome.status() == RunStatus.UNBOUNDED && !run.spec().model().equals(RunSpec.MPS)) {
      flags.add("claims unbounded, but no objective of this model is negative");
    }
    return flags;
  }

  /** Whether the solution is better than a claim allows, by more than rounding explains. */
  private static boolean beats(Best best, double claim, StoredRun run) {
    double relative = INEXACT.contains(run.spec().model()) ? 1e-6 : 1e-10;
    double better = run.outcome().maximize() ? best.objective() - claim : claim - best.objective();
    return better > Math.max(1e-6, relative * Math.abs(claim));
  }
}
