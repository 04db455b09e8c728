package org.zoneroute.routing.internal.loads;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.routing.Decomposition;

/**
 * Optimises one {@link Aim} over routable loads, by cutting planes.
 *
 * <p>It first cuts on the LP relaxation. Then two kinds of round take turns. An outer round solves
 * the model with the cuts so far, which gives the bound, and a solution that is seldom routable. A
 * central round asks for a cost between the bound and the best plan, with the widest margin on all
 * cuts, and that solution often is. Now and then an inner round solves over mixes of the known
 * routings. Each solution is {@linkplain Pursuit pursued}.
 */
final class LoadSearch {
  /** An outer round may stop within this share of the search's own gap. */
  private static final double GAP_SHARE = 0.1;

  /**
   * Below this gap, a proof must cut off every solution that beats the plan, in whatever order. So
   * most outer rounds are hasty, and take nearly any such solution.
   */
  private static final double ENDGAME_GAP = 0.01;

  /** The share of the search's gap at which a hasty round stops. */
  private static final double HASTY_GAP_SHARE = 0.7;

  /** One round in so many is not hasty, which keeps the bound up to date. */
  private static final int CAREFUL_EVERY = 3;

  /**
   * Without a plan, the first level is this far above the bound. Each miss doubles the distance.
   */
  private static final double FIRST_RISE = 0.02;

  /** The share of the gap that a central round tries to close after a success. */
  private static final double FIRST_REACH = 0.5;

  /** Each miss shortens that reach by this factor, since the optimum may lie above the level. */
  private static final double REACH_DECAY = 0.8;

  /** A shorter reach would buy each tiny gain with a whole round. */
  private static final double LEAST_REACH = 0.1;

  /**
   * Below the endgame's gap, central rounds seldom succeed and cost more than outer ones. So each
   * miss since the last success puts the next one off by so many more outer rounds.
   */
  private static final int WAIT_PER_MISS = 2;

  /** A central or inner round gets as long as the last outer one, and this to start up. */
  private static final Duration LEAST_HEURISTIC_TIME = Duration.ofMillis(100);

  /**
   * Each idle pair of rounds multiplies that time by this, so that a stall is not for want of it.
   */
  private static final int IDLE_FACTOR = 4;

  /** Any margin within this share of the widest serves as well. */
  private static final double MARGIN_GAP = 0.5;

  /** The outer rounds over which the bound's pace is judged. */
  private static final int RECENT_ROUNDS = 6;

  /** A bound that rose by this share of the gap in them will close it before long. */
  private static final double FAST_BOUND = 0.1;

  /** If it rose by less than this share, the gap is the plan's to close. */
  private static final double SLOW_BOUND = 0.02;

  /** The search stalls after so many pairs of rounds with no new cut and no better plan. */
  private static final int PATIENCE = 3;

  /**
   * Below this gap, a search over loads that have a cost of their own can cut for ever and gain
   * nothing. So new cuts do not count there as progress, unless the gap has lately narrowed.
   */
  private static final double NEGLIGIBLE_GAP = 5e-4;

  final LoadStanding standing;
  final CutModels models;

  private final Model base;
  private final Aim aim;
  private final List<RoutedInstance> instances;
  private final CutSolver solver;
  private final Pursuit pursuit;
  private SolveResult lastOuter;

  /** The bound after each outer round. */
  private final List<Double> bounds = new ArrayList<>();

  private double rise = FIRST_RISE;
  private int nextInner;
  private int nextCentral;
  private int centralMisses;
  private int undecided;
  private int idle;

  LoadSearch(
      Model base,
      Aim aim,
      List<RoutedInstance> instances,
      CutSolver solver,
      LoadStanding standing) {
    this.base = base;
    this.aim = aim;
    this.instances = instances;
    this.solver = solver;
    this.standing = standing;
    models = new CutModels(base, aim, instances, solver.solver());
    pursuit = new Pursuit(models, instances, aim, standing, solver);
    // This also refuses at once a model that the solver cannot take.
    lastOuter = solver.check(models.outer(standing.best()));
  }

  /** The latest solve of the outer model. */
  SolveResult lastOuter() {
    return lastOuter;
  }

  /** Searches to the end, and returns why it stopped. */
  StopReason run() {
    instances.forEach(one -> one.seed(solver.allowance()));
    new RelaxedCuts(base, aim, instances, solver).run();
    log("relaxation");
    double narrowest = 1;
    int lastNarrowed = 0;
    while (!isFinal() && idle < PATIENCE) {
      boolean progress = outerRound();
      bounds.add(standing.bound());
      if (bounds.size() >= nextInner && !isFinal() && !models.allExact()) {
        progress |= innerRound();
      }
      for (int due = centralRoundsDue(progress); due > 0 && !isFinal(); due--) {
        progress |= centralRound();
      }
      if (standing.gap() < narrowest) {
        narrowest = standing.gap();
        lastNarrowed = bounds.size();
      }
      boolean futile = narrowest < NEGLIGIBLE_GAP && bounds.size() - lastNarrowed > RECENT_ROUNDS;
      idle = progress && !futile ? 0 : idle + 1;
    }
    if (standing.isRefuted()) {
      return StopReason.NUMERICAL;
    }
    if (isProven()) {
      return StopReason.COMPLETED;
    }
    if (standing.best() != null && standing.gap() <= solver.options().gap()) {
      return StopReason.GAP_LIMIT;
    }
    return solver
        .allowance()
        .reason()
        .orElse(hasFailed() ? lastOuter.stoppedBy() : StopReason.STALL);
  }

