package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.replay.Cases.oneZone;
import static org.zoneroute.replay.Cases.replay;
import static org.zoneroute.replay.Cases.with;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.routing.policy.Policies;

class WatchdogTest {
  private static final ReplayOptions ONE_BUFFER = with(LineSetting.INPUT_BUFFERS, 1);

  @Test
  void namesTheLineThatThePolicyNeverAssigns() {
    assertThatThrownBy(() -> Replay.run(oneZone(1), (box, state) -> {}))
        .isInstanceOf(StuckException.class)
        .hasMessageContainingAll("since 0 s", "1 box", "order \"o0\"", "SKU \"A\"");
  }

  @Test
  void namesTheZoneThatFindsNoGap() {
    // The belt holds two boxes, and the zone two more.
    ReplayOptions options = ONE_BUFFER.withSetting(LineSetting.MERGE_GAP, 2);

    assertThatThrownBy(() -> replay(oneZone(1, 1, 1, 1, 1), "aora", options))
        .isInstanceOfSatisfying(StuckException.class, e -> assertThat(e.since()).isEqualTo(9_000))
        .hasMessageContainingAll("4 boxes", "conveyor is full", "zone \"Z\"", "cartonLimit");
  }

  @Test
  void waitsForLongWork() {
    // The third box makes 12,500 laps while the first is picked.
    assertThat(replay(oneZone(10_000, 1, 1), "ga", ONE_BUFFER).result().makespan())
        .isEqualTo(50_020_000);
  }

  @Test
  void waitsForLongRefills() {
    ReplayOptions options = ONE_BUFFER.withDisturbance(new StockOuts(1, 1, 50_000_000));

    assertThat(replay(oneZone(1, 1), "ga", options).result().makespan()).isGreaterThan(50_000_000);
  }

  @Test
  void givesUpOnWorkThatLastsForYears() {
    Instance instance = oneZone(1_000_000_000, 1, 1);

    assertThatThrownBy(() -> Replay.run(instance, Policies.create("ga", instance), ONE_BUFFER))
        .isInstanceOf(StuckException.class)
        .hasMessageContaining("zone \"Z\" is busy with order \"o0\" until 5000000004 s");
  }

  @Test
  void stopsWhenInterrupted() {
    Thread.currentThread().interrupt();

    assertThatThrownBy(() -> replay(oneZone(1), "ga", ONE_BUFFER))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
