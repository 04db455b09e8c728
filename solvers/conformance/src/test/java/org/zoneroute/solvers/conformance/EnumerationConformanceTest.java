package org.zoneroute.solvers.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;

class EnumerationConformanceTest {
  /** Raise it with -Dzoneroute.randomModels for a longer hunt. */
  private static final int MODELS = Integer.getInteger("zoneroute.randomModels", 120);

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void agreesOnRandomIntegerModels(Solver solver) {
    compare(solver, 9, false, MODELS);
  }

  @OnEachSolver({Capability.INTEGER_VARIABLES, Capability.CONTINUOUS_VARIABLES})
  void agreesOnRandomMixedModels(Solver solver) {
    compare(solver, 20, true, MODELS / 2);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void agreesWithCoefficientsInTheThousands(Solver solver) {
    compare(solver, 9000, false, MODELS / 2);
  }

  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void agreesExactlyWithSumsBeyond32Bits(Solver solver) {
    compare(solver, 3_000_000_000L, false, MODELS / 2);
  }

  @OnEachSolver(Capability.INTEGER_VARIABLES)
  void recoversFromAFaultyPresolve(Solver solver) {
    RandomMip mip = new RandomMip(RandomMip.TRICKY_SEED, 9);
    assertThat(mip.optimum()).isEmpty();
    assertThat(solver.solve(mip.model(false), Fixtures.ONE_THREAD).status())
        .isEqualTo(Status.INFEASIBLE);
  }

  /** With its presolve on, CP-SAT calls a worse solution optimal for each of these seeds. */
  @OnEachSolver(without = Capability.CONTINUOUS_VARIABLES)
  void provesNothingFalseAboutLoadsBeyond32Bits(Solver solver) {
    for (long seed : new long[] {116, 237, 323, 450}) {
      RandomLoads loads = new RandomLoads(seed, 1L << 36);
      try {
        SolveResult result = solver.solve(loads.model(), Fixtures.ONE_THREAD);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).hasValue((double) loads.optimum());
      } catch (SolveRefusedException refused) {
        assertThat(solver.name()).isEqualTo("choco");
        assertThat(refused).hasMessageContaining("largest ranges from");
      }
    }
  }

  private static void compare(Solver solver, long magnitude, boolean mixed, int count) {
    SoftAssertions softly = new SoftAssertions();
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < count; seed++) {
      RandomMip mip = new RandomMip(seed, magnitude);
      OptionalDouble optimum = mip.optimum();
      SolveResult result = solver.solve(mip.model(mixed), Fixtures.ONE_THREAD.withSeed(seed));
      seen.add(result.status());
      boolean agrees =
          optimum.isEmpty()
              ? result.status() == Status.INFEASIBLE
              : result.status() == Status.OPTIMAL
                  && Math.abs(result.objective().orElseThrow() - optimum.getAsDouble()) < 1e-5;
      if (!agrees) {
        softly.fail("Seed %d has the optimum %s, but got %s", seed, optimum, result);
      }
    }
    softly.assertAll();
    assertThat(seen).containsExactly(Status.OPTIMAL, Status.INFEASIBLE);
  }
}
