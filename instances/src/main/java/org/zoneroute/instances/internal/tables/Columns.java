package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/** Gives each role a column, and refuses where two readings are plausible. */
final class Columns {
  static final int NONE = -1;

  /** Names of columns with whole numbers that are not units. */
  private static final Pattern NO_QUANTITY =
      Pattern.compile(
          ".*(id|no|nr|code|key|ref|line|lines|pos|position|row|index|seq|sequence|price|preis|cost"
              + "|weight|kg|date|day|week|month|year|hour|time|timestamp|zone|aisle|shelf|bin"
              + "|level|face|slot|location|store|shop|site|warehouse|customer|client|priority|wave"
              + "|batch|status|discount|tax|vat|zip|phone|reordered|cartorder|.number|.nummer|.num)"
              + "|(price|preis|cost|weight|unnamed).*");

  private final Header header;
  private final Findings findings;
  private final boolean optionsOffered;
  private final List<Integer> taken = new ArrayList<>();
  private int orderColumn = NONE;

  /**
   * Starts with no column taken.
   *
   * @param optionsOffered whether messages can point to options such as --sku-column
   */
  Columns(Header header, Findings findings, boolean optionsOffered) {
    this.header = header;
    this.findings = findings;
    this.optionsOffered = optionsOffered;
  }

  /** Gives a role a column. An order may have several. */
  int take(Role role, int column) {
    if (taken.contains(column)) {
      throw new InvalidInputException(
          header.label(column) + " is given twice; correct " + role.option());
    }
    taken.add(column);
    orderColumn = role == Role.ORDER ? column : orderColumn;
    findings.columns().merge(role.noun(), header.label(column), (a, b) -> a + " and " + b);
    return column;
  }

  /** Finds a column that must be there. The order comes before the SKU. */
  int require(Role role) {
    int column = find(role);
    if (column == NONE) {
      throw new InvalidInputException(
          "no column is known to hold the %s%s; %s"
              .formatted(
                  role.noun(),
                  header.names().isEmpty() ? "" : " among " + Header.list(header.names()),
                  advice(role)));
    }
    return take(role, column);
  }

  /** Finds the quantity, last. Without one, no other column may look like it. */
  int quantity() {
    int found = find(Role.QUANTITY);
    if (found != NONE) {
      return take(Role.QUANTITY, found);
    }
    for (int column = 0; column < header.width(); column++) {
      if (!taken.contains(column) && couldBeQuantity(column)) {
        throw new InvalidInputException(
            "%s could be the quantity; %s"
                .formatted(
                    header.label(column),
                    optionsOffered
                        ? "give --quantity-column %s, or --quantity-column none for one unit a row"
                            .formatted(column + 1)
                        : "name it \"quantity\", or remove it"));
      }
    }
    return NONE;
  }

  private int find(Role role) {
    List<Integer> counters = new ArrayList<>();
    for (List<Integer> equallySure : header.candidates(role, taken)) {
      List<Integer> columns = new ArrayList<>();
      for (int column : equallySure) {
        (isCounter(role, column) ? counters : columns).add(column);
      }
      if (role == Role.ORDER
          && columns.size() == 1
          && Looks.rowNumbers(header.data(), columns.get(0))) {
        // Whatever its name, a column that counts rows cannot overrule one that groups them.
        rivals(role, columns.get(0)).stream().filter(this::repeats).forEach(columns::add);
      }
      if (columns.size() > 1) {
        throw new InvalidInputException(
            "%s could each be the %s; %s"
                .formatted(header.labels(columns), role.noun(), advice(role)));
      }
      if (!columns.isEmpty()) {
        return columns.get(0);
      }
    }
    if (counters.isEmpty()) {
      return NONE;
    }
    int counter = counters.get(0);
    if (optionsOffered && hasRival(role, counter)) {
      throw new InvalidInputException(
          "%s only counts the %s, so it may not be the %s; %s"
              .formatted(
                  header.label(counter),
                  role == Role.ORDER ? "rows" : "lines of each order",
                  role.noun(),
                  advice(role)));
    }
    return counter;
  }

  /** "Order" can be a row's place in a list, and "Item" a line's place in its order. */
  private boolean isCounter(Role role, int column) {
    String name = Role.plain(header.name(column));
    List<Row> rows = header.data();
    return switch (role) {
      case ORDER -> name.equals("order") && Looks.rowNumbers(rows, column);
      case SKU ->
          name.startsWith("item")
              && orderColumn != NONE
              && (Looks.linePositions(rows, orderColumn, column) || isNumberForManySkus(column));
      default -> false;
    };
  }

  /** With scattered rows, the first few show positions only by their naming no one SKU. */
  private boolean isNumberForManySkus(int column) {
    List<Integer> others = rivals(Role.SKU, column);
    return header.data().stream().allMatch(row -> Looks.integer(row.cell(column)))
        && !others.isEmpty()
        && others.stream().noneMatch(other -> Looks.determines(header.data(), column, other));
  }

  /** The other columns with a usual name for a role. */
  private List<Integer> rivals(Role role, int column) {
    return header.candidates(role, taken).stream()
        .flatMap(List::stream)
        .filter(other -> other != column)
        .toList();
  }

  /** Whether a column of unknown meaning could hold what the counter seems to. */
  private boolean hasRival(Role role, int counter) {
    for (int column = 0; column < header.width(); column++) {

      String name = header.name(column);
      boolean known = Arrays.stream(Role.values()).anyMatch(other -> other.rank(name) >= 0);

      if (column != counter
          && !taken.contains(column)
          && !known
          && distinct(column) > 1
          && (role == Role.SKU || repeats(column))) {
        return true;
      }
    }
    return false;
  }

  private boolean repeats(int column) {
    return distinct(column) < header.data().size();
  }

  private long distinct(int column) {
    return header.data().stream().map(row -> row.cell(column)).distinct().count();
  }

  private boolean couldBeQuantity(int column) {
    List<Row> rows = header.data().stream().filter(row -> !row.cell(column).isEmpty()).toList();
    String name = Role.plain(header.name(column));
    if (name.matches(".*(qty|quant|menge).*|units?(?!price|cost|of).*") && !rows.isEmpty()) {
      return Looks.share(rows, row -> Looks.hasDigit(row.cell(column))) > 0.5;
    }
    boolean counts = Looks.share(rows, row -> Quantities.looksLikeCount(row.amount(column))) >= 0.8;
    if (name.matches("picks|count|amount|demand|ordered")) {
      return counts;
    }
    return counts
        && !NO_QUANTITY.matcher(name).matches()
        && !(rows.size() < 1000 && rows.stream().allMatch(row -> row.cell(column).equals("1")))
        && !((rows.size() > 3 || column == 0) && Looks.rowNumbers(rows, column))
        && !(rows.size() > 5 && Looks.linePositions(rows, orderColumn, column));
  }

  private String advice(Role role) {
    return optionsOffered
        ? "choose with " + role.option()
        : "name only the right one " + quote(role.noun().toLowerCase(Locale.ROOT));
  }
}
