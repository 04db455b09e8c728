package org.zoneroute.formulations;

import static java.time.Duration.ZERO;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.modelling.Expression.sum;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** Programs that add their own constraints or objective to a model, and must not be misled. */
class ExtendingTest {
  /** The paper's example. Its optimum is 12 s. */
  private static final Instance EXAMPLE =
      Instance.builder("example")
          .baseTime(4)
          .pickTime(2)
          .zone("Z1", "S1", "S2")
          .zone("Z2", "S1", "S3")
          .zone("Z3", "S2", "S4")
          .order("1", Map.of("S2", 2))
          .order("2", Map.of("S1", 1, "S2", 1))
          .order("3", Map.of("S1", 1, "S2", 1))
          .build();

  /** A's load is 8 s and B's 6 s, whatever the routing. */
  private static final Instance TEA =
      Instance.builder("tea")
          .baseTime(4)
          .pickTime(2)
          .zone("A", "tea")
          .zone("B", "jam")
          .order("1", Map.of("tea", 2, "jam", 1))
          .build();

  private static final Zone A = TEA.zones().get(0);

  private final Model model = new Model("extended");

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void theMakespanHasNoHiddenUpperBound(String solver) {
    OrpApr orp = OrpApr.addTo(model, TEA);
    model.require("slow", orp.load(A).times(1.25).atMost(orp.makespan()));
    assertThat(Cases.optimum(solver, model).objective()).hasValue(10);

    orp.boundMakespan(ofSeconds(100), ofSeconds(9000));
    assertThat(Cases.optimum(solver, model).objective()).hasValue(100);
    model.maximize(orp.makespan());
    assertThat(solve(solver).objective()).hasValue(9000);
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void aMakespanTiedToAnUnboundedVariableSaysHowFarItWasSearched(String solver) {
    OrpApr orp = OrpApr.addTo(model, TEA);
    Variable idle = model.integer("idle", 30, Double.POSITIVE_INFINITY);
    model.require("idle", idle.equalTo(orp.makespan().minus(orp.load(A))));
    SolveResult result = solve(solver);
    assertThat(result.objective()).hasValue(38);
    assertThat(result.warnings()).singleElement().asString().contains("M was searched only up to");
  }

  @Test
  void oneMakespanCanPushAnother() {
    OrpApr second = OrpApr.addTo(model, TEA);
    OrpApr first = OrpApr.addTo(model, TEA);
    model.require("late", first.makespan().atLeast(100));
    model.require("later", second.makespan().atLeast(first.makespan().plus(20)));
    model.minimize(first.makespan().plus(second.makespan()));
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(220);
  }

  @Test
  void theOtherModelsObjectivesHaveNoHiddenUpperBound() {
    Lb2 lb2 = Lb2.addTo(model, TEA, Form.INTEGER);
    Lb3 lb3 = Lb3.addTo(model, TEA, 2, Form.INTEGER);
    Rfcp rfcp = Rfcp.addTo(model, TEA, 2, 1, Form.INTEGER);
    var all = List.of(lb2.averageLoad(), lb3.largestLoad(), rfcp.busiest());
    all.forEach(objective -> model.require("high", objective.atLeast(100)));
    model.minimize(sum(all));
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(300);
  }

  @Test
  void aRealMakespanCanLieBetweenTwoSteps() {
    List<Duration> idle = List.of(ZERO, ZERO, ZERO);
    allowATenthMore(RhorpSubproblem.addTo(model, EXAMPLE, 0, 3, idle, Form.CONTINUOUS));
    assertThat(Cases.optimum("highs", model).objective().orElseThrow())
        .isCloseTo(13.2, within(1e-6));
  }

  @Test
  void aWholeMakespanSaysThatItWasRoundedUp() {
    allowATenthMore(OrpApr.addTo(model, EXAMPLE));
    SolveResult result = solve("highs");
    assertThat(result.objective()).hasValue(14);
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("rounds it up", "Form.CONTINUOUS");
  }

  private void allowATenthMore(OrpApr orp) {
    for (Zone zone : EXAMPLE.zones()) {
      model.require("slow", zone, orp.load(zone).times(1.1).atMost(orp.makespan()));
    }
  }

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void underAnotherObjectiveTheValuesAreTheRoutings(String solver) {
    OrpApr orp = OrpApr.addTo(model, EXAMPLE);
    model.minimize(sum(orp.blocks(), OrderBlock::visits));
    assertValuesAreTheRoutings(orp, Cases.optimum(solver, model));
  }

  @Test
  void aSolutionWithEmptyVisitsAndAHighMakespanIsLowered() {
    OrpApr orp = OrpApr.addTo(model, EXAMPLE);
    orp.warmStart(Enumeration.routings(EXAMPLE).get(0));
    orp.blocks().forEach(block -> block.visitVariables().values().forEach(a -> model.hint(a, 1)));
    model.hint(orp.makespanVariable(), orp.makespanVariable().upper());
    SolveResult stoppedEarly = Cases.start(model);
    assertValuesAreTheRoutings(orp, stoppedEarly);
    assertThat(stoppedEarly.objective()).hasValue(stoppedEarly.value(orp.makespan()));

    model.minimize(model.binary("unrelated"));
    model.hint(model.variable(model.variableCount() - 1), 0);
    assertValuesAreTheRoutings(orp, Cases.start(model));
  }

  private static void assertValuesAreTheRoutings(OrpApr orp, SolveResult result) {
    Routing routing = orp.routing(result);
    assertThat(result.value(orp.makespan())).isEqualTo(Seconds.of(routing.loads().makespan()));
    for (Zone zone : orp.instance().zones()) {
      assertThat(result.value(orp.load(zone)))
          .isEqualTo(Seconds.of(routing.loads().load(zone.index())));
    }
  }

  @Test
  void aLoadThatOnlyAnEmptyVisitReachesIsWarnedOfAndCanBeForbidden() {
    OrpApr orp = OrpApr.addTo(model, EXAMPLE);
    model.require("busy", orp.load(EXAMPLE.zones().get(1)).equalTo(4));
    assertThat(solve("cpsat").warnings())
        .singleElement()
        .asString()
        .contains("busy", "forbidEmptyVisits");
    orp.forbidEmptyVisits();
    assertThat(solve("cpsat").status()).isEqualTo(Status.INFEASIBLE);
  }

  @Test
  @SuppressWarnings("deprecation")
  void eachPairOfBoundsReplacesTheLast() {
    OrpApr orp = OrpApr.addTo(model, EXAMPLE);
    orp.boundMakespan(0, 8000);
    assertThat(solve("cpsat").status()).isEqualTo(Status.INFEASIBLE);
    orp.boundMakespan(0, 16000);
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(12);

    model.setBounds(orp.makespanVariable(), 7, 9);
    orp.boundMakespan(0, Long.MAX_VALUE);
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(14);
  }

  @Test
  @SuppressWarnings("deprecation")
  void secondsAreNotTakenForMilliseconds() {
    OrpApr orp = OrpApr.addTo(model, EXAMPLE);
    long seconds = solve("cpsat").longValue(orp.makespan());
    assertThatThrownBy(() -> orp.boundMakespan(0, seconds))
        .hasMessageContaining("if you meant seconds");
    orp.boundMakespan(ZERO, ofSeconds(seconds));
    assertThat(Cases.optimum("cpsat", model).objective()).hasValue(12);
  }

  @Test
  void everyHandleRefusesAZoneOrSkuOfAnotherInstance() {
    OrpApr orp = OrpApr.addTo(model, TEA);
    OrderBlock block = orp.blocks().get(0);
    Lb2 lb2 = Lb2.addTo(model, TEA, Form.INTEGER);
    Lb3 lb3 = Lb3.addTo(model, TEA, 2, Form.INTEGER);
    GoustoCover cover = GoustoCover.addTo(model, block.lines(), new double[] {1, 1});
    Rfcp rfcp = Rfcp.addTo(model, TEA, 2, 1, Form.INTEGER);
    for (int index : new int[] {0, 2}) {
      Zone zone = EXAMPLE.zones().get(index);
      Sku sku = EXAMPLE.skus().get(index);
      List<ThrowingCallable> calls =
          List.of(
              () -> orp.load(zone),
              () -> orp.loadConstraint(zone),
              () -> block.visit(zone),
              () -> block.units(zone),
              () -> block.work(zone),
              () -> block.pickVariables(sku),
              () -> block.warmStart(Map.of(TEA.skus().get(0), zone)),
              () -> lb2.load(zone),
              () -> lb3.load(zone),
              () -> lb3.pickTimeVariables(zone),
              () -> lb3.visitTimeVariable(zone),
              () -> cover.visit(zone),
              () -> cover.warmStart(List.of(zone)),
              () -> rfcp.repetitionFactor(sku));
      for (ThrowingCallable call : calls) {
        assertThatThrownBy(call)
            .isInstanceOf(InvalidInputException.class)
            .hasMessageContaining(" of tea");
      }
    }
  }

  private SolveResult solve(String solver) {
    return Cases.solver(solver).solve(model, Cases.options());
  }
}
