package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** Reads a rackplan with a row for each SKU in each zone, or for each bin. */
final class RackRows {
  private final Header header;
  private final RackplanFile.Options options;
  private final Stock stock;
  private final Findings findings;
  private final Columns columns;
  private final List<Row> withoutSku = new ArrayList<>();

  RackRows(Header header, RackplanFile.Options options, RackplanFile file) {
    this.header = header;
    this.options = options;
    stock = file.stock();
    findings = file.findings();
    columns =
        new Columns(
            header, findings, role -> role == Role.SKU ? "--rackplan-sku-column" : role.option());
  }

  /** The row that names the zone and the SKU. A position needs no name if the other has one. */
  static @Nullable Row headerRow(Table table, RackplanFile.Options options, OrderFiles orders) {
    String sku = String.join(",", options.skuColumns());
    String zone = Objects.requireNonNullElse(options.zones().column(), "");
    if (OrderHeaders.isPositions(sku) && OrderHeaders.isPositions(zone)) {
      return Header.find(table, row -> row.width() > 1 && Header.names(row, Role.SKU));
    }
    return Header.find(
        table,
        row ->
            row.width() > 1
                && options.zones().isIn(row.cells())
                && (OrderHeaders.isPositions(sku)
                    || OrderHeaders.names(row, Role.SKU, sku)
                    || (sku.isEmpty() && hasAll(row.cells(), orders.skuNames()))));
  }

  /** Reads the columns that were named, or that have the usual names. */
  void read(OrderFiles orders) throws IOException {
    int zone = columns.take(Role.ZONE, options.zones().column(header, columns));
    findings.columns().put(Role.ZONE.noun(), options.zones().label(header, zone));
    List<Integer> sku =
        columns.take(Role.SKU, options.skuColumns().isEmpty() ? as(orders) : options.skuColumns());
    read(zone, new IdColumns(sku.isEmpty() ? List.of(columns.require(Role.SKU)) : sku));
  }

  void read(int zone, int sku) throws IOException {
    read(columns.take(Role.ZONE, zone), new IdColumns(List.of(columns.take(Role.SKU, sku))));
  }

  /** The order file's names for the SKU, unless no column has them or a usual one fits as well. */
  private List<String> as(OrderFiles orders) {
    List<String> names = orders.skuNames();
    if (!hasAll(header.names(), names)) {
      return List.of();
    }
    List<List<Integer>> usual = header.candidates(Role.SKU, List.of());
    if (usual.isEmpty() || usual.get(0).size() > 1) {
      return names;
    }
    List<Integer> alike = names.stream().map(name -> columns.named(Role.SKU, name)).toList();
    return ordered(alike, orders) > ordered(usual.get(0), orders) ? names : List.of();
  }

  private double ordered(List<Integer> sku, OrderFiles orders) {
    return Looks.share(header.data(), row -> orders.book().hasSku(new IdColumns(sku).id(row)));
  }

  private static boolean hasAll(List<String> cells, List<String> names) {
    return !names.isEmpty()
        && names.stream()
            .allMatch(
                name ->
                    !name.isEmpty() && cells.stream().anyMatch(c -> Header.isSameName(c, name)));
  }

  private void read(int zone, IdColumns sku) throws IOException {
    findings.setLayout("rows");
    if (options.zones().pattern() != null) {
      stock.ignoreSequence();
    }
    Series series = new Series(header, zone);
    ZoneCells zones = options.zones().cells(zone);
    new Body(header, List.of(zone, sku.first()), findings)
        .forEach(
            row -> {
              try {
                read(row, zones, sku, series);
              } catch (InvalidInputException e) {
                throw e.at(header.table().place(row.number()));
              }
            });
    for (Row row : withoutSku) {
      if (!stock.isEmpty(stock.addZone(Ids.of(row.cell(zone))))) {
        findings.reject(row, "blank SKU", sku.first());
      }
    }
    for (int column = 0; column < header.width(); column++) {
      if (column != zone && !sku.all().contains(column) && isSwitch(column)) {
        throw new InvalidInputException(
            header.label(column)
                + " seems to say which rows hold; keep only the rows that do, and remove the column");
      }
    }
  }

  private void read(Row row, ZoneCells zones, IdColumns sku, Series series) {
    String cell = row.cell(zones.column());
    if (Looks.total(row.cell(row.start()))
        && (row.start() == zones.column() || Looks.integer(cell))) {
      findings.pass(row, "a total");
      return;
    }
    if (!zones.accepts(row, findings) || series.rejectsAsRemark(row, findings)) {
      return;
    }
    String zone = Objects.requireNonNull(zones.zone(row));
    // A name alone in its row is a zone or a bin only if it is like the others.
    boolean vacant = row.cell(sku.first()).isEmpty() && series.includes(cell);
    if (vacant && options.zones().isGiven()) {
      stock.addZone(zone);
      findings.pass(row, "an empty location");
    } else if (vacant && withoutSku.size() < Limits.ZONES) {
      stock.addZone(zone);
      withoutSku.add(row);
    } else if (sku.accepts(row, Role.SKU, findings)) {
      if (stock.addRow(zone, sku.id(row))) {
        findings.use();
      } else {
        findings.pass(row, "a SKU again in the same zone");
      }
    }
  }

  /** A matrix in long form has a row for every pair, and a column of 0 and 1. */
  private boolean isSwitch(int column) {
    List<String> cells = header.data().stream().map(row -> row.cell(column)).toList();
    boolean named = Role.plain(header.name(column)).matches("(is)?(stocked|assigned|active)|r|rij");
    return (named || stock.isFullGrid())
        && cells.stream().allMatch(RackMatrix::isMark)
        && cells.stream().anyMatch(RackMatrix::isYes)
        && !cells.stream().allMatch(RackMatrix::isYes);
  }
}
