package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** Reads a rackplan as a matrix of 0 and 1, with the zones down its side or along its top. */
final class RackMatrix {
  private static final Set<String> YES =
      Set.of("1", "+1", "1.0", "1,0", "1.00", "1,00", "x", "true", "yes", "y", "wahr", "ja");
  private static final Set<String> NO =
      Set.of("", "0", "0.0", "0,0", "0.00", "0,00", "-", "false", "no", "n", "falsch", "nein");

  private final Header header;
  private final Table table;
  private final Stock stock;
  private final Findings findings;
  private final int side;
  private final List<Integer> columns = new ArrayList<>();

  RackMatrix(Header header, RackplanFile file) {
    this.header = header;
    table = header.table();
    stock = file.stock();
    findings = file.findings();
    side =
        IntStream.range(0, header.width())
            .filter(c -> Role.ZONE.rank(header.name(c)) >= 0 || Role.SKU.rank(header.name(c)) >= 0)
            .findFirst()
            .orElse(header.data().stream().mapToInt(Row::start).min().orElse(0));
  }

  static boolean isYes(String cell) {
    return YES.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isMark(String cell) {
    return isYes(cell) || NO.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** The row of names above rows that are mostly marks. */
  static @Nullable Row headerRow(Table table) {
    List<Row> sample = table.sample();
    return Header.find(
        table,
        names -> {
          int next = sample.indexOf(names) + 1;
          List<Row> below = sample.subList(next, Math.min(sample.size(), next + 20));
          List<String> cells =
              below.stream().flatMap(row -> row.filled().stream().skip(1)).toList();
          List<String> top = names.filled();
          return names.width() > 1
              && !below.isEmpty()
              && names.cells().size() >= below.get(0).width()
              && top.size() >= below.get(0).filled().size() - 1
              && top.stream().filter(RackMatrix::isMark).count() <= 2
              && !top.stream().skip(1).allMatch(RackMatrix::isMark)
              && 2 * top.size() >= names.width()
              && 2 * cells.stream().filter(RackMatrix::isMark).count() >= Math.max(1, cells.size())
              && (names.width() > 2 || cells.stream().allMatch(RackMatrix::isMark));
        });
  }

  void read(OrderBook book) throws IOException {
    chooseColumns();
    Set<String> top = new HashSet<>();
    for (int column : columns) {
      if (!top.add(Ids.of(header.name(column)))) {
        throw new InvalidInputException(header.label(column) + " is repeated; keep one");
      }
    }
    Ids down = new Ids("rows in the matrix", Limits.SKUS);
    forEachRow(new Findings(table), row -> down.index(Ids.of(row.cell(side))));
    boolean zonesDown = zonesDown(book, top, down);
    findings.setLayout("matrix");
    findings.columns().put((zonesDown ? Role.ZONE : Role.SKU).noun(), header.label(side));
    if (!zonesDown) {
      columns.forEach(column -> stock.addZone(Ids.of(header.name(column))));
    }
    Set<String> seen = new HashSet<>();
    forEachRow(
        findings,
        row -> {
          if (!seen.add(Ids.of(row.cell(side)))) {
            throw new InvalidInputException(quote(row.cell(side)) + " is repeated; keep one row");
          }
          add(row, zonesDown);
        });
  }

  private void chooseColumns() {
    for (int column = side + 1; column < header.width(); column++) {
      int own = column;
      String name = header.name(column);
      boolean words =
          Looks.share(header.data(), row -> !isMark(row.cell(own)) && !Looks.integer(row.cell(own)))
                  > 0
              && header.data().stream()
                  .noneMatch(row -> !row.cell(own).isEmpty() && isMark(row.cell(own)));
      if (Looks.total(name) || words) {
        findings.note("left out, not part of the matrix: " + header.label(column));
      } else if (!name.isEmpty()) {
        columns.add(column);
      }
    }
  }

  private void forEachRow(Findings log, Consumer<Row> consumer) throws IOException {
    table.scan(
        row -> {
          boolean alone = row.start() == row.width() - 1;
          if (row.number() < header.lastRow()) {
            log.pass(row, "a title");
          } else if (row.cells().equals(header.names())) {
            return true;
          } else if (Looks.total(row.cell(row.start())) || Looks.total(row.cell(side))) {
            log.pass(row, "a total");
          } else if (row.cell(0).startsWith("# ") || (alone && isRemark(row))) {
            log.pass(row, "a remark");
          } else if (Ids.accepts(row, side, Role.ZONE, log)) {
            try {
              consumer.accept(row);
            } catch (InvalidInputException e) {
              throw e.at(table.place(row.number()));
            }
          }
          return true;
        });
  }

  /** A name alone in its row is a zone that stocks nothing only if it is shaped like the others. */
  private boolean isRemark(Row row) {
    String text = row.cell(row.start());
    return text.contains(" ")
        && header.data().stream()
            .noneMatch(other -> Looks.shape(other.cell(side)).equals(Looks.shape(text)));
  }

  private void add(Row row, boolean zonesDown) {
    for (int column = side + 1; column < row.width(); column++) {
      if (header.name(column).isEmpty() && !row.cell(column).isEmpty()) {
        throw new InvalidInputException(header.label(column) + " has no name; give it one");
      }
    }
    String id = Ids.of(row.cell(side));
    int zone = zonesDown ? stock.addZone(id) : -1;
    for (int column : columns) {
      String cell = row.cell(column);
      if (!isMark(cell)) {
        throw new InvalidInputException(
            "%s is %s; a matrix holds 0 or 1".formatted(header.label(column), quote(cell)));
      }
      if (isYes(cell)) {
        String name = Ids.of(header.name(column));
        stock.add(zonesDown ? zone : stock.addZone(name), zonesDown ? name : id);
      }
    }
    findings.use();
  }

  /** The side that has all the ordered SKUs holds the SKUs; failing that, the corner says. */
  private boolean zonesDown(OrderBook book, Set<String> top, Ids down) {
    long along = book.skus().stream().filter(top::contains).count();
    long beside = book.skus().stream().filter(down::contains).count();
    boolean cornerZone = Role.ZONE.rank(header.name(side)) >= 0;
    boolean cornerSku = Role.SKU.rank(header.name(side)) >= 0;
    if ((cornerZone || cornerSku) && (along == 0) == (beside == 0)) {
      return cornerZone;
    }
    if (along == beside) {
      throw new InvalidInputException(
          table.place(header.lastRow())
              + ": the rows of the matrix could be zones or SKUs; write \"zone\" or \"sku\" above"
              + " their names");
    }
    return along > beside;
  }
}
