package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.zoneroute.replay.Cases.oneZone;
import static org.zoneroute.replay.Cases.replay;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.replay.ReplayEvent.Kind;

class StochasticTimesTest {
  private static final ReplayOptions STOCHASTIC =
      ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
  private static final Instance WEEK = Generator.of("week7").orders(200).generate();

  /** N(1, 4) without its negative part has the mean 1 + 2 φ(0.5) / Φ(0.5). */
  private static final double TRUE_MEAN = 1 + 2 * 0.3520653 / 0.6914625;

  @ParameterizedTest
  @CsvSource({"10000, 1", "20, 1000", "1, 100000"})
  void workAveragesTheTrueMeans(int orders, int units) {
    int[] quantities = new int[orders];
    Arrays.fill(quantities, units);
    Instance instance = oneZone(quantities).withTimes(1000, 1000);
    ReplayOptions options =
        STOCHASTIC
            .withSetting(LineSetting.PICK_TIME_VARIANCE, 4)
            .withSetting(LineSetting.CARTON_LIMIT, 1);
    double expected = TRUE_MEAN * orders * (1 + units);

    assertThat(replay(instance, "ga", options).timesOf(0).get(0))
        .isCloseTo(expected, withinPercentage(1.5));
    ReplayBound bound = ReplayBound.of(instance, options);
    assertThat(bound.inExpectation()).isTrue();
    assertThat(bound.seconds()).isLessThan(expected).isCloseTo(expected, withinPercentage(0.05));
  }

  @Test
  void eachZoneDrawsAroundItsOwnTimesAndTheBoundUsesItsTrueMean() {
    Instance instance =
        Cases.line()
            .baseTime(0)
            .zone("quick", "A")
            .zonePickTime("quick", 1)
            .zone("slow", "B")
            .zonePickTime("slow", 20)
            .order("1", Map.of("A", 20_000, "B", 1000))
            .build();
    ReplayOptions options =
        STOCHASTIC
            .withSetting(LineSetting.BASE_TIME_VARIANCE, 0)
            .withSetting(LineSetting.PICK_TIME_VARIANCE, 4);

    Cases.Trace run = replay(instance, "ga", options);

    assertThat(run.timesOf(0).get(0)).isCloseTo(20_000 * TRUE_MEAN, withinPercentage(1.5));
    assertThat(run.timesOf(1).get(0)).isCloseTo(20_000, withinPercentage(1.5));
    assertThat(ReplayBound.of(instance, options).seconds())
        .isCloseTo(20_000 * TRUE_MEAN, withinPercentage(0.05));
  }

  @Test
  void everyPolicyMeetsTheSamePickTimes() {
    Map<List<Integer>, Long> underAora = pickTimes("aora", STOCHASTIC);

    assertThat(underAora).hasSize(WEEK.lineCount()).isEqualTo(pickTimes("ga", STOCHASTIC));
    assertThat(underAora).isNotEqualTo(pickTimes("aora", STOCHASTIC.withSeed(2)));
  }

  /** The milliseconds of each order line, on a line whose visits take no time. */
  private static Map<List<Integer>, Long> pickTimes(String policy, ReplayOptions options) {
    Map<List<Integer>, Long> times = new HashMap<>();
    long[] since = new long[WEEK.zones().size()];
    ReplayOptions noScan = options.withSetting(LineSetting.BASE_TIME_VARIANCE, 0);
    for (ReplayEvent event : replay(WEEK.withTimes(0, 1000), policy, noScan).events()) {
      if (event.kind() == Kind.PICK) {
        times.put(List.of(event.order(), event.sku()), event.time() - since[event.zone()]);
      }
      if (event.kind() == Kind.START || event.kind() == Kind.PICK) {
        since[event.zone()] = event.time();
      }
    }
    return times;
  }

  @Test
  void seedsDrawEveryZoneAsTheSlowOne() {
    ReplayOptions slow = STOCHASTIC.withDisturbance(Disturbance.SLOW_ZONE);

    assertThat(
            LongStream.range(0, 100)
                .map(seed -> new WorkTimes(WEEK, slow.withSeed(seed)).slowZone())
                .distinct())
        .hasSize(WEEK.zones().size());
  }

  @Test
  void theGivenShareOfRefillsIsLate() {
    // 10,000 refills, of which 300 are expected to be late, give or take 17.
    ReplayOptions options = ReplayOptions.defaults().withDisturbance(new StockOuts(40, 0.03, 1));

    assertThat(replay(oneZone(400_000), "ga", options).result().stockOuts()).isBetween(250L, 350L);
  }
}
