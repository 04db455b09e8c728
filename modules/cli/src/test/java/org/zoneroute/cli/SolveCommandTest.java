package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--seed=1", "--method=compact", "--solver=scip", "--warm-start"})
  void solvesTheExampleToTwelve(String option) {
    Run run = Run.of("solve", "example", option, "--json");
    JsonNode json = run.json();
    assertThat(run.code()).isZero();
    assertThat(run.out().lines()).hasSize(1);
    assertThat(json.get("status").asText()).isEqualTo("optimal");
    assertThat(json.get("makespan").asDouble()).isEqualTo(12);
    assertThat(json.get("lowerBound").asDouble()).isEqualTo(12);
    assertThat(json.get("gap").asDouble()).isZero();
    assertThat(json.get("zoneLoads")).hasSize(3);
  }

  @Test
  void saysWhetherTheOptimumWasConfirmed() {
    Run run = Run.of("solve", "example", "--solver=highs", "--confirm=cpsat", "--no-isolate");
    assertThat(run.out()).containsPattern("makespan +12 s").containsPattern("confirmed +yes");
  }

  @Test
  void showsPeopleATableAndBars() {
    assertThat(Run.of("solve", "example").out())
        .containsPattern("makespan +12 s")
        .containsPattern("Z\\d +\\d +12 +#{40}");
  }

  @Test
  void aGapThatIsNotZeroNeverShowsAsZero() {
    assertThat(SolveReport.gap(OptionalDouble.of(1.4e-9))).isEqualTo("0.00000014%");
    assertThat(SolveReport.gap(OptionalDouble.of(0.58602))).isEqualTo("58.6%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nowhere.json|--seed=1|2|no such file",
        "example|--time-limit=-1|2|-1",
        "example|--gap=NaN|2|NaN",
        "example|--threads=0|2|at least 1",
        "example|--solver=cplex|2|cplex",
        "example|--param=a=b|2|native parameters",
        "example|--confirm=scip|2|add --solver",
        "example|--solver=jscip|3|ZONEROUTE_CLASSPATH",
        "example|--solver=gurobi|3|GUROBI_HOME"
      })
  void aFailureSaysWhyAndLeavesTheOutputAlone(String instance, String option, int code, String why)
      throws IOException {
    Path out = Files.writeString(folder.resolve("routing.csv"), "precious");
    Run run = Run.of("solve", instance, option, "--out", out);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(why).doesNotContain("\tat ");
    assertThat(run.out()).isEmpty();
    assertThat(out).hasContent("precious");
  }

  @Test
  void refusesToWriteOverItsInput() {
    Path instance = folder.resolve("week.json");
    Run.of("generate", "week5", "--orders", 5, "--out", instance);
    assertThat(Run.of("solve", instance, "--out", instance).code()).isEqualTo(2);
    assertThat(Run.of("check", instance).code()).isZero();
  }

  @Test
  void withoutARoutingItExitsOneAndGivesNoMakespan() {
    Run run = Run.of("solve", "example", "--solver", "scip", "--time-limit", 0, "--json");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get("status").asText()).isEqualTo("unknown");
    assertThat(run.json().get("makespan").isNull()).isTrue();
  }

  /** It sends SIGTERM, which is handled alike: a build in the background has SIGINT ignored. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anInterruptedSolveStillWritesItsRouting() throws Exception {
    Path instance = folder.resolve("tight.json");
    Path routing = folder.resolve("routing.csv");
    Run.of(
        "generate",
        "week1",
        "--orders=3000",
        "--pick-faces=10",
        "--base-time=2.001",
        "--out",
        instance);
    Process solve =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                instance.toString(),
                "--gap=0",
                "--log",
                "--out=" + routing)
            .start();
    try (BufferedReader log = solve.errorReader()) {
      assertThat(log.readLine()).contains("makespan");
      solve.toHandle().destroy();
      assertThat(solve.inputReader().lines())
          .anyMatch(line -> line.contains("feasible (cancelled)"));
      assertThat(solve.waitFor()).isZero();
    } finally {
      solve.destroyForcibly();
    }
    assertThat(Run.of("check", instance, routing).code()).isZero();
  }
}
