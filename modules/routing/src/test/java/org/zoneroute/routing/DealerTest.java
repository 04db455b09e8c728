package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import org.junit.jupiter.api.Test;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.pricing.internal.Boxes;

class DealerTest {
  @Test
  void aGentleDealEvensAUsualWeekOutWithoutAnyDetour() {
    Assignment uneven = Fixtures.leastWork(Fixtures.USUAL);
    double level = Fixtures.meanLoad(uneven);
    Assignment dealt = atEqualPrices(uneven.boxes, level).gently().orElseThrow();
    assertThat((double) uneven.makespan()).isGreaterThan(2 * level);
    assertThat((double) dealt.makespan()).isLessThan(1.01 * level);
    assertThat(dealt.totalWork()).isEqualTo(uneven.totalWork());
  }

  @Test
  void atWrongPricesAGentleDealGivesUpAndAFirmOneCorrectsThem() {
    Assignment uneven = Fixtures.leastWork(Fixtures.TIGHT);
    Dealer dealer = atEqualPrices(uneven.boxes, Fixtures.meanLoad(uneven));
    assertThat(dealer.gently()).isEmpty();
    assertThat((double) dealer.firmly().orElseThrow().makespan())
        .isLessThan(1.03 * LowerBounds.of(Fixtures.TIGHT).best());
  }

  private static Dealer atEqualPrices(Boxes boxes, double level) {
    return new Dealer(boxes, Fixtures.equalPrices(boxes), level, Tuning.FULL.deal(), unlimited());
  }
}
