package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.zoneroute.problem.InvalidInputException;

/** Whatever happens to a valid file, reading it gives a result or our own error. */
@Timeout(value = 600, threadMode = ThreadMode.SEPARATE_THREAD)
class MutatedFilesTest extends FileFixture {
  private static final int TRIES = Integer.getInteger("zoneroute.mutations", 150);
  private static final String LINES =
      "Week 3\n\nNo,Date,Order,Item,SKU,Qty\n1,1.3.,7,1,A,2\n2,1.3.,7,2,B,\"1,0\"\n3,2.3.,8,1,A,3\nTotal,,,,,6\n";
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          ",",
          ";",
          "\t",
          "\"",
          "'",
          "=\"",
          " ",
          "\0",
          "\u00ff",
          "\u00c3",
          "-",
          ".",
          "0",
          "1",
          "1e999",
          "99999999999999999999",
          "{",
          "}",
          "[",
          "]",
          ":",
          "null",
          "\\",
          "<",
          ">",
          "/",
          "&",
          "Total",
          "order",
          "sku",
          "zone",
          "# ",
          "NA");

  @Test
  void instances() throws IOException {
    survive(stored("version-1.json"), Instances::read);
    survive(gzip(stored("version-1.json")), Instances::read);
  }

  @Test
  void routings() throws IOException {
    survive(stored("version-1.csv"), RoutingFiles::read);
  }

  @Test
  void orderLines() throws IOException {
    survive(LINES.getBytes(UTF_8), file -> orders(file).read());
    survive(LINES.getBytes("UTF-16"), file -> orders(file).skipInvalid(true).read());
    survive(
        "7,a,A,2\n7,a,B,1\n8,b,A,3\n".getBytes(UTF_8),
        file -> orders(file).orderColumn("1,2").skuColumn("3").quantityColumn("4").read());
  }

  @Test
  void baskets() throws IOException {
    byte[] baskets = "Sales\n\ntea,jam\njam\nmilk,tea,tea\ntea\nTotal,7\n".getBytes(UTF_8);
    survive(baskets, file -> orders(file).read());
    survive(
        baskets, file -> orders(file).layout(OrderImport.Layout.BASKETS).orderColumn("1").read());
  }

  @Test
  void rackplans() throws IOException {
    OrderImport settings = OrderImport.of(file("orders.csv", "order,sku / 1,A"));
    survive(
        "zone,sku\nZ1,A\nZ2,\nZ3,B\nZ1,B\n".getBytes(UTF_8),
        file -> settings.rackplan(file).read());
    survive(
        ",A,B,Total\nZ1,1,0,1\nZ2,1,1,2\n".getBytes(UTF_8), file -> settings.rackplan(file).read());
  }

  @Test
  void workbooks() throws IOException {
    byte[] plain =
        workbook(
            book ->
                sheet(book, "Orders", "order,sku,qty", "1,A,2", "2,7,1")
                    .style(2, 1)
                    .format("000")
                    .set());
    Random random = new Random(11);
    survive(plain, file -> orders(file).read());
    survive(
        () -> rezip(plain, xml -> random.nextInt(6) == 0 ? mutate(xml, random) : xml),
        file -> orders(file).read());
  }

  private interface Mutants {
    byte[] next() throws IOException;
  }

  private void survive(byte[] valid, Consumer<Path> reader) throws IOException {
    reader.accept(file("valid", valid));
    Random random = new Random(7);
    survive(() -> mutate(new String(valid, ISO_8859_1), random).getBytes(ISO_8859_1), reader);
  }

  private void survive(Mutants mutants, Consumer<Path> reader) throws IOException {
    int refused = 0;
    for (int attempt = 0; attempt < TRIES; attempt++) {
      byte[] mutant = mutants.next();
      try {
        reader.accept(file("mutant", mutant));
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).startsWith(folder.toString()).doesNotContain("Exception");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("failed on " + new String(mutant, ISO_8859_1), e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static String mutate(String valid, Random random) {
    StringBuilder text = new StringBuilder(valid);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(6));
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(from + 1), text.substring(from));
        case 3 -> text.replace(from, from + 1, String.valueOf((char) random.nextInt(256)));
        case 4 -> text.replace(from, to, PIECES.get(random.nextInt(PIECES.size())));
        default -> text.insert(from, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }
}
