package org.zoneroute.instances.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;

/** Finds the header of a file of order lines, or finds that it has none. */
final class OrderHeaders {
  private OrderHeaders() {}

  static Header of(Table table, OrderOptions options) {
    if (options.headerRow() != null) {
      return Header.given(table, options.headerRow());
    }
    Row named = byNames(table, options);
    if (named != null) {
      return Header.at(table, named);
    }
    Row first = firstWideRow(table);
    return isHeader(table, first, options)
        ? Header.at(table, first)
        : Header.none(table, first.number() - 1);
  }

  /** The row that names the order and the SKU, by the names given or else the usual ones. */
  static @Nullable Row byNames(Table table, OrderOptions options) {
    String order = String.join(",", options.orderColumns());
    String sku = String.join(",", options.skuColumns());
    // A position needs no name, as long as the other role's name marks the row.
    boolean orderPlaced = isPositions(order) && !isPositions(sku);
    boolean skuPlaced = isPositions(sku) && !isPositions(order);
    return Header.find(
        table,
        row ->
            row.width() > 1
                && (orderPlaced || names(row, Role.ORDER, order))
                && (skuPlaced || names(row, Role.SKU, sku)));
  }

  /** The first row below any title: one that fills more than half the usual number of cells. */
  static Row firstWideRow(Table table) {
    int[] filled = table.sample().stream().mapToInt(row -> row.filled().size()).sorted().toArray();
    int usual = filled[filled.length / 2];
    Row row =
        Header.find(
            table,
            candidate ->
                !candidate.cell(0).startsWith("# ")
                    && (2 * candidate.filled().size() > usual
                        || Looks.integer(candidate.cell(candidate.start()))));
    return row == null ? table.sample().get(0) : row;
  }

  /** The names in an option's value: itself if a row has it, or else its parts between commas. */
  static List<String> split(String columns, List<String> names) {
    return names.stream().anyMatch(columns::equalsIgnoreCase)
        ? List.of(columns)
        : Arrays.stream(columns.split(",", -1)).map(String::strip).toList();
  }

  static boolean isPositions(String columns) {
    return columns.matches("\\d[\\d, ]*");
  }

  /** Whether a row has the names given for a role, or else a usual one. */
  static boolean names(Row row, Role role, String given) {
    if (given.isEmpty() || isPositions(given)) {
      return Header.names(row, role);
    }
    return split(given, row.cells()).stream()
        .filter(wanted -> !Looks.integer(wanted))
        .allMatch(wanted -> row.cells().stream().anyMatch(cell -> Header.isSameName(cell, wanted)));
  }

  /** Judges a row of unknown words by how it differs from the rows below it. */
  private static boolean isHeader(Table table, Row first, OrderOptions options) {
    List<String> given = new ArrayList<>();
    options.orderColumns().forEach(columns -> given.addAll(split(columns, first.cells())));
    options.skuColumns().forEach(columns -> given.addAll(split(columns, first.cells())));
    if (options.quantityColumn() != null && !OrderOptions.isNone(options.quantityColumn())) {
      given.add(options.quantityColumn());
    }
    if (options.orderColumns().isEmpty()
        || options.skuColumns().isEmpty()
        || !given.stream().allMatch(Looks::integer)) {
      return first.filled().stream().noneMatch(Looks::integer);
    }
    List<Row> below = Header.at(table, first).data();
    int wordsOverNumbers = 0;
    int repeated = 0;
    int numbers = 0;
    for (int column = 0; column < first.width(); column++) {
      int own = column;
      String cell = first.cell(column);
      if (!cell.isEmpty()) {
        double digits = Looks.share(below, row -> Looks.hasDigit(row.cell(own)));
        double alike =
            Looks.share(below, row -> Looks.shape(row.cell(own)).equals(Looks.shape(cell)));
        wordsOverNumbers +=
            digits > 0.8 && alike == 0 && Character.isLetter(cell.charAt(0)) ? 1 : 0;
        numbers += Looks.hasDigit(cell) && (alike > 0 || Character.isDigit(cell.charAt(0))) ? 1 : 0;
        repeated += below.stream().anyMatch(row -> row.cell(own).equals(cell)) ? 1 : 0;
      }
    }
    boolean counts = Looks.numberedNames(first) && first.cell(first.start()).endsWith("0");
    if (wordsOverNumbers > 0 && numbers == 0 && repeated == 0) {
      return true;
    }
    if (below.isEmpty() || ((numbers > 0 || repeated > 0) && !counts)) {
      return false;
    }
    String cells =
        Header.list(
            given.stream().map(at -> first.cell(Math.max(0, Quantities.plain(at) - 1))).toList());
    throw new InvalidInputException(
        "%s, with %s, could be a header or an order line; give --header-row %s, or --header-row 0"
            .formatted(table.place(first.number()), cells, first.number()));
  }
}
