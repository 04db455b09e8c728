package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.io.ModelFiles;

/** Files that the release wrote open whole. If a test here fails, mend the code, not the files. */
class ReleasedFilesTest {
  private Released released;

  @BeforeEach
  void copy(@TempDir Path scratch) throws IOException {
    released = Released.copyTo(scratch);
  }

  @ParameterizedTest
  @ValueSource(strings = {"instance.json", "generated.json"})
  void anInstanceLosesNothingOnItsWayThroughMemory(String name) {
    Path again = released.folder().resolve("again.json");
    Instances.write(Instances.read(released.folder().resolve(name)), again);
    assertThat(again).hasSameBinaryContentAs(Released.ORIGINALS.resolve(name));
  }

  @Test
  void aCompressedInstanceOpens() {
    assertThat(Instances.read(released.folder().resolve("imported.json.gz")).zones())
        .extracting(zone -> zone.id())
        .containsExactly("north", "south");
  }

  @Test
  void aRoutingAndACertificateProveWhatTheyDid() throws IOException {
    JsonNode checked = released.rerun("check").json();
    assertThat(checked.properties()).containsAll(Released.printed("check").properties());
  }

  @Test
  void aModelFileHasAllItsRowsAndColumns() throws IOException {
    Model model = ModelFiles.read(released.folder().resolve("model.mps"));
    JsonNode then = Released.printed("export");
    assertThat(model.variableCount()).isEqualTo(then.path("variables").asInt());
    assertThat(model.constraintCount()).isEqualTo(then.path("constraints").asInt());
  }

  @ParameterizedTest
  @CsvSource({"compare, comparison", "compare-policies, policies"})
  void anExperimentFindsEveryRunInItsFolder(String command, String folder) throws IOException {
    JsonNode now = released.rerun(command).json();

    assertThat(now.path("reused")).isEqualTo(Released.printed(command).path("runs"));
    assertThat(released.folder().resolve(folder + "/runs").toFile().list())
        .containsExactlyInAnyOrder(Released.ORIGINALS.resolve(folder + "/runs").toFile().list());
    List<Map<String, String>> before = rows(Released.ORIGINALS.resolve(folder + "/results.csv"));
    List<Map<String, String>> after = rows(released.folder().resolve(folder + "/results.csv"));
    assertThat(after).hasSameSizeAs(before);
    for (int row = 0; row < before.size(); row++) {
      assertThat(after.get(row)).containsAllEntriesOf(before.get(row));
    }
  }

  @Test
  void aStudyRepeatsNoRunOfItsFile() throws IOException {
    JsonNode now = released.rerun("study").json();

    assertThat(rows(released.folder().resolve("study.csv")))
        .hasSameSizeAs(rows(Released.ORIGINALS.resolve("study.csv")));
    for (String policy : List.of("aora", "ga")) {
      Released.printed("study")
          .path("policies")
          .path(policy)
          .forEachEntry(
              (figure, then) ->
                  assertThat(now.path("policies").path(policy).path(figure).path("mean"))
                      .as(policy + " " + figure)
                      .isEqualTo(then.path("mean")));
    }
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }
}
