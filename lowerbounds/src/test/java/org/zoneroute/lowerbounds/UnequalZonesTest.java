package org.zoneroute.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.SpeedWeights;
import org.zoneroute.problem.Zone;

class UnequalZonesTest {
  /** Zone B takes three times as long as A, so the weights are 1000 and 333. */
  private static final Instance SLOW_B =
      Instance.builder("slow B")
          .zone("A", "x", "y")
          .zone("B", "y", "z")
          .order("1", Map.of("x", 1, "z", 2))
          .order("2", Map.of("y", 3))
          .build()
          .withZoneTimes(new long[] {2000, 6000}, new long[] {1000, 3000});

  @Test
  void theBoundsWeighEachZoneByItsSpeed() {
    assertThat(SpeedWeights.of(SLOW_B)).containsExactly(1000, 333);
    LowerBounds bounds = LowerBounds.of(SLOW_B);
    // Each order is one visit for three units: 5 s in A or 15 s in B, which weighs a little less.
    assertThat(bounds.lb1()).isCloseTo(2 * 333 * 15 / 1333.0, within(1e-9));
    // Order 1 must spend 3 s in A and 12 s in B.
    assertThat(bounds.lb2()).isCloseTo((1000 * 3 + 333 * (12 + 15)) / 1333.0, within(1e-9));
    assertThat(bounds.lb3()).isEqualTo(12);
    assertThat(bounds.lb4()).isEqualTo(12);
    assertThat(bounds.minZoneVisits()).isEqualTo(3);
    assertThat(bounds.bottleneck().zones()).map(Zone::id).containsExactly("B");
    assertThat(bounds.bottleneck().skus()).map(Sku::id).containsExactly("z");
  }

  @Test
  void aFastZoneIsNoBottleneckForItsHigherPrice() {
    Instance instance = Generator.of("week5").speeds(0.8, 1.6).orders(500).generate();
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(bounds.lb4()).isCloseTo(bounds.lb2(), within(1e-3 * bounds.lb4()));
    assertThat(bounds.bottleneck().zones()).isEmpty();
  }

  @Test
  void weightedSumsNearTheLimitDoNotOverflow() {
    Instance instance =
        Instance.builder("huge")
            .zone("A", "x")
            .zone("B", "x", "y")
            .zone("C", "x")
            .order("1", Map.of("x", 100_000_000, "y", 800_000_000))
            .build()
            .withZoneTimes(new long[3], new long[] {997_000, 1_000_000, 999_000});
    LowerBounds bounds = LowerBounds.of(instance);
    assertThat(bounds.lb3()).isEqualTo(8e11);
    assertThat(bounds.certificate().bound()).isEqualTo(800_000_000_000_000L);
  }
}
