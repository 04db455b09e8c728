package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Face;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;

class JointRackplanTest {
  private static final List<String> SKUS = List.of("A", "B", "C", "never ordered");
  private static final List<Case> CASES =
      IntStream.range(0, 8).mapToObj(JointRackplanTest::draw).toList();

  private record Case(Instance instance, RackplanLimits limits, OptionalLong optimum) {}

  @ParameterizedTest
  @MethodSource(Cases.MIP_SOLVERS)
  void givesTheEnumeratedOptimumOnARackplanWithinTheLimits(String solver) {
    for (Case one : CASES) {
      Model model = new Model(one.instance.name());
      JointRackplan joint = JointRackplan.addTo(model, one.instance, one.limits);
      SolveResult result = Cases.solver(solver).solve(model, Cases.options());
      if (one.optimum.isEmpty()) {
        assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
        continue;
      }
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.objective()).hasValue(Seconds.of(one.optimum.getAsLong()));
      assertThat(joint.routing(result).loads().makespan()).isEqualTo(one.optimum.getAsLong());
      assertThat(allows(one.instance, one.limits, joint.rackplan(result))).isTrue();
    }
  }

  @Test
  void theCasesGainFromMovesAndLoseByLimits() {
    assertThat(CASES)
        .anyMatch(one -> one.optimum.isEmpty())
        .anyMatch(one -> one.optimum.orElse(Long.MAX_VALUE) < Enumeration.makespan(one.instance))
        .anyMatch(
            one ->
                one.optimum.orElse(0) > optimum(one.instance, RackplanLimits.none()).orElseThrow());
  }

  @Test
  void aRoutingOnAnotherRackplanIsAWarmStart() {
    Instance instance = Cases.small();
    Instance moved = instance.withRackplan(new int[][] {{0, 1}, {0, 1}, {2}});
    Routing start = Enumeration.routings(moved).get(1);
    Model model = new Model("joint");
    JointRackplan joint = JointRackplan.addTo(model, instance, RackplanLimits.none());
    joint.warmStart(start);

    SolveResult result = Cases.start(model);
    assertThat(joint.routing(result)).isEqualTo(start);
    assertThat(joint.rackplan(result).zonesBySku()).isDeepEqualTo(moved.rackplan().zonesBySku());
    assertThat(result.longValue(joint.moves())).isEqualTo(1);
    assertThat(result.longValue(joint.visits())).isEqualTo(start.loads().totalVisits());
  }

  /** Three zones of 2, 1 or 2, and 2 faces, and three orders; half of them with a slow zone. */
  private static Case draw(int seed) {
    Random random = new Random(31L * seed + 2);
    InstanceBuilder builder =
        Instance.builder("seed " + seed)
            .zone("Z1", "A", "B")
            .zone("Z2", List.of("C"), random.nextInt(4))
            .zone("Z3", "never ordered", "A");
    if (seed % 2 == 1) {
      builder.zonePickFaces("Z2", 2).zonePickTime("Z1", 7.5).zoneBaseTime("Z3", 1);
    }
    for (int order = 0; order < 3; order++) {
      Map<String, Integer> items = new HashMap<>();
      for (int line = 0; line < 2; line++) {
        items.put(SKUS.get(random.nextInt(3)), random.nextInt(1, 5));
      }
      builder.order("o" + order, items);
    }
    RackplanLimits limits = RackplanLimits.none();
    limits = seed % 4 < 2 ? limits : limits.withMaxMoves(seed == 6 ? 0 : 1);
    if (seed >= 4) {
      limits =
          limits
              .withKept(List.of(new Face("Z1", "B")))
              .withForbidden(List.of(new Face("Z2", "C"), new Face("Z3", "B")));
    }
    Instance instance = builder.build();
    return new Case(instance, limits, optimum(instance, limits));
  }

  private static OptionalLong optimum(Instance instance, RackplanLimits limits) {
    int[] sizes = {2, instance.pickFaces(1).orElse(1), 2};
    return Enumeration.rackplans(SKUS.size(), sizes).stream()
        .map(instance::withRackplan)
        .filter(moved -> allows(instance, limits, moved.rackplan()))
        .mapToLong(Enumeration::makespan)
        .min();
  }

  private static boolean allows(Instance instance, RackplanLimits limits, Rackplan plan) {
    List<Face> faces = faces(plan);
    List<Face> moved = new ArrayList<>(faces);
    moved.removeAll(faces(instance.rackplan()));
    return faces.containsAll(limits.kept())
        && faces.stream().noneMatch(limits.forbidden()::contains)
        && moved.size() <= limits.maxMoves().orElse(Integer.MAX_VALUE)
        && IntStream.range(0, 3)
            .allMatch(zone -> plan.stocked(zone) <= RackplanLimits.pickFaces(instance, zone));
  }

  private static List<Face> faces(Rackplan plan) {
    return plan.zones().stream()
        .flatMap(
            zone ->
                Arrays.stream(plan.skusOf(zone.index()))
                    .mapToObj(sku -> new Face(zone.id(), plan.skus().get(sku).id())))
        .toList();
  }
}
