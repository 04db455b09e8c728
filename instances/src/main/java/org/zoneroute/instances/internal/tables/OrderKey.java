package org.zoneroute.instances.internal.tables;

import static java.util.stream.Collectors.joining;
import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/**
 * Watches the columns that tell orders apart. Order numbers often start again each day or in each
 * store, so one number under two dates or places is noted. It is refused if the key was only
 * guessed and the other column's name leaves no doubt.
 */
final class OrderKey {
  private static final Pattern SCOPE =
      Pattern.compile(
          "(order|invoice|transaction|bestell|auftrags)?(date|datum|day|year|week)(time)?"
              + "|(store|shop|branch|site|warehouse|plant|company|customer|client|filiale|till)"
              + "(id|no|nr|number|code|name)?");
  private static final Pattern TIME =
      Pattern.compile("[ T]\\d{1,2}:\\d\\d.*|(?<=^\\d{5})[.,]\\d+$");

  /** Each watched column takes four bytes an order. */
  private static final int MOST_WATCHED = 4;

  private final Header header;
  private final IdColumns columns;
  private final List<Scope> scopes = new ArrayList<>();

  /** A watched column, with a hash of its value for each order; 0 while there is none. */
  private static final class Scope {
    final int column;
    final boolean refuses;
    final IntList byOrder;
    final BitSet spanning = new BitSet();
    String example = "";
    String lastCell = "";
    int lastHash;

    Scope(int column, boolean refuses, IntList byOrder) {
      this.column = column;
      this.refuses = refuses;
      this.byOrder = byOrder;
    }
  }

  /**
   * Chooses the columns to watch.
   *
   * @param dates the columns that hold dates
   * @param seen what earlier files had for each order, by the name of the column
   */
  OrderKey(
      Header header,
      IdColumns columns,
      boolean guessed,
      List<Integer> dates,
      Map<String, IntList> seen) {
    this.header = header;
    this.columns = columns;
    List<Integer> watched = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      if (isScope(column)) {
        watched.add(column);
      }
    }
    watched.addAll(dates);
    watched.removeAll(columns.all());
    for (int column : watched.stream().distinct().limit(MOST_WATCHED).toList()) {
      String name = Role.plain(header.name(column));
      String key = name.isEmpty() || isNameTaken(name) ? "#" + column : name;
      scopes.add(
          new Scope(
              column, guessed && isScope(column), seen.computeIfAbsent(key, k -> new IntList())));
    }
  }

  /** Looks whether a row puts a known order on another day or in another place. */
  void watch(Row row, int order) {
    for (Scope scope : scopes) {
      String cell = row.cell(scope.column);
      if (!cell.equals(scope.lastCell)) {
        scope.lastCell = cell;
        String value = TIME.matcher(cell).replaceFirst("").toLowerCase(Locale.ROOT);
        scope.lastHash = Looks.missing(cell) ? 0 : value.hashCode();
      }
      while (order >= scope.byOrder.size()) {
        scope.byOrder.add(0);
      }
      if (scope.byOrder.get(order) == 0) {
        scope.byOrder.set(order, scope.lastHash);
      } else if (scope.lastHash != 0 && scope.lastHash != scope.byOrder.get(order)) {
        spans(scope, row, order);
      }
    }
  }

  void report(Findings findings) {
    for (Scope scope : scopes) {
      if (!scope.spanning.isEmpty()) {
        findings.note(
            ("kept whole, orders with several values in %s: %s, such as %s; to split them, give"
                    + " --order-column %s")
                .formatted(
                    header.label(scope.column),
                    scope.spanning.cardinality(),
                    scope.example,
                    widened(scope)));
      }
    }
  }

  /** The other cell is not quoted, since it may name a customer. */
  private void spans(Scope scope, Row row, int order) {
    if (scope.refuses) {
      throw new InvalidInputException(
          ("order %s comes again with another value in %s; if these are two orders, give"
                  + " --order-column %s; if one, give --order-column %s")
              .formatted(
                  quote(columns.id(row)), header.label(scope.column), widened(scope), positions()));
    }
    if (scope.example.isEmpty()) {
      scope.example = quote(columns.id(row)) + " in " + header.table().place(row.number());
    }
    scope.spanning.set(order);
  }

  private boolean isScope(int column) {
    return SCOPE.matcher(Role.plain(header.name(column))).matches();
  }

  private boolean isNameTaken(String name) {
    return scopes.stream().anyMatch(scope -> Role.plain(header.name(scope.column)).equals(name));
  }

  private String widened(Scope scope) {
    return (scope.column + 1) + "," + positions();
  }

  private String positions() {
    return columns.all().stream().map(column -> Integer.toString(column + 1)).collect(joining(","));
  }
}
