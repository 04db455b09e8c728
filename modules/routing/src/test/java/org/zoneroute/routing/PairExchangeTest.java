package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;

class PairExchangeTest {
  @Test
  void threeMovesOfSevenSecondsAndFourOfFiveBackShiftOneSecond() {
    // A has 21 s and B 20 s, on top of initial loads of 1 s and 0 s. No fewer moves even them out.
    Instance instance =
        Fixtures.twoZones(7, 7, 7, 5, 5, 5, 5).subproblem(0, 7, new long[] {1000, 0});
    Assignment state = Fixtures.inZones(instance, 0, 0, 0, 1, 1, 1, 1);
    assertThat(exchange(state).improve(Fixtures.goal(state.boxes, 21_000), 0, 1, 0)).isTrue();
    assertThat(state.loads).containsExactly(21_000, 21_000);
    assertThat(state.route(0)).containsExactly(1);
  }

  @Test
  void leavesARoutingAloneThatNoExchangeImproves() {
    Assignment state = Fixtures.inZones(Fixtures.twoZones(7, 5), 0, 1);
    assertThat(exchange(state).improve(Fixtures.goal(state.boxes, 6000), 0, 1, 0)).isFalse();
    assertThat(state.loads).containsExactly(7000, 5000);
  }

  @Test
  void weighsAMoveByEachZonesOwnTimes() {
    Instance instance =
        Fixtures.twoZones(1, 1, 1, 1, 1, 1).withZoneTimes(new long[2], new long[] {1000, 2000});
    Assignment state = Fixtures.inZones(instance, 0, 0, 0, 0, 0, 0);
    double[] prices = Prices.normalised(state.boxes.weights);
    exchange(state).improve(new Goal(prices, 4000, 1000, Tuning.FULL.search()), 0, 1, 0);
    assertThat(state.loads).containsExactly(4000, 4000);
  }

  private static PairExchange exchange(Assignment state) {
    return new PairExchange(
        state, new SharedSkus(state.boxes), Tuning.FULL.exchange(), new SplittableRandom(1));
  }
}
