package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

class BalancerTest {
  @Test
  void aQuickTryEvensAUsualWeekOut() {
    Assignment state = Fixtures.leastWork(Fixtures.USUAL);
    double level = Fixtures.meanLoad(state);
    assertThat(balancer(state, level).tryQuickly()).isTrue();
    assertThat((double) state.makespan()).isLessThan(level + 3 * state.boxes.grain);
  }

  @Test
  void insistingTakesTheDetoursThatAQuickTryAvoids() {
    // A box takes 11 s in A, or 6 s in B and 6 s in C. Even loads need 11 in 17 to take the detour.
    InstanceBuilder builder = Instance.builder("detours").baseTime(1).pickTime(5);
    builder.zone("A", "x", "y").zone("B", "x").zone("C", "y");
    IntStream.range(0, 170).forEach(order -> builder.order("O" + order, Map.of("x", 1, "y", 1)));
    Assignment state = Fixtures.leastWork(builder.build());
    Balancer balancer = balancer(state, 660_000);
    assertThat(balancer.tryQuickly()).isFalse();
    assertThat(state.makespan()).isEqualTo(1_870_000);
    balancer.insist();
    assertThat(state.makespan()).isLessThan(730_000);
  }

  @Test
  void movesSingleLinesWhereTheCheapestRouteWouldOvershoot() {
    Instance instance =
        Instance.builder("one box")
            .baseTime(0)
            .pickTime(1)
            .zone("A", "a", "b", "c", "d", "e", "f")
            .zone("B", "a", "b", "c", "d", "e", "f")
            .order("1", Map.of("a", 1, "b", 1, "c", 1, "d", 1, "e", 1, "f", 1))
            .build();
    Assignment state = new Assignment(new Boxes(instance), new int[][] {{0, 0, 0, 0, 0, 1}});
    balancer(state, 3000).tryQuickly();
    assertThat(state.loads).containsExactly(3000, 3000);
  }

  private static Balancer balancer(Assignment state, double level) {
    double[] prices = Fixtures.equalPrices(state.boxes);
    return new Balancer(
        state, prices, level, Tuning.FULL.balance(), new SplittableRandom(1), unlimited());
  }
}
