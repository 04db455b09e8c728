package org.zoneroute.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

class CertificateTest {
  private static final Instance EXAMPLE = Instances.load("example");
  private static final Path STORED = Path.of("src/test/resources/certificate-v1.json");

  @TempDir Path folder;

  private Path edited(String from, String to) throws IOException {
    String text = Files.readString(STORED);
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("edited.json"), text.replace(from, to));
  }

  @Test
  void aStoredCertificateOfVersionOneHolds() {
    Certificate stored = Certificate.read(STORED);
    assertThat(stored.bound()).isEqualTo(12_000);
    assertThat(stored.problems(EXAMPLE)).isEmpty();
  }

  @Test
  void thePlainSearchConfirmsLb4OnATightRackplan() {
    Instance tight = Generator.of("week2").pickFaces(10).orders(400).baseTime(2.125).generate();
    LowerBounds bounds = LowerBounds.of(tight);
    assertThat(bounds.lb4()).isGreaterThan(bounds.lb3());
    bounds.certificate().write(folder.resolve("c.json"));
    Certificate read = Certificate.read(folder.resolve("c.json"));
    assertThat(read.bound()).isEqualTo(bounds.best());
    assertThat(read.prices()).isEqualTo(bounds.prices());
    assertThat(read.problems(tight)).isEmpty();
  }

  @Test
  void rejectsAnotherInstance() {
    assertThat(Certificate.read(STORED).problems(EXAMPLE.withTimes(4000, 2001)))
        .singleElement()
        .asString()
        .contains("another instance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ": 12,|: 12.001,|prove only 12 s",
        "[ 3, 1, 3 ]|[1, 1, 1]|prove only 8 s",
        "[ 3, 1, 3 ]|[0, 0, 0]|not all 0",
        "[ 3, 1, 3 ]|[3, -1, 2]|none negative",
        "[ 3, 1, 3 ]|[3, 2]|needs 3 prices",
        "[ 3, 1, 3 ]|[9000000000000000000, 2, 2]|overflows"
      })
  void rejectsAClaimThatThePricesDoNotProve(String from, String to, String why) throws IOException {
    assertThat(Certificate.read(edited(from, to)).problems(EXAMPLE))
        .singleElement()
        .asString()
        .contains(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ": 1,|: 2,|the version is \"2\"",
        "-certificate|-instance|name a certificate file",
        "[ 3,|[ 3.5,|whole number",
        "[ 3,|[ 1e999999999,|whole number",
        "\"digest\"|\"comment\"|\"digest\" is missing",
        "}|,|malformed JSON"
      })
  void refusesAFileThatIsNoCertificate(String from, String to, String why) throws IOException {
    Path file = edited(from, to);
    assertThatThrownBy(() -> Certificate.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("edited.json", "line ", why);
  }
}
