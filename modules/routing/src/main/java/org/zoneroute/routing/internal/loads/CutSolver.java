package org.zoneroute.routing.internal.loads;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.zoneroute.formulations.Form;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.pricing.internal.Allowance;

/** The user's solver and options, for the many solves of one {@link LoadSolve}. */
final class CutSolver {
  /** The least time for a solve that is only meant to lead somewhere. */
  private static final Duration FIRST_SLICE = Duration.ofSeconds(2);

  /**
   * On a model of up to this many variables, SCIP's sub-MIP heuristics and its restarts cost more
   * than they gain.
   */
  private static final int SMALL_MODEL = 300;

  private static final Map<String, String> LIGHT_SCIP =
      Map.of(
          "heuristics/alns/freq", "-1",
          "heuristics/rens/freq", "-1",
          "heuristics/rins/freq", "-1",
          "heuristics/crossover/freq", "-1",
          "heuristics/gins/freq", "-1",
          "presolving/maxrestarts", "0");

  private final Solver solver;
  private final SolveOptions options;
  private final SolveOptions passedOn;
  private final Allowance allowance;
  private Duration slice = FIRST_SLICE;
  private int solves;

  CutSolver(Solver solver, SolveOptions options) {
    this.solver = solver;
    this.options = options;
    solver.version(); // Loading the solver is not part of the time limit.
    allowance = new Allowance(options);
    passedOn =
        SolveOptions.defaults()
            .withThreads(options.threads())
            .withSeed(options.seed())
            .withParameters(options.parameters())
            .withIsolation(options.isolated());
  }

  Solver solver() {
    return solver;
  }

  SolveOptions options() {
    return options;
  }

  Allowance allowance() {
    return allowance;
  }

  boolean isFloating() {
    return Form.of(solver) == Form.CONTINUOUS;
  }

  int solves() {
    return solves;
  }

  Duration slice() {
    return slice;
  }

  /** Doubles the time of a slice, for a model that needs more. */
  void lengthenSlice() {
    slice = slice.multipliedBy(2);
  }

  /** Solves to a gap, in all the time that is left. */
  SolveResult fully(Model model, double gap) {
    return run(model, allowance.restrict(passedOn.withGap(gap)));
  }

  /** Solves to a gap, in one slice of time. */
  SolveResult inASlice(Model model, double gap) {
    return within(slice, model, gap);
  }

  /** Solves to a gap, in at most so much time. */
  SolveResult within(Duration most, Model model, double gap) {
    SolveOptions left = allowance.restrict(passedOn.withGap(gap));
    boolean shorter = left.timeLimit().map(limit -> limit.compareTo(most) < 0).orElse(false);
    return run(model, shorter ? left : left.withTimeLimit(most));
  }

  /** The best solution found in one slice, if any. */
  Optional<SolveResult> quickly(Model model) {
    return Optional.of(inASlice(model, 0)).filter(SolveResult::hasSolution);
  }

  /** Checks the model's warm start, with no search. */
  SolveResult check(Model model) {
    return run(model, SolveOptions.defaults().withIsolation(options.isolated()).withTimeLimit(0));
  }

  /** Solves to a proof, and has a second solver check it. */
  SolveResult confirmed(Model model, Solver second) {
    return run(model, allowance.restrict(passedOn.withConfirmation(second)));
  }

  private SolveResult run(Model model, SolveOptions given) {
    solves++;
    boolean light = solver.name().equals("scip") && model.variableCount() <= SMALL_MODEL;
    return solver.solve(
        model, light ? given.withParameters(LIGHT_SCIP).withParameters(given.parameters()) : given);
  }
}
