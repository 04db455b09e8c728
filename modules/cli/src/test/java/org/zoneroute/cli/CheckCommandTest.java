package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  /** The routing that AORA gives the worked example, with a makespan of 16. */
  private static final String ROUTING =
      """
      order,sku,zone,quantity
      1,S2,Z1,2
      2,S1,Z2,1
      2,S2,Z3,1
      3,S1,Z1,1
      3,S2,Z1,1
      """;

  @TempDir Path folder;
  private Path certificate;

  @BeforeEach
  void certify() {
    certificate = folder.resolve("bound.json");
    assertThat(Run.of("solve", "example", "--certificate", certificate).code()).isZero();
  }

  private Run check(String routing) throws IOException {
    Path file = Files.writeString(folder.resolve("routing.csv"), routing);
    return Run.of("check", "example", file, "--certificate", certificate, "--json");
  }

  @Test
  void reportsTheCertifiedGap() throws IOException {
    assertThat(check(ROUTING).out().strip())
        .isEqualTo(
            "{\"valid\":true,\"makespan\":16,\"lowerBound\":12,\"gap\":0.25,\"problems\":[]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,S2,Z2,2|does not stock it",
        "1,S2,Z9,2|no zone \"Z9\"",
        "1,S2,Z1,3|3 units picked, 2 ordered",
        "9,S2,Z1,2|no such order",
        "1,S1,Z1,2|does not ask for it",
        "1,S2,Z1,1;1,S2,Z3,1|one zone must pick the whole line",
        "|no zone picks it"
      })
  void namesWhatIsWrongWithARouting(String rows, String problem) throws IOException {
    Run run = check(ROUTING.replace("1,S2,Z1,2", rows == null ? "" : rows.replace(';', '\n')));
    JsonNode json = run.json();
    assertThat(run.code()).isEqualTo(1);
    assertThat(json.get("valid").asBoolean()).isFalse();
    assertThat(json.get("makespan").isNull()).isTrue();
    assertThat(json.get("problems").get(0).asText()).contains("routing.csv", problem);
  }

  @Test
  void rejectsARaisedBound() throws IOException {
    Files.writeString(certificate, Files.readString(certificate).replace(": 12,", ": 14,"));
    Run run = check(ROUTING);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.json().get("lowerBound").isNull()).isTrue();
  }
}
