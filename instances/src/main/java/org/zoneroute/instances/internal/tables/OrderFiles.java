package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;

/** Reads order files, one after the other, into one book. Each has its own format and header. */
public final class OrderFiles {
  private final TableOptions format;
  private final OrderOptions options;
  private final OrderBook book = new OrderBook();
  private final List<Source> sources = new ArrayList<>();
  private final Map<String, IntList> scopes = new HashMap<>();
  private final KeyTable lines = new KeyTable();
  private final PeriodLog period;
  private final Stock stock = new Stock();
  private final BitSet joined = new BitSet();
  private int earlierOrders;
  private @Nullable Layout first;

  /**
   * A file that has been read.
   *
   * @param name its name
   * @param findings how it was read
   * @param skus how many SKUs the book had after it
   */
  public record Source(String name, Findings findings, int skus) {}

  private record Layout(Header header, LineColumns columns) {}

  public OrderFiles(TableOptions format, OrderOptions options) {
    this.format = format;
    this.options = options;
    period = new PeriodLog(options.period());
  }

  public Source read(Input input, String name) throws IOException {
    earlierOrders = book.orders().size();
    joined.clear();
    Findings findings =
        Tables.read(
            input, format, table -> OrderHeaders.byNames(table, options) != null, this::read);
    Source source = new Source(name, findings, book.skus().size());
    sources.add(source);
    return source;
  }

  /** Ends the reading. What concerns all files is noted with the first. */
  public void finish() {
    Findings findings = sources.get(0).findings();
    period.report(book, findings);
    if (book.orders().isEmpty()) {
      throw new InvalidInputException("there are no order lines; export the file again");
    }
    LookAlikes.note("SKUs", book.skus(), findings);
    LookAlikes.noteOrders(book, findings);
  }

  public OrderBook book() {
    return book;
  }

  public List<Source> sources() {
    return sources;
  }

  /** The rackplan that the rows show, if they were read for their zones. */
  public Optional<RackplanFile> rackplan() {
    if (first == null || first.columns().zone() == Columns.NONE) {
      return Optional.empty();
    }
    Header header = first.header();
    Findings findings = new Findings(header.table());
    findings.setLayout("order lines");
    findings.columns().put(Role.ZONE.noun(), options.zones().label(header, first.columns().zone()));
    findings.use(stock.faces());
    stock.ignoreSequence();
    stock.finish(findings);
    return Optional.of(new RackplanFile(stock, findings));
  }

  /** The names of the columns that the SKUs came from, which a rackplan may have too. */
  List<String> skuNames() {
    return first == null
        ? List.of()
        : first.columns().sku().all().stream().map(first.header()::name).toList();
  }

  /** The row that first asks for a SKU, with its file if there are several. */
  String place(int sku) {
    Source source = sources.stream().filter(file -> sku < file.skus()).findFirst().orElseThrow();
    String row = source.findings().table().place(book.firstRow(sku));
    return sources.size() > 1 ? source.name() + ", " + row : row;
  }

  /** Adds a line of at least one unit, and returns the index of its order. */
  int add(String orderId, String sku, int quantity, int row) {
    int order = book.add(orderId, sku, quantity, row);
    if (order < earlierOrders) {
      joined.set(order);
    }
    return order;
  }

  /** Refuses a file in which a position means another column than it did in the first. */
  void compare(Header header, LineColumns columns) {
    if (first == null) {
      first = new Layout(header, columns);
      return;
    }
    Header before = first.header();
    for (int column : options.positions()) {
      String name = before.name(column);
      if (!name.isEmpty()
          && !Header.isSameName(header.name(column), name)
          && header.names().stream().anyMatch(other -> Header.isSameName(other, name))) {
        throw new InvalidInputException(
            "column %s is %s here, but %s in %s; give the options names instead of positions"
                .formatted(
                    column + 1, quote(header.name(column)), quote(name), sources.get(0).name()));
      }
    }
  }

  Map<String, IntList> scopes() {
    return scopes;
  }

  KeyTable lines() {
    return lines;
  }

  PeriodLog period() {
    return period;
  }

  Stock stock() {
    return stock;
  }

  private Findings read(Table table) throws IOException {
    Findings findings = new Findings(table);
    if (isBaskets(table)) {
      new BasketRows(table, options, this, findings).read();
    } else {
      new LineRows(OrderHeaders.of(table, options), options, this, findings).read();
    }
    boolean hasLines = findings.usedRows() > 0 || findings.passed(PeriodLog.OUTSIDE);
    if (!options.skipInvalid() || !hasLines) {
      findings.requireValid(hasLines);
    }
    if (!joined.isEmpty()) {
      findings.note(
          ("joined, orders that an earlier file has too: %s, such as %s; their lines add up, unless"
                  + " --line-column finds the copies or --order-column tells the orders apart")
              .formatted(joined.cardinality(), quote(book.orders().get(joined.nextSetBit(0)))));
    }
    return findings;
  }

  private boolean isBaskets(Table table) {
    if (options.baskets() != null) {
      return options.baskets();
    }
    if (options.namesColumns() || OrderHeaders.byNames(table, options) != null) {
      return false;
    }
    if (BasketEvidence.isClear(table.sample())) {
      return true;
    }
    Row row = OrderHeaders.firstWideRow(table);
    throw new InvalidInputException(
        ("no header names both an order and a SKU column, and the rows are not clearly baskets;"
                + " %s\n"
                + "  for a row an order line: give --order-column, --sku-column and any"
                + " --quantity-column, as names or as positions from 1\n"
                + "  for a row an order: give --layout baskets, and --order-column if rows have"
                + " ids%s")
            .formatted(
                Header.describe(table, row),
                row.width() > 1 ? "" : "\n  no separator was found: give --separator"));
  }
}
