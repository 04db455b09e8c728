package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.problem.Instance;

class InstancesTest extends FileFixture {
  private static final String TINY =
      """
      {"format": "zoneroute-instance", "version": 1, "name": "tiny",
       "baseTime": 4, "pickTime": 2, "pickFaces": 2,
       "zones": [{"id": "Z1", "skus": ["S1", "Sé"]}, {"id": "Z2", "skus": ["S1"]}],
       "orders": [{"id": "1", "items": {"S1": 1, "Sé": 2}},
                  {"id": "2", "items": {"S1": 3}}]}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      "version": 1 | "version": 3 | line 1 | unknown format version 3
      "version": 1, | ~~ | line 5 | has no "version"
      zoneroute-instance | zoneroute-certificate | line 1 | the format is "zoneroute-certificate"
      "format" | "formt" | line 5 | no "format" key
      "baseTime": 4, | ~~ | line 5 | has no "baseTime"
      "baseTime": 4 | "baseTime": -4 | line 2 | must not be negative
      "baseTime": 4 | "baseTime": 0.0001 | line 2 | three decimals
      "baseTime": 4 | "baseTime": 1e999999999 | line 2 | overflow
      "baseTime": 4 | "baseTime": 1e99999999999 | line 2 | overflow
      "baseTime": 4 | "baseTime": "4" | line 2 | must be a number
      "baseTime": 4 | "baseTime": NaN | line 2 | malformed JSON
      "baseTime": 4 | "baseTime": 4, "baseTime": 5 | line 2 | "baseTime" is repeated
      "baseTime": 4 | "baseTime": 4, "line": {"speed": 1} | line 2 | unknown line setting "speed"
      "pickTime": 2 | "pickTime": 900000000000 | tiny.json | sums would overflow
      "pickFaces": 2 | "pickFaces": 1 | zone "Z1" | stocks 2 SKUs but has 1 pick faces
      "pickFaces": 2 | "pickFaces": 0 | line 2 | at least 1
      "id": "Z2" | "id": "Z1" | line 3 | zone id "Z1" is repeated
      "id": "Z2" | "id": "Z2", "initialLoad": -1 | line 3 | must not be negative
      "id": "Z2" | "id": "Z2", "intialLoad": 1 | line 3 | unknown key "intialLoad"
      ["S1"] | ["S1", "S1"] | line 3 | SKU "S1" is repeated in zone "Z2"
      ["S1"] | "S1" | line 3 | must be a list
      "id": "2" | "id": "1" | line 5 | order id "1" is repeated
      "id": "2" | "id": " " | line 5 | blank id
      "id": "2" | "id": "\\ud800" | line 5 | U+D800
      "id": "2", | ~~ | line 5 | an order has no "id"
      "S1": 3 | "S9": 3 | line 5 | SKU "S9", which is stocked nowhere
      "S1": 3 | "S1": 3, "S1": 3 | line 5 | SKU "S1" is repeated in order "2"
      "S1": 3 | "S1": -3 | line 5 | must not be negative
      "S1": 3 | "S1": 2.5 | line 5 | must be a whole number
      "S1": 3 | "S1": 1000000001 | line 5 | above 1000000000
      "S1": 3 | "S1": 4294967297 | line 5 | overflow
      "S1": 3 | "S1" 3 | line 5 | malformed JSON
      3}}]} | 3}} | line 6 | ends too early
      3}}]} | 3}}]} {} | line 5 | more text follows
      """)
  void badInputIsRefusedWithFilePlaceAndCause(String good, String bad, String place, String cause) {
    Path file = file("tiny.json", TINY.replace(good, bad));
    assertRefused(() -> Instances.read(file), file + ": ", place, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameInstance(String charset, boolean marked) throws IOException {
    byte[] bytes = ((marked ? "\ufeff" : "") + TINY).getBytes(charset);

    assertThat(Instances.digest(Instances.read(file("plain.json", bytes)))).isEqualTo(digest(TINY));
    assertThat(Instances.digest(Instances.read(new ByteArrayInputStream(gzip(bytes)), "packed")))
        .isEqualTo(digest(TINY));
  }

  @Test
  void layoutAndNamesDoNotChangeTheDigest() {
    String rearranged =
        """
        {"orders": [{"items": {"Sé": 2.0, "S1": 1}, "id": 1},
                    {"id": "2", "items": {"S1": 3, "Sé": 0}, "comment": ["any", {"thing": 1}]}],
         "zones": [{"skus": ["Sé", "S1"], "id": "Z1"},
                   {"id": "Z2", "skus": ["S1"], "initialLoad": 0}],
         "pickTime": 2.000, "baseTime": 4e0, "version": 1, "format": "zoneroute-instance"}
        """;
    assertThat(digest(rearranged)).isEqualTo(digest(TINY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "baseTime": 4 | "baseTime": 4.001
      "pickTime": 2 | "pickTime": 3
      "S1": 3 | "S1": 4
      "S1": 3 | "Sé": 3
      ["S1"] | ["Sé"]
      "id": "Z2" | "id": "Z2", "initialLoad": 1
      """)
  void anyChangeToTheProblemChangesTheDigest(String before, String after) {
    assertThat(digest(TINY.replace(before, after))).isNotEqualTo(digest(TINY));
  }

  @Test
  void aPackedFileReadsBack() {
    Instance instance = Generator.of("week7").orders(300).generate();
    Instances.write(instance, folder.resolve("week.json.gz"));

    Instance read = Instances.load(folder.resolve("week.json.gz").toString());

    assertThat(Instances.digest(read)).isEqualTo(Instances.digest(instance));
    assertThat(read.line()).isEqualTo(instance.line());
    assertThat(stock(read)).isEqualTo(stock(instance));
  }

  @Test
  void whatIsNoInstanceIsRefusedWithWhatToDo() {
    assertRefused(() -> Instances.load("week11"), "week11", "week1 ... week10");
    assertRefused(() -> Instances.read(folder), "is a folder");
    assertRefused(() -> Instances.read(file("empty.json", "")), "empty");
    assertRefused(() -> Instances.read(file("o.csv", "order,sku / 1,A")), "zoneroute import");
  }

  private String digest(String json) {
    return Instances.digest(Instances.read(file("any.json", json)));
  }
}
