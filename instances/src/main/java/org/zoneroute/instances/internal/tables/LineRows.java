package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/** Reads a table with a row an order line. */
final class LineRows {
  private final Header header;
  private final OrderBook book;
  private final Findings findings;
  private final OrderKey key;
  private final Series orders;
  private final int skuColumn;
  private final int quantityColumn;
  private final @Nullable Quantities quantities;
  private long units;
  private String currentOrder = "";
  private long currentUnits;

  LineRows(Header header, OrderOptions options, OrderFile file) {
    this.header = header;
    book = file.book();
    findings = file.findings();
    findings.setLayout("lines");
    Columns columns = new Columns(header, findings, true);
    List<Integer> orderColumns = new ArrayList<>();
    for (String given : options.orderColumns()) {
      for (String name : OrderHeaders.split(given, header.names())) {
        orderColumns.add(columns.take(Role.ORDER, header.column(name, Role.ORDER)));
      }
    }
    int sku = given(columns, Role.SKU, options.skuColumn());
    int quantity =
        given(columns, Role.QUANTITY, options.saysNoQuantity() ? null : options.quantityColumn());
    boolean guessed = orderColumns.isEmpty();
    if (guessed) {
      orderColumns.add(columns.require(Role.ORDER));
    }
    key = new OrderKey(header, orderColumns, guessed);
    orders = new Series(header, orderColumns.get(0));
    skuColumn = sku == Columns.NONE ? columns.require(Role.SKU) : sku;
    quantityColumn = options.quantityColumn() == null ? columns.quantity() : quantity;
    if (quantityColumn == Columns.NONE) {
      findings.columns().put(Role.QUANTITY.noun(), "none, so one unit a row");
      quantities = null;
    } else {
      quantities = new Quantities(header, quantityColumn, options.decimalMark(), findings, true);
    }
  }

  void read() throws IOException {
    List<Integer> keys = new ArrayList<>(key.columns());
    keys.add(skuColumn);
    new Body(header, keys, findings).forEach(this::read);
  }

  private int given(Columns columns, Role role, @Nullable String name) {
    return name == null ? Columns.NONE : columns.take(role, header.column(name, role));
  }

  private void read(Row row) {
    if (isTotal(row)) {
      findings.pass(row, "a total");
      return;
    }
    for (int column : key.columns()) {
      if (!Ids.accepts(row, column, Role.ORDER, findings)) {
        return;
      }
    }
    if (!Ids.accepts(row, skuColumn, Role.SKU, findings) || orders.rejectsAsRemark(row, findings)) {
      return;
    }
    int quantity = quantities == null ? 1 : quantities.read(row);
    String order = key.id(row);
    if (quantity == 0) {
      findings.pass(row, "quantity 0");
    } else if (Looks.total(row.cell(skuColumn)) && isSubtotal(row, order, quantity)) {
      findings.reject(row, "either a total or a SKU of that name");
    } else if (quantity != Quantities.INVALID) {
      add(row, order, quantity);
    }
  }

  private void add(Row row, String order, int quantity) {
    try {
      key.watch(row, book.add(order, Ids.of(row.cell(skuColumn)), quantity, row.number()));
    } catch (InvalidInputException e) {
      throw e.at(header.table().place(row.number()));
    }
    findings.use();
    units += quantity;
    currentUnits = quantity + (order.equals(currentOrder) ? currentUnits : 0);
    currentOrder = order;
  }

  /** A total whose key cells are filled too, or one without a label that is the sum so far. */
  private boolean isTotal(Row row) {
    String order = row.cell(key.columns().get(0));
    if (Looks.total(order)) {
      return true;
    }
    boolean unnamed = order.isEmpty() && row.cell(skuColumn).isEmpty();
    boolean labelled = Looks.total(row.cell(row.start())) && !book.hasOrder(key.id(row));
    return (unnamed || labelled)
        && quantities != null
        && findings.usedRows() > 1
        && row.cell(quantityColumn).replaceFirst("[.,]0{1,2}$", "").equals(Long.toString(units));
  }

  private boolean isSubtotal(Row row, String order, int quantity) {
    return order.equals(currentOrder)
        ? quantities != null && quantity == currentUnits
        : quantity != Quantities.INVALID && row.start() == skuColumn && !book.hasOrder(order);
  }
}
