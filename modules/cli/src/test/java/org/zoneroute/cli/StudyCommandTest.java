package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  private static Run study(Object... more) {
    Stream<Object> small = Stream.of("study", "--weeks", 7, "--orders", 100);
    return Run.of(Stream.concat(small, Stream.of(more)).toArray());
  }

  @Test
  void runsEveryPolicyInEveryScenarioWhateverTheJobs() throws IOException {
    Path file = folder.resolve("runs.csv");
    Run run = study("--seeds", 1, "--jobs", 1, "--out", file);

    assertThat(Files.readAllLines(file)).hasSize(1 + 9 * 3);
    assertThat(run.out())
        .contains("longer with a slow zone", "paper", "75.7%", "(2.0)", "priced (ours)");
    assertThat(study("--seeds", 1, "--jobs", 3).out()).isEqualTo(run.out());
  }

  @Test
  void takesFromItsFileOnlyTheRunsWithTheSameSettings() throws IOException {
    Path file = folder.resolve("runs.csv");
    study("--policies", "ga", "--scenarios", "base", "--seeds", 1, "--out", file);
    List<String> lines = Files.readAllLines(file);
    String[] cells = lines.get(1).split(",", -1);
    cells[6] = "99";
    Files.write(file, List.of(lines.get(0), String.join(",", cells)));

    assertThat(visits(file)).isEqualTo(99);
    assertThat(visits(file, "--carton-limit", 30)).isLessThan(11);
    assertThat(Files.readAllLines(file)).hasSize(3);
  }

  private static double visits(Path file, Object... more) {
    Stream<Object> usual =
        Stream.of("--policies", "ga", "--scenarios", "base", "--seeds", 1, "--out", file, "--json");
    JsonNode json = study(Stream.concat(usual, Stream.of(more)).toArray()).json();
    return json.at("/policies/ga/visitsPerBox/mean").asDouble();
  }

  @Test
  void seedsShareTheirBoundUnlessEachHasItsOwnRackplan() throws IOException {
    Path file = folder.resolve("runs.csv");
    study("--policies", "ga", "--scenarios", "base", "--out", file);
    assertThat(bounds(file)).hasSize(3).containsOnly(bounds(file).get(0));

    study("--policies", "ga", "--scenarios", "base", "--out", file, "--new-rackplans");
    assertThat(bounds(file).subList(3, 6)).doesNotHaveDuplicates();
  }

  private static List<String> bounds(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(row -> row.split(",", -1)[5]).toList();
  }

  @Test
  void leavesAnotherFileAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("orders.csv"), "order,sku\n");
    Run run = study("--out", file);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("does not hold a study's runs");
    assertThat(file).hasContent("order,sku");
  }

  @Test
  void refusesWhatItCannotRun() {
    assertThat(study("--seeds", 0).err()).contains("--seeds is 0");
    assertThat(study("--weeks", 11).err()).contains("no week");
    assertThat(study("--scenarios", "fire").err()).contains("no scenario");
  }
}
