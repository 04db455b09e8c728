package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.problem.LineSetting.CARTON_LIMIT;
import static org.zoneroute.problem.LineSetting.INPUT_BUFFERS;
import static org.zoneroute.problem.LineSetting.MERGE_GAP;
import static org.zoneroute.problem.LineSetting.OUTPUT_BUFFERS;
import static org.zoneroute.problem.LineSetting.RETURN_TIME;
import static org.zoneroute.replay.Cases.line;
import static org.zoneroute.replay.Cases.oneZone;
import static org.zoneroute.replay.Cases.replay;
import static org.zoneroute.replay.Cases.with;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.replay.Cases.Trace;
import org.zoneroute.replay.ReplayEvent.Kind;

/** Each expected time is derived in the comment above it. */
class WorkedCasesTest {
  private static final ReplayOptions PLAIN = ReplayOptions.defaults();

  @Test
  void oneZoneServesItsBoxesInTurn() {
    // Both arrive at 2. The first takes 2 + 3 × 5 s, the second 2 + 5 s; the exit is 2 s on.
    Trace trace = replay(oneZone(3, 1), "aora", PLAIN);

    assertThat(trace.seconds(Kind.START)).containsExactly(2.0, 19.0);
    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(21.0, 28.0);
    assertThat(trace.result().makespan()).isEqualTo(28_000);
    assertThat(trace.result().staticMakespan()).isEqualTo(24_000);
    assertThat(trace.timesOf(0)).containsExactly(24.0, 0.0, 4.0);
    assertThat(trace.result().throughput()).isCloseTo(2 * 3600 / 28.0, within(1e-9));
  }

  @Test
  void cartonLimitHoldsTheNextBoxBack() {
    // A box needs 2 + 7 + 2 s, and the next starts when it has left.
    Trace trace = replay(oneZone(1, 1, 1), "aora", with(CARTON_LIMIT, 1));

    assertThat(trace.seconds(Kind.LAUNCH)).containsExactly(0.0, 11.0, 22.0);
    assertThat(trace.result().makespan()).isEqualTo(33_000);
  }

  @Test
  void fullInputBufferSendsTheBoxRound() {
    // At 2 the picker takes o0 and o1 fills the buffer. o2 comes by every 4 s, at 2, 6 and 10; the
    // buffer is free from 9. The picker works without a break from 2 to 23.
    Trace trace = replay(oneZone(1, 1, 1), "aora", with(INPUT_BUFFERS, 1));

    assertThat(trace.seconds(Kind.BYPASS)).containsExactly(2.0, 6.0);
    assertThat(trace.seconds(Kind.ENTER)).containsExactly(2.0, 2.0, 10.0);
    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(11.0, 18.0, 25.0);
    assertThat(trace.result().zones().get(0).plannedVisits()).isEqualTo(5);
    assertThat(trace.result().visitsPerBox()).isEqualTo(1);
  }

  @Test
  void oneRecirculationCostsOneLap() {
    // A lap is 2 + 2 + 20 s. o2 rides past at 2, is back at 26, and is picked until 33.
    ReplayOptions options = with(INPUT_BUFFERS, 1).withSetting(RETURN_TIME, 20);
    Trace trace = replay(oneZone(1, 1, 1), "aora", options);

    assertThat(trace.seconds(Kind.RECIRCULATE)).containsExactly(4.0);
    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(11.0, 18.0, 35.0);
    assertThat(trace.result().recirculationRate()).isEqualTo(1 / 3.0);
    assertThat(trace.result().decisions().count()).isEqualTo(4);
    assertThat(trace.timesOf(0)).containsExactly(21.0, 0.0, 14.0);
  }

  /** Visits take 2.5 s. Two boxes for Z1 are followed by two that ride past it to Z2. */
  private static Instance passingTraffic() {
    return line()
        .baseTime(0.5)
        .pickTime(2)
        .zone("Z1", "A")
        .zone("Z2", "B")
        .order("o0", Map.of("A", 1))
        .order("o1", Map.of("A", 1))
        .order("o2", Map.of("B", 1))
        .order("o3", Map.of("B", 1))
        .build();
  }

  @Test
  void fullOutputBufferBlocksThePicker() {
    // With a gap of 1 s the boxes reach Z1 at 2, 3, 4 and 5. o0 is finished at 4.5, between o2 and
    // o3, and merges 1 s behind o3, at 6. Only then does o1 start. It merges at once at 8.5.
    // Z2 picks o2 from 6 to 8.5, but o0 passed at 8, so o2 merges at 9. o3 is picked until 11.5,
    // exactly a gap behind o1.
    Trace trace = replay(passingTraffic(), "aora", with(MERGE_GAP, 1));

    assertThat(trace.seconds(Kind.LAUNCH)).containsExactly(0.0, 1.0, 2.0, 3.0);
    assertThat(trace.seconds(Kind.MERGE)).containsExactly(6.0, 8.5, 9.0, 11.5);
    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(10.0, 11.0, 12.5, 13.5);
    assertThat(trace.timesOf(0)).containsExactly(5.0, 1.5, 7.0);
    assertThat(trace.timesOf(1)).containsExactly(5.0, 0.5, 8.0);
  }

