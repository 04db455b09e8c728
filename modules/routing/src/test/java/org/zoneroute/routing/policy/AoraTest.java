package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.example;
import static org.zoneroute.routing.policy.Lines.seconds;
import static org.zoneroute.routing.policy.Lines.zones;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;

class AoraTest {
  @Test
  void followsThePapersWorkedExample() {
    Dispatcher line = dispatcher(example(), "aora", PolicyOptions.defaults().withVisitWeight(4));

    assertThat(seconds(line.state()::workload)).containsExactly(1, 1, 1);
    line.launch(0);
    assertThat(seconds(line.state()::workload)).containsExactly(9, 1, 1);
    line.launch(1);
    assertThat(seconds(line.state()::workload)).containsExactly(9, 7, 7);
    line.launch(2);
    assertThat(seconds(line.state()::workload)).containsExactly(17, 7, 7);
  }

  @ParameterizedTest
  @CsvSource({"aora, 2", "aora-iu, 1"})
  void onlyInstantUpdatesFreeTheZoneBeforeTheExit(String policy, int visits) {
    Dispatcher line = dispatcher(example(), policy);
    line.zoneFinished(line.launch(0), 0);

    assertThat(line.launch(1).route()).hasSize(visits);
  }

  @Test
  void routesTheMissingLinesAfreshOnEachLap() {
    Dispatcher line = dispatcher(example(), "aora");
    Box first = line.launch(0);
    Box second = line.launch(1);
    line.zoneFinished(first, 0);
    line.zoneFinished(second, 1);
    line.atExit(first);

    assertThat(zones(second)).containsExactly(1, 2);
    assertThat(line.atExit(second)).isFalse();
    assertThat(zones(second)).containsExactly(1, 0);
    assertThat(seconds(line.state()::workload)).containsExactly(7, 1, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aora", "aora-iu", "gousto"})
  void routesAroundEmptyFacesAndWaitsWhereAllAreEmpty(String policy) {
    Dispatcher line = dispatcher(example(), policy);
    line.faceEmpty(0, 1);
    assertThat(line.launch(0).route()).containsExactly(2);

    line.faceEmpty(2, 1);
    Box box = line.launch(1);
    assertThat(zones(box)).containsExactly(0, Box.NO_ZONE);

    line.zoneFinished(box, 0);
    line.faceRefilled(0, 1);
    line.atExit(box);
    assertThat(box.route()).containsExactly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aora", "aora-iu", "priced"})
  void aSlowZoneGetsFewerBoxes(String policy) {
    Instance site =
        Instance.builder("site")
            .zone("slow", "A")
            .zone("quick", "A")
            .zoneBaseTime("slow", 6)
            .zonePickTime("slow", 15)
            .build();
    Dispatcher line = dispatcher(site, policy);

    long slow =
        IntStream.range(0, 400)
            .filter(box -> line.launch("o" + box, Map.of("A", 1)).zone(0) == 0)
            .count();

    // A quarter gives both zones the same work; priced leans a little towards equal queues.
    assertThat(slow).isBetween(95L, 140L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"aora", "priced"})
  void weighsHugeOrdersWithoutOverflow(String policy) {
    Dispatcher line = dispatcher(example(), policy);
    Map<String, Integer> huge = Map.of("S2", 1_000_000_000);

    assertThat(line.launch("a", huge).route()).containsExactly(0);
    assertThat(line.launch("b", huge).route()).containsExactly(2);
  }
}
