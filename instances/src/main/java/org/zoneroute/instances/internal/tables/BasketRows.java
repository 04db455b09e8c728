package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;

/**
 * Reads a table with a row an order and a cell a unit. Orders without an id are numbered from 1.
 */
final class BasketRows {
  private final Table table;
  private final OrderOptions options;
  private final OrderFiles files;
  private final Findings findings;
  private final List<Integer> idColumns = new ArrayList<>();

  BasketRows(Table table, OrderOptions options, OrderFiles files, Findings findings) {
    this.table = table;
    this.options = options;
    this.files = files;
    this.findings = findings;
  }

  void read() throws IOException {
    if (options.needsLines()) {
      throw new InvalidInputException(
          "baskets have no SKU, quantity, line, date or zone column, and nothing to fill down; drop"
              + " those options, or use --layout lines");
    }
    findings.setLayout("baskets");
    Header header = header();
    idColumns.addAll(
        new Columns(header, findings, Role::option).take(Role.ORDER, options.orderColumns()));
    IdColumns key = new IdColumns(idColumns);
    BasketMargins margins = new BasketMargins(table, idColumns);
    int lastTitle =
        options.headerRow() != null || header.lastRow() > 0
            ? header.lastRow()
            : margins.lastTitle();
    int firstFooter = margins.firstFooter();
    table.scan(
        row -> {
          if (row.number() <= lastTitle) {
            findings.pass(row, "a title or header");
          } else if (row.number() >= firstFooter) {
            findings.pass(row, "a total or remark below the data");
          } else if (BasketMargins.isComment(row)) {
            findings.pass(row, "a comment");
          } else if (isValid(row)) {
            add(row, idColumns.isEmpty() ? nextNumber() : key.id(row));
          }
          return true;
        });
  }

  private String nextNumber() {
    return Integer.toString(files.book().orders().size() + 1);
  }

  private Header header() {
    if (options.headerRow() != null) {
      return Header.given(table, options.headerRow());
    }
    Row named = Header.find(table, Role.ORDER, Role.SKU);
    if (named != null && (options.orderColumns().isEmpty() || Header.names(named, Role.QUANTITY))) {
      throw new InvalidInputException(
          "%s is a header of order lines; use --layout lines, or confirm with --header-row %s"
              .formatted(table.place(named.number()), named.number()));
    }
    for (String given : options.orderColumns()) {
      named = Header.find(table, row -> namesOrder(row, given));
    }
    return named == null ? Header.none(table, 0) : Header.at(table, named);
  }

  private static boolean namesOrder(Row row, String given) {
    String name = OrderHeaders.split(given, row.cells()).get(0);
    return Looks.integer(name)
        ? Role.ORDER.rank(row.cell(Math.max(0, Quantities.plain(name) - 1))) >= 0
        : row.cells().stream().anyMatch(cell -> Header.isSameName(cell, name));
  }

  private boolean isValid(Row row) {
    boolean hasItem = false;
    for (int column : idColumns) {
      if (!Ids.accepts(row, column, Role.ORDER, findings)) {
        return false;
      }
    }
    for (int column = 0; column < row.cells().size(); column++) {
      if (isItem(row, column)) {
        hasItem = true;
        if (row.cell(column).lines().skip(2).findAny().isPresent()) {
          findings.reject(row, "a SKU over several lines (a stray quote?)", column);
          return false;
        }
        if (!Ids.accepts(row, column, Role.SKU, findings)) {
          return false;
        }
      }
    }
    if (!hasItem) {
      findings.pass(row, "an empty basket");
    }
    return hasItem;
  }

  private boolean isItem(Row row, int column) {
    return !Looks.missing(row.cell(column)) && !idColumns.contains(column);
  }

  private void add(Row row, String order) {
    try {
      for (int column = 0; column < row.cells().size(); column++) {
        if (isItem(row, column)) {
          files.add(order, Ids.of(row.cell(column)), 1, row.number());
        }
      }
    } catch (InvalidInputException e) {
      throw e.at(table.place(row.number()));
    }
    findings.use();
  }
}
