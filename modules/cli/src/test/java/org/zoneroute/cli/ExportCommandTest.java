package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.io.ModelFiles;

class ExportCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "orp-apr, 12",
    "rhorp, 12",
    "lb1, 8",
    "lb2, 8",
    "lb3, 8",
    "min-visits, 1",
    "box, 12",
    "joint, 12"
  })
  void theFileHasTheExamplesOptimum(String model, double optimum) {
    Path file = folder.resolve("model.mps.gz");
    Run run = Run.of("export", "example", "--model", model, "--integer", "--out", file, "--json");
    assertThat(run.code()).as(run.err()).isZero();

    Model read = ModelFiles.read(file);
    assertThat(read.variableCount()).isEqualTo(run.json().get("variables").asInt());
    assertThat(Solvers.get("choco").solve(read).objective()).hasValue(optimum);
  }

  @Test
  void theNameOrTheOptionChoosesTheFormat() throws IOException {
    Run.of("export", "example", "--out", folder.resolve("a.LP"));
    Run.of("export", "example", "--format", "lp", "--out", folder.resolve("a.txt"));
    assertThat(Files.readString(folder.resolve("a.LP")))
        .contains("Minimize\n objective: + 2 M\n")
        .isEqualTo(Files.readString(folder.resolve("a.txt")));
  }

  @ParameterizedTest
  @CsvSource({
    "a.txt, --model=lb1, end it in .mps or .lp",
    "a.lp, --format=mps, contradicts",
    "a.lp, --format=nl, use mps or lp",
    "a.lp, --model=lb4, 'one of orp-apr, rhorp'",
    "a.lp, --window=5, use --model rhorp",
    "a.lp, --model=rhorp --window=0, at least 1 order",
    "a.lp, --model=box --order=none, no order",
    "a.lp, --model=box --visit-weight=-1, from 0 up"
  })
  void badUsageNamesTheFixAndWritesNothing(String name, String options, String fix) {
    Stream<Object> start = Stream.of("export", "example", "--out", folder.resolve(name));
    Run run = Run.of(Stream.concat(start, Stream.of(options.split(" "))).toArray());
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(fix);
    assertThat(folder).isEmptyDirectory();
  }
}
