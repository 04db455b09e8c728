package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;

class CompactTest {
  @Test
  void withoutTimeOnlyAWarmStartHasARoutingAndABound() {
    Instance instance = Generator.of("week1").orders(50).generate();
    SolveOptions noTime = SolveOptions.defaults().withTimeLimit(0);
    Compact compact = new Compact(Solvers.get("cpsat"));
    RoutingResult cold = compact.solve(instance, noTime);
    assertThat(cold.status()).isEqualTo(Status.UNKNOWN);
    assertThat(cold.makespan()).isEmpty();
    RoutingResult warm = compact.withWarmStart().solve(instance, noTime);
    assertThat(warm.status()).isEqualTo(Status.FEASIBLE);
    assertThat(warm.lowerBound().orElseThrow()).isPositive();
  }

  @Test
  void aSolversRoundingErrorNeverLiftsTheBoundByAStep() {
    assertThat(Compact.wholeSteps(12.0000001, 2000)).isEqualTo(12_000);
    assertThat(Compact.wholeSteps(11.9999999, 2000)).isEqualTo(12_000);
    assertThat(Compact.wholeSteps(10.286, 2000)).isEqualTo(12_000);
    assertThat(Compact.wholeSteps(-3, 1)).isZero();
  }
}
