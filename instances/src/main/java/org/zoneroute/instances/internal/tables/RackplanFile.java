package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;

/**
 * A rackplan file, read.
 *
 * @param stock its zones and their SKUs
 * @param findings how it was read
 */
public record RackplanFile(Stock stock, Findings findings) {
  /**
   * What the user said about a rackplan file; null or empty leaves it to detection.
   *
   * @param encoding the encoding, should the file not be Unicode
   * @param zones where its zones are
   * @param skuColumns the columns that together are the SKU
   * @param skipInvalid whether invalid rows are dropped rather than refused
   */
  public record Options(
      @Nullable Charset encoding, ZoneOptions zones, List<String> skuColumns, boolean skipInvalid) {
    boolean namesColumns() {
      return zones.isGiven() || !skuColumns.isEmpty();
    }
  }

  /**
   * Reads rows of zone and SKU, or a matrix.
   *
   * @param orders the orders, whose SKUs show which way round an unlabelled table is
   */
  public static RackplanFile read(Input input, Options options, OrderFiles orders)
      throws IOException {
    return Tables.read(
        input,
        new TableOptions(options.encoding(), null, null, false),
        table ->
            RackRows.headerRow(table, options, orders) != null
                || (!options.namesColumns() && RackMatrix.headerRow(table) != null),
        table -> {
          RackplanFile file = new RackplanFile(new Stock(), new Findings(table));
          file.fill(table, options, orders);
          if (!options.skipInvalid() || file.stock.faces() == 0) {
            file.findings.requireValid(file.stock.faces() > 0);
          }
          file.stock.finish(file.findings);
          LookAlikes.note("SKUs", file.stock.skus(), file.findings);
          return file;
        });
  }

  private void fill(Table table, Options options, OrderFiles orders) throws IOException {
    Row names = RackRows.headerRow(table, options, orders);
    if (names != null) {
      new RackRows(Header.at(table, names), options, this).read(orders);
      return;
    }
    Row first = OrderHeaders.firstWideRow(table);
    Header none = Header.none(table, first.number() - 1);
    OrderBook book = orders.book();
    if (options.namesColumns()) {
      boolean data = first.cells().stream().anyMatch(cell -> book.hasSku(Ids.of(cell)));
      Header header = data || !Header.couldBeNames(first) ? none : Header.at(table, first);
      new RackRows(header, options, this).read(orders);
      return;
    }
    Row matrix = RackMatrix.headerRow(table);
    if (matrix != null) {
      new RackMatrix(Header.at(table, matrix), this).read(book);
      return;
    }
    for (int column = 0; column < 2 && first.width() == 2; column++) {
      int sku = column;
      if (book.hasSku(Ids.of(first.cell(sku)))
          && none.data().stream().noneMatch(row -> book.hasSku(Ids.of(row.cell(1 - sku))))) {
        new RackRows(none, options, this).read(1 - sku, sku);
        return;
      }
    }
    throw new InvalidInputException(
        ("no header names the zone and the SKU of a rackplan; %s\n"
                + "  for rows of zone and SKU: give --zone-column, and --rackplan-sku-column if need"
                + " be, as names or as positions from 1\n"
                + "  for a zone within a bin code: add --zone-pattern\n"
                + "  for a matrix of 0 and 1: put the names of the SKUs or zones above it")
            .formatted(Header.describe(table, first)));
  }
}
