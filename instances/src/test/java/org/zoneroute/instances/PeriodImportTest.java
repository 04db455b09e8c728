package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.InvalidInputException;

class PeriodImportTest extends FileFixture {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 13);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-13",
        "2024/3/13",
        "2024. 03. 13.",
        "13.03.2024",
        "13-3-2024",
        "3/13/2024",
        "3/13/24",
        "13 03 2024",
        "20240313",
        "13032024",
        "03132024",
        "20240313.0",
        "202403132359",
        "20240313235959",
        "20240313T235959Z",
        "13 March 2024",
        "13-MAR-2024",
        "13Mar2024",
        "13MAR2024:23:59:59",
        "Mar 13, 24",
        "March 13th, 2024 at 11:59 p.m.",
        "13. März 2024",
        "Mittwoch, 13. Mrz. 2024 um 23:59 Uhr",
        "13 de marzo de 2024",
        "mercredi 13 mars 2024 23h59",
        "2024-Mar-13",
        "2024年3月13日",
        "２０２４／０３／１３",
        "2024\u201103\u201113",
        "2024-03-13T23:59:59.999-08:00",
        "2024-03-13 00:00:01 +0900",
        "2024-03-13 00:00 UTC",
        "2024-03-13T00:10+01:00[Europe/Berlin]",
        "2024-03-13 23:59:59+01",
        "3/13/2024 11:59\u202fPM",
        "Wed, 13 Mar 2024 23:59:59 GMT",
        "Wed Mar 13 23:59:59 CET 2024",
        "23:59 13/03/2024",
        "13-MAR-2024 11.59.59.000000 PM",
        "Mar 13 2024 11:59:59:997PM",
        "13.03.2024 23.59"
      })
  void aDateIsReadAsPeopleWriteIt(String date) {
    assertThat(content(dated("2024-03-12", date, "2024-03-14").from(DAY).to(DAY)))
        .isEqualTo("2{A=1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "13.3.", "13-Mar", "Mar 2024", "2024-03", "2024-W11-3", "30.02.2024", "0000-00-00",
        "1900-01-01", "9999-12-31", "13/03/2567", "1710288000", "1032024", "13 jui 2024", "10:15",
        "before 13 March 2024", "13.03.2024 - 14.03.2024", "13 Mar 10:15", "45364", "NULL", "soon"
      })
  void whatIsNoWholeDateIsAnInvalidRow(String date) {
    OrderImport settings = dated("2024-03-13", date).from(DAY);

    assertRefused(settings::read, "line 3", "\"date\" (column 1)", "--skip-invalid");
    assertThat(content(settings.skipInvalid(true))).isEqualTo("1{A=1}");
  }

  /** The JDK writes the dates. Whatever is not refused must be right, and the option must do. */
  @ParameterizedTest
  @CsvSource({
    "dd/MM/yyyy,DMY", "M/d/yyyy,MDY", "dd.MM.yy,DMY", "MM-dd-yy,MDY", "yy/MM/dd,YMD", "d/M/yy,DMY",
    "ddMMyy,DMY", "yyMMdd,YMD", "MMddyyyy,MDY", "yyyyMMdd,DMY", "dd-MMM-yy,DMY", "yy-MMM-dd,YMD",
    "d MMMM yyyy,MDY"
  })
  void noRunOfDaysIsMisread(String pattern, DateOrder order) {
    Random random = new Random(pattern.hashCode());
    List<Locale> locales = List.of(Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.ITALY);
    for (int trial = 0; trial < 8; trial++) {
      DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, locales.get(trial % 4));
      LocalDate first = LocalDate.of(2005, 1, 1).plusDays(random.nextInt(9000));
      String[] days =
          IntStream.range(0, 2 + 2 * trial)
              .mapToObj(day -> format.format(first.plusDays(day)))
              .toArray(String[]::new);
      OrderImport settings = dated(days).from(first.plusDays(1)).to(first.plusDays(1));
      String read;
      try {
        read = content(settings);
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageContaining("--date-order " + order.name().toLowerCase(Locale.ROOT));
        read = content(settings.dateOrder(order));
      }
      assertThat(read).as(days[0]).isEqualTo("2{A=1}");
    }
  }

  @Test
  void theWholeColumnTellsDayFromMonth() {
    String[] dates = IntStream.range(0, 2500).mapToObj(row -> "01/03/2024").toArray(String[]::new);
    assertRefused(
        dated(dates).from(DAY)::read,
        "2024-03-01 (--date-order dmy) or 2024-01-03 (--date-order mdy)");

    dates[2499] = "13/03/2024";
    ImportResult result = dated(dates).from(DAY.minusDays(12)).read();

    assertThat(result.instance().orders()).hasSize(2500);
    assertThat(result.orders().columns().get("date"))
        .endsWith("2024-03-01 to 2024-03-13, read as day, month, year");
  }

  @Test
  void aShortYearIsToldFromTheDayByAWeekOfDatesOrAskedFor() {
    assertRefused(dated("13.03.24", "14.03.24").from(DAY)::read, "2013-03-24 (--date-order ymd)");
    assertThat(content(dated("11.03.24", "12.03.24", "13.03.24", "14.03.24", "15.03.24").to(DAY)))
        .isEqualTo("1{A=1} 2{A=1} 3{A=1}");
  }

  @Test
  void datesThatContradictAreNeverSkipped() {
    OrderImport mixed = dated("13/03/2024", "03/04/2024", "03/14/2024").from(DAY).skipInvalid(true);

    assertRefused(mixed::read, "\"03/14/2024\" in line 4 is not day,", "line 2 is not month,");
    assertRefused(mixed.dateOrder(DateOrder.DMY)::read, "line 4 is not day, month, year");
    assertRefused(
        dated("2024-12-03", "2024-13-03").from(DAY).skipInvalid(true)::read,
        "day between year and month");
  }

  @Test
  void aTimeZoneIsNotedAndNotConverted() {
    assertThat(dated("2024-03-13T23:30:00Z").to(DAY).read().orders().notes())
        .singleElement()
        .asString()
        .contains("as written");
  }

  @ParameterizedTest
  @CsvSource({"45364,false", "43902,true", "45364.99999997,false"})
  void workbookCellsCountFromTheirOwnEpoch(double serial, boolean from1904) throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = sheet(book, "Orders", "when,order,sku", ",1,A", ",2,A");
              sheet.value(1, 0, serial);
              sheet.value(2, 0, serial + 1);
              sheet.range(1, 0, 2, 0).style().format("mm/dd/yy").set();
            });
    String epoch = "date1904=\"" + from1904 + "\"";
    Path file = file("o.xlsx", rezip(bytes, xml -> xml.replace("date1904=\"false\"", epoch)));

    assertThat(content(orders(file).from(DAY).to(DAY))).isEqualTo("1{A=1}");
  }

  @Test
  void aColumnThatASpreadsheetHalfConvertedIsRefused() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = sheet(book, "Orders", "date,order,sku", ",1,A", "13/03/2024,2,A");
              sheet.value(1, 0, LocalDate.of(2024, 12, 3));
              sheet.style(1, 0).format("mm/dd/yy").set();
            });

    assertRefused(orders(file("o.xlsx", bytes)).from(DAY)::read, "swapped day and month");

    OrderImport resaved = dated("2024-12-03", "13/03/2024").from(DAY);
    assertRefused(resaved::read, "swapped day and month", "--date-order");
    assertThat(content(resaved.dateOrder(DateOrder.DMY))).isEqualTo("1{A=1} 2{A=1}");
  }

  @Test
  void eachFileSettlesItsOwnDates() {
    Path dayFirst = file("a.csv", "date,order,sku / 13/03/2024,1,A / 04/03/2024,2,A");
    Path monthFirst = file("b.csv", "date,order,sku / 03/13/2024,3,A / 04/03/2024,4,A");
    Path unclear = file("c.csv", "date,order,sku / 04/03/2024,5,A");
    OrderImport both = orders(List.of(dayFirst, monthFirst)).to(DAY);

    assertThat(content(both)).isEqualTo("1{A=1} 2{A=1} 3{A=1}");
    assertThat(both.read().orderFiles().get(1).notes()).anyMatch(n -> n.contains("earlier file"));
    assertRefused(both.dateOrder(DateOrder.DMY)::read, "b.csv", "is not day, month, year");
    assertRefused(orders(List.of(dayFirst, unclear)).to(DAY)::read, "c.csv", "--date-order");
  }

  @Test
  void theColumnIsAskedForAmongAllThatHoldDates() {
    OrderImport settings =
        orders("order,sku,Ordered on,Shipped,Due date / 1,A,2024-03-12,2024-03-13,").from(DAY);

    assertRefused(settings::read, "(column 3) and \"Shipped\" (column 4) could", "--date-column");
    assertThat(content(settings.dateColumn("shipped"))).isEqualTo("1{A=1}");
    assertRefused(orders("order,sku / 1,A").from(DAY)::read, "--date-column");
  }

  @Test
  void rowsOutsideThePeriodNeedNotBeValidButCountTowardsATotal() {
    String text =
        "date,order,sku,qty / 2024-03-12,1,A,2 / 2024-03-12,2,,x / 2024-03-13,1,B,3 / ,,,5";
    OrderImport settings = orders(text).from(DAY);

    assertThat(content(settings)).isEqualTo("1{B=3}");
    assertThat(settings.read().orders().notes())
        .anyMatch(note -> note.contains("outside the period: 2 rows"))
        .anyMatch(note -> note.startsWith("cut short"));
  }

  @Test
  void anEmptyPeriodIsRefusedWithTheDatesThereAre() {
    assertRefused(dated("2024-03-01", "2024-03-02").from(DAY)::read, "2024-03-01 to 2024-03-02");
    assertRefused(dated("2024-03-01").from(DAY).to(DAY.minusDays(1))::read, "is after --to");
    assertRefused(orders("a,b / b").layout(OrderImport.Layout.BASKETS).to(DAY)::read, "baskets");
  }

  /** Orders 1, 2 and so on, one on each of these dates. */
  private OrderImport dated(String... dates) {
    StringJoiner text = new StringJoiner("\n").add("date;order;sku");
    for (int row = 0; row < dates.length; row++) {
      text.add(dates[row] + ";" + (row + 1) + ";A");
    }
    return orders(text.toString());
  }
}