  /** Few while the bound is on its way to the best plan, and more while it hardly moves. */
  private int centralRoundsDue(boolean outerProgress) {
    if (models.allExact()) {
      return 0;
    }
    int last = bounds.size() - 1;
    if (last < RECENT_ROUNDS || !outerProgress || standing.best() == null) {
      return 1;
    }
    if (standing.gap() < ENDGAME_GAP && bounds.size() < nextCentral) {
      return 0;
    }
    double closed =
        (standing.bound() - bounds.get(last - RECENT_ROUNDS))
            / (standing.cost() - standing.bound());
    if (closed >= FAST_BOUND) {
      return last % (RECENT_ROUNDS / 2) == 0 ? 1 : 0;
    }
    return closed < SLOW_BOUND ? 2 : 1;
  }

  private boolean outerRound() {
    double wanted = solver.options().gap();
    boolean hasty = idle == 0 && standing.gap() < ENDGAME_GAP && bounds.size() % CAREFUL_EVERY != 0;
    Model outer = models.outer(standing.best());
    lastOuter =
        models.allExact()
            ? solver.fully(outer, wanted)
            : solver.inASlice(outer, hasty ? HASTY_GAP_SHARE * standing.gap() : ownGap());
    double before = standing.bound();
    if (lastOuter.status() == Status.INFEASIBLE) {
      standing.raiseBound(Double.POSITIVE_INFINITY);
    }
    lastOuter.bound().ifPresent(bound -> standing.raiseBound(aim.signed(bound)));
    boolean outlasted = lastOuter.stoppedBy() == StopReason.TIME_LIMIT;
    if (outlasted && standing.bound() == before) {
      solver.lengthenSlice();
    }
    boolean progress;
    if (lastOuter.hasSolution() && standing.isBeatenBy(aim.of(lastOuter))) {
      progress = pursueOuter();
    } else if (outlasted) {
      progress = standing.gap() > NEGLIGIBLE_GAP;
    } else {
      progress = standing.bound() > before || hasty;
    }
    log("outer");
    return progress;
  }

  /**
   * An undecided solution comes up again. It then gets the full decomposition, and after that the
   * slower, sharper models, which settle a small instance at once.
   */
  private boolean pursueOuter() {
    Decomposition method = undecided == 1 ? new Decomposition() : Decomposition.quick();
    if (pursuit.follow(lastOuter, false, method)) {
      undecided = 0;
      return true;
    }
    undecided++;
    return (undecided > 1 || instances.stream().anyMatch(RoutedInstance::isSmall))
        && models.sharpen();
  }

  private boolean centralRound() {
    double level = Double.POSITIVE_INFINITY;
    if (standing.best() != null && Double.isFinite(standing.bound())) {
      double reach = Math.max(LEAST_REACH, FIRST_REACH * Math.pow(REACH_DECAY, centralMisses));
      level = standing.cost() - reach * (standing.cost() - standing.bound());
    } else if (idle == 0 && Double.isFinite(standing.bound())) {
      level = standing.bound() + rise * Math.abs(standing.bound());
      rise = Math.min(1, 2 * rise);
    }
    SolveResult central = solver.within(heuristicTime(), models.central(level), MARGIN_GAP);
    double before = standing.cost();
    boolean progress =
        central.hasSolution()
            && standing.isBeatenBy(aim.of(central))
            && pursuit.follow(central, false, Decomposition.quick());
    centralMisses = standing.cost() < before ? 0 : centralMisses + 1;
    nextCentral = bounds.size() + WAIT_PER_MISS * centralMisses;
    log("central");
    return progress;
  }

  /** After a miss it waits as many rounds as there have been, since it needs many more passes. */
  private boolean innerRound() {
    double before = standing.cost();
    SolveResult inner = solver.within(heuristicTime(), models.inner(), ownGap());
    if (inner.hasSolution() && standing.isBeatenBy(aim.of(inner))) {
      pursuit.follow(inner, true, Decomposition.quick());
    }
    boolean better = standing.cost() < before;
    nextInner = better ? bounds.size() + RECENT_ROUNDS : 2 * bounds.size();
    log("inner");
    return better;
  }

  /** Proving a heuristic's optimum can take far longer than finding it, and is worth nothing. */
  private Duration heuristicTime() {
    if (standing.best() == null) {
      return solver.slice();
    }
    return lastOuter
        .solveTime()
        .plus(LEAST_HEURISTIC_TIME)
        .multipliedBy((long) Math.pow(IDLE_FACTOR, idle));
  }

  private double ownGap() {
    return idle > 0 ? 0 : GAP_SHARE * Math.min(standing.gap(), FIRST_RISE);
  }

  private boolean isProven() {
    return standing.isOptimal()
        || standing.bound() == Double.POSITIVE_INFINITY
        || lastOuter.status() == Status.UNBOUNDED;
  }

  /** Whether the solver gave up for a reason that another round would meet again. */
  private boolean hasFailed() {
    return List.of(StopReason.NUMERICAL, StopReason.WORK_LIMIT, StopReason.CRASHED)
        .contains(lastOuter.stoppedBy());
  }

  private boolean isFinal() {
    return isProven()
        || standing.isRefuted()
        || (standing.best() != null && standing.gap() <= solver.options().gap())
        || solver.allowance().isOver();
  }

  private void log(String round) {
    solver
        .options()
        .log()
        .ifPresent(
            log ->
                log.accept(
                    String.format(
                        Locale.ROOT,
                        "%8.3f s  objective %.10g  bound %.10g  cuts %d  passes %d  solves %d  %s",
                        solver.allowance().elapsed().toNanos() / 1e9,
                        aim.signed(standing.cost()),
                        aim.signed(standing.bound()),
                        instances.stream().mapToInt(one -> one.cuts().size()).sum(),
                        instances.stream().mapToInt(one -> one.region.corners().size()).sum(),
                        solver.solves(),
                        round)));
  }
}
