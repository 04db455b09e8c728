package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.modelling.Expression.sum;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Zone;

class OrpAprTest {
  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void givesTheEnumeratedOptimumInExactSeconds(String solver) {
    for (Instance instance : Cases.alsoUnequal(12, 4)) {
      Model model = new Model(instance.name());
      OrpApr orp = OrpApr.addTo(model, instance);
      SolveResult result = Cases.optimum(solver, model);

      long optimum = Enumeration.makespan(instance);
      Routing routing = orp.routing(result);
      assertThat(result.objective()).as(instance.name()).hasValue(Seconds.of(optimum));
      assertThat(RoutingCheck.of(routing).problems()).isEmpty();
      assertThat(routing.loads().makespan()).isEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void rhorpRoutesItsWindowOnTopOfTheWorkloads(String solver) {
    for (Instance instance : Cases.alsoUnequal(4, 2)) {
      long[] workloads = new Random(3).longs(instance.zones().size(), 0, 9000).toArray();
      Model model = new Model(instance.name());
      OrpApr rhorp = RhorpSubproblem.addTo(model, instance, 1, Integer.MAX_VALUE, workloads);
      SolveResult result = Cases.optimum(solver, model);

      long optimum = Enumeration.makespan(instance.subproblem(1, 4, workloads));
      assertThat(result.objective()).as(instance.name()).hasValue(Seconds.of(optimum));
      assertThat(rhorp.routing(result).loads().makespan()).isEqualTo(optimum);
    }
  }

  /** With an integer M, HiGHS 1.12 calls twice the optimum optimal here. */
  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "scip", "highs"})
  void staysRightWhenLoadsRunToBillionsOfSteps(String solver) {
    Instance instance =
        Instance.builder("bulk")
            .baseTime(4.128)
            .pickTime(19.502)
            .zone("a", List.of("A", "B", "C"), 0.654)
            .zone("b", "A", "B", "D")
            .zone("c", List.of("A", "C", "D"), 0.001)
            .order("0", Map.of("D", 100_000))
            .order("1", Map.of("C", 99_999, "D", 99_997))
            .order("2", Map.of("B", 100_000, "C", 100_000))
            .order("3", Map.of("B", 100_000))
            .build();
    Model model = new Model(instance.name());
    OrpApr orp = OrpApr.addTo(model, instance, Cases.solver(solver));
    SolveResult result = Cases.solver(solver).solve(model, Cases.options());

    long optimum = Enumeration.makespan(instance);
    assertThat(orp.routing(result).loads().makespan()).isEqualTo(optimum);
    assertThat(result.bound().orElseThrow()).isCloseTo(Seconds.of(optimum), within(5e-4));
  }

  @Test
  void anInstanceWithoutOrdersHasItsLargestInitialLoad() {
    Model model = new Model("idle");
    OrpApr.addTo(model, Cases.small().subproblem(0, 0, new long[] {0, 1250, 7}));
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(1.25);
  }

  @Test
  void aWarmStartIsASolutionWithTheRoutingsLoads() {
    for (Instance instance : Cases.instances(6)) {
      Model model = new Model(instance.name());
      OrpApr orp = OrpApr.addTo(model, instance);
      List<Routing> routings = Enumeration.routings(instance);
      orp.warmStart(routings.get(0));
      Routing start = routings.get(routings.size() - 1);
      orp.warmStart(start);

      SolveResult result = Cases.start(model);
      assertThat(orp.routing(result)).isEqualTo(start);
      assertThat(result.value(orp.makespan())).isEqualTo(Seconds.of(start.loads().makespan()));
      for (Zone zone : instance.zones()) {
        assertThat(result.value(orp.load(zone)))
            .isEqualTo(Seconds.of(start.loads().load(zone.index())));
      }
    }
  }

  @Test
  void refusesAWarmStartThatIsNotItsOwn() {
    Instance instance = Cases.small();
    OrpApr orp = OrpApr.addTo(new Model("m"), instance);
    assertThatThrownBy(() -> orp.warmStart(Routing.of(instance, (order, line) -> 0)))
        .hasMessageContaining("SKU \"C\" of order \"2\"")
        .hasMessageContaining("[Z2, Z3]");
    assertThatThrownBy(() -> orp.warmStart(Enumeration.routings(Cases.instance(0)).get(0)))
        .hasMessageContaining("the model's own orders");
  }

  @Test
  void knownBoundsRoundInwardsToTheTimeStep() {
    OrpApr orp = OrpApr.addTo(new Model("m"), Cases.small());
    orp.boundMakespan(Duration.ofMillis(8_001), Duration.ofMillis(13_999));
    assertThat(orp.makespanVariable().lower()).isEqualTo(5);
    assertThat(orp.makespanVariable().upper()).isEqualTo(6);
    assertThatThrownBy(() -> orp.boundMakespan(Duration.ofSeconds(2), Duration.ofSeconds(1)))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void takesTheUsersConstraintsAndObjective() {
    Instance instance = Cases.small();
    Model model = new Model("one zone closed");
    OrpApr orp = OrpApr.addTo(model, instance);
    model.require("closed", orp.load(instance.zones().get(0)).atMost(0));
    model.minimize(sum(orp.blocks(), OrderBlock::visits));
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(4);
  }
}
