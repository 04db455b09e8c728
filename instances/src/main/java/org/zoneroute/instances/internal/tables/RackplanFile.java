package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/**
 * A rackplan file, read.
 *
 * @param stock its zones and their SKUs
 * @param findings how it was read
 */
public record RackplanFile(Stock stock, Findings findings) {
  /**
   * Reads rows of zone and SKU, or a matrix.
   *
   * @param book the orders, whose SKUs show which way round an unlabelled table is
   */
  public static RackplanFile read(
      Input input, @Nullable Charset encoding, OrderBook book, boolean skipInvalid)
      throws IOException {
    return Tables.read(
        input,
        new TableOptions(encoding, null, null, false),
        table -> headerRow(table) != null || RackMatrix.headerRow(table) != null,
        table -> {
          RackplanFile file = new RackplanFile(new Stock(), new Findings(table));
          file.fill(table, book);
          if (!skipInvalid) {
            file.findings.requireValid(true);
          }
          file.stock.finish(file.findings);
          return file;
        });
  }

  private static @Nullable Row headerRow(Table table) {
    return Header.find(table, Role.ZONE, Role.SKU);
  }

  private void fill(Table table, OrderBook book) throws IOException {
    Row names = headerRow(table);
    if (names != null) {
      Header header = Header.at(table, names);
      Columns columns = new Columns(header, findings, false);
      readRows(header, columns.require(Role.ZONE), columns.require(Role.SKU));
      return;
    }
    Row matrix = RackMatrix.headerRow(table);
    if (matrix != null) {
      new RackMatrix(Header.at(table, matrix), this).read(book);
      return;
    }
    Row first = OrderHeaders.firstWideRow(table);
    Header header = Header.none(table, first.number() - 1);
    for (int column = 0; column < 2 && first.width() == 2; column++) {
      int sku = column;
      if (book.hasSku(Ids.of(first.cell(sku)))
          && header.data().stream().noneMatch(row -> book.hasSku(Ids.of(row.cell(1 - sku))))) {
        Columns columns = new Columns(header, findings, false);
        readRows(header, columns.take(Role.ZONE, 1 - sku), columns.take(Role.SKU, sku));
        return;
      }
    }
    throw new InvalidInputException(
        ("no header names the columns of a rackplan; %s is %s, but should be zone,sku, or the names"
                + " above a matrix of 0 and 1")
            .formatted(table.place(first.number()), first.quoted()));
  }

  private void readRows(Header header, int zone, int sku) throws IOException {
    findings.setLayout("rows");
    Series zones = new Series(header, zone);
    List<Row> withoutSku = new ArrayList<>();
    new Body(header, List.of(zone, sku), findings)
        .forEach(
            row -> {
              try {
                readRow(row, zone, sku, zones, withoutSku);
              } catch (InvalidInputException e) {
                throw e.at(header.table().place(row.number()));
              }
            });
    for (Row row : withoutSku) {
      if (!stock.isEmpty(stock.addZone(Ids.of(row.cell(zone))))) {
        findings.reject(row, "blank SKU");
      }
    }
    for (int column = 0; column < header.width(); column++) {
      if (column != zone && column != sku && isSwitch(header, column)) {
        throw new InvalidInputException(
            header.label(column)
                + " seems to say which rows hold; keep only the rows that do, and remove the column");
      }
    }
  }

  private void readRow(Row row, int zone, int sku, Series zones, List<Row> withoutSku) {
    if (Looks.total(row.cell(row.start()))
        && (row.start() == zone || Looks.integer(row.cell(zone)))) {
      findings.pass(row, "a total");
    } else if (!Ids.accepts(row, zone, Role.ZONE, findings)
        || zones.rejectsAsRemark(row, findings)) {
      return;
    } else if (row.cell(sku).isEmpty()
        && withoutSku.size() < Limits.ZONES
        && zones.includes(row.cell(zone))) {
      // A name alone in its row is a zone that stocks nothing only if it is like the others.
      stock.addZone(Ids.of(row.cell(zone)));
      withoutSku.add(row);
    } else if (Ids.accepts(row, sku, Role.SKU, findings)) {
      if (stock.addRow(Ids.of(row.cell(zone)), Ids.of(row.cell(sku)))) {
        findings.use();
      } else {
        findings.pass(row, "a SKU again in the same zone");
      }
    }
  }

  /** A matrix in long form has a row for every pair, and a column of 0 and 1. */
  private boolean isSwitch(Header header, int column) {
    List<String> cells = header.data().stream().map(row -> row.cell(column)).toList();
    boolean named = Role.plain(header.name(column)).matches("(is)?(stocked|assigned|active)|r|rij");
    return (named || stock.isFullGrid())
        && cells.stream().allMatch(RackMatrix::isMark)
        && cells.stream().anyMatch(RackMatrix::isYes)
        && !cells.stream().allMatch(RackMatrix::isYes);
  }
}
