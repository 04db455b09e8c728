package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.internal.FileLimits;
import org.zoneroute.problem.Limits;

class LimitsTest extends FileFixture {
  private static final String START = "{\"format\": \"zoneroute-instance\", \"version\": 1, ";

  @Test
  void anInstanceMayHaveAllTheZonesButNotOneMore() {
    assertThat(Instances.read(zones(Limits.ZONES)).zones()).hasSize(1024);
    assertRefused(
        () -> Instances.read(zones(Limits.ZONES + 1)), "line 1025", "more than 1024 zones");
  }

  @Test
  void deepOrLongJsonIsRefused() {
    assertRefused(
        () -> Instances.read(file("i.json", START + "\"comment\": " + "[".repeat(100_000))),
        "depth",
        "(32)");
    assertRefused(
        () -> Instances.read(file("i.json", START + "\"name\": \"" + "x".repeat(200_000) + "\"}")),
        "65536");
    assertRefused(
        () -> Instances.read(file("i.json", START + "\"baseTime\": " + "9".repeat(5000) + "}")),
        "limit");
  }

  @Test
  void longCellsIdsAndRowsAreRefused() {
    assertRefused(orders("order,sku / 1," + "x".repeat(1001))::read, "line 2", "1000 characters");
    assertRefused(orders("order,sku,note / 1,A," + "x".repeat(70_000))::read, "line 2", "65536");
    assertRefused(orders("order,sku / 1,A" + ",".repeat(20_000))::read, "line 2", "16384 cells");
  }

  @Test
  void tooManySkusOrZonesAreRefusedAtTheRowThatPassesTheLimit() {
    Path skus = file("skus.csv", "order,sku\n" + rows(Limits.SKUS + 1, row -> "1,S" + row));
    Path zones = file("zones.csv", "zone,sku\n" + rows(Limits.ZONES + 1, row -> "Z" + row + ",A"));

    assertRefused(orders(skus)::read, "line 200002", "200000 SKUs");
    assertRefused(
        OrderImport.of(file("o.csv", "order,sku / 1,A")).rackplan(zones)::read,
        "line 1026",
        "1024 zones");
  }

  @Test
  void aFileOfMoreThanAGibibyteIsRefusedUnread() throws IOException {
    Path sparse = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(FileLimits.BYTES + 1);
    }
    assertRefused(orders(sparse)::read, "1 GiB");
  }

  @Test
  void aWorkbookWithAHugeTagOrDeepNestingIsRefused() throws IOException {
    byte[] plain = workbook(book -> sheet(book, "Orders", "order,sku", "1,A"));
    String tag = "<sheetData a=\"" + "x".repeat(2 * FileLimits.ROW) + "\">";

    assertRefused(
        orders(file("o.xlsx", rezip(plain, xml -> xml.replace("<sheetData>", tag))))::read,
        "limit");
    assertRefused(
        orders(file("o.xlsx", rezip(plain, xml -> xml.replace("<sheetData>", "<a>".repeat(99)))))
            ::read,
        "nesting");
  }

  private Path zones(int count) {
    String zones =
        rows(count, zone -> (zone == 0 ? "" : ",") + "{\"id\": " + zone + ", \"skus\": []}");
    return file(
        "i.json",
        START + "\"baseTime\": 1, \"pickTime\": 1, \"orders\": [], \"zones\": [" + zones + "]}");
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
