package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;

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
  void aTrialFailsOnAWrongAnswerButNotOnAMissingOptionalSolver() {
    assertThat(trials(Solvers.named("glop"), Solvers.named("gurobi")))
        .matches(SolverTrials::passed)
        .extracting(SolverTrials::problems, LIST)
        .hasSize(1);
    assertThat(trials(Solvers.of(new Defeatist())))
        .matches(trials -> !trials.passed())
        .extracting(trials -> trials.problems().get(0), STRING)
        .contains("infeasible", "the optimum is 12");
  }

  private static SolverTrials trials(Solver... solvers) {
    try (Progress progress = new Progress(new PrintWriter(Writer.nullWriter()), "")) {
      return new SolverTrials(List.of(solvers), progress);
    }
  }

  /** Calls every model infeasible. */
  public record Defeatist() implements Backend {
    @Override
    public String name() {
      return "defeatist";
    }

    @Override
    public String description() {
      return name();
    }

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.INTEGER_VARIABLES);
    }

    @Override
    public String load() {
      return "1";
    }

    @Override
    public Outcome solve(Job job) {
      return Outcome.of(Outcome.Ending.INFEASIBLE);
    }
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
