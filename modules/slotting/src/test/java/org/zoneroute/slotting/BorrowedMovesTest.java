package org.zoneroute.slotting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.RackplanLimits;

/** Where every move gains much, a search that borrows moves must still end within its limit. */
class BorrowedMovesTest {
  private static final int POPULAR = 20;
  private static final int ORDERS_EACH = 80;
  private static final int ORDER_MILLIS = 11_000;
  private static final int MOVES = 4;

  /** Each move can take one popular SKU's orders off the first zone, and no more. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void everyMoveRelievesTheBottleneck(int seed) {
    RackplanResult result =
        new RackplanOptimizer()
            .withLimits(RackplanLimits.none().withMaxMoves(MOVES))
            .withSteps(3000)
            .optimize(oneBusyZone(), SolveOptions.defaults().withSeed(seed));
    assertThat(result.moveCount()).isEqualTo(MOVES);
    assertThat(result.makespanMillis())
        .isEqualTo((long) (POPULAR - MOVES) * ORDERS_EACH * ORDER_MILLIS);
  }

  private static Instance oneBusyZone() {
    InstanceBuilder builder =
        Instance.builder("one busy zone").baseTime(1).pickTime(1).pickFaces(50);
    builder.zone("busy", skus("popular", POPULAR), 0);
    for (int zone = 0; zone < 5; zone++) {
      builder.zone("idle" + zone, skus("rare" + zone + "-", 40), 0);
    }
    for (int order = 0; order < POPULAR * ORDERS_EACH; order++) {
      builder.order("O" + order, Map.of("popular" + order % POPULAR, 10));
    }
    return builder.build();
  }

  private static List<String> skus(String prefix, int count) {
    return IntStream.range(0, count).mapToObj(number -> prefix + number).toList();
  }
}
