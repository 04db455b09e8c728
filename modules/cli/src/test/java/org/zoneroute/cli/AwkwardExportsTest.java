package org.zoneroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Sku;

/** Small synthetic files, each of a kind that real systems export and that is easily misread. */
class AwkwardExportsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order-id-on-first-row-only.csv --order-column=1 --sku-column=3 --quantity-column=4 --fill-down | 3 | 4 | 12
      order-is-member-and-date.csv --order-column=2,1 --sku-column=3 | 4 | 3 | 5
      shop-export.csv --order-column=Name | 2 | 2 | 4
      sku-in-two-columns.csv --sku-column=2,3 | 3 | 3 | 7
      two-quantity-candidates.csv --order-column=1 --sku-column=2 --quantity-column=4 | 3 | 2 | 21
      line-repeated-per-parcel.csv --line-column=2 | 2 | 2 | 4
      new-sku-orders.csv --rackplan new-sku-racks.csv --unknown-skus=drop | 2 | 2 | 4
      new-sku-orders.csv --rackplan new-sku-racks.csv --unknown-skus=place | 3 | 3 | 6
      escaped-formula-text.xlsx | 2 | 2 | 6
      location-in-order-file.csv --zone-column=Aisle --from=2024-03-02 --date-column=1 --date-order=dmy | 1 | 3 | 1
      location-in-order-file.csv --zone-column=Aisle --to=2024-03-01 | 2 | 3 | 4
      new-sku-orders.csv line-repeated-per-parcel.csv | 5 | 5 | 11
      """)
  void theRightOptionsGiveTheRightCounts(String words, int orders, int skus, int units)
      throws IOException {
    JsonNode json = importing(words + " --json").json();

    assertThat(Stream.of("orders", "skus", "units").map(key -> json.get(key).asInt()))
        .containsExactly(orders, skus, units);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order-id-on-first-row-only.csv --order-column=1 --sku-column=3 --quantity-column=4 | blank in 3 of 6 rows | --fill-down | --skip-invalid
      order-id-on-first-row-only.csv --order-column=1 --sku-column=3 --quantity-column=4 --skip-invalid | line 3 | --fill-down | mug
      shop-export.csv | "Receipt Number" (column 8) is empty | --order-column among "Name" (column 1) | @
      two-quantity-candidates.csv --order-column=1 --sku-column=2 | --quantity-column 3 | --quantity-column 4 | Caixa
      baskets.arff | ARFF | CSV | basket,
      location-in-order-file.csv --rackplan location-in-order-file.csv | "Location", "Aisle" | --zone-column | mug
      new-sku-orders.csv --rackplan new-sku-racks.csv | on 2 of 5 lines (40.0%) | --unknown-skus | plate
      date-format-31.xlsx | row 3: quantity is not a number | "2023-03-15" | jam
      shop-export.csv --from=1.3.2024 | --from is "1.3.2024" | 2024-03-01 | @
      """)
  void aRefusalNamesCauseAndFixAndNothingElse(String words, String cause, String fix, String absent)
      throws IOException {
    Run run = importing(words);

    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err().replace(folder.toString(), ""))
        .contains(cause, fix)
        .doesNotContain(absent);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order-is-member-and-date.csv --order-column=1 --sku-column=3 | several values in "Date" (column 2): 2 | --order-column 2,1
      line-repeated-per-parcel.csv | such as "1" in line 3 | --line-column 2
      """)
  void aDoubtIsNotedWithTheOptionThatSettlesIt(String words, String doubt, String option)
      throws IOException {
    assertThat(importing(words).out()).contains(doubt, option);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --rackplan location-in-order-file.csv --zone-column=Aisle
      --rackplan location-in-order-file.csv --zone-column=5 --zone-pattern=^(A\\d+)-
      --rackplan location-in-order-file.csv --zone-column=Aisle --rackplan-sku-column=3
      --zone-pattern=^A..
      """)
  void anOrderFileIsItsOwnRackplan(String words) throws IOException {
    importing("location-in-order-file.csv " + words);

    Instance instance = written();
    assertThat(instance.zones()).map(zone -> zone.id()).containsExactly("A01", "A02");
    assertThat(stock(instance, 0)).containsOnly("mug", "fork");
    assertThat(stock(instance, 1)).containsOnly("mug", "plate");
  }

  @Test
  void paddedIdsKeepTheirZeros() throws IOException {
    importing("padded-ids.xlsx");

    assertThat(written().skus()).map(Sku::id).containsOnly("000-007", "00008", "00009");
  }

  @Test
  void unknownSkusAndTheZoneFileAreReported() throws IOException {
    Path zones = Files.writeString(folder.resolve("zones.txt"), "zone,pick time\nZ2,7\n");

    JsonNode json =
        importing(
                "new-sku-orders.csv --rackplan new-sku-racks.csv --unknown-skus=drop --json",
                "--zone-file=" + zones)
            .json();

    assertThat(Stream.of("unknownSkus", "unknownLines", "unknownLineShare").map(json::get))
        .map(JsonNode::asDouble)
        .containsExactly(1.0, 2.0, 0.4);
    assertThat(json.get("zoneFile").get("rows").asInt()).isOne();
    assertThat(written().pickTime(1)).isEqualTo(7000);
  }

  private static Stream<String> stock(Instance instance, int zone) {
    return IntStream.of(instance.rackplan().skusOf(zone))
        .mapToObj(sku -> instance.skus().get(sku).id());
  }

  private Instance written() {
    return Instances.read(folder.resolve("out.json"));
  }

  private Run importing(String words, String... more) throws IOException {
    List<Object> args = new ArrayList<>(List.of("import", "--pick-faces=9"));
    args.addAll(List.of("--out", folder.resolve("out.json")));
    args.addAll(List.of(more));
    if (!words.contains("--rackplan") && !words.contains("--zone-")) {
      args.add("--zones=2");
    }
    for (String word : words.split(" ", -1)) {
      args.add(word.startsWith("--") ? word : copy(word));
    }
    return Run.of(args.toArray());
  }

  private Path copy(String name) throws IOException {
    try (InputStream in = AwkwardExportsTest.class.getResourceAsStream("orders/" + name)) {
      return Files.write(folder.resolve(name), in.readAllBytes());
    }
  }
}
