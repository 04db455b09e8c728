package org.zoneroute.instances;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;

/** What the tests of files share: a folder, and instances as short text. */
abstract class FileFixture {
  @TempDir Path folder;

  /** A file of this text, in which a slash between spaces is a line end. */
  final Path file(String name, String text) {
    return file(name, text.replace(" / ", "\n").getBytes(UTF_8));
  }

  final Path file(String name, byte[] bytes) {
    try {
      // Some file systems flush to disk when a file is overwritten, which is slow.
      Files.deleteIfExists(folder.resolve(name));
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  final OrderImport orders(String text) {
    return orders(file("orders.csv", text));
  }

  static OrderImport orders(Path file) {
    return orders(List.of(file));
  }

  static OrderImport orders(List<Path> files) {
    return OrderImport.of(files).zones(3).pickFaces(10);
  }

  /** The orders, as in {@code 1{A=2, B=1} 2{A=1}}. */
  static String content(OrderImport settings) {
    Instance instance = settings.read().instance();
    return instance.orders().stream()
        .map(order -> order.id() + items(instance, order))
        .collect(Collectors.joining(" "));
  }

  static Map<String, Integer> items(Instance instance, Order order) {
    Map<String, Integer> items = new TreeMap<>();
    for (int line = 0; line < order.lineCount(); line++) {
      items.put(instance.skus().get(order.sku(line)).id(), order.quantity(line));
    }
    return items;
  }

  /** The rackplan, as in {@code Z1[A, B] Z2[A]}. */
  static String stock(Instance instance) {
    return instance.zones().stream()
        .map(
            zone ->
                zone.id()
                    + Arrays.stream(instance.rackplan().skusOf(zone.index()))
                        .mapToObj(instance.skus()::get)
                        .toList())
        .collect(Collectors.joining(" "));
  }

  static void assertRefused(ThrowingCallable reading, String... words) {
    assertThatThrownBy(reading)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(words);
  }

  static byte[] stored(String name) throws IOException {
    try (InputStream in = FileFixture.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  /** A workbook written by another library. */
  static byte[] workbook(Consumer<Workbook> content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
      content.accept(workbook);
    }
    return bytes.toByteArray();
  }

  /** Adds a sheet of comma-separated rows, with numbers stored as numbers. */
  static Worksheet sheet(Workbook workbook, String name, String... rows) {
    Worksheet sheet = workbook.newWorksheet(name);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",");
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[1-9][\\d.]*")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  /** A workbook with the XML of each part changed. */
  final byte[] rezip(byte[] workbook, UnaryOperator<String> change) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Path copy = file("copy.zip", workbook);
    try (ZipFile in = new ZipFile(copy.toFile());
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        out.putNextEntry(new ZipEntry(entry.getName()));
        String xml = new String(in.getInputStream(entry).readAllBytes(), ISO_8859_1);
        out.write(change.apply(xml).getBytes(ISO_8859_1));
      }
    }
    return bytes.toByteArray();
  }
}
