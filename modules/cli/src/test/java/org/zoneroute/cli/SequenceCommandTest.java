package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequenceCommandTest {
  @TempDir Path folder;

  private static double onTheLine(Path instance, Path routing) {
    return Run.of("replay", instance, "--routing", routing, "--json")
        .json()
        .get("makespan")
        .asDouble();
  }

  @Test
  void reorderingAndLevellingEachShortenTheReplay() {
    Path week = folder.resolve("week.json");
    Path routing = folder.resolve("routing.csv");
    Path sequenced = folder.resolve("sequenced.json");
    Path levelled = folder.resolve("levelled.csv");
    Run.of("generate", "week7", "--orders", 1000, "--out", week);
    Run.of("replay", week, "--policy", "mzv", "--out", routing);

    JsonNode json =
        Run.of("sequence", week, routing, "--window", 200, "--out", sequenced, "--json").json();
    Run level = Run.of("sequence", week, routing, "--level", levelled);

    assertThat(json.get("largestMove").asInt()).isBetween(1, 200);
    assertThat(level.out()).contains("unevenness", json.get("makespan") + " s");
    double before = onTheLine(week, routing);
    assertThat(onTheLine(sequenced, routing)).isLessThan(before);
    assertThat(onTheLine(week, levelled)).isLessThan(before);
  }

  @Test
  void refusesBadInputAndWritesNothing() throws IOException {
    Path routing = Files.writeString(folder.resolve("r.csv"), "order,sku,zone\n1,S2,Z2\n");
    Path out = folder.resolve("out.json");

    Run invalid = Run.of("sequence", "example", routing, "--out", out);

    assertThat(invalid.code()).isEqualTo(1);
    assertThat(invalid.out()).contains("was not sequenced", "does not stock");
    assertThat(Run.of("sequence", "example", routing).err()).contains("--out INSTANCE");
    assertThat(Run.of("sequence", "example", routing, "--level", routing).err())
        .contains("already reads");
    assertThat(Run.of("sequence", "example", routing, "--window", -1, "--out", out).code())
        .isEqualTo(2);
    assertThat(out).doesNotExist();
  }
}
