package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.replay.Holdup.Cause;

class HoldupTest {
  private static final ReplayOptions USUAL = ReplayOptions.defaults();

  /** Twenty zones with one SKU each, and orders of one unit: 7 s of work, and a ride of 42 s. */
  private static Instance oneLineOrders(int orders, IntUnaryOperator zoneOfOrder) {
    InstanceBuilder builder = Instance.builder("singles");
    for (int zone = 0; zone < 20; zone++) {
      builder.zone("Z" + zone, "S" + zone);
    }
    for (int order = 0; order < orders; order++) {
      builder.order("o" + order, Map.of("S" + zoneOfOrder.applyAsInt(order), 1));
    }
    return builder.build();
  }

  private static Holdup holdup(Instance instance, ReplayOptions options) {
    return Holdup.of(
        Cases.replay(instance, "aora", options).result(), LineBounds.of(instance, options));
  }

  @Test
  void theBoundsAreThoseWorkedOutByHand() {
    LineBounds bounds =
        LineBounds.of(
            oneLineOrders(400, order -> order % 20), Cases.with(LineSetting.CARTON_LIMIT, 80));

    assertThat(bounds.pickers().seconds()).isEqualTo(400 * 7 / 20.0);
    assertThat(bounds.cartonLimitSeconds()).isEqualTo(400 * (42 + 7) / 80.0);
    assertThat(bounds.mergeGapSeconds()).isEqualTo(399 * 0.25 + 42);
  }

  @Test
  void aLineOfOneBoxMeetsTheCartonBound() {
    Instance instance = oneLineOrders(5, order -> order);
    ReplayOptions options = Cases.with(LineSetting.CARTON_LIMIT, 1);

    assertThat(Cases.replay(instance, "aora", options).result().makespan() / 1000.0)
        .isEqualTo(LineBounds.of(instance, options).cartonLimitSeconds());
  }

  @Test
  void namesEachCause() {
    Instance spread = oneLineOrders(400, order -> order % 20);
    Instance inRuns = oneLineOrders(400, order -> order / 20 % 8);
    ReplayOptions wideGap =
        Cases.with(LineSetting.MERGE_GAP, 1).withSetting(LineSetting.CARTON_LIMIT, 1000);

    assertThat(holdup(spread, USUAL).explanation())
        .startsWith("the carton limit of 81 (our guess)");
    assertThat(holdup(oneLineOrders(60, o -> o % 20), wideGap).cause()).isEqualTo(Cause.MERGE_GAP);
    assertThat(
            holdup(oneLineOrders(400, order -> 3), Cases.with(LineSetting.CARTON_LIMIT, 20))
                .explanation())
        .startsWith("the pickers: zone \"Z3\"");
    assertThat(holdup(inRuns, USUAL).cause()).isEqualTo(Cause.STARVING);
    assertThat(holdup(oneLineOrders(400, order -> 3), USUAL).cause()).isEqualTo(Cause.BLOCKING);
    assertThat(holdup(oneLineOrders(2, order -> order), USUAL).cause()).isEqualTo(Cause.TRAVEL);
    assertThat(holdup(oneLineOrders(0, order -> order), USUAL).cause()).isEqualTo(Cause.NOTHING);
  }

  @Test
  void eachSettingKnowsWhereItCameFrom() {
    Instance instance = Cases.line().line(LineSetting.TRAVEL_TIME, 2).zone("Z", "A").build();
    Line own = Cases.with(LineSetting.RETURN_TIME, 0).line(instance);
    Line preset = USUAL.withPreset(Preset.ZPS1).line(instance);

    assertThat(own.origin(LineSetting.RETURN_TIME)).isEqualTo(SettingOrigin.GIVEN);
    assertThat(own.origin(LineSetting.CARTON_LIMIT)).isEqualTo(SettingOrigin.INSTANCE);
    assertThat(own.origin(LineSetting.TRAVEL_TIME)).isEqualTo(SettingOrigin.INSTANCE_AS_GUESSED);
    assertThat(own.origin(LineSetting.INPUT_BUFFERS)).isEqualTo(SettingOrigin.GUESSED);
    assertThat(preset.origin(LineSetting.INPUT_BUFFERS)).isEqualTo(SettingOrigin.PAPER);
    assertThat(preset.origin(LineSetting.CARTON_LIMIT)).isEqualTo(SettingOrigin.GUESSED);
  }
}
