package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Seconds;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.PolicyOptions;

/** Random lines, orders, times and disturbances, under every policy. */
class ReplayPropertiesTest {
  private static final int CASES = 60;

  @ParameterizedTest
  @MethodSource("org.zoneroute.routing.policy.Policies#names")
  void everyRunKeepsTheRulesRespectsTheBoundsAndRepeats(String policy) {
    Set<ReplayEvent.Kind> seen = EnumSet.noneOf(ReplayEvent.Kind.class);
    for (int seed = 0; seed < CASES; seed++) {
      Random random = new Random(7919L * seed);
      Instance instance = instance(random);
      ReplayOptions options = options(random, instance.zones().size()).withSeed(seed);
      PolicyOptions tuning =
          PolicyOptions.defaults()
              .withSeed(seed)
              .withHorizon(1 + random.nextInt(20))
              .withVisitWeight(random.nextInt(12));
      List<ReplayEvent> events = new ArrayList<>();
      ReplayResult result =
          Replay.run(instance, Policies.create(policy, instance, tuning), options, events::add);

      Audit audit = new Audit(instance, options);
      events.forEach(audit.andThen(event -> seen.add(event.kind())));
      audit.confirm(result);
      if (options.times() == Times.DETERMINISTIC) {
        assertThat(result.makespan())
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(result.staticMakespan());
        LineBounds bounds = LineBounds.of(instance, options);
        assertThat(Seconds.of(result.makespan()))
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(bounds.strongestSeconds());
        assertThat(Seconds.of(result.staticMakespan()))
            .as("seed " + seed)
            .isGreaterThanOrEqualTo(bounds.pickers().seconds());
      }
      List<ReplayEvent> again = new ArrayList<>();
      Replay.run(instance, Policies.create(policy, instance, tuning), options, again::add);
      assertThat(again).as("seed " + seed).isEqualTo(events);
    }
    assertThat(seen).as("what the cases reach").contains(ReplayEvent.Kind.values());
  }

  private static Instance instance(Random random) {
    int zones = 1 + random.nextInt(5);
    int skus = 1 + random.nextInt(8);
    InstanceBuilder builder =
        Instance.builder("random").baseTime(random.nextInt(4)).pickTime(random.nextInt(9) / 2.0);
    for (int zone = 0; zone < zones; zone++) {
      List<String> stock = new ArrayList<>();
      for (int sku = 0; sku < skus; sku++) {
        if (sku % zones == zone || random.nextInt(3) == 0) {
          stock.add("S" + sku);
        }
      }
      builder.zone("Z" + zone, stock, random.nextInt(6) == 0 ? random.nextInt(60) : 0);
      if (random.nextInt(4) == 0) {
        builder
            .zoneBaseTime("Z" + zone, random.nextInt(6))
            .zonePickTime("Z" + zone, random.nextInt(9));
      }
    }
    for (int order = random.nextInt(30); order > 0; order--) {
      Map<String, Integer> items = new HashMap<>();
      for (int line = random.nextInt(5); line > 0; line--) {
        items.put("S" + random.nextInt(skus), 1 + random.nextInt(4));
      }
      builder.order("o" + order, items);
    }
    return builder.build();
  }

  private static ReplayOptions options(Random random, int zones) {
    int cartons = 1 + random.nextInt(15);
    long travel = 500 + 250 * random.nextInt(8);
    // With two gaps of belt for each box, the conveyor cannot jam.
    long gap = Math.min(travel, (zones + 1) * travel / (2 * cartons));
    ReplayOptions options =
        ReplayOptions.defaults()
            .withSetting(LineSetting.CARTON_LIMIT, cartons)
            .withSetting(LineSetting.INPUT_BUFFERS, 1 + random.nextInt(3))
            .withSetting(LineSetting.OUTPUT_BUFFERS, 1 + random.nextInt(2))
            .withSetting(LineSetting.TRAVEL_TIME, Seconds.of(travel))
            .withSetting(LineSetting.RETURN_TIME, random.nextInt(3) * 0.1)
            .withSetting(LineSetting.MERGE_GAP, random.nextInt(4) == 0 ? 0 : Seconds.of(gap))
            .withTimes(random.nextInt(3) == 0 ? Times.STOCHASTIC : Times.DETERMINISTIC);
    if (random.nextInt(3) == 0) {
      options = options.withDisturbance(Disturbance.SLOW_ZONE);
    }
    if (random.nextInt(3) == 0) {
      options = options.withDisturbance(new StockOuts(1 + random.nextInt(8), 0.3, 20_000));
    }
    return options;
  }
}
