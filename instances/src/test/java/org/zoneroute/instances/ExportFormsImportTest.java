package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Exports that give an id once, repeat a line, split a SKU, or come as several files. */
class ExportFormsImportTest extends FileFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,sku,qty / 1,A,2 / ,Total care gel,1 / 2,A,3",
        "order,sku,qty / 1,, / ,A,2 / ,Total care gel,1 / 2,, / ,A,3",
        "order,sku,qty / 1,A,2 / order,sku,qty / ,Total care gel,1 / ,Total,3 / 2,A,3 / ,,6",
        "sku,order / A,1 / A, / Total care gel, / A,2 / A, / A,",
        "order,item,product,qty / 1,10,A,2 / ,20,Total care gel,1 / 2,10,A,3"
      })
  void anIdIsFilledDown(String text) {
    assertThat(content(orders(text).fillDown(true))).isEqualTo("1{A=2, Total care gel=1} 2{A=3}");
  }

  @Test
  void linesNeverPassToAnotherOrderWhenTheirFirstRowIsSkipped() {
    String text = "order,sku,qty / 1,A,1 / 2,A,2,5 / ,B,1 / #N/A,A,1 / ,C,1 / 4,A,-1 / ,D,1";

    assertThat(content(orders(text).fillDown(true).skipInvalid(true)))
        .isEqualTo("1{A=1} 2{B=1} 4{D=1}");
    assertRefused(orders("order,sku / ,A / 1,B").fillDown(true)::read, "line 2: blank order");
    assertRefused(
        orders("order,sku,qty / 1,A,2 / ,B,1 / ,Total units,3").fillDown(true)::read,
        "either a total");
  }

  @Test
  void aDateIsFilledDownWithinItsOrderOnly() {
    String text = "date,order,sku / 2024-03-01,1,A / ,,B / 2024-03-02,2,A / ,,B / ,2,C / ,3,A";
    OrderImport settings = orders(text).fillDown(true).from(LocalDate.of(2024, 3, 2));

    assertRefused(settings::read, "1 row is invalid", "line 7: blank date");
    assertThat(content(settings.skipInvalid(true))).isEqualTo("2{A=1, B=1, C=1}");
  }

  @Test
  void aStrayBlankOrderCanBeSkipped() {
    OrderImport settings = orders("order,sku / 1,A / 1,B / ,C");

    assertRefused(settings::read, "--skip-invalid", "--fill-down");
    assertThat(content(settings.skipInvalid(true))).isEqualTo("1{A=1, B=1}");
  }

  @Test
  void aSkuOfSeveralColumnsMatchesItsRackplan() {
    OrderImport settings =
        OrderImport.of(file("o.csv", "order,model,size / 1,boot,9 / 1,boot,10 / 2,mug,"))
            .skuColumn("2", "3")
            .rackplan(file("r.csv", "Size,Model,Zone / 9,boot,Z1 / 10,boot,Z2 / ,mug,Z2"));

    assertThat(stock(settings.read().instance())).isEqualTo("Z1[boot|9] Z2[boot|10, mug|]");
  }

  @Test
  void aLineCountsOnceOnlyIfItsRowsAreCopies() {
    String text = "order,line,sku,qty / 1,1,A,2 / 2,1,A,2 / 1,1,A,2 / 1,1,B,2 / 1,2,A,2";

    assertThat(content(orders(text).lineColumn("line"))).isEqualTo("1{A=4, B=2} 2{A=2}");
    assertThat(orders(text).lineColumn("none").read().orders().notes()).isEmpty();
    assertRefused(
        orders(text + " / 1,2,A,1").lineColumn("2")::read, "line 7", "--line-column none");
  }

  @Test
  void filesThatOverlapAreNotedAndCanBeCountedOnce() {
    String rows =
        IntStream.range(0, 500)
            .mapToObj(i -> i / 5 + "," + i + ",A\n")
            .collect(Collectors.joining());
    Path one = file("one.csv", "order,line id,sku\n" + rows);
    Path two = file("two.csv", "order,line id,sku\n" + rows + "99,500,A");
    OrderImport settings = orders(List.of(one, two));

    assertThat(settings.read().orderFiles().get(1).notes())
        .anyMatch(note -> note.contains("an earlier file has too: 100"));
    assertThat(settings.lineColumn("line id").read().instance().units()).isEqualTo(501);
  }

  @Test
  void severalFilesKeepTheirOwnFormatsAndTheirSequence() {
    Path one = file("one.csv", "order,sku,qty / 7,A,2");
    Path two = file("two.csv", "Menge;Artikel;Auftrag / 3;B;5 / 1;B;7");
    Path none = file("none.csv", "order,sku,qty");
    List<Path> baskets = List.of(file("a.csv", "A,B / B"), file("b.csv", "B,A / A"));

    assertThat(content(orders(List.of(one, none, two)))).isEqualTo("7{A=2, B=1} 5{B=3}");
    assertThat(content(orders(baskets).layout(OrderImport.Layout.BASKETS)))
        .isEqualTo("1{A=1, B=1} 2{B=1} 3{A=1, B=1} 4{A=1}");
    assertRefused(orders(List.of(one, folder.resolve("./one.csv")))::read, "given twice");
  }

  @Test
  void severalFilesAreNotMixedUp() {
    Path monday = file("mon.csv", "date,order,sku / 2024-03-04,1,A");
    Path tuesday = file("tue.csv", "date,order,sku / 2024-03-05,1,B");
    Path turned = file("wed.csv", "date,sku,order / 2024-03-06,B,2");

    assertRefused(orders(List.of(monday, tuesday))::read, "tue.csv", "--order-column 1,2");
    assertRefused(
        orders(List.of(monday, turned)).orderColumn("2").skuColumn("3")::read,
        "column 2 is \"sku\" here, but \"order\" in");
  }

  @Test
  void anEmptyColumnIsNeverChosen() {
    assertThat(content(orders("order id,invoice,sku,item,qty,units / ,7,,A,,2")))
        .isEqualTo("7{A=2}");
    assertRefused(
        orders("order,sku,qty / 1,A,")::read, "(column 3) is empty", "--quantity-column none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,mail,sku,qty / 1,ann@example.com,A,-1",
        "order,mail,sku,qty / 1,ann@example.com,,1 / 2,,A,1",
        "order,mail,sku,qty / 1,Lee,ann@example.com,A,1 / 2,,A,1",
        "order,customer,sku / 1,bo@example.com,A / 1,ann@example.com,B",
        "1,ann@example.com,A / 2,bo@example.com,B"
      })
  void aRefusalQuotesNoOtherCell(String text) {
    assertThatThrownBy(orders(text)::read).message().contains("line ").doesNotContain("@");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      % shop data\\n%\\n\\n@RELATION shop\\nt,t | ARFF
      1 2 -1 3 -1 -2\\n | SPMF
      -- dump\\nCREATE TABLE orders (id int, sku text); | SQL
      UNA:+.? ' | EDIFACT
      <?xml version="1.0"?> | XML
      SQLite format 3\\0 | SQLite
      PAR1\\0 | Parquet
      BZh91AY&SY | bzip2
      """)
  void anotherFormatIsRefusedByName(String start, String name) {
    Path file = file("o.csv", start.translateEscapes().getBytes(ISO_8859_1));

    assertRefused(orders(file)::read, "this is", name);
  }
}
