package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainFlagsTest {
  @TempDir Path folder;

  private Path model(int budget) throws IOException {
    return Files.writeString(
        folder.resolve("staff.mps"),
        """
        NAME staff
        ROWS
         N cost
         G need(a)
         G need(b)
         L even
         L budget
        COLUMNS
         a need(a) 1 budget 1
         a even 1
         b need(b) 1 budget 1
         b even -1
         c budget 1
        RHS
         RHS need(a) 3 need(b) 4
         RHS even 5 budget %d
        BOUNDS
         LO B c 1
        ENDATA
        """
            .formatted(budget));
  }

  @Test
  void printsTheConflictOfAnInfeasibleFile() throws IOException {
    Run run = Run.of("solve", model(7), "--explain");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out().lines())
        .endsWith(
            "These cannot hold together, and none can be left out:",
            "  need(a): a >= 3",
            "  need(b): b >= 4",
            "  budget: a + b + c <= 7",
            "  c >= 1");
  }

  @Test
  void groupsByFamilyInJson() throws IOException {
    Run run = Run.of("solve", model(7), "--by-family", "--no-isolate", "--json");
    assertThat(run.json().get("conflict").toString())
        .contains("\"minimal\":true")
        .contains("\"bounds\":[{\"variable\":\"c\",\"side\":\"lower\",\"value\":1}]")
        .contains("\"families\":[\"need\",\"budget\",\"lower bounds of c\"]");
  }

  @Test
  void aFeasibleFileIsSolvedAsUsual() throws IOException {
    Run run = Run.of("solve", model(8), "--explain", "--no-isolate", "--json");
    assertThat(run.code()).isZero();
    assertThat(run.json().get("conflict").isNull()).isTrue();
  }

  @Test
  void anInstanceIsRefused() {
    Run run = Run.of("solve", "example", "--explain");
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("need a model file");
  }
}
