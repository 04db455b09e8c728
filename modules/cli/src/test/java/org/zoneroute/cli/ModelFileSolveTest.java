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

class ModelFileSolveTest {
  @TempDir Path folder;

  /** Minimises x + y with 3x + 2y equal to a total, x up to 10 and y up to 20. */
  private Path model(int total) throws IOException {
    return Files.writeString(
        folder.resolve("coins.mps"),
        """
        NAME coins
        ROWS
         N cost
         E total
        COLUMNS
         M 'MARKER' 'INTORG'
         =x cost 1 total 3
         y cost 1 total 2
         M 'MARKER' 'INTEND'
        RHS
         RHS total %d
        BOUNDS
         UP B =x 10
         UP B y 20
        ENDATA
        """
            .formatted(total));
  }

  @Test
  void solvesConfirmsAndWritesTheValues() throws IOException {
    Path values = folder.resolve("values.csv");
    Run run =
        Run.of("solve", model(31), "--solver=highs", "--confirm=choco", "--out", values, "--json");
    JsonNode json = run.json();
    assertThat(run.code()).isZero();
    assertThat(json.toString())
        .contains("\"status\":\"optimal\",\"stoppedBy\":\"completed\"")
        .contains("\"objective\":11,\"bound\":11,\"gap\":0")
        .contains("\"confirmed\":true");
    assertThat(values).hasContent("variable,value\n'=x,9\ny,2");
  }

  @Test
  void anInfeasibleModelExitsOneAndLeavesTheOutputAlone() throws IOException {
    Path values = Files.writeString(folder.resolve("values.csv"), "precious");
    Run run = Run.of("solve", model(1), "--no-isolate", "--confirm=choco", "--out", values);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).containsPattern("status +infeasible").containsPattern("confirmed +yes");
    assertThat(values).hasContent("precious");
  }

  /** HiGHS is told that nothing above 5 counts, and so calls the model infeasible. */
  @Test
  void aRefutedClaimIsWithdrawnWithAWarning() throws IOException {
    Run run =
        Run.of(
            "solve",
            model(31),
            "--solver=highs",
            "--param=objective_bound=5",
            "--param=presolve=off",
            "--confirm=choco",
            "--no-isolate",
            "--json");
    assertThat(run.json().get("confirmation").asText()).isEqualTo("refuted");
    assertThat(run.json().get("status").asText()).isEqualTo("feasible");
    assertThat(run.json().get("objective").asInt()).isEqualTo(11);
    assertThat(run.err()).contains("warning: withdrew the claim of highs");
  }

  @ParameterizedTest
  @CsvSource({
    "--warm-start, need an instance",
    "--confirm=cplex, no solver 'cplex'",
    "--confirm=scip, cannot confirm itself"
  })
  void refusesOptionsThatDoNotFit(String option, String why) throws IOException {
    Run run = Run.of("solve", model(31), option);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(why);
  }
}
