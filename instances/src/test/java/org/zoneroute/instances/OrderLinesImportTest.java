package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;

class OrderLinesImportTest extends FileFixture {
  private static final String CLEAN = "01{A=2, Bé=1} 02{A=3}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "order,sku,quantity / 01,A,2 / 01,Bé,1 / 02,A,3",
        "QTY;Article;Invoice / 2,0;A;01 / 1,00;Bé;01 / 3;A;02",
        "Order Number\tItem\tUnits\r01\tA\t2.0\r\n01\tBé\t1\n02\tA\t3\r\r\u001a",
        "sep=| / Order #|Product|Qty (pcs) / 01|A|2 / 01|Bé|1 / 02|A|3",
        "Orders, week 3 /  / From:,Monday / order,sku,qty /  / 01,A,2 / ,, / 01,Bé,1 / 02,A,3",
        "order,sku,qty / 01,A,1 / 02,A,3 / 01,Bé,1 / 01,A,1",
        "order,sku / 01,A / 01,A / 01,Bé / 02,A / 02,A / 02,A / Total,6",
        " order , sku , qty, /  \"01\" , A\u00a0, 2, / 01,Be\u0301,1, / 02,A,+3,",
        "order,sku,qty / =\"01\",A,2 / =\"01\",Bé,1 / =\"02\",A,3",
        "order,sku,qty / 01,A,2 / 01,Bé,1 / 01 Total,,3 / 02,A,3 / Grand total,,6",
        "order,sku,qty / 01,A,2 / 01,Bé,1 / 02,A,3 / ,,6",
        "sku,order,qty / A,01,2 / Bé,01,1 / A,02,3 / Total,4,6",
        "order,sku,qty / -----,---,--- / 01,A,2 / 01,Bé,1 / 02,A,3 /  / (3 rows affected)",
        "order,sku,qty / 01,A,2 / # page 2 / order,sku,qty / 01,Bé,1 / 02,A,3 / 02,C,0",
        "No,Line,Order ID,SKU,Name,Qty,Price / 1,1,01,A,a,2,7 / 2,2,01,Bé,b,1,8 / 3,1,02,A,a,3,7",
        "Order,Invoice,Item,Material,Menge / 1,01,10,A,2 / 2,01,20,Bé,1 / 3,02,10,A,3",
        ",order,line,sku / 0,01,1,A / 1,01,2,A / 2,01,3,Bé / 3,02,1,A / 4,02,2,A / 5,02,3,A",
        "order,note,sku,qty / 01,\"two\nlines\",A,2 / 01,7\" pan,Bé,1 / 02,,A,3",
        "date,order,sku,qty / 1.3. 9:59,01,A,2 / 1.3. 10:00,01,Bé,1 / 2.3. 8:00,02,A,3"
      })
  void aFileAsPeopleSaveItReadsLikeACleanOne(String text) {
    assertThat(content(orders(text))).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true,UTF-8 with a byte-order mark",
    "UTF-16LE,true,UTF-16LE with a byte-order mark",
    "UTF-16BE,false,UTF-16BE",
    "windows-1252,false,windows-1252"
  })
  void theEncodingIsFoundAndReported(String charset, boolean marked, String reported)
      throws IOException {
    String text = (marked ? "\ufeff" : "") + "order;sku;qty\n01;A;2\n01;Bé;1\n02;A;3\n";
    OrderImport settings = orders(file("orders.dat", gzip(text.getBytes(charset))));

    assertThat(content(settings)).isEqualTo(CLEAN);
    assertThat(settings.read().orders())
        .extracting(FileReading::encoding, FileReading::separator, FileReading::format)
        .containsExactly(reported, "semicolon", "text, gzip");
  }

  @Test
  void anotherCodePageNeedsItsName() throws IOException {
    OrderImport settings = orders(file("o.csv", "order,sku\n1,молоко\n".getBytes("windows-1251")));

    assertRefused(settings::read, "line 2", "--encoding");
    assertThat(content(settings.encoding(Charset.forName("windows-1251"))))
        .isEqualTo("1{молоко=1}");
  }

  @Test
  void aFileThatIsPartlyUtf8IsRefused() {
    byte[] mixed = "order,sku\n1,Ã©\n2,é\n".getBytes(ISO_8859_1);
    assertRefused(orders(file("o.csv", mixed))::read, "line 2 is UTF-8, but line 3 is not");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      order,sku,qty,quantity / 1,A,2,3 | could each be the quantity | --quantity-column
      order,item,product / 1,A,B | could each be the SKU | --sku-column
      order,sku,amount / 1,A,2 / 1,B,5 | could be the quantity | --quantity-column 3
      order,sku,qty shipped / 1,A,2 | could be the quantity | --quantity-column none
      order,who,sku / 1,Ann,A / 2,Ann,B / 3,Bo,A | only counts the rows | --order-column
      order id,invoice,sku / 1,X,A / 2,X,B | could each be the order | --order-column
      order,item,what / 7,1,A / 7,2,B / 9,1,B | only counts the lines | --sku-column
      id,sku,qty / 1,A,2 / 2,B,1 | no header names | --order-column
      date,order,sku / 1.3.,1,A / 1.3.,1,B / 2.3.,1,A | line 4 | --order-column 1,2
      order,sku,qty / 1,A,1.000 | 1 with a decimal point and 1000 | --decimal-mark
      order,sku,qty / 1,A,2 / 1,B,2,5 | line 3: more cells than columns | --skip-invalid
      order,sku,qty,note / 1,A,2, / 1,B,2,5, / 2,A,1, | line 3: more cells | --skip-invalid
      order,sku,qty / 1,A,2 / 2 | line 3: blank SKU | --skip-invalid
      order,sku,qty / 1,A,2 / ,B,2 | the first at line 3 | --fill-down
      order,sku,qty / 1,A,2 / 1,#N/A,2 | line 3: blank SKU | --skip-invalid
      order,sku,qty / 1,A,2 / 1,4.00638E+12,1 | line 3: SKU rounded | as text
      order,sku,qty / 1,A,2 / 1,B,1 / 1,Total,3 / 2,A,1 | line 4: either a total | --skip-invalid
      1,B,2 / order,sku,qty / 1,A,2 | line 1: data above the header | correct it
      order,sku / 1,A / sku,order / A,2 | line 3: a second header | one table
      order,sku,note / 1,A,"open / 2,B, / 3,A, | line 2: a quote opens | close or remove
      order,sku,note / 1,A,"big / 2,B, / 3,A,7" | takes in the next 2 rows | close or remove
      order,sku,qty / 1,A,900000000 / 1,A,900000000 | add up to 1800000000 | limit
      order,sku / 1,A / 1,B /  / Printed by,Ann | line 5: either a remark | --skip-invalid
      order,sku / 1,A / 1,B / # week 3, by Ann | line 4: either a remark | --skip-invalid
      order,sku,qty / 1,A,2 / 1,B,3 / Total units,all,5 | line 4: either a remark | --skip-invalid
      order,sku,picks / 1,A,1 / 1,B,2 / 1,C,3 / 2,A,1 / 2,B,2 / 3,A,1 | "picks" | --quantity-column
      order,sku,qty | no order lines | export
      {"order": 1} | JSON | CSV
      """)
  void anUnclearFileIsRefusedWithCauseAndFix(String text, String cause, String fix) {
    assertRefused(orders(text)::read, "orders.csv", cause, fix);
  }

  @Test
  void invalidRowsAreCountedWhetherRefusedOrSkipped() {
    OrderImport settings =
        orders("order,sku,qty / 1,A,2 / 2,A,-1 / 3,A,0.5 / 4,A, / 5,A,(2) / 6,A,two");

    assertRefused(
        settings::read,
        "5 rows are invalid",
        "negative quantity (a return): 2",
        "line 4: quantity is a fraction",
        "line 5: blank quantity");
    assertThat(content(settings.skipInvalid(true))).isEqualTo("1{A=2}");
    assertThat(settings.read().orders().skippedRows()).isEqualTo(5);
  }

  @Test
  void theDecimalMarkComesFromOtherRowsOrTheUser() {
    assertThat(content(orders("order;sku;qty / 1;A;1.000 / 2;A;2,0")))
        .isEqualTo("1{A=1000} 2{A=2}");
    assertThat(content(orders("order;sku;qty / 1;A;1.000").decimalMark('.'))).isEqualTo("1{A=1}");
    assertThat(content(orders("order;sku;qty / 1;A;1 000 / 2;A;1.000,00")))
        .isEqualTo("1{A=1000} 2{A=1000}");
    assertRefused(
        orders("order;sku;qty / 1;A;1,500 / 2;A;1").skipInvalid(true)::read, "--decimal-mark");
  }

  @Test
  void aKeyOfSeveralColumnsKeepsOrdersApart() {
    String text = "Store,Number,sku / a|b,c,A / a,b|c,A / a,b|c,B";

    assertThat(content(orders(text).orderColumn("store,number")))
        .isEqualTo("a\\|b|c{A=1} a|b\\|c{A=1, B=1}");
    assertThat(content(orders(text).orderColumn("1"))).isEqualTo("a|b{A=1} a{A=1, B=1}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Beleg,Ware,Zahl / ", "Monday's list /  / ", "V1,V2,V3 / "})
  void withPositionsTheHeaderIsOptional(String top) {
    OrderImport settings =
        orders(top + "01,A,2 / 01,Bé,1 / 02,A,3")
            .orderColumn("1")
            .skuColumn("2")
            .quantityColumn("3");
    assertThat(content(settings)).isEqualTo(CLEAN);
  }

  @Test
  void aFirstRowThatCouldBeAHeaderNeedsAWord() {
    OrderImport settings = orders("who,what / Ann,tea / Bo,tea").orderColumn("1").skuColumn("2");

    assertRefused(settings::read, "--header-row 1");
    assertThat(content(settings.headerRow(1))).isEqualTo("Ann{tea=1} Bo{tea=1}");
    assertThat(content(settings.headerRow(0))).startsWith("who{what=1}");
  }

  @Test
  void aWrongColumnIsRefusedWithTheRightOnes() {
    assertRefused(
        orders("order,sku / 1,A").skuColumn("code")::read,
        "no column \"code\"",
        "\"order\", \"sku\"");
    assertRefused(orders("order,sku / 1,A").quantityColumn("3")::read, "from 1 to 2");
    assertRefused(orders("order,sku / 1,A").orderColumn("1").skuColumn("1")::read, "given twice");
  }

  @Test
  void idsThatLookAlikeStayApartAndAreNoted() {
    OrderImport settings = orders("order,sku / 1,007 / 1,7 / 1,a / 1,A / 1,Total");

    assertThat(content(settings)).isEqualTo("1{007=1, 7=1, A=1, Total=1, a=1}");
    assertThat(settings.read().orders().notes())
        .singleElement()
        .asString()
        .contains(": 2, such as");
  }

  @Test
  void anOrderSpeltInTwoWaysStaysTwoOrdersAndIsNoted() {
    OrderImport settings = orders("order,sku / 1001,A / １００１,B / 1002,A / 1002.0,B / 01003,A");

    assertThat(settings.read().instance().orders()).hasSize(5);
    assertThat(settings.read().orders().notes())
        .singleElement()
        .asString()
        .contains("orders that differ", ": 2, such as \"1001\"");
  }

  @Test
  void theSequenceOfRowsDoesNotChangeAGeneratedRackplan() {
    Instance one = orders("order,sku / 1,A / 1,B / 2,C / 2,D").pickFaces(2).read().instance();
    Instance other = orders("order,sku / 1,B / 2,D / 2,C / 1,A").pickFaces(2).read().instance();

    assertThat(Instances.digest(other)).isEqualTo(Instances.digest(one));
  }

  @Test
  void positionsAreRecognisedInALargeShuffledFile() {
    List<String> rows = new ArrayList<>();
    Random random = new Random(3);
    for (int row = 0; row < 9000; row++) {
      rows.add(row / 6 + "," + (row % 6 + 1) + ",P" + random.nextInt(20));
    }
    Collections.shuffle(rows, random);

    ImportResult result = orders("order id,item no,product\n" + String.join("\n", rows)).read();

    assertThat(result.instance().skus()).hasSize(20);
  }
}
