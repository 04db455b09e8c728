package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;

/** Real order files and reference instances, which are not part of the project. */
class PublicDataTest extends FileFixture {
  @Test
  void groceriesAreBaskets() {
    assertCounts(data("groceries.csv"), 9835, 169, 43_367);
  }

  @Test
  void chipotlesRepeatedItemsAddUp() {
    assertCounts(data("chipotle_orders.tsv"), 1834, 50, 4972);
  }

  @Test
  void theBakeryNeedsItsColumnsNamed() {
    OrderImport bakery = data("BreadBasket_DMS.csv");

    assertRefused(bakery::read, "--order-column");
    assertCounts(bakery.orderColumn("3").skuColumn("4"), 9531, 95, 21_293);
  }

  @Test
  void theRetailersReturnsAreRefusedOrSkipped() {
    OrderImport retail = data("online_retail_2011-12-05.csv");

    assertRefused(retail::read, "29 rows", "--skip-invalid");
    assertCounts(retail.skipInvalid(true), 132, 1769, 44_664);
  }

  @Test
  void theWarehousesAislesAreItsZonesByColumnOrByPattern() {
    Path picks = shared("data/df_lines.csv");
    OrderImport byColumn = OrderImport.of(picks).zoneColumn("Alley_Number");

    assertCounts(byColumn, 3584, 1050, 5425);
    Instance instance = byColumn.read().instance();
    assertThat(instance.zones()).hasSize(11);
    assertThat(Instances.digest(OrderImport.of(picks).zonePattern("^...").read().instance()))
        .isEqualTo(Instances.digest(instance));
  }

  @Test
  void theBuiltInExampleIsTheReferenceOne() {
    assertThat(Instances.digest(Instances.load("example")))
        .isEqualTo(Instances.digest(Instances.read(shared("instances/example.json"))));
  }

  private static OrderImport data(String name) {
    return OrderImport.of(shared("data/" + name)).zones(130).pickFaces(15);
  }

  private static Path shared(String name) {
    Path file = Path.of(System.getProperty("zoneroute.shared", "../shared"), name);
    assumeTrue(Files.exists(file), file + " is absent");
    return file;
  }

  private static void assertCounts(OrderImport settings, int orders, int skus, long units) {
    Instance instance = settings.read().instance();
    assertThat(instance.orders()).hasSize(orders);
    assertThat(instance.skus()).hasSize(skus);
    assertThat(instance.units()).isEqualTo(units);
  }
}
