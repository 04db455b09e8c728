package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;

/** The data rows of a table: without titles, repeated headers, comments, totals and footers. */
final class Body {
  private static final int LONGEST_FOOTER = 20;

  private final Header header;
  private final Table table;
  private final Findings findings;
  private final List<Integer> keys;
  private final Set<String> names;
  private final int usualSize;
  private final boolean lastMayBeBlank;
  private final List<Row> footer = new ArrayList<>();
  private @Nullable FillDown fillDown;
  private String lastKey = "";

  /**
   * The body below a header.
   *
   * @param keys the columns that every row of data fills
   */
  Body(Header header, List<Integer> keys, Findings findings) {
    this.header = header;
    this.keys = keys;
    this.findings = findings;
    table = header.table();
    names = new HashSet<>(header.names());
    usualSize = Math.max(header.width(), Header.usualWidth(header.data()));
    lastMayBeBlank = header.data().stream().anyMatch(row -> row.width() < header.width());
  }

  /** Passes every row of data through this, also one that is then rejected. */
  Body filling(FillDown fillDown) {
    this.fillDown = fillDown;
    return this;
  }

  void forEach(Consumer<Row> consumer) throws IOException {
    table.scan(
        row -> {
          boolean continues = fillDown != null && fillDown.continues(row);
          if (row.number() <= header.lastRow()) {
            passTitle(row);
          } else if (!continues && isFooterLike(row) && footer.size() < LONGEST_FOOTER) {
            footer.add(row);
          } else if (continues || !passes(row)) {
            footer.forEach(held -> deliver(held, consumer));
            footer.clear();
            deliver(row, consumer);
          }
          return true;
        });
    footer.forEach(row -> findings.pass(row, "a remark below the data"));
  }

  private void deliver(Row row, Consumer<Row> consumer) {
    Row filled = fillDown == null ? row : fillDown.next(row);
    lastKey = filled.cell(keys.get(0));
    if (hasSlipped(row) && !table.separator().isEmpty()) {
      findings.reject(row, "more cells than columns (a separator without quotes?)");
    } else {
      consumer.accept(filled);
    }
  }

  /** A last column that is often blank would hide a cell that has slipped into it. */
  private boolean hasSlipped(Row row) {
    return row.width() > header.width()
        || (lastMayBeBlank && row.width() == header.width() && row.cells().size() > usualSize);
  }

  private void passTitle(Row row) {
    if (row.number() == header.lastRow() && !names.isEmpty()) {
      return;
    }
    if (!header.data().isEmpty() && isComplete(row)) {
      Row first = header.data().get(0);
      if (row.width() == first.width()
          && Looks.hasDigit(first.cell(keys.get(0)))
          && Looks.shape(row.cell(keys.get(0))).equals(Looks.shape(first.cell(keys.get(0))))) {
        findings.reject(row, "data above the header");
        return;
      }
    }
    findings.pass(row, "a title");
  }

  private boolean passes(Row row) {
    String what = noise(row);
    if (!what.isEmpty()) {
      findings.pass(row, what);
    }
    return !what.isEmpty();
  }

  /** What a row is if it is not data; else empty. */
  private String noise(Row row) {
    String first = row.cell(row.start());
    if (first.startsWith("# ") && row.cells().size() != header.width()) {
      return "a comment";
    }
    if (first.startsWith("--") && row.cells().stream().allMatch(cell -> cell.matches("[-+ ]*"))) {
      return "a rule";
    }
    if (!isComplete(row)) {
      boolean total = Looks.totalPhrase(first) || row.cells().stream().anyMatch(Looks::total);
      return total && isAtMostOneKey(row) ? "a total" : "";
    }
    String key = row.cell(keys.get(0));
    String next = row.cell(keys.get(1));
    if (names.contains(key) && names.contains(next) && !key.equals(next)) {
      if (keys.stream().allMatch(column -> row.cell(column).equals(header.name(column)))) {
        return "the header again";
      }
      throw new InvalidInputException(
          table.place(row.number())
              + ": a second header has the columns in another order; keep one table in the file");
    }
    return "";
  }

  /** A row that names two things, such as an order and a zone, is data with a blank cell. */
  private boolean isAtMostOneKey(Row row) {
    return keys.stream()
            .map(row::cell)
            .filter(cell -> !cell.isEmpty() && !Looks.totalPhrase(cell))
            .count()
        <= 1;
  }

  /** A phrase alone in its row, unless it is an id whose other cells are blank. */
  private boolean isFooterLike(Row row) {
    if (row.start() != row.width() - 1 || !noise(row).isEmpty()) {
      return false;
    }
    String text = row.cell(row.start());
    long spaces = text.chars().filter(c -> c == ' ').count();
    boolean setApart = row.afterGap() || row.cells().size() == 1;
    return spaces >= (setApart ? 1 : 2)
        && (row.afterGap() || row.start() == 0)
        && !Looks.shape(text).equals(Looks.shape(lastKey));
  }

  private boolean isComplete(Row row) {
    for (int key : keys) {
      if (row.cell(key).isEmpty()) {
        return false;
      }
    }
    return true;
  }
}
