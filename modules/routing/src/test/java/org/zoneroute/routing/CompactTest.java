package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.formulations.Form;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;

class CompactTest {
  /** On its own, scip would count a makespan of 18 million time steps in a real variable. */
  @Test
  void aSolverOfIntegersCanConfirmOneOfRealNumbers() {
    Instance instance =
        Instance.builder("fine")
            .baseTime(9000.001)
            .pickTime(1)
            .zone("A", "tea")
            .zone("B", "tea")
            .order("1", Map.of("tea", 1))
            .order("2", Map.of("tea", 1))
            .build();
    SolveOptions options = SolveOptions.defaults().withConfirmation(Solvers.get("cpsat"));

    RoutingResult result = new Compact(Solvers.get("scip")).solve(instance, options);

    assertThat(result.makespan()).hasValue(9001.001);
    assertThat(result.solverResult().orElseThrow().isConfirmed()).isTrue();
  }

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
    assertThat(Compact.wholeBound(6.0000001, Form.CONTINUOUS)).isEqualTo(6);
    assertThat(Compact.wholeBound(5.9999999, Form.CONTINUOUS)).isEqualTo(6);
    assertThat(Compact.wholeBound(5.143, Form.CONTINUOUS)).isEqualTo(6);
    assertThat(Compact.wholeBound(-3, Form.CONTINUOUS)).isZero();
    assertThat(Compact.wholeBound(1e10, Form.CONTINUOUS)).isEqualTo(9_999_999_990L);
    assertThat(Compact.wholeBound(Math.nextUp(1e10), Form.INTEGER)).isEqualTo(10_000_000_000L);
  }
}
