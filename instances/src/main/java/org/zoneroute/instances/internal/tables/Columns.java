package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  private final Function<Role, String> options;
  private final boolean optionsOffered;
  private final List<Integer> taken = new ArrayList<>();
  private int orderColumn = NONE;

  /**
   * Starts with no column taken.
   *
   * @param options the option that names a role's column, for messages; empty if there is none
   */
  Columns(Header header, Findings findings, Function<Role, String> options) {
    this.header = header;
    this.findings = findings;
    this.options = options;
    optionsOffered = !options.apply(Role.SKU).isEmpty();
  }

  /** The column that a user means by a name or a position. */
  int named(Role role, String nameOrPosition) {
    return header.column(nameOrPosition, options.apply(role));
  }

  /** Gives a role the columns in an option's values, each of which may list several. */
  List<Integer> take(Role role, List<String> given) {
    List<Integer> columns = new ArrayList<>();
    for (String value : given) {
      for (String name : OrderHeaders.split(value, header.names())) {
        columns.add(take(role, named(role, name)));
      }
    }
    return columns;
  }

  /** Gives a role a column that no other has. */
  int take(Role role, int column) {
    if (taken.contains(column)) {
      throw new InvalidInputException(
          header.label(column) + " is given twice; correct " + options.apply(role));
    }
    orderColumn = role == Role.ORDER ? column : orderColumn;
    return share(role, column);
  }

  /** Gives a role a column that may have another too, as a date may be part of an order's key. */
  int share(Role role, int column) {
    taken.add(column);
    findings.took(role, column, header.label(column));
    return column;
  }

  /** Finds and takes a column that must be there. The order comes before the SKU. */
  int require(Role role) {
    return take(role, guess(role));
  }

  /** Finds a column that must be there. */
  int guess(Role role) {
    int column = find(role);
    if (column == NONE) {
      List<Integer> empty = header.emptyNamed(role);
      if (!optionsOffered && !empty.isEmpty()) {
        throw new InvalidInputException(isEmpty(empty) + "; fill it");
      }
      throw new InvalidInputException(
          "%s column is known to hold the %s; %s%s"
              .formatted(
                  empty.isEmpty() ? "no" : isEmpty(empty) + ", and no other",
                  role.noun(),
                  advice(role),
                  header.among(taken)));
    }
    return column;
  }

  /** Finds the quantity, last. Without one, no other column may look like it. */
  int quantity() {
    int found = find(Role.QUANTITY);
    if (found != NONE) {
      return take(Role.QUANTITY, found);
    }
    List<Integer> possible =
        IntStream.range(0, header.width())
            .filter(column -> !taken.contains(column) && couldBeQuantity(column))
            .boxed()
            .toList();
    List<Integer> empty = header.emptyNamed(Role.QUANTITY);
    if (possible.isEmpty() && empty.isEmpty()) {
      return NONE;
    }
    String doubt =
        possible.isEmpty()
            ? isEmpty(empty)
            : header.labels(possible)
                + (possible.size() > 1 ? " could each be" : " could be")
                + " the quantity";
    String choices =
        possible.stream()
            .map(column -> "--quantity-column " + (column + 1) + ", or ")
            .collect(Collectors.joining());
    throw new InvalidInputException(
        optionsOffered
            ? doubt + "; give " + choices + "--quantity-column none for one unit a row"
            : doubt
                + (possible.isEmpty() ? "; fill it" : "; name it \"quantity\"")
                + ", or remove it");
  }

  private String isEmpty(List<Integer> columns) {
    return header.labels(columns) + (columns.size() > 1 ? " are empty" : " is empty");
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
          "%s only counts the %s, so it may not be the %s; %s%s"
              .formatted(
                  header.label(counter),
                  role == Role.ORDER ? "rows" : "lines of each order",
                  role.noun(),
                  advice(role),
                  header.among(taken)));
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
      boolean known =
          Stream.of(Role.ORDER, Role.SKU, Role.QUANTITY, Role.ZONE)
              .anyMatch(other -> other.rank(name) >= 0);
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
        ? "choose with " + options.apply(role)
        : "name only the right one " + quote(role.noun().toLowerCase(Locale.ROOT));
  }
}
