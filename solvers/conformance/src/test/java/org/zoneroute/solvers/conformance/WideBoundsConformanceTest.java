package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.solvers.conformance.Fixtures.ONE_THREAD;
import static org.zoneroute.solvers.conformance.Fixtures.assertOptimum;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.io.ModelFiles;
import org.zoneroute.solvers.conformance.internal.WideTrial;
import org.zoneroute.solvers.conformance.internal.WideTrial.Finding;

/** Wide and mixed bounds, and partial hints. The benchmark random-models is the long run. */
class WideBoundsConformanceTest {
  private static final int MODELS = 40;

  /** Models on which some solver answers wrongly, fails or hangs unless it is guarded. */
  private static final long[] TRICKY_SEEDS = {
    98, 109, 203, 226, 300, 306, 336, 490, 1307, 1696, 1700, 2410, 2815, 3671, 4191, 5241, 8118,
    13178, 14614, 14752, 14985
  };

  private static final double CPU_SECONDS = 0.1;

  @OnEachSolver
  void saysNothingFalseOfRandomModels(Solver solver) {
    List<WideTrial> trials =
        LongStream.concat(LongStream.range(0, MODELS), LongStream.of(TRICKY_SEEDS))
            .mapToObj(seed -> WideTrial.run(solver, seed, CPU_SECONDS))
            .toList();
    assertThat(trials).noneMatch(trial -> trial.finding() == Finding.WRONG);
    assertThat(trials).anyMatch(trial -> trial.finding() == Finding.PROVEN);
  }

  /** Given these as they are, HiGHS proves a false optimum, crashes, and hangs. */
  @OnEachSolver({Capability.INTEGER_VARIABLES, Capability.CONTINUOUS_VARIABLES})
  void solvesModelsWhoseWideBoundsDoNotBind(Solver solver) throws URISyntaxException {
    Map<String, Double> optima =
        Map.of("wrong-optimum-1e9", 417.0, "segv-1e9", 133.0, "hang-intmax", 7.0 / 3);
    for (Map.Entry<String, Double> known : optima.entrySet()) {
      Path file =
          Path.of(getClass().getResource("/faults/highs-" + known.getKey() + ".mps").toURI());
      assertOptimum(solver.solve(ModelFiles.read(file), ONE_THREAD), known.getValue());
    }
  }

  /** y is at most a third of x, and z at least y - 1. */
  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void solvesAModelWhoseWideBoundBinds(Solver solver) {
    Model model = new Model("far out");
    Variable x = model.integer("x", 0, 1e9);
    Variable y = model.integer("y", 0, 1e9);
    Variable z = model.integer("z", 333_333_330, 1e9);
    model.require("third", y.times(3).atMost(x));
    model.require("above", z.atLeast(y.minus(1)));
    model.maximize(y.times(2).minus(z));

    SolveResult result = solver.solve(model, ONE_THREAD);

    assertOptimum(result, 333_333_334);
    assertThat(result.longValue(y)).isEqualTo(333_333_333);
  }

  @OnEachSolver(Capability.DUALS)
  void givesTheDualsOfAnOptimumFarOut(Solver solver) {
    Model model = new Model("far out");
    Variable x = model.continuous("x", 0, 1e12);
    Variable y = model.continuous("y", 0, 4e11);
    Constraint share = model.require("share", x.plus(y.times(2)).atMost(1e12));
    model.maximize(x.times(3).plus(y.times(7)));

    SolveResult result = solver.solve(model, ONE_THREAD.withDuals(true));

    assertOptimum(result, 3.4e12);
    assertThat(result.dual(share)).isEqualTo(3);
  }

  /** Narrowing x and y by 1 at a time would take a propagating solver minutes. */
  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void stopsAmidRowsThatNarrowEachOtherSlowly(Solver solver) {
    Model model = new Model("odd and even");
    Variable x = model.integer("x", 0, 1e8);
    Variable y = model.integer("y", 0, 1e8);
    Variable z = model.integer("z", 0, 0);
    model.require("parity", x.times(2).minus(y.times(2)).plus(z).equalTo(1));

    SolveResult result = solver.solve(model, ONE_THREAD.withTimeLimit(0.1));

    assertThat(result.status()).isIn(Status.INFEASIBLE, Status.UNKNOWN);
  }

  @OnEachSolver(Capability.CONTINUOUS_VARIABLES)
  void takesNoWarmStartThatMissesALargeLimitByAUnit(Solver solver) {
    Model model = new Model("budget");
    Variable x = model.continuous("x", 0, 1e12);
    Variable y = model.continuous("y", 5, 10);
    model.require("budget", x.plus(y).atMost(1e12));
    model.maximize(x);
    model.hint(x, 1e12 - 4);
    model.hint(y, 5);

    assertOptimum(solver.solve(model, ONE_THREAD), 1e12 - 5);
  }

  /** No y fits x = 5. Choco's own hints would try that value again and again. */
  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void getsPastAHintThatLeadsNowhere(Solver solver) {
    Model model = new Model("coins");
    Variable x = model.integer("x", 0, 10);
    Variable y = model.integer("y", 0, 20);
    model.require("total", x.times(3).plus(y.times(2)).equalTo(30));
    model.minimize(x.plus(y));
    model.hint(x, 5);

    assertOptimum(solver.solve(model, ONE_THREAD), 10);
  }
}
