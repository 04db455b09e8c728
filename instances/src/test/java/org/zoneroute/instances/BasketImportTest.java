package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BasketImportTest extends FileFixture {
  private static final String BASKETS = "tea,jam / jam / milk,tea,tea / tea";
  private static final String CLEAN = "1{jam=1, tea=1} 2{jam=1} 3{milk=1, tea=2} 4{tea=1}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        BASKETS,
        "tea;jam; / jam;; /  / milk ;tea;tea / tea;;",
        "Sales of March /  / " + BASKETS + " / Total,7",
        "Item 1,Item 2,Item 3 / tea,jam,NaN / jam,NaN,NaN / milk,tea,tea / tea,NaN,NaN",
        "# exported today, by hand / " + BASKETS + " /  / End of report"
      })
  void basketsAreRecognised(String text) {
    assertThat(content(orders(text))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2016-10-30,1,Bread / 2016-10-30,2,Jam / 2016-10-30,2,Bread",
        "Sales / A,tea / A,jam / B,tea / Total",
        "101,tea,jam / 102,jam / 103,jam,tea,milk",
        "1,2,3 / 2,1 / 3,1,2,4",
        "1,2,3 / 2,1 / 1,3 / 3,1,2",
        "2,5,1 / 1,2 / 3,1,2,5 / 1,3",
        "tea,2,jam,1 / jam,1 / jam,2,tea,1,milk,1",
        "tea,jam,milk / 1,0,1 / 0,1,1",
        "1 2 3 / 2 / 3 1"
      })
  void whatMayNotBeBasketsIsNotTakenForThem(String text) {
    assertRefused(orders(text)::read, "--layout baskets", "--order-column");
  }

  @Test
  void aFirstRowThatCouldBeATitleNeedsAWord() {
    OrderImport settings = orders("Sales of March / " + BASKETS);

    assertRefused(settings::read, "line 1", "--header-row 1", "--header-row 0");
    assertThat(content(settings.headerRow(1))).isEqualTo(CLEAN);
    assertThat(content(settings.headerRow(0))).startsWith("1{Sales of March=1}");
  }

  @Test
  void basketsMayHaveIdsAndAnySeparator() {
    OrderImport settings =
        orders("Order Items / A7 tea jam / B2 jam")
            .layout(OrderImport.Layout.BASKETS)
            .separator(' ');

    assertThat(content(settings.orderColumn("1"))).isEqualTo("A7{jam=1, tea=1} B2{jam=1}");
    assertThat(content(settings.orderColumn("order"))).isEqualTo("A7{jam=1, tea=1} B2{jam=1}");
  }

  @Test
  void twoPlausibleSeparatorsNeedAWord() {
    OrderImport settings = orders("tea, green;jam / tea, green / jam;tea, green");

    assertRefused(settings::read, "semicolon and comma", "--separator");
    assertThat(content(settings.separator(';'))).startsWith("1{jam=1, tea, green=1}");
  }

  @Test
  void orderLinesAreNotReadAsBasketsByMistake() {
    assertRefused(
        orders("order,sku / 1,A").layout(OrderImport.Layout.BASKETS)::read, "--layout lines");
  }
}