  @Test
  void secondOutputBufferKeepsThePickerWorking() {
    // As above, but o1 starts at 4.5 while o0 waits, and o3 at 8.5.
    Trace trace =
        replay(passingTraffic(), "aora", with(MERGE_GAP, 1).withSetting(OUTPUT_BUFFERS, 2));

    assertThat(trace.seconds(Kind.START)).containsExactly(2.0, 4.5, 6.0, 8.5);
    assertThat(trace.result().zones()).allMatch(zone -> zone.blocked() == 0);
  }

  @Test
  void finishedBoxTakesTheSpotOfOneThatTurnsOff() {
    // o0 is finished at 2.5, when o1 is half a gap away. o1 turns off at 3, and o0 merges then.
    Instance instance = oneZone(1, 1).withTimes(0, 500);

    assertThat(replay(instance, "aora", with(MERGE_GAP, 1)).seconds(Kind.MERGE))
        .containsExactly(3.0, 4.0);
  }

  @Test
  void stockOutMakesTheBoxWaitForTheRefill() {
    // o0 takes the last unit at 14, and the refill comes at 44. o1 is in the buffer already: it is
    // scanned until 16 and skipped. It rides past at 20, 24, ..., enters at 44, and leaves at 53.
    Trace trace = replay(oneZone(2, 1), "aora", PLAIN.withDisturbance(new StockOuts(2, 1, 30_000)));

    assertThat(trace.seconds(Kind.FACE_EMPTY)).containsExactly(14.0);
    assertThat(trace.seconds(Kind.SKIP)).containsExactly(16.0);
    assertThat(trace.seconds(Kind.FACE_REFILLED)).containsExactly(44.0);
    assertThat(trace.seconds(Kind.BYPASS)).isEmpty();
    assertThat(trace.result().stockOuts()).isEqualTo(1);
    // Routed at the exit at 42 with the face still empty, aora leaves the line for the next lap.
    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(16.0, 57.0);
    // A policy that keeps its zones enters at 44.
    assertThat(
            replay(oneZone(2, 1), "mzv", PLAIN.withDisturbance(new StockOuts(2, 1, 30_000)))
                .seconds(Kind.LEAVE))
        .containsExactly(16.0, 53.0);
  }

  @Test
  void lineLargerThanTheFaceWaitsForEnoughRefills() {
    // 5 units from a face of 2. The scans end at 4 and 18, and each calls a refill that takes 10 s.
    // The box comes by at 8, 12, 16, then at 22, 26, 30; it is picked from 32 to 57.
    Trace trace = replay(oneZone(5), "ga", PLAIN.withDisturbance(new StockOuts(2, 1, 10_000)));

    assertThat(trace.seconds(Kind.ENTER)).containsExactly(2.0, 16.0, 30.0);
    assertThat(trace.result().makespan()).isEqualTo(59_000);
  }

  @Test
  void timelyRefillsCostNothing() {
    Trace trace = replay(oneZone(5, 1), "aora", PLAIN.withDisturbance(new StockOuts(2, 0, 10_000)));

    assertThat(trace.events()).isEqualTo(replay(oneZone(5, 1), "aora", PLAIN).events());
  }

  @Test
  void slowZoneTakesTwiceAsLong() {
    Trace trace = replay(oneZone(3), "aora", PLAIN.withDisturbance(Disturbance.SLOW_ZONE));

    assertThat(trace.result().makespan()).isEqualTo(2_000 + 2 * 17_000 + 2_000);
    assertThat(trace.result().staticMakespan()).isEqualTo(17_000);
    assertThat(trace.result().slowZone().orElseThrow().id()).isEqualTo("Z");
  }

  @Test
  void initialLoadKeepsThePickerBusyFirst() {
    Instance instance =
        line()
            .zone("Z1", List.of("A"), 10)
            .zone("Z2", List.of("B"), 50)
            .order("o0", Map.of("A", 1))
            .build();
    Trace trace = replay(instance, "aora", PLAIN);

    assertThat(trace.seconds(Kind.LEAVE)).containsExactly(21.0);
    assertThat(trace.result().makespan()).isEqualTo(50_000);
    // The utilisations are 17/50 and 1, and the visits 1 and 0.
    assertThat(trace.result().utilizationDeviation()).isCloseTo(0.66 / Math.sqrt(2), within(1e-9));
    assertThat(trace.result().plannedVisitsDeviation()).isCloseTo(Math.sqrt(0.5), within(1e-9));
  }

  @Test
  void emptyOrderRidesStraightToTheExit() {
    Trace trace = replay(oneZone(0), "aora", PLAIN);

    assertThat(trace.result().makespan()).isEqualTo(4_000);
    assertThat(trace.result().completedOrders()).isEqualTo(1);
  }

  @Test
  void noOrdersTakeNoTime() {
    ReplayResult result = replay(oneZone(), "aora", PLAIN).result();

    assertThat(result.makespan()).isZero();
    assertThat(List.of(result.throughput(), result.visitsPerBox(), result.utilizationDeviation()))
        .containsOnly(0.0);
  }
}
