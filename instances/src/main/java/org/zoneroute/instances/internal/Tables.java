package org.zoneroute.instances.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.InvalidInputException;

/** Finds the table in a file, by its content and never by its name. */
public final class Tables {
  /** The rarer a separator is within text, the earlier it comes. */
  private static final String SEPARATORS = "\t;|,";

  /** What to make of a table. */
  public interface Reading<T> {
    T from(Table table) throws IOException;
  }

  private Tables() {}

  /**
   * Reads the table of a file.
   *
   * @param hasHeader whether a table has the header sought, which settles the separator or sheet
   */
  public static <T> T read(
      Input input, TableOptions options, Predicate<Table> hasHeader, Reading<T> reading)
      throws IOException {
    byte[] head = input.head(OtherFormats.START);
    OtherFormats.refuseBinary(head);
    if (Input.startsWith(head, 'P', 'K', 3, 4)) {
      try (Workbook workbook = Workbook.open(input)) {
        return reading.from(sheet(workbook, options, hasHeader).requireReadable());
      }
    }
    return reading.from(text(input, options, hasHeader).requireReadable());
  }

  private static Table text(Input input, TableOptions options, Predicate<Table> hasHeader)
      throws IOException {
    Encoding encoding = Encoding.of(input, options.encoding());
    String start = start(input, encoding);
    OtherFormats.refuseText(start);
    boolean declared = start.matches("(?is)sep=.[\r\n].*");
    Character known = options.separator();
    if (known == null && declared) {
      known = start.charAt(4);
    }
    List<Table> tables = new ArrayList<>();
    for (char separator : (known == null ? SEPARATORS : known.toString()).toCharArray()) {
      Table table = new CsvTable(input, encoding, separator, declared);
      table.takeSample();
      if (hasHeader.test(table)) {
        return table;
      }
      tables.add(table);
    }
    return likeliest(tables, options);
  }

  /** Without a header, the separator that splits clearly the most rows. */
  private static Table likeliest(List<Table> tables, TableOptions options) {
    Function<Table, Long> split =
        table -> table.sample().stream().filter(row -> row.cells().size() > 1).count();
    Table best = tables.get(0);
    for (Table table : tables) {
      best = split.apply(table) > split.apply(best) ? table : best;
    }
    if (split.apply(best) == 0) {
      return tables.get(tables.size() - 1);
    }
    for (Table rarer : tables.subList(0, tables.indexOf(best))) {
      if (4 * split.apply(rarer) >= split.apply(best)) {
        throw new InvalidInputException(
            "both %s and %s could separate the cells; %s"
                .formatted(
                    rarer.separator(),
                    best.separator(),
                    options.offered() ? "choose with --separator" : "add a header"));
      }
    }
    return best;
  }

  private static String start(Input input, Encoding encoding) throws IOException {
    try (Reader text = encoding.open(input)) {
      CharBuffer start = CharBuffer.allocate(OtherFormats.START);
      int read = 0;
      while (read >= 0 && start.hasRemaining()) {
        read = text.read(start);
      }
      return start.flip().toString();
    }
  }

  private static Table sheet(Workbook workbook, TableOptions options, Predicate<Table> hasHeader)
      throws IOException {
    if (options.sheet() != null) {
      return sampled(workbook, workbook.find(options.sheet()));
    }
    List<Workbook.Sheet> filled = new ArrayList<>();
    List<Workbook.Sheet> matching = new ArrayList<>();
    @Nullable Table chosen = null;
    for (Workbook.Sheet sheet : workbook.sheets()) {
      Table table = sheet.hidden() ? null : sampled(workbook, sheet);
      if (table != null && !table.isEmpty()) {
        filled.add(sheet);
        boolean matches = hasHeader.test(table);
        if (matches) {
          matching.add(sheet);
        }
        chosen = matches || chosen == null ? table : chosen;
      }
    }
    if (chosen == null) {
      throw new InvalidInputException("the workbook has no visible sheet with data");
    }
    List<Workbook.Sheet> candidates = matching.isEmpty() ? filled : matching;
    if (candidates.size() > 1) {
      throw new InvalidInputException(
          "the data could be on any of the sheets %s; %s"
              .formatted(
                  Workbook.names(candidates),
                  options.offered() ? "choose with --sheet" : "save the right one on its own"));
    }
    return chosen;
  }

  private static Table sampled(Workbook workbook, Workbook.Sheet sheet) throws IOException {
    Table table = new SheetTable(workbook, sheet);
    table.takeSample();
    return table;
  }
}
