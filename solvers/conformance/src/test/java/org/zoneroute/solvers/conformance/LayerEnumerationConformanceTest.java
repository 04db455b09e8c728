package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.modelling.Capability.INTEGER_VARIABLES;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;

/** Indicators, max and min, lazy rows and several objectives, alone and together. */
class LayerEnumerationConformanceTest {
  /** Raise it with -Dzoneroute.randomModels for a longer hunt. */
  private static final int MODELS = Integer.getInteger("zoneroute.randomModels", 8);

  @OnEachSolver(INTEGER_VARIABLES)
  void agreesOnIndicators(Solver solver) {
    compare(solver, logic -> logic.withRows(7, 8).withObjectives(1));
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void agreesOnMaxAndMin(Solver solver) {
    compare(solver, logic -> logic.withPeaks(3).withRows(2, 0).withObjectives(1));
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void agreesOnLazyRows(Solver solver) {
    compare(solver, logic -> logic.withRows(1, 0).withLazyRows(4, 0).withObjectives(1));
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void agreesOnAllFeaturesTogether(Solver solver) {
    compare(solver, LayerEnumerationConformanceTest::everything);
  }

  @OnEachSolver(INTEGER_VARIABLES)
  void agreesOnAllFeaturesWhenIsolatedAndConfirmed(Solver solver) {
    RandomLogic logic = everything(new RandomLogic(1));
    SolveOptions options =
        solver.isNative()
            ? Fixtures.ONE_THREAD.withIsolation(true).withConfirmation(Solvers.get("choco"))
            : Fixtures.ONE_THREAD.withConfirmation(Solvers.get("highs"));
    SolveResult result = solver.solve(logic.model, options);
    check(logic, result, "isolated and confirmed");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.confirmation()).isEqualTo(Confirmation.CONFIRMED);
  }

  /** The hint leaves out each max and min, and the variables that lowering adds. */
  @OnEachSolver(INTEGER_VARIABLES)
  void returnsAWarmStartWithoutTimeExactlyIfItKeepsEverything(Solver solver) {
    Set<Boolean> seen = new HashSet<>();
    for (int seed = 0; seed < 4 * MODELS; seed++) {
      RandomLogic logic = everything(new RandomLogic(seed));
      int[] start = logic.hint();
      SolveResult result = solver.solve(logic.model, Fixtures.ONE_THREAD.withTimeLimit(0));
      assertThat(result.hasSolution()).as("seed %d", seed).isEqualTo(logic.isFeasible(start));
      if (result.hasSolution()) {
        assertThat(RandomLogic.point(result.values().values())).isEqualTo(start);
      }
      seen.add(result.hasSolution());
    }
    assertThat(seen).hasSize(2);
  }

  private static RandomLogic everything(RandomLogic logic) {
    return logic.withPeaks(2).withRows(2, 5).withLazyRows(2, 3).withObjectives(3);
  }

  private static void compare(Solver solver, UnaryOperator<RandomLogic> features) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < MODELS; seed++) {
      RandomLogic logic = features.apply(new RandomLogic(seed));
      if (seed % 3 == 0) {
        logic.hint();
      }
      SolveResult result = solver.solve(logic.model, Fixtures.ONE_THREAD.withSeed(seed));
      check(logic, result, "seed " + seed);
      seen.add(result.status());
    }
    assertThat(seen).contains(Status.OPTIMAL);
  }

  private static void check(RandomLogic logic, SolveResult result, String label) {
    Optional<int[]> optimum = logic.optimum();
    String place = label + ": " + result;
    assertThat(result.status())
        .as(place)
        .isEqualTo(optimum.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
    if (optimum.isPresent()) {
      int[] point = RandomLogic.point(result.values().values());
      assertThat(logic.isFeasible(point)).as(place).isTrue();
      assertThat(logic.costsAt(point)).as(place).isEqualTo(optimum.get());
      assertThat(result.objective())
          .as(place)
          .hasValue(result.value(logic.model.objective()))
          .isEqualTo(result.bound());
      // An incumbent better than the optimum would be one that breaks a lazy row.
      int sign = logic.model.isMaximizing() ? -1 : 1;
      assertThat(result.trace())
          .as(place)
          .allMatch(step -> step.objective().stream().allMatch(v -> sign * v >= optimum.get()[0]));
    }
  }
}
