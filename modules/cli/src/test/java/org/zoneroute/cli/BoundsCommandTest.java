package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"--threads=1", "--solver=scip", "--solver=choco"})
  void givesTheExamplesBounds(String option) {
    JsonNode json = Run.of("bounds", "example", option, "--json").json();
    assertThat(json.get("lb1").asDouble()).isEqualTo(8);
    assertThat(json.get("lb2").asDouble()).isEqualTo(8);
    assertThat(json.get("lb3").asDouble()).isEqualTo(8);
    assertThat(json.get("lb4").asDouble()).isCloseTo(72.0 / 7, within(1e-9));
    assertThat(json.get("minZoneVisits").asLong()).isEqualTo(3);
    assertThat(json.get("prices").toString()).isEqualTo("[3,1,3]");
  }

  @Test
  void namesTheBottleneck() {
    assertThat(Run.of("bounds", "example").out()).containsPattern("Z1 +42.86% +S2");
  }
}
