package org.zoneroute.instances.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table of order lines, as named or as guessed. A column that the table does not
 * have, or that is not needed, is {@link Columns#NONE}.
 *
 * @param order the columns that tell orders apart
 * @param sku the columns that tell SKUs apart
 * @param quantity the units
 * @param date the date that a period goes by
 * @param dates all that may hold the order's date
 * @param line the line's id
 * @param zone the zone or bin, if the table is its own rackplan
 */
record LineColumns(
    IdColumns order,
    IdColumns sku,
    int quantity,
    int date,
    List<Integer> dates,
    int line,
    int zone) {
  /** The columns that were named are taken first, so that no guess takes them. */
  static LineColumns of(Header header, OrderOptions options, boolean withZones, Findings findings) {
    Columns columns = new Columns(header, findings, Role::option);
    List<Integer> order = columns.take(Role.ORDER, options.orderColumns());
    List<Integer> sku = columns.take(Role.SKU, options.skuColumns());
    int quantity =
        options.quantityColumn() == null || OrderOptions.isNone(options.quantityColumn())
            ? Columns.NONE
            : columns.take(Role.QUANTITY, columns.named(Role.QUANTITY, options.quantityColumn()));
    order = order.isEmpty() ? List.of(columns.require(Role.ORDER)) : order;
    sku = sku.isEmpty() ? List.of(columns.require(Role.SKU)) : sku;

    Period period = options.period();
    List<Integer> dates =
        period.column() == null
            ? DateColumn.candidates(header)
            : List.of(columns.named(Role.DATE, period.column()));
    int date =
        period.isLimited()
            ? columns.share(Role.DATE, DateColumn.only(header, dates))
            : Columns.NONE;
    int line = line(header, columns, options.lineColumn());
    int zone =
        withZones
            ? columns.share(Role.ZONE, options.zones().column(header, columns))
            : Columns.NONE;
    quantity = options.quantityColumn() == null ? columns.quantity() : quantity;
    if (quantity == Columns.NONE) {
      findings.columns().put(Role.QUANTITY.noun(), "none, so one unit a row");
    }
    return new LineColumns(
        new IdColumns(order), new IdColumns(sku), quantity, date, dates, line, zone);
  }

  private static int line(Header header, Columns columns, @Nullable String given) {
    if (given == null) {
      List<List<Integer>> usual = header.candidates(Role.LINE, List.of());
      return usual.isEmpty() ? Columns.NONE : usual.get(0).get(0);
    }
    return OrderOptions.isNone(given)
        ? Columns.NONE
        : columns.share(Role.LINE, columns.named(Role.LINE, given));
  }
}
