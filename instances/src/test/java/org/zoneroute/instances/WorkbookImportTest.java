package org.zoneroute.instances;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookImportTest extends FileFixture {
  @Test
  void cellsAreReadAsTheyShow() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet =
                  sheet(
                      book,
                      "Orders",
                      "Week 3",
                      "",
                      ",Order,SKU,Qty",
                      ",1001,7,2",
                      ",1001,4006381333931,2.9999999999999996",
                      ",1002,007,1",
                      ",Total,,6");
              sheet.style(3, 2).format("000").set();
            });

    assertThat(content(orders(file("o.xlsx", bytes))))
        .isEqualTo("1001{007=2, 4006381333931=3} 1002{007=1}");
    assertThat(content(orders(file("o.csv", gzip(bytes))))).startsWith("1001{007=2");
  }

  @Test
  void aDateOrAFractionIsNeverAQuantity() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet =
                  sheet(book, "Orders", "order,sku,qty", "1,A,1.125", "1,B", "1,C", "1,D,1");
              sheet.value(2, 2, LocalDate.of(2026, 2, 1));
              sheet.style(2, 2).format("dd.mm.yyyy").set();
              sheet.formula(3, 2, "1+1");
            });

    assertRefused(
        orders(file("o.xlsx", bytes))::read,
        "row 2: quantity is a fraction",
        "\"2026-02-01\"",
        "row 4: blank quantity");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      000\\-000 | 7 | 000-007
      000-000 | 1234567 | 1234-567
      00000;@ | 8 | 00008
      [Blue]0000_) | 8 | 0008
      &quot;SKU &quot;000 | 8 | SKU 008
      &quot;a;b&quot;#0 | 8 | a;b8
      00\\.00 | 108 | 01.08
      0&quot; pcs&quot; | 8 | 8
      0.00 | 8 | 8
      '#,##0' | 1234 | 1234
      """)
  void aFormatShapesAnIdButNotAQuantity(String format, int number, String id) throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = sheet(book, "Orders", "order,sku,qty", "1," + number + ",3");
              sheet.range(1, 1, 1, 2).style().format("PLACEHOLDER").set();
            });
    Path file = file("o.xlsx", rezip(bytes, xml -> xml.replace("PLACEHOLDER", format)));

    assertThat(content(orders(file))).isEqualTo("1{" + id + "=3}");
  }

  /** Java 24's limits are set as properties, so that the test means the same on Java 17. */
  @Test
  void theLimitsOfNewerJdksDoNotRefuseALargeWorkbook() throws IOException {
    String row = "<row><c><v>1</v></c><c t='str'><f>A2&amp;\"-\"&amp;B2</f><v>tea</v></c></row>";
    String attributes = IntStream.range(0, 201).mapToObj(" a%s=''"::formatted).collect(joining());
    String rows = row.repeat(50_100) + "<row" + attributes + "/></sheetData>";
    byte[] plain = workbook(book -> sheet(book, "Orders", "order,sku"));
    Path file = file("o.xlsx", rezip(plain, xml -> xml.replace("</sheetData>", rows)));
    Map<String, String> limits =
        Map.of(
            "jdk.xml.totalEntitySizeLimit", "100000",
            "jdk.xml.maxGeneralEntitySizeLimit", "100000",
            "jdk.xml.entityReplacementLimit", "100000",
            "jdk.xml.entityExpansionLimit", "2500",
            "jdk.xml.elementAttributeLimit", "200");

    limits.forEach(System::setProperty);
    try {
      assertThat(content(orders(file))).isEqualTo("1{tea=50100}");
    } finally {
      limits.keySet().forEach(System::clearProperty);
    }
  }

  @Test
  void aDeclaredEntityIsNeverExpanded() throws IOException {
    byte[] plain = workbook(book -> sheet(book, "Orders", "order,sku", "1,tea"));
    String declared = "<!DOCTYPE sst [<!ENTITY e 'jam'>]><sst";
    byte[] bytes = rezip(plain, xml -> xml.replace("<sst", declared).replace(">tea<", ">&e;<"));

    assertRefused(orders(file("o.xlsx", bytes))::read, "damaged");
  }

  @Test
  void oneWorkbookMayHoldOrdersAndRackplan() throws IOException {
    Path file =
        file(
            "both.xlsx",
            workbook(
                book -> {
                  sheet(book, "Read me", "Exported on Monday");
                  sheet(book, "Racks", "zone,sku", "Z1,A");
                  sheet(book, "Old", "order,sku", "9,A").setVisibilityState(VisibilityState.HIDDEN);
                  sheet(book, "Orders", "order,sku", "1,A");
                }));

    assertThat(content(OrderImport.of(file).rackplan(file))).isEqualTo("1{A=1}");
  }

  @Test
  void twoSheetsOfOrdersNeedAWord() throws IOException {
    OrderImport settings =
        orders(
            file(
                "o.xlsx",
                workbook(
                    book -> {
                      sheet(book, "Mon", "order,sku", "1,A");
                      sheet(book, "Tue", "order,sku", "2,B");
                    })));

    assertRefused(settings::read, "\"Mon\", \"Tue\"", "--sheet");
    assertThat(content(settings.sheet("tue"))).isEqualTo("2{B=1}");
    assertThat(content(settings.sheet("1"))).isEqualTo("1{A=1}");
    assertRefused(settings.sheet("3")::read, "no sheet \"3\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <c t="inlineStr"><is><r><t>te</t></r><r><t>a</t></r><rPh><t>x</t></rPh></is></c> | tea
      <c t="str"><f>LOWER(Z9)</f><v>tea</v></c> | tea
      <c t="str"><f>B2</f><v>tea_x000D_</v></c> | tea
      <c t="inlineStr"><is><t>a_x005F_b_x000D_</t></is></c> | a_b
      <c><v>1.2345678901E+10</v></c> | 12345678901
      """)
  void everyKindOfCellIsRead(String cell, String sku) throws IOException {
    assertThat(content(withSkuCell(cell))).isEqualTo("1{" + sku + "=1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      <c t="s"><v>2000000000</v></c> | damaged
      <c r="ZZZZZZZZ2"><v>1</v></c> | 16384 cells in a row
      <c><v>x</v></c> | damaged
      <c t="str"><v>&outside;</v></c> | damaged
      <c t="e"><v>#N/A</v></c> | blank SKU
      """)
  void aBadCellIsRefused(String cell, String cause) throws IOException {
    assertRefused(withSkuCell(cell)::read, "o.xlsx", cause);
  }

  @Test
  void anOldWorkbookIsRefusedWithWhatToDo() {
    byte[] start = {(byte) 0xd0, (byte) 0xcf, 0x11, (byte) 0xe0};
    assertRefused(orders(file("o.xls", start))::read, "save it as .xlsx");
  }

  private OrderImport withSkuCell(String cell) throws IOException {
    byte[] plain = workbook(book -> sheet(book, "Orders", "order,sku"));
    String row = "<row><c><v>1</v></c>" + cell + "</row></sheetData>";
    return orders(file("o.xlsx", rezip(plain, xml -> xml.replace("</sheetData>", row))));
  }
}
