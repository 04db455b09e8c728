package org.zoneroute.slotting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Face;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.RackplanLimits;

class RackplanOptimizerTest {
  private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  /** Each zone could hold one recipe, but starts with a SKU of each of three. No face is spare. */
  private static Instance scatteredRecipes(int zones, int ordersEach) {
    InstanceBuilder builder = Instance.builder("recipes").baseTime(4).pickTime(1);
    for (int zone = 0; zone < zones; zone++) {
      builder.zone("Z" + zone, "a" + zone, "b" + (zone + 1) % zones, "c" + (zone + 2) % zones);
    }
    for (int order = 0; order < zones * ordersEach; order++) {
      int recipe = order % zones;
      builder.order("o" + order, Map.of("a" + recipe, 1, "b" + recipe, 1, "c" + recipe, 1));
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 66})
  void swapsGatherRecipesAndTheBoundProvesIt(int zones) {
    int ordersEach = 600 / zones;
    RackplanResult result =
        new RackplanOptimizer()
            .withSteps(60L * zones)
            .optimize(scatteredRecipes(zones, ordersEach), ONE_THREAD);

    assertThat(result.makespanBeforeMillis()).isEqualTo(ordersEach * 15_000L);
    assertThat(result.makespanMillis()).isEqualTo(ordersEach * 7_000L);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void aPopularSkuTakesSpareAndEmptyFacesInTheMeasureOfTheZonesSpeeds() {
    InstanceBuilder builder =
        Instance.builder("one")
            .baseTime(0)
            .pickTime(1)
            .zone("A", "hit", "x")
            .zone("B", "x")
            .zone("C");
    builder.zonePickFaces("C", 1).zonePickTime("C", 2);
    IntStream.range(0, 5000).forEach(order -> builder.order("o" + order, Map.of("hit", 1)));

    RackplanResult result = new RackplanOptimizer().withSteps(3000).optimize(builder.build());

    assertThat(result.makespanMillis()).isEqualTo(2_000_000);
    assertThat(result.moves())
        .containsExactly(
            new Move("B", Optional.of("x"), Optional.of("hit")),
            new Move("C", Optional.empty(), Optional.of("hit")));
  }

  @Test
  void stepsRepeatOnAnyThreadsAndTheLimitsHold() {
    Instance instance = Generator.of("week5").orders(300).generate();
    List<Face> kept = new ArrayList<>();
    List<Face> forbidden = new ArrayList<>();
    instance.skus().stream()
        .filter(sku -> instance.rackplan().stocks(0, sku.index()))
        .forEach(sku -> kept.add(new Face("Z1", sku.id())));
    instance.skus().stream()
        .filter(sku -> !instance.rackplan().stocks(1, sku.index()))
        .forEach(sku -> forbidden.add(new Face("Z2", sku.id())));
    RackplanOptimizer optimizer =
        new RackplanOptimizer()
            .withLimits(
                RackplanLimits.none().withKept(kept).withForbidden(forbidden).withMaxMoves(8))
            .withSteps(500);

    RackplanResult result = optimizer.optimize(instance, ONE_THREAD);
    RackplanResult again = optimizer.optimize(instance, ONE_THREAD.withThreads(3));

    assertThat(again.moves()).isEqualTo(result.moves());
    assertThat(again.routing()).isEqualTo(result.routing());
    assertThat(result.moveCount()).isBetween(6, 8);
    assertThat(result.moves()).extracting(Move::zone).doesNotContain("Z1", "Z2");
    assertThat(result.makespanMillis()).isLessThan(result.makespanBeforeMillis());
    assertThat(result.stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
  }

  @Test
  void aCancelledSearchKeepsAPlanThatIsNoWorse() {
    Cancellation stop = new Cancellation();
    SolveOptions options =
        ONE_THREAD
            .withCancellation(stop)
            .withLog(
                line -> {
                  if (line.matches(".* [1-9]\\d% done.*")) {
                    stop.cancel();
                  }
                });

    RackplanResult result =
        new RackplanOptimizer().withSteps(2000).optimize(scatteredRecipes(12, 120), options);

    assertThat(result.steps()).isLessThan(1000);
    assertThat(result.makespanMillis()).isLessThan(result.makespanBeforeMillis());
  }

  @Test
  void withoutOrdersTimeOrMovesThePlanStays() {
    Instance idle = Instance.builder("idle").zone("A", List.of("x"), 7).zone("B").build();
    Instance busy = scatteredRecipes(4, 2);
    RackplanOptimizer optimizer = new RackplanOptimizer();
    RackplanResult still =
        optimizer.withLimits(RackplanLimits.none().withMaxMoves(0)).optimize(busy);

    assertThat(optimizer.optimize(idle).lowerBoundMillis()).isEqualTo(7000);
    assertThat(optimizer.optimize(busy, ONE_THREAD.withTimeLimit(0)).moves()).isEmpty();
    assertThat(optimizer.withSteps(9).optimize(busy.withTimes(0, 0)).makespanMillis()).isZero();
    assertThat(still.moves()).isEmpty();
    assertThat(still.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void skusThatNobodyOrderedStayWhereTheyAre() {
    Instance instance =
        Instance.builder("idle stock")
            .zone("A", "x", "u", "v")
            .zone("B", "y", "w", "t")
            .zone("C", "p", "q", "r")
            .zonePickFaces("A", 4)
            .order("1", Map.of("x", 1, "y", 1))
            .build()
            .withTimes(9000, 0);
    RackplanLimits limits = RackplanLimits.none().withKept(List.of(new Face("A", "x")));

    assertThat(
            new RackplanOptimizer()
                .withLimits(limits)
                .withSteps(200)
                .optimize(instance)
                .moveCount())
        .isEqualTo(1);
  }

  @Test
  void conflictsAreNamed() {
    List<Face> both = List.of(new Face("Z0", "a0"));
    List<Face> nowhere =
        IntStream.range(0, 3).mapToObj(zone -> new Face("Z" + zone, "a0")).toList();
    List<Face> four = List.of("a0", "a1", "a2", "b0").stream().map(s -> new Face("Z0", s)).toList();
    RackplanLimits none = RackplanLimits.none();

    assertRefused(none.withKept(both).withForbidden(both), "\"a0\" in zone \"Z0\" is both");
    assertRefused(none.withForbidden(nowhere), "\"a0\" is forbidden in every zone");
    assertRefused(none.withKept(four), "4 SKUs are kept in zone \"Z0\", which has 3");
    assertRefused(none.withKept(nowhere), "too few pick faces");
    assertRefused(none.withForbidden(both).withMaxMoves(1), "at least 2 moves");
    assertRefused(none.withKept(List.of(new Face("Z9", "a0"))), "no such zone");
  }

  private static void assertRefused(RackplanLimits limits, String message) {
    assertThatThrownBy(
            () -> new RackplanOptimizer().withLimits(limits).optimize(scatteredRecipes(3, 1)))
        .hasMessageContaining(message);
  }
}
