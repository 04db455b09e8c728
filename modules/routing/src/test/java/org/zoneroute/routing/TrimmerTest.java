package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

class TrimmerTest {
  private static final long[] PRICES = {1, 0, 0};

  @Test
  void mergesVisitsInFreeZonesAndLeavesThePricedOnesAlone() {
    Assignment state = splitBetweenFreeZones(100);
    new Trimmer(state, PRICES, Tuning.FULL.trim(), unlimited()).sweep();
    assertThat(state.loads).containsExactly(103_000, 4000, 0);
  }

  @Test
  void neverRaisesTheMakespan() {
    Assignment state = splitBetweenFreeZones(0);
    new Trimmer(state, PRICES, Tuning.FULL.trim(), unlimited()).sweep();
    assertThat(state.loads).containsExactly(3000, 3000, 3000);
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
    Map<String, Integer> zoneOfSku = Map.of("w", 0, "x", 1, "y", 2);
    Routing routing =
        Routing.of(
            instance,
            (order, line) ->
                zoneOfSku.get(instance.skus().get(instance.orders().get(order).sku(line)).id()));
    return Assignment.of(new Boxes(instance), routing);
  }
}
