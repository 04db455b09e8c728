package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.example;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;

class GreedyTest {
  private static final Instance EVERYWHERE =
      Instance.builder("line").zone("Z1", "A").zone("Z2", "A").zone("Z3", "A").build();

  private static int firstWanted(Dispatcher line, Box box) {
    return IntStream.range(0, 3).filter(zone -> line.atZone(box, zone)).findFirst().orElseThrow();
  }

  @Test
  void picksAllItCanInTheFirstZoneWithRoom() {
    Dispatcher line = dispatcher(example(), "ga");
    Box served = line.launch(1);
    Box turnedAway = line.launch(2);

    assertThat(line.atZone(served, 0)).isTrue();
    line.zoneFinished(served, 0);
    assertThat(served.complete()).isTrue();

    assertThat(line.atZone(turnedAway, 0)).isTrue();
    assertThat(line.atZone(turnedAway, 1)).isTrue();
    line.zoneFinished(turnedAway, 1);
    assertThat(turnedAway.missing(0)).isFalse();
    assertThat(turnedAway.missing(1)).isTrue();
  }

  @Test
  void roundRobinSkipsZonesOnTheFirstLapOnly() {
    Dispatcher line = dispatcher(EVERYWHERE, "ga-plus");
    for (int number = 0; number < 5; number++) {
      Box box = line.launch("o" + number, Map.of("A", 1));
      assertThat(firstWanted(line, box)).isEqualTo(number % 3);
      line.atExit(box);
      assertThat(firstWanted(line, box)).isZero();
    }
  }

  @Test
  void triesTheNextZoneWhenTheFaceIsEmpty() {
    Dispatcher line = dispatcher(EVERYWHERE, "ga-plus");
    line.faceEmpty(0, 0);

    assertThat(firstWanted(line, line.launch("o", Map.of("A", 1)))).isEqualTo(1);
  }
}
