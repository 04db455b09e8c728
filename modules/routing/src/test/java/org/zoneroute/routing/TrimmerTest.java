package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Routing;

class TrimmerTest {
  private static final long[] PRICES = {1, 0, 0};

  @Test
  void mergesVisitsInFreeZonesAndLeavesThePricedOnesAlone() {
    Assignment state = splitBetweenFreeZones(100);
    new Trimmer(state, PRICES, Tuning.FULL.trim(), unlimited()).run(swept -> {});
    assertThat(state.loads).containsExactly(103_000, 4000, 0);
  }

  @Test
  void neverRaisesTheMakespan() {
    Assignment state = splitBetweenFreeZones(0);
    new Trimmer(state, PRICES, Tuning.FULL.trim(), unlimited()).run(swept -> {});
    assertThat(state.loads).containsExactly(3000, 3000, 3000);
  }

  /**
   * B is full of lines that C could pick as well. Only once they have left can the split orders,
   * which B alone serves in one visit, move in.
   */
  @Test
  void aTollClearsAFullZoneForTheOrdersThatGainThere() {
    int each = 300;
    InstanceBuilder builder =
        Instance.builder("full zone")
            .baseTime(2)
            .pickTime(1)
            .zone("A", "w")
            .zone("B", "x", "y", "z")
            .zone("C", "z")
            .zone("D", "x")
            .zone("E", "y");
    for (int order = 0; order < 3 * each; order++) {
      boolean split = order < each;
      builder.order("O" + order, split ? Map.of("x", 1, "y", 1) : Map.of("z", 1));
    }
    Instance instance = builder.build();
    Map<String, Integer> zoneOfSku = Map.of("x", 3, "y", 4, "z", 1);
    Assignment state = routed(instance, zoneOfSku);
    new Trimmer(state, new long[] {1, 0, 0, 0, 0}, Tuning.FULL.trim(), unlimited())
        .run(swept -> {});
    assertThat(state.totalWork()).isEqualTo(each * 4000L + 2 * each * 3000L);
  }

  @Test
  void theHighestTollOnTheLargestOrderIsWithinABoxSearchsCosts() {
    assertThat(Limits.TOTAL_WORK)
        .isLessThanOrEqualTo(BoxSearch.MAX_COST / (2L * Tuning.FULL.trim().tollParts()));
  }

  private static Assignment splitBetweenFreeZones(double initialLoad) {
    Instance instance =
        Instance.builder("free zones")
            .baseTime(2)
            .pickTime(1)
            .zone("A", List.of("w"), initialLoad)
            .zone("B", "w", "x", "y")
            .zone("C", "x", "y")
            .order("1", Map.of("w", 1, "x", 1, "y", 1))
            .build();
    return routed(instance, Map.of("w", 0, "x", 1, "y", 2));
  }

  private static Assignment routed(Instance instance, Map<String, Integer> zoneOfSku) {
    Routing routing =
        Routing.of(
            instance,
            (order, line) ->
                zoneOfSku.get(instance.skus().get(instance.orders().get(order).sku(line)).id()));
    return Assignment.of(new Boxes(instance), routing);
  }
}
