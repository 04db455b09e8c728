package org.zoneroute.instances.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.zoneroute.problem.InvalidInputException;

/**
 * An .xlsx file: its sheets, shared texts and number formats. It is read with the JDK's zip and XML
 * classes because the limits must hold while it is parsed; fastexcel's reader allocates whatever a
 * cell's address or text index asks for.
 */
final class Workbook implements AutoCloseable {
  private static final int MOST_PARTS = 2000;
  private static final int MOST_STYLES = 100_000;

  private final ZipFile zip;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> texts = new ArrayList<>();
  private final List<NumberStyle> styles = new ArrayList<>();
  private long textSize;
  private boolean from1904;

  record Sheet(String name, String part, boolean hidden) {}

  private Workbook(ZipFile zip) {
    this.zip = zip;
  }

  static Workbook open(Input input) throws IOException {
    Workbook workbook = new Workbook(unzip(input));
    try {
      workbook.load();
      return workbook;
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  List<Sheet> sheets() {
    return sheets;
  }

  Sheet find(String nameOrPosition) {
    for (Sheet sheet : sheets) {
      if (sheet.name().equalsIgnoreCase(nameOrPosition)) {
        return sheet;
      }
    }
    int position = nameOrPosition.matches("\\d{1,4}") ? Integer.parseInt(nameOrPosition) : 0;
    if (position < 1 || position > sheets.size()) {
      throw new InvalidInputException(
          "there is no sheet " + Failures.quote(nameOrPosition) + "; use one of " + names(sheets));
    }
    return sheets.get(position - 1);
  }

  static String names(List<Sheet> sheets) {
    return sheets.stream()
        .limit(20)
        .map(sheet -> Failures.quote(sheet.name()))
        .collect(Collectors.joining(", "));
  }

  String sharedText(int index) {
    if (index < 0 || index >= texts.size()) {
      throw XmlPart.damaged(new IndexOutOfBoundsException(index));
    }
    return texts.get(index);
  }

  /** The number format of a cell, from its style attribute, which may be empty. */
  NumberStyle style(String attribute) {
    int style = attribute.isEmpty() ? 0 : Integer.parseInt(attribute);
    return style >= 0 && style < styles.size() ? styles.get(style) : NumberStyle.PLAIN;
  }

  /** Whether dates count days from 1904, as old Macs did, rather than from 1900. */
  boolean countsFrom1904() {
    return from1904;
  }

  XmlPart part(String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw XmlPart.damaged(new ZipException("no part " + name));
    }
    if (entry.getSize() > FileLimits.BYTES) {
      throw new IOException(LimitedStream.TOO_LARGE);
    }
    // ZipFile does not compare checksums, and a flipped bit could pass for another quantity.
    return new XmlPart(
        new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
              throw new ZipException("wrong checksum");
            }
            return read;
          }
        });
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static ZipFile unzip(Input input) throws IOException {
    Path file = input.plainFile();
    if (file != null) {
      return new ZipFile(file.toFile());
    }
    Path copy = Files.createTempFile("zoneroute-", ".xlsx");
    try (InputStream in = input.bytes();
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    try {
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private void load() throws IOException {
    if (zip.getEntry("xl/workbook.xml") == null) {
      throw OtherFormats.archive(part -> zip.getEntry(part) != null);
    }
    Map<String, String> sheetParts = new HashMap<>();
    try (XmlPart links = part("xl/_rels/workbook.xml.rels")) {
      for (int count = 1; links.nextWithin(0); count++) {
        Table.requireWithin(count, MOST_PARTS, "parts in the workbook");
        String target = links.attribute("Target");
        String name = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        String type = links.attribute("Type");
        if (type.endsWith("/worksheet")) {
          sheetParts.put(counted(links.attribute("Id")), counted(name));
        } else if (type.endsWith("/sharedStrings")
            && texts.isEmpty()
            && zip.getEntry(name) != null) {
          loadTexts(name);
        } else if (type.endsWith("/styles") && styles.isEmpty() && zip.getEntry(name) != null) {
          loadStyles(name);
        }
      }
    }
    try (XmlPart book = part("xl/workbook.xml")) {
      while (book.nextWithin(0)) {
        String part = book.is("sheet") ? sheetParts.remove(book.attribute("id")) : null;
        if (part != null) {
          boolean hidden = book.attribute("state").matches("hidden|veryHidden");
          sheets.add(new Sheet(counted(book.attribute("name")), part, hidden));
        } else if (book.is("workbookPr") && book.depth() == 2) {
          from1904 = book.attribute("date1904").matches("1|true");
        }
      }
    }
  }

  private void loadTexts(String name) throws IOException {
    try (XmlPart xml = part(name)) {
      while (xml.nextWithin(0)) {
        if (xml.is("si")) {
          texts.add(counted(Cells.trim(xml.richText())));
        }
      }
    }
  }

  private void loadStyles(String name) throws IOException {
    Map<String, NumberStyle> custom = new HashMap<>();
    try (XmlPart xml = part(name)) {
      while (xml.nextWithin(0)) {
        if (xml.is("numFmt")) {
          custom.putIfAbsent(
              counted(xml.attribute("numFmtId")), NumberStyle.ofCode(xml.attribute("formatCode")));
        } else if (xml.is("cellXfs")) {
          for (int list = xml.depth(); xml.nextWithin(list); ) {
            if (xml.is("xf")) {
              String id = xml.attribute("numFmtId");
              styles.add(custom.getOrDefault(id, NumberStyle.ofId(id)));
              Table.requireWithin(styles.size(), MOST_STYLES, "styles in the workbook");
            }
          }
        }
      }
    }
  }

  private String counted(String text) {
    textSize += Math.max(32, text.length());
    Table.requireWithin(textSize, FileLimits.WORKBOOK_TEXT, "characters of text in the workbook");
    return text;
  }
}
