package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Pick;
import org.zoneroute.problem.Routing;

class RoutingFilesTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "-5",
        "'",
        " padded ",
        "a,b;c\td",
        "two\nlines",
        "\"",
        "007",
        "1.0",
        "Total",
        "order",
        "NA",
        "# 5",
        "---",
        "=\"7\"",
        "1.23457E+11",
        "e\u0301",
        "日本語",
        "\ufeffx",
        "sep=;"
      })
  void anyIdComesBackAsWritten(String id) {
    Instance instance =
        Instance.builder("odd")
            .zone(id, id, "S")
            .zone("Z", id)
            .order(id, Map.of(id, 2, "S", 1))
            .order("2", Map.of(id, 1000))
            .build();
    Routing routing = Routing.of(instance, (order, line) -> order);

    RoutingFiles.write(routing, folder.resolve("r.csv"));

    assertThat(RoutingFiles.read(folder.resolve("r.csv")))
        .containsExactlyElementsOf(routing.picks());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Picks;; /  / Qty;Zone;Item;Order No;Note / 2,0;Z1;A;1;x /  / 3 ; Z2 ;B;2; / 5;;;Total;",
        "No\torder\tsku\tzone\tquantity / 1\t1\tA\tZ1\t2 / 2\t2\tB\tZ2\t3.0 / \t\t\t\t5"
      })
  void aSavedRoutingReadsLikeAClean(String text) {
    assertThat(RoutingFiles.read(file("r.csv", text)))
        .containsExactly(new Pick("1", "A", "Z1", 2), new Pick("2", "B", "Z2", 3));
  }

  @Test
  void withoutQuantitiesEachPickIsAWholeLine() throws IOException {
    byte[] bytes = workbook(book -> sheet(book, "Picks", "order,sku,zone", "1,A,3"));
    assertThat(RoutingFiles.read(file("r.xlsx", bytes)))
        .containsExactly(new Pick("1", "A", "3", Pick.WHOLE_LINE));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      order,sku,quantity / 1,A,2 | should be order,sku,zone,quantity
      order,sku,zone,quantity / 1,A,,2 / 1,B,Z1,1 | line 2: blank zone
      order,sku,zone,quantity / 1,A,,2 | "zone" (column 3) is empty
      order,sku,zone,quantity / 1,A,Z1,2.5 | line 2: quantity is a fraction
      order,sku,zone,quantity / 1,A,Z1,1.000 | digits alone
      order,sku,zone,amount / 1,A,Z1,2 | name it "quantity"
      order,sku,zone,zone / 1,A,Z1,Z2 | could each be the zone
      """)
  void anUnclearRoutingIsRefused(String text, String cause) {
    assertRefused(() -> RoutingFiles.read(file("r.csv", text)), "r.csv", cause);
  }
}
