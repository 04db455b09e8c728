package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  @TempDir Path folder;

  @Test
  void flagsAndAFileDescribeTheSameRuns() throws IOException {
    Path out = folder.resolve("out");
    Run first =
        Run.of(
            "compare",
            "example",
            "--policies",
            "aora:A=4",
            "--carton-limit",
            2,
            "--disturbance",
            "slow-zone,stock-outs",
            "--time-limit",
            30,
            "--out",
            out);
    Path file =
        Files.writeString(
            folder.resolve("e.json"),
            """
            {"format": "zoneroute-experiment", "version": 1, "instances": ["example"], "timeLimit": 5,
             "policies": ["aora:A=4"], "options": {"cartonLimit": 2, "disturbance": "slow-zone,stock-outs"}}
            """);

    Run second =
        Run.of("compare", "--experiment", file, "--time-limit", 30, "--out", out, "--json");

    assertThat(first.code()).as(first.err()).isZero();
    assertThat(first.out()).contains("aora:A=4", "1 done, 0 of them earlier", "report.html");
    assertThat(second.json().get("reused").intValue()).isEqualTo(1);
    assertThat(second.json().at("/rows/0/status").asText()).isEqualTo("feasible");
    assertThat(out.resolve("results.csv"))
        .content()
        .startsWith("instance,solver,seed,status,objective,bound,gap,seconds,")
        .contains("cartonLimit=2");
  }

  @Test
  void badUsageExitsTwoAndWritesNothing() {
    Path out = folder.resolve("out");
    Object[][] commands = {
      {"compare", "example", "--out", out},
      {"compare", "example", "--solvers", "choco", "--policies", "aora", "--out", out},
      {"compare", "example", "--solvers", "cplex", "--out", out},
      {"compare", "example", "--solvers", "choco", "--no-wait", "--out", out},
      {"compare", "example", "--solvers", "choco", "--seeds", 0, "--out", out},
      {"compare", folder.resolve("absent.json"), "--solvers", "choco", "--out", out}
    };
    for (Object[] command : commands) {
      Run run = Run.of(command);
      assertThat(run.code()).as(run.err()).isEqualTo(2);
    }
    assertThat(out).doesNotExist();
  }
}
