package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/**
 * The columns that tell orders apart. Order numbers often start again each day or in each store, so
 * a key that was only guessed is watched for one number under two dates or places.
 */
final class OrderKey {
  private static final Pattern SCOPE =
      Pattern.compile(
          "(order|invoice|transaction|bestell|auftrags)?(date|datum|day|year|week)(time)?"
              + "|(store|shop|branch|site|warehouse|plant|company|customer|client|filiale|till)"
              + "(id|no|nr|number|code|name)?");
  private static final Pattern TIME =
      Pattern.compile("[ T]\\d{1,2}:\\d\\d.*|(?<=^\\d{5})[.,]\\d+$");
  private static final int MOST_WATCHED = 4;

  private final Header header;
  private final List<Integer> columns;
  private final List<Scope> scopes = new ArrayList<>();

  /** A watched column, with a hash of its value for each order; 0 while there is none. */
  private static final class Scope {
    final int column;
    final IntList byOrder = new IntList();
    String lastCell = "";
    int lastHash;

    Scope(int column) {
      this.column = column;
    }
  }

  OrderKey(Header header, List<Integer> columns, boolean guessed) {
    this.header = header;
    this.columns = columns;
    for (int column = 0; guessed && column < header.width(); column++) {
      if (scopes.size() < MOST_WATCHED
          && SCOPE.matcher(Role.plain(header.name(column))).matches()) {
        scopes.add(new Scope(column));
      }
    }
  }

  List<Integer> columns() {
    return columns;
  }

  /** The order's id: its one cell, or its cells joined by bars. */
  String id(Row row) {
    if (columns.size() == 1) {
      return Ids.of(row.cell(columns.get(0)));
    }
    StringJoiner id = new StringJoiner("|");
    for (int column : columns) {
      id.add(Ids.of(row.cell(column)).replace("\\", "\\\\").replace("|", "\\|"));
    }
    return id.toString();
  }

  /** Refuses a row that puts a known order on another day or in another place. */
  void watch(Row row, int order) {
    for (Scope scope : scopes) {
      String cell = row.cell(scope.column);
      if (!cell.equals(scope.lastCell)) {
        scope.lastCell = cell;
        String value = TIME.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT);
        scope.lastHash = Looks.missing(cell) ? 0 : value.hashCode();
      }
      if (order == scope.byOrder.size()) {
        scope.byOrder.add(0);
      }
      if (scope.byOrder.get(order) == 0) {
        scope.byOrder.set(order, scope.lastHash);
      } else if (scope.lastHash != 0 && scope.lastHash != scope.byOrder.get(order)) {
        throw new InvalidInputException(
            ("order %s comes again with %s in %s; if these are two orders, give --order-column"
                    + " %s,%s; if one, give --order-column %s")
                .formatted(
                    quote(id(row)),
                    quote(cell),
                    header.label(scope.column),
                    scope.column + 1,
                    columns.get(0) + 1,
                    columns.get(0) + 1));
      }
    }
  }
}
