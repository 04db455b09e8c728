package org.zoneroute.routing.policy;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.problem.InvalidInputException;

/** The parameters of the built-in policies. Each policy ignores those of others. Immutable. */
public final class PolicyOptions {
  private static final int LARGEST_VISIT_WEIGHT = 1_000_000;

  private final double visitWeight;
  private final int horizon;
  private final Ties ties;
  private final long seed;
  private final @Nullable Solver solver;
  private final SolveOptions solveOptions;

  private PolicyOptions(
      double visitWeight,
      int horizon,
      Ties ties,
      long seed,
      @Nullable Solver solver,
      SolveOptions solveOptions) {
    this.visitWeight = visitWeight;
    this.horizon = horizon;
    this.ties = ties;
    this.seed = seed;
    this.solver = solver;
    this.solveOptions = solveOptions;
  }

  /** A = 10, N = 300, random ties from seed 1, and no solver; a solve gets 60 s and gap 0.0001. */
  public static PolicyOptions defaults() {
    SolveOptions limits =
        SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(60)).withGap(0.0001);
    return new PolicyOptions(10, 300, Ties.RANDOM, 1, null, limits);
  }

  /** With A: how many units a visit weighs for {@code aora} and {@code aora-iu}. */
  public PolicyOptions withVisitWeight(double visitWeight) {
    if (!(visitWeight >= 0 && visitWeight <= LARGEST_VISIT_WEIGHT)
        || BigDecimal.valueOf(visitWeight).stripTrailingZeros().scale() > 3) {
      throw new InvalidInputException(
          "the visit weight A is %s; use 0 to %s, with at most three decimals"
              .formatted(visitWeight, LARGEST_VISIT_WEIGHT));
    }
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /** With N: how many orders {@code rhorp} plans at a time. */
  public PolicyOptions withHorizon(int horizon) {
    if (horizon < 1) {
      throw new InvalidInputException("the horizon N is " + horizon + "; use at least 1 order");
    }
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /** With the way in which {@code mzv} breaks ties. */
  public PolicyOptions withTies(Ties ties) {
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /** With the seed of random ties. */
  public PolicyOptions withSeed(long seed) {
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /** With a solver for the policies' formulations, in place of ZoneRoute's own algorithms. */
  public PolicyOptions withSolver(Solver solver) {
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /**
   * With the options of {@code orp-apr}'s solve, of {@code priced}'s search for prices, and of each
   * solve on a {@linkplain #withSolver solver}. The models of one box are solved with gap 0.
   */
  public PolicyOptions withSolveOptions(SolveOptions solveOptions) {
    return new PolicyOptions(visitWeight, horizon, ties, seed, solver, solveOptions);
  }

  /** A. */
  public double visitWeight() {
    return visitWeight;
  }

  /** N. */
  public int horizon() {
    return horizon;
  }

  /** How ties are broken. */
  public Ties ties() {
    return ties;
  }

  /** The seed of random ties. */
  public long seed() {
    return seed;
  }

  /** The solver, if there is one. */
  public Optional<Solver> solver() {
    return Optional.ofNullable(solver);
  }

  /** The options of each solve. */
  public SolveOptions solveOptions() {
    return solveOptions;
  }
}
