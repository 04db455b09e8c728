package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

class DetoursTest {
  @Test
  void drawsJustTheOrdersThatCostMoreThanTheyMust() {
    InstanceBuilder builder = Instance.builder("pairs").zone("A", "x", "y").zone("B", "x", "y");
    IntStream.range(0, 100).forEach(order -> builder.order("O" + order, Map.of("x", 1, "y", 1)));
    Assignment state = Fixtures.inZones(builder.build(), new int[100]);
    state.reroute(7, new int[] {0, 1});
    state.reroute(8, new int[] {1, 1});
    double[] prices = Fixtures.equalPrices(state.boxes);
    Detours detours =
        new Detours(state, prices, Detours.cheapestRoutes(state, prices, unlimited()));
    SplittableRandom random = new SplittableRandom(1);
    assertThat(IntStream.range(0, 10).map(draw -> detours.draw(random))).containsOnly(7);

    state.reroute(7, new int[] {1, 1});
    assertThat(detours.draw(random)).isEqualTo(-1);
    state.reroute(9, new int[] {1, 0});
    detours.note(9);
    assertThat(detours.draw(random)).isEqualTo(9);
  }
}
