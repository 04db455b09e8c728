package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  private static final String ALL_IN_Z1 =
      "order,sku,zone,quantity\n1,S2,Z1,2\n2,S1,Z1,1\n2,S2,Z1,1\n3,S1,Z1,1\n3,S2,Z1,1\n";

  @TempDir Path folder;

  private static Run replay(String words) {
    return Run.of((Object[]) ("replay example " + words).trim().split(" ", -1));
  }

  @Test
  void setsTheThreeMakespansOfARoutingSideBySide() throws IOException {
    Path file = Files.writeString(folder.resolve("routing.csv"), ALL_IN_Z1);
    JsonNode json = Run.of("replay", "example", "--routing", file, "--json").json();

    // 2 s to Z1, three visits of 8 s, and 6 s to the exit.
    assertThat(json.get("makespan").asDouble()).isEqualTo(32);
    assertThat(json.get("staticMakespan").asDouble()).isEqualTo(24);
    assertThat(json.get("lowerBound").asDouble()).isEqualTo(12);
    assertThat(json.get("completedOrders").asInt()).isEqualTo(3);
    assertThat(json.get("visitsPerBox").asDouble()).isEqualTo(1);
    assertThat(json.get("recirculationRate").asDouble()).isZero();
    assertThat(json.get("zoneUtilization")).hasToString("[0.75,0,0]");
  }

  @Test
  void invalidRoutingIsNotReplayed() throws IOException {
    Path file = folder.resolve("routing.csv");
    Files.writeString(file, ALL_IN_Z1.replace("1,S2,Z1,2", "1,S2,Z2,2"));
    Run run = Run.of("replay", "example", "--routing", file);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("\"Z2\" does not stock it").doesNotContain("makespan");
  }

  @Test
  void doesNotOverwriteTheRouting() throws IOException {
    Path file = Files.writeString(folder.resolve("routing.csv"), ALL_IN_Z1);

    assertThat(Run.of("replay", "example", "--routing", file, "--events", file).code())
        .isEqualTo(2);
    assertThat(file).hasContent(ALL_IN_Z1);
  }

  @Test
  void writesEventsAndPicks() throws IOException {
    Path events = folder.resolve("events.csv");
    Path picks = folder.resolve("picks.csv");
    Run run = Run.of("replay", "example", "--policy", "ga", "--events", events, "--out", picks);

    assertThat(run.out()).contains("simulated makespan", "32 s", "starved");
    assertThat(Files.readAllLines(events))
        .startsWith("time,event,order,zone,sku,quantity", "0,launch,1,,,", "0.25,launch,2,,,")
        .contains("10,pick,1,Z1,S2,2")
        .endsWith("32,leave,3,,,");
    assertThat(Files.readAllLines(picks)).isEqualTo(ALL_IN_Z1.lines().toList());
  }

  @Test
  void solverMakesTheWorkedExamplesDecisionsToo() {
    assertThat(replay("--policy aora -A 4 --json").json().get("staticMakespan").asInt())
        .isEqualTo(16);
    assertThat(
            replay("--policy orp-apr --solver cpsat --json").json().get("staticMakespan").asInt())
        .isEqualTo(12);
  }

  @Test
  void stochasticBoundIsLabelled() {
    assertThat(replay("--policy aora --times stochastic").out()).contains("in expectation");
    assertThat(replay("--policy aora").out()).doesNotContain("in expectation");
  }

  @Test
  void optionsReachTheLine() {
    JsonNode json =
        replay(
                "--policy ga --preset zps2 --travel-time 1 --disturbance slow-zone --slow-zone Z1 --slow-factor 3 --json")
            .json();

    assertThat(json.get("line").get("cartonLimit").asInt()).isEqualTo(48);
    assertThat(json.get("makespan").asInt()).isEqualTo(1 + 3 * 24 + 3);
  }

  @Test
  void stuckLineSaysWhere() {
    Run run = Run.of("replay", "week7", "--policy", "mzv", "--merge-gap", 2, "--input-buffers", 1);

    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("stuck since", "the conveyor is full");
  }

  @ParameterizedTest
  @CsvSource({
    "'', give either --policy",
    "--policy aora --routing r.csv, give either --policy",
    "--policy best, use one of orp-apr",
    "--policy aora --carton-limit 0, no box could be launched",
    "--policy aora -A -1, visit weight A is -1",
    "--policy rhorp -N 0, horizon N is 0",
    "--policy aora --disturbance fire, use slow-zone or stock-outs",
    "--policy aora --late-share 0.5, add --disturbance stock-outs",
    "--policy aora --slow-zone Z9, which is no zone",
    "--policy aora --param x=1, name the solver"
  })
  void refusesBadUsage(String words, String reason) {
    Run run = replay(words);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }
}
