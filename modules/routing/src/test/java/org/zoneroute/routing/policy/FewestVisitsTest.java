package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.example;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FewestVisitsTest {
  private static List<Integer> zonesForS1(PolicyOptions options) {
    Dispatcher line = dispatcher(example(), "mzv", options);
    return IntStream.range(0, 400)
        .mapToObj(box -> line.launch("o" + box, Map.of("S1", 1)).zone(0))
        .toList();
  }

  @Test
  void randomTiesAreEvenAndFollowTheSeed() {
    List<Integer> zones = zonesForS1(PolicyOptions.defaults());

    assertThat(Collections.frequency(zones, 0)).isBetween(160, 240);
    assertThat(zonesForS1(PolicyOptions.defaults())).isEqualTo(zones);
    assertThat(zonesForS1(PolicyOptions.defaults().withSeed(2))).isNotEqualTo(zones);
  }

  @Test
  void lowestTiesIgnoreTheLoad() {
    assertThat(zonesForS1(PolicyOptions.defaults().withTies(Ties.LOWEST))).containsOnly(0);
  }
}
