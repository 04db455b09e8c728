package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** Reads a rackplan as a matrix of 0 and 1, with the zones down its side or along its top. */
final class RackMatrix {
  private static final Pattern YES =
      Pattern.compile("(?i)\\+?1([.,]0{1,2})?(e\\+0+)?|x|true|yes|y|wahr|ja");
  private static final Pattern NO =
      Pattern.compile("(?i)0([.,]0+)?(e\\+0+)?|-?|false|no|n|falsch|nein");

  private final Header header;
  private final Table table;
  private final Stock stock;
  private final Findings findings;
  private final int side;
  private final Series series;
  private final List<Integer> columns = new ArrayList<>();

  /** Whether the matrix says no with a 0, so that a blank is a missing value. */
  private boolean writesZeros;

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
    series = new Series(header, side);
  }

  static boolean isYes(String cell) {
    return cell.equals("1") || YES.matcher(cell).matches();
  }

  static boolean isMark(String cell) {
    return cell.equals("0") || isYes(cell) || NO.matcher(cell).matches();
  }

  /** The row of names above rows that are mostly marks. */
  static @Nullable Row headerRow(Table table) {
    List<Row> sample = table.sample();
    return Header.find(
        table,
        names -> {
          int next = sample.indexOf(names) + 1;
          return isAbove(names, sample.subList(next, Math.min(sample.size(), next + 20)));
        });
  }

  private static boolean isAbove(Row names, List<Row> rows) {
    List<String> top = names.filled();
    if (names.width() < 2
        || rows.isEmpty()
        || Header.names(names, Role.ORDER)
        || names.cells().size() < rows.get(0).width()
        || 2 * top.size() < names.width()
        || top.size() < rows.get(0).filled().size() - 1
        || (top.size() > 1 && top.stream().skip(1).allMatch(RackMatrix::isMark))) {
      return false;
    }
    long marks = 0;
    long others = 0;
    for (Row row : rows) {
      List<String> cells = row.filled();
      long own = Math.min(cells.size() - 1, cells.stream().filter(RackMatrix::isMark).count());
      marks += own;
      others += cells.size() - 1 - own;
    }
    boolean marksFollow =
        rows.get(0).filled().stream().anyMatch(RackMatrix::isMark)
            || rows.get(0).filled().size() == 1;
    return marksFollow && marks > 0 && (names.width() > 2 ? marks >= others : others == 0);
  }

  void read(OrderBook book) throws IOException {
    chooseColumns();
    writesZeros =
        header.data().stream()
            .anyMatch(row -> columns.stream().anyMatch(column -> row.cell(column).startsWith("0")));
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
    for (int column = 0; column < header.width(); column++) {
      int own = column;
      String name = header.name(column);
      if (column == side) {
        continue;
      }
      boolean counter =
          column < side
              && Looks.rowNumbers(header.data(), column)
              && (header.data().size() > 2 || name.isEmpty());
      boolean words =
          Looks.share(header.data(), row -> !isMark(row.cell(own)) && !Looks.integer(row.cell(own)))
                  > 0
              && header.data().stream()
                  .noneMatch(row -> !row.cell(own).isEmpty() && isMark(row.cell(own)));
      if (Looks.total(name) || words || counter) {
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

  private boolean isRemark(Row row) {
    String text = row.cell(row.start());
    return text.contains(" ") && !series.includes(text);
  }

  private void add(Row row, boolean zonesDown) {
    for (int column = side + 1; column < row.width(); column++) {
      if (header.name(column).isEmpty() && !row.cell(column).isEmpty()) {
        throw new InvalidInputException(header.label(column) + " has no name; give it one");
      }
    }
    String id = Ids.of(row.cell(side));
    boolean alone = row.start() == row.width() - 1;
    boolean hasBlank = columns.stream().anyMatch(column -> row.cell(column).isEmpty());
    if (writesZeros ? hasBlank : alone && zonesDown && !series.includes(id)) {
      findings.reject(row, "blank cell in the matrix");
      return;
    }
    int zone = zonesDown ? stock.addZone(id) : -1;
    for (int column : columns) {
      if (column >= row.cells().size()) {
        break;
      }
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
