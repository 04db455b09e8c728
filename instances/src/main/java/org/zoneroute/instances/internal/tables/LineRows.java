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
  private final OrderOptions options;
  private final OrderFiles files;
  private final Findings findings;
  private final LineColumns columns;
  private final OrderKey key;
  private final Series orders;
  private final @Nullable Quantities quantities;
  private final @Nullable DateColumn dates;
  private final @Nullable LineIds lineIds;
  private final @Nullable ZoneCells zones;

  /** The lines and units so far, kept or not, by which a total without a label is known. */
  private long lines;

  private long units;
  private String currentOrder = "";
  private long currentUnits;

  LineRows(Header header, OrderOptions options, OrderFiles files, Findings findings)
      throws IOException {
    this.header = header;
    this.options = options;
    this.files = files;
    this.findings = findings;
    findings.setLayout("lines");
    columns = LineColumns.of(header, options, options.takesZonesFrom(header), findings);
    files.compare(header, columns);
    boolean guessed = options.orderColumns().isEmpty();
    key = new OrderKey(header, columns.order(), guessed, columns.dates(), files.scopes());
    orders = new Series(header, columns.order().first());
    quantities =
        columns.quantity() == Columns.NONE
            ? null
            : new Quantities(header, columns.quantity(), options.decimalMark(), findings, true);
    dates =
        columns.date() == Columns.NONE
            ? null
            : new DateColumn(header, columns.date(), this::hasId, options.period(), findings);
    lineIds =
        columns.line() == Columns.NONE
            ? null
            : new LineIds(
                header, columns.line(), options.lineColumn() != null, files.lines(), findings);
    zones = columns.zone() == Columns.NONE ? null : options.zones().cells(columns.zone());
  }

  void read() throws IOException {
    List<Integer> keys = new ArrayList<>(columns.order().all());
    keys.add(columns.sku().first());
    FillDown fillDown =
        new FillDown(options.fillDown(), columns.order(), columns.sku().first(), columns.date());
    new Body(header, keys, findings)
        .filling(fillDown)
        .forEach(
            row -> {
              int quantity = quantity(row);
              try {
                locate(row);
                if (quantity > 0) {
                  add(row, quantity);
                }
              } catch (InvalidInputException e) {
                throw e.at(header.table().place(row.number()));
              }
            });
    fillDown.advise(header, findings, options.skipInvalid());
    key.report(findings);
    if (lineIds != null) {
      lineIds.report();
    }
    if (dates != null) {
      files.period().finish(dates, findings);
    }
  }

  /** The units that a row asks for; 0 or less if it is left out or invalid. */
  private int quantity(Row row) {
    if (isTotal(row)) {
      findings.pass(row, "a total");
      return 0;
    }
    if (isHeading(row)) {
      findings.pass(row, "an order's heading");
      return 0;
    }
    if (dates != null && dates.isOutside(row)) {
      findings.pass(row, PeriodLog.OUTSIDE);
      files.period().leaveOut(columns.order().id(row));
      lines++;
      units +=
          quantities == null ? 1 : Math.max(0, Quantities.plain(row.amount(columns.quantity())));
      return 0;
    }
    if (!columns.order().accepts(row, Role.ORDER, findings)
        || !columns.sku().accepts(row, Role.SKU, findings)
        || orders.rejectsAsRemark(row, findings)
        || (dates != null && !dates.accepts(row))) {
      return 0;
    }
    int quantity = quantities == null ? 1 : quantities.read(row);
    if (quantity == 0) {
      findings.pass(row, "quantity 0");
    } else if (isSubtotal(row, quantity)) {
      findings.reject(row, "either a total or a SKU of that name", columns.sku().first());
      return 0;
    }
    return quantity;
  }

  /** Every row shows where its SKU is stocked, in the period or not. A return may go elsewhere. */
  private void locate(Row row) {
    String sku = row.cell(columns.sku().first());
    if (zones == null
        || Looks.missing(sku)
        || Looks.total(sku)
        || Looks.total(row.cell(row.start()))
        || (quantities != null && quantities.isNegative(row))) {
      return;
    }
    String zone = zones.zone(row);
    if (zone != null) {
      files.stock().addRow(zone, columns.sku().id(row));
    }
  }

  private void add(Row row, int quantity) {
    String order = columns.order().id(row);
    String sku = columns.sku().id(row);
    lines++;
    units += quantity;
    currentUnits = quantity + (order.equals(currentOrder) ? currentUnits : 0);
    currentOrder = order;
    if ((zones == null || zones.accepts(row, findings))
        && (lineIds == null || lineIds.counts(row, order, sku, quantity))) {
      key.watch(row, files.add(order, sku, quantity, row.number()));
      findings.use();
    }
  }

  /** Whether a row has a SKU, or is the heading of an order. */
  private boolean hasId(Row row) {
    return !row.cell(columns.sku().first()).isEmpty() || isHeading(row);
  }

  /** Under --fill-down, an order's id may have a row of its own above the lines. */
  private boolean isHeading(Row row) {
    String order = row.cell(columns.order().first());
    return options.fillDown()
        && !order.isEmpty()
        && row.cell(columns.sku().first()).isEmpty()
        && (quantities == null || row.cell(columns.quantity()).isEmpty())
        && (orders.isEmpty() ? !row.afterGap() || Looks.hasDigit(order) : orders.includes(order));
  }

  /** A total whose key cells are filled too, or one without a label that is the sum so far. */
  private boolean isTotal(Row row) {
    String order = row.cell(columns.order().first());
    if (Looks.total(order)) {
      return true;
    }
    boolean unnamed = order.isEmpty() && row.cell(columns.sku().first()).isEmpty();
    boolean labelled =
        Looks.total(row.cell(row.start())) && !files.book().hasOrder(columns.order().id(row));
    return (unnamed || labelled)
        && quantities != null
        && lines > 1
        && row.amount(columns.quantity())
            .replaceFirst("[.,]0{1,2}$", "")
            .equals(Long.toString(units));
  }

  private boolean isSubtotal(Row row, int quantity) {
    String sku = row.cell(columns.sku().first());
    if (!Looks.total(sku)) {
      // An inherited id makes "Total units" look like a line of the last order.
      boolean isSum = quantity > 1 && (quantity == currentUnits || quantity == units);
      return options.fillDown() && isSum && Looks.totalPhrase(sku);
    }
    String order = columns.order().id(row);
    return order.equals(currentOrder)
        ? quantities != null && quantity == currentUnits
        : quantity != Quantities.INVALID
            && row.start() == columns.sku().first()
            && !files.book().hasOrder(order);
  }
}
