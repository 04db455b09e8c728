package org.zoneroute.routing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.pricing.internal.exact.BranchAndPrice;
import org.zoneroute.problem.Seconds;

/**
 * Closes the gap from both ends, round after round. One thread raises the bound, by ruling out a
 * target with {@link BranchAndPrice}. The other hunts for a routing one step better than the best,
 * by {@link LineAnnealing} and by a branch and price that restarts often. They meet after each
 * stint, so the result does not depend on the threads.
 */
final class Proof {
  private final DecompositionRun run;
  private final Standing standing;
  private final Tuning.Prove tuning;
  private final @Nullable LineAnnealing annealing;
  private @Nullable BranchAndPrice prover;
  private @Nullable BranchAndPrice hunter;
  private Optional<Assignment> annealed = Optional.empty();
  private long round;

  Proof(DecompositionRun run) {
    this.run = run;
    standing = run.standing;
    tuning = run.tuning.prove();
    annealing = suits(run) ? new LineAnnealing(standing.best(), tuning, run.random.split()) : null;
  }

  /** Whether the instance is so small that its gap is one of packing, which this closes best. */
  static boolean suits(DecompositionRun run) {
    return run.boxes.instance.lineCount() <= run.tuning.prove().smallLines();
  }

  /** Goes on for so many rounds, unless the gap closes or time runs out. */
  void go(long rounds) {
    for (long left = rounds; left > 0 && !standing.isFinal(); left--) {
      oneRound();
      if (++round % tuning.roundsPerAim() == 0 && !standing.isFinal()) {
        run.aimAt(standing.makespan() - run.step, run.patience);
      }
    }
  }

  private void oneRound() {
    long better = standing.makespan() - run.step;
    BranchAndPrice proving =
        prover != null && isOpen(prover) ? prover : search(nextTarget(), tuning.proverGrowth());
    BranchAndPrice hunting =
        hunter != null && isOpen(hunter) ? hunter : search(better, tuning.hunterGrowth());
    prover = proving;
    hunter = hunting;
    long stint = tuning.search().stint();
    run.allowance.inParallel(
        2,
        side -> {
          if (side == 0) {
            proving.run(stint);
          } else if (annealing != null && round % tuning.roundsPerDive() != 0) {
            annealed = annealing.reach(better, stint);
          } else {
            hunting.run(stint);
          }
        });
    annealed.ifPresent(standing::offer);
    collect(proving);
    collect(hunting);
  }

  /** Whether a search's answer would still narrow the gap. */
  private boolean isOpen(BranchAndPrice search) {
    return search.targetMillis() >= standing.bound() && search.targetMillis() < standing.makespan();
  }

  /** Halves the gap, since a lower target is ruled out far sooner, unless it is nearly the same. */
  private long nextTarget() {
    long open = standing.makespan() - run.step - standing.bound();
    boolean narrow =
        (double) open < run.tuning.patience().finestTarget() * (double) run.boxes.grain;
    return standing.bound() + (narrow ? open : open / run.step / 2 * run.step);
  }

  private BranchAndPrice search(long target, double restartGrowth) {
    return new BranchAndPrice(
        run.boxes,
        target,
        run.prices.prices(),
        tuning.search(),
        restartGrowth,
        run.random.split(),
        run.allowance);
  }

  private void collect(BranchAndPrice search) {
    search.routes().ifPresent(routes -> standing.offer(new Assignment(run.boxes, routes)));
    if (search.ruledOut()) {
      standing.raiseBound(search.targetMillis() + run.step);
      standing.log(
          "ruled out "
              + Seconds.format(search.targetMillis())
              + " in "
              + search.nodes()
              + " nodes");
    }
  }
}
