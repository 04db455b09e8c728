package org.zoneroute.instances.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.zoneroute.problem.InvalidInputException;

/** The rows of one sheet of a workbook. A formula counts as its stored result. */
final class SheetTable extends Table {
  private final Workbook workbook;
  private final Workbook.Sheet sheet;
  private int hiddenRows;

  SheetTable(Workbook workbook, Workbook.Sheet sheet) {
    this.workbook = workbook;
    this.sheet = sheet;
  }

  @Override
  public void scan(Predicate<Row> visitor) throws IOException {
    hiddenRows = 0;
    int number = 0;
    int lastFilled = 0;
    long cells = 0;
    try (XmlPart xml = workbook.part(sheet.part())) {
      for (long count = 1; xml.nextWithin(0); ) {
        if (!xml.is("row")) {
          continue;
        }
        boolean hidden = List.of("1", "true").contains(xml.attribute("hidden"));
        Row row;
        try {
          number = xml.attribute("r").isEmpty() ? number + 1 : Integer.parseInt(xml.attribute("r"));
          requireWithin(count++, FileLimits.ROWS, "rows");
          row = row(xml, number, number > lastFilled + 1);
          cells += row.cells().size();
          // As text, the sheet would need a byte a cell.
          requireWithin(cells, FileLimits.BYTES, "cells");
        } catch (NumberFormatException e) {
          throw XmlPart.damaged(e).at(place(number));
        } catch (InvalidInputException e) {
          throw e.at(place(number));
        }
        if (row.width() > 0) {
          lastFilled = number;
          hiddenRows += hidden ? 1 : 0;
          if (!visitor.test(row)) {
            return;
          }
        }
      }
    }
  }

  @Override
  public String separator() {
    return "";
  }

  @Override
  public String format() {
    return "xlsx, sheet " + Failures.quote(sheet.name());
  }

  @Override
  public String encoding() {
    return "";
  }

  @Override
  public List<String> notes() {
    return hiddenRows == 0 ? List.of() : List.of("hidden rows, read like the rest: " + hiddenRows);
  }

  private Row row(XmlPart xml, int number, boolean afterGap) {
    List<String> cells = new ArrayList<>();
    List<String> numbers = new ArrayList<>();
    int column = -1;
    int size = 0;
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (!xml.is("c")) {
        continue;
      }
      column = Math.max(column + 1, column(xml.attribute("r")));
      requireWithin(column + 1L, FileLimits.COLUMNS, "cells in a row");
      String type = xml.attribute("t");
      NumberStyle style = workbook.style(xml.attribute("s"));
      String stored = stored(xml, type);
      boolean numeric = !stored.isEmpty() && (type.isEmpty() || type.equals("n"));
      String plain = numeric ? style.plain(stored, workbook.countsFrom1904()) : "";
      String value = numeric ? style.show(plain) : stored;
      size += value.length();
      requireWithin(size, FileLimits.ROW, "characters in a row");
      if (!value.isEmpty()) {
        while (cells.size() < column) {
          cells.add("");
          numbers.add("");
        }
        cells.add(value);
        numbers.add(plain);
      }
    }
    return new Row(number, cells, afterGap, numbers);
  }

  /** A cell's text, or its number before any format. */
  private String stored(XmlPart xml, String type) {
    String stored = "";
    for (int own = xml.depth(); xml.nextWithin(own); ) {
      if (xml.is("v")) {
        stored = Cells.trim(XmlPart.unescape(xml.text()));
      } else if (xml.is("is")) {
        stored = Cells.trim(xml.richText());
      }
    }
    if (stored.isEmpty()) {
      return "";
    }
    return switch (type) {
      case "s" -> workbook.sharedText(Integer.parseInt(stored));
      case "b" -> stored.equals("0") ? "FALSE" : "TRUE";
      default -> stored;
    };
  }

  /** The column of an address such as C7, from 0; -1 without one. */
  private static int column(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
      column = Math.min(26 * column + address.charAt(i) - 'A' + 1, FileLimits.COLUMNS + 1);
    }
    return column - 1;
  }
}
