package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.OrderImport.UnknownSkus;

/** Rackplans from a warehouse's own tables of locations, and the SKUs that they lack. */
class LocationImportTest extends FileFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Aisle,SKU / A1,A / A2,B / A2, / A2,A | aisle | |
      Stock on Monday /  / Item;Gang;Zone / A;A1;dry / B;A2;dry / A;A2;dry | Gang | |
      Bin,SKU / A2-03,B / A1-07,A / A1-08, / A1-09,A / A2-01,A | | ^(A\\d+)- |
      Place,SKU / W/A2/3,B / W/A1/7,A / W/A2/1,A | Place | A\\d |
      Wo,Was / A1,A / A2,B / A2,A | Wo | | Was
      Wo,Was / A1,A / A2,B / A2,A | 1 | | 2
      A1,A,x / A2,B,y / A2,A,z | 1 | | 2
      """)
  void everyTableOfLocationsGivesTheSameRackplan(
      String text, String column, String pattern, String sku) {
    OrderImport settings = with(text);
    settings = column == null ? settings : settings.zoneColumn(column);
    settings = pattern == null ? settings : settings.zonePattern(pattern);
    settings = sku == null ? settings : settings.rackplanSkuColumn(sku);

    assertThat(stock(settings.read().instance())).isEqualTo("A1[A] A2[A, B]");
  }

  @Test
  void aLocationTableIsRefusedWithTheOptionThatItNeeds() {
    String text = "Aisle,Bin,Was / A1,A1-1,A / A2,dock,B";

    assertRefused(with(text)::read, "--zone-column", "\"Aisle\", \"Bin\", \"Was\"");
    assertRefused(with(text).zoneColumn("Aile")::read, "no column \"Aile\"", "\"Aisle\"");
    assertRefused(with(text).zoneColumn("Aisle")::read, "--rackplan-sku-column among \"Bin\"");
    assertRefused(
        with(text).zonePattern("A\\d").rackplanSkuColumn("Was")::read,
        "line 3: no match for --zone-pattern: \"dock\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(.*a){12}x", "((a+)+)+\\1x", "(((){9999}){9999}){9999}"})
  void aPatternThatWouldRunTooLongIsRefused(String pattern) {
    assertRefused(
        with("bin,sku / " + "a".repeat(40) + ",A").zonePattern(pattern)::read, "run too long");
  }

  @Test
  void aBrokenPatternIsRefused() {
    assertRefused(with("bin,sku / A1,A").zonePattern("(A")::read, "no regular expression");
  }

  @Test
  void picksShowTheRackplanWhateverThePeriodButReturnsDoNot() {
    Path one =
        file("1.csv", "date,order,sku,qty,aisle / 2024-03-01,1,A,1,A2 / 2024-03-01,1,A,-1,R");
    Path two = file("2.csv", "date,order,sku,qty,aisle / 2024-03-02,2,B,1,A1 / 2024-03-02,2,C,1,");
    OrderImport settings =
        OrderImport.of(List.of(one, two)).zoneColumn("aisle").from(LocalDate.of(2024, 3, 2));

    assertRefused(settings::read, "2.csv", "line 3: blank zone");
    assertThat(content(settings.skipInvalid(true))).isEqualTo("2{B=1}");
    assertThat(stock(settings.read().instance())).isEqualTo("A1[B] A2[A]");
  }

  @Test
  void theLocationsMayBeAnotherSheetOfTheOrders() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              sheet(book, "Orders", "order,sku", "1,A");
              sheet(book, "Bins", "aisle,sku", "A1,A", "a1,B", "a1,b");
            });
    Path file = file("both.xlsx", bytes);

    ImportResult result = OrderImport.of(file).rackplan(file).zoneColumn("aisle").read();

    assertThat(stock(result.instance())).isEqualTo("A1[A] a1[B, b]");
    assertThat(result.rackplan().orElseThrow().notes())
        .anyMatch(note -> note.contains("zones that differ only slightly"))
        .anyMatch(note -> note.contains("SKUs that differ only slightly"));
  }

  @Test
  void unknownSkusGoToTheIdlestZonesThatHaveRoom() {
    OrderImport settings =
        OrderImport.of(file("o.csv", "order,sku,qty / 1,A,9 / 1,B,5 / 2,X,1 / 2,X,2 / 2,Y,6"))
            .rackplan(file("r.csv", "zone,sku / Z1,A / Z2,B / Z3,C / Z3,D"))
            .unknownSkus(UnknownSkus.PLACE);

    assertThat(stock(settings.read().instance())).isEqualTo("Z1[A] Z2[B, X] Z3[C, D, Y]");
    assertThat(stock(settings.pickFaces(2).read().instance()))
        .isEqualTo("Z1[A, X] Z2[B, Y] Z3[C, D]");
    assertThat(settings.read().unknownSkus()).isEqualTo(new UnknownSkuCount(2, 2, 0.5));
    assertRefused(
        settings.zoneFile(file("z.csv", "zone,faces / Z1,1"))::read, "1 free pick faces for 2");
  }

  @Test
  void droppingShowsASkuThatOnlyLooksNewAndNeverDropsAll() {
    assertThat(with("zone,sku / Z1,A / Z1,b").unknownSkus(UnknownSkus.DROP).read().orders().notes())
        .singleElement()
        .asString()
        .contains("1 of 2 lines (50.0%)", "the rackplan has \"b\"");
    assertRefused(
        with("zone,sku / Z1,X").unknownSkus(UnknownSkus.DROP)::read, "--rackplan-sku-column");
  }

  private OrderImport with(String rackplan) {
    return OrderImport.of(file("orders.csv", "order,sku / 1,A / 1,B"))
        .rackplan(file("racks.csv", rackplan));
  }
}
