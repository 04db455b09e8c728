package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;

class RackplanImportTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "zone,sku / Z1,A / Z1,B / Z2,A / Z10,C",
        "Rackplan /  / Article;Shelf;Zone / A;1;Z2 / C;1;Z10 / B;2;Z1 / A;1;Z1 / A;2;Z2 / Total;;4",
        "zone,sku / Z1,A / Z1,B / Z10,C / Z2,A",
        "A,Z1 / B,Z1 / A,Z2 / C,Z10",
        "zone,A,B,C / Z1,1,1,0 / Z2,1,0,0 / Z10,0,0,1",
        "Racks,March / ,Z1,Z2,Z10 / A,1,1,0 / B,1,0,0 / C,0,0,1",
        "SKU;Name;Z1;Z2;Z10;Total / A;a;x;X;;2 / B;b;x;;;1 / C;c;;;x;1 / Total;;2;1;1;4",
        "C,B,A,Zone / 0,1.0,1,Z1 / 0,0,1,Z2 / 1,0,0,Z10 /  / Printed on Monday",
        "No,zone,A,B,C / 1,Z1,1,1,0 / 2,Z2,1,0,0 / 3,Z10,0,0,1"
      })
  void everyFormGivesTheSameRackplan(String text) {
    assertThat(stock(with(text).read().instance())).isEqualTo("Z1[A, B] Z2[A] Z10[C]");
  }

  @Test
  void zonesInBlocksKeepTheirSequence() {
    assertThat(stock(with("zone,sku / Z3,A / Z1,B / Z2,A").read().instance()))
        .isEqualTo("Z3[A] Z1[B] Z2[A]");
  }

  @Test
  void aWrittenRackplanReadsBack() {
    Instance instance =
        Instance.builder("odd").zone("Z1", "=x", "A").zone("Z2").zone("Z3", "B", "b,c").build();
    Path written = folder.resolve("written.csv");

    RackplanFiles.write(instance.rackplan(), written);

    assertThat(stock(with("").rackplan(written).read().instance())).isEqualTo(stock(instance));
  }

  @Test
  void withNumbersOnBothSidesTheCornerDecides() {
    OrderImport settings = OrderImport.of(file("o.csv", "order,sku / a,1 / a,2"));
    String matrix = ",1,2 / 1,1,1 / 2,0,1";

    assertRefused(settings.rackplan(file("m.csv", matrix))::read, "zones or SKUs");
    assertThat(stock(settings.rackplan(file("m.csv", "zone" + matrix)).read().instance()))
        .isEqualTo("1[1, 2] 2[2]");
    assertThat(stock(settings.rackplan(file("m.csv", "sku" + matrix)).read().instance()))
        .isEqualTo("1[1] 2[1, 2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      zone,sku / Z1,A / Z1,b | orders.csv: 1 SKU is stocked nowhere | the rackplan has "b"
      zone,sku / Z1,A / ,B | racks.csv | line 3: blank zone
      zone,sku / Z1,A / Z1,B / Z1, | racks.csv | line 4: blank SKU
      zone,sku / Z1,A / Z1,B / END | racks.csv | line 4: blank SKU
      zone,sku / Z1,A / Z1,B /  / Printed by,Ann | racks.csv | line 5: either a remark
      zone,sku / Z1,A,B / Z2,A | racks.csv | line 2: more cells
      zone,sku / Z1,A / Z1,B / Z1,C | racks.csv | zone "Z1" stocks 3 SKUs but has 2
      zone,sku,n / Z1,A,1 / Z1,B,0 / Z2,A,0 / Z2,B,1 | racks.csv | say which rows hold
      zone,A,B / Z1,1,2 / Z2,1,0 | line 2 | a matrix holds 0 or 1
      zone,A,B / Z1,1,0 / Z2,,1 | line 3 | blank cell
      zone,A,B / Z1,1,0 / Z1,0,1 | line 3 | "Z1" is repeated
      zone,A,A / Z1,1,0 / Z2,0,1 | racks.csv | is repeated
      1,0 / 0,1 | racks.csv | no header names
      """)
  void anUnclearRackplanIsRefused(String text, String place, String cause) {
    assertRefused(with(text).pickFaces(2)::read, place, cause);
  }

  private OrderImport with(String rackplan) {
    return OrderImport.of(file("orders.csv", "order,sku / 1,A / 1,B"))
        .rackplan(file("racks.csv", rackplan));
  }
}
