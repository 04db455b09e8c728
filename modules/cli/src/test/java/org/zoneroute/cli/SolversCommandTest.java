package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;

class SolversCommandTest {
  @Test
  void givesEachSolverAVersionOrTheWayToAddIt() {
    Run run = Run.of("solvers", "--json");
    assertThat(run.code()).isZero();
    Map<String, JsonNode> solvers = new LinkedHashMap<>();
    run.json().get("solvers").forEach(solver -> solvers.put(solver.get("name").asText(), solver));
    assertThat(solvers)
        .containsOnlyKeys("cpsat", "scip", "highs", "glop", "choco", "gurobi", "jscip");
    assertThat(solvers.get("highs").get("version").asText()).matches("\\d+\\.\\d+\\.\\d+");
    assertThat(solvers.get("glop").get("capabilities").toString())
        .contains("duals")
        .doesNotContain("integer-variables");
    assertThat(solvers.get("gurobi").get("available").asBoolean()).isFalse();
    assertThat(solvers.get("gurobi").get("problem").asText()).contains("GUROBI_HOME");
  }

  @Test
  void fitsAnOrdinaryTerminal() {
    String out = Run.of("solvers").out();
    assertThat(out).contains("ZONEROUTE_CLASSPATH").containsPattern("duals +- +- +yes +yes +-");
    assertThat(out.lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void theManualsTableIsTrue() throws IOException {
    Path page = Path.of(System.getProperty("zoneroute.root"), "docs", "solvers.md");
    List<String> lines = Files.readAllLines(page);
    List<String> header = cells(lines, "capability");
    for (Capability capability : Capability.values()) {
      List<String> row = cells(lines, capability.label());
      for (Solver solver : Solvers.all()) {
        if (!solver.capabilities().isEmpty()) {
          assertThat(row.get(header.indexOf(solver.name())))
              .as("%s of %s", capability, solver)
              .isEqualTo(solver.supports(capability) ? "yes" : "no");
        }
      }
    }
  }

  private static List<String> cells(List<String> lines, String first) {
    String line =
        lines.stream()
            .filter(each -> each.startsWith("| " + first + " |"))
            .findFirst()
            .orElseThrow();
    return Arrays.stream(line.split("\\|")).map(String::strip).toList();
  }
}
