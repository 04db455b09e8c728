package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RackplanFiles;
import org.zoneroute.problem.Instance;

class RackplanCommandTest {
  @TempDir Path folder;

  @Test
  void theBusiestSkusGetTheSpareFaces() {
    JsonNode result = Run.of("rackplan", instance(), "--json").json();
    assertThat(result.get("maxPicksPerFace").asDouble()).isEqualTo(30);
    assertThat(result.get("repetitionFactors")).hasToString("{\"a, b\":3,\"é\":2,\"c\":1}");
    assertThat(Run.of("rackplan", instance()).out())
        .contains("3 zones of 2 pick faces", "30 picks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cpsat", "scip", "highs", "choco"})
  void aSolverFindsTheOptimumAndLeavesNoFaceSpare(String solver) {
    JsonNode result =
        Run.of("rackplan", instance(), "--zones", 4, "--solver", solver, "--json").json();
    assertThat(result.get("status").asText()).isEqualTo("optimal");
    assertThat(result.get("maxPicksPerFace").asDouble()).isEqualTo(22.5);
    assertThat(result.get("repetitionFactors")).hasToString("{\"a, b\":4,\"é\":3,\"c\":1}");
  }

  @Test
  void writesARackplanOrAWholeInstance() throws IOException {
    Run.of("rackplan", instance(), "--zones", 4, "--seed", 3, "--out", folder.resolve("new.json"));
    Run.of("rackplan", instance(), "--zones", 4, "--seed", 3, "--out", folder.resolve("new.csv"));
    Instance restocked = Instances.read(folder.resolve("new.json"));
    assertThat(restocked.units()).isEqualTo(141);
    assertThat(
            restocked.rackplan().faces(restocked.rackplan().findSku("a, b").orElseThrow().index()))
        .isEqualTo(4);
    RackplanFiles.write(restocked.rackplan(), folder.resolve("same.csv"));
    assertThat(folder.resolve("new.csv")).hasSameBinaryContentAs(folder.resolve("same.csv"));
  }

  @ParameterizedTest
  @CsvSource({
    "--zones=1, use at least 2 zones",
    "--log, need a --solver",
    "--solver=glop, integer"
  })
  void badUsageNamesTheFix(String option, String fix) {
    Run run = Run.of("rackplan", instance(), option);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(fix);
  }

  @Test
  void noSolutionInTimeIsAFailureAndWritesNothing() {
    Path file = folder.resolve("none.csv");
    Run run =
        Run.of("rackplan", instance(), "--solver", "choco", "--time-limit", 1e-9, "--out", file);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.err()).contains("without a solution");
    assertThat(file).doesNotExist();
  }

  private Path instance() {
    Path file = folder.resolve("instance.json");
    Instances.write(
        Instance.builder("three")
            .zone("Z1", "a, b", "é")
            .zone("Z2", "c")
            .zone("Z3", "c")
            .order("1", Map.of("a, b", 90, "é", 44, "c", 7))
            .build(),
        file);
    return file;
  }
}
