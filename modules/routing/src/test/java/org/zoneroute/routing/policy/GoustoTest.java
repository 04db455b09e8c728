package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.zones;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;

class GoustoTest {
  private static final Instance LINE =
      Instance.builder("line")
          .zone("Z1", "both1", "both2", "left1", "left2")
          .zone("Z2", "both1", "both2", "right")
          .build();

  @Test
  void placesLinesWithFewestChoicesFirstAndCountsEach() {
    // The forced lines make W = (3, 2). both1 evens that out, and both2 goes to the lower zone.
    Box box =
        dispatcher(LINE, "gousto")
            .launch("o", Map.of("both1", 1, "both2", 1, "left1", 1, "left2", 1, "right", 50));

    assertThat(zones(box)).containsExactly(1, 0, 0, 0, 1);
  }

  @Test
  void weightFallsWhenTheZoneFinishes() {
    Dispatcher line = dispatcher(LINE, "gousto");
    Box first = line.launch("a", Map.of("left1", 1, "left2", 1));
    assertThat(line.launch("b", Map.of("both1", 1)).route()).containsExactly(1);

    line.zoneFinished(first, 0);
    assertThat(line.launch("c", Map.of("both1", 1)).route()).containsExactly(0);
  }
}
