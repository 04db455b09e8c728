package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;

/** Where a table's data starts, and the names of its columns if it has any. */
final class Header {
  /** The rows among which a header is sought. */
  private static final int SOUGHT = 100;

  /** The names that a message lists: enough for every column of a wide export. */
  private static final int LISTED = 100;

  private static final Pattern DATA = Pattern.compile("^[-+#(]?\\d|@|\\d{3}");

  private final Table table;
  private final List<String> names;
  private final int lastRow;
  private final int width;
  private final List<Row> data;

  private Header(Table table, List<String> names, int lastRow) {
    this.table = table;
    this.names = names;
    this.lastRow = lastRow;
    List<Row> below = table.sample().stream().filter(row -> row.number() > lastRow).toList();
    width = names.isEmpty() ? usualWidth(below) : names.size();
    data =
        below.stream()
            .filter(row -> row.filled().size() > 1 && !row.cells().equals(names))
            .filter(row -> row.cells().stream().noneMatch(Looks::total))
            .toList();
  }

  static Header at(Table table, Row row) {
    return new Header(table, row.cells(), row.number());
  }

  /** No header: the data starts below this row. */
  static Header none(Table table, int lastRow) {
    return new Header(table, List.of(), lastRow);
  }

  /** The header in the row with this number; 0 for none. */
  static Header given(Table table, int number) {
    if (number == 0) {
      return none(table, 0);
    }
    return table.sample().stream()
        .filter(row -> row.number() == number)
        .map(row -> at(table, row))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    table.place(number) + " is blank or too far down; correct --header-row"));
  }

  /** The first row near the top that passes a test. */
  static @Nullable Row find(Table table, Predicate<Row> test) {
    return table.sample().stream().limit(SOUGHT).filter(test).findFirst().orElse(null);
  }

  /** The first row near the top with a usual name for each role. */
  static @Nullable Row find(Table table, Role... roles) {
    return find(table, row -> Arrays.stream(roles).allMatch(role -> names(row, role)));
  }

  static boolean names(Row row, Role role) {
    return row.cells().stream().anyMatch(cell -> role.rank(cell) >= 0);
  }

  Table table() {
    return table;
  }

  List<String> names() {
    return names;
  }

  /** The number of the last row above the data. */
  int lastRow() {
    return lastRow;
  }

  int width() {
    return width;
  }

  /** The first rows of data, without totals and remarks. */
  List<Row> data() {
    return data;
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  /** A column, for people. */
  String label(int column) {
    String position = "column " + (column + 1);
    return name(column).isEmpty() ? position : quote(name(column)) + " (" + position + ")";
  }

  String labels(List<Integer> columns) {
    return columns.stream().limit(LISTED).map(this::label).collect(Collectors.joining(" and "));
  }

  /** Whether a column is blank in all the first rows, down to the last that is surely data. */
  boolean isEmpty(int column) {
    int end = data.isEmpty() ? 0 : data.get(data.size() - 1).number();
    return end > 0
        && table.sample().stream()
            .filter(row -> row.number() > lastRow && row.number() <= end)
            .allMatch(row -> Looks.blank(row.cell(column)) || row.cells().equals(names));
  }

  /** The end of a message that offers each column that is neither taken nor empty. */
  String among(List<Integer> taken) {
    String offered =
        IntStream.range(0, width)
            .filter(column -> !taken.contains(column) && !isEmpty(column))
            .limit(LISTED)
            .mapToObj(column -> namesAreSafe() ? label(column) : "column " + (column + 1))
            .collect(Collectors.joining(", "));
    return offered.isEmpty() ? "" : " among " + offered;
  }

  /** The columns with a usual name for a role that are empty, and so no candidates. */
  List<Integer> emptyNamed(Role role) {
    return matching(name -> role.rank(name) >= 0).stream().filter(this::isEmpty).toList();
  }

  /** The columns with a usual name for a role, grouped from the surest name to the least. */
  List<List<Integer>> candidates(Role role, List<Integer> taken) {
    Map<Integer, List<Integer>> byRank = new TreeMap<>();
    for (int column = 0; column < names.size(); column++) {
      int rank = taken.contains(column) ? -1 : role.rank(names.get(column));
      if (rank >= 0 && !isEmpty(column)) {
        byRank.computeIfAbsent(rank, key -> new ArrayList<>()).add(column);
      }
    }
    return new ArrayList<>(byRank.values());
  }

  /** The column that a user means by a position from 1 or a name. */
  int column(String nameOrPosition, String option) {
    List<Integer> found;
    if (Looks.integer(nameOrPosition)) {
      long position = Long.parseLong(nameOrPosition);
      found = position >= 1 && position <= width ? List.of((int) position - 1) : List.of();
    } else {
      found = matching(name -> name.equals(nameOrPosition));
      found = found.isEmpty() ? matching(name -> isSameName(name, nameOrPosition)) : found;
    }
    if (found.size() > 1) {
      throw new InvalidInputException(
          "%s have the same name; give %s a position".formatted(labels(found), option));
    }
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "there is no column %s; give %s a position from 1 to %s%s"
              .formatted(
                  quote(nameOrPosition),
                  option,
                  width,
                  names.isEmpty() || !namesAreSafe() ? "" : ", or one of " + list(names)));
    }
    return found.get(0);
  }

  /** Whether no cell of a row is a number, a date or an e-mail address, as cells of data are. */
  static boolean couldBeNames(Row row) {
    return couldBeNames(row.cells());
  }

  /** A row that may be a header, for a message. Data is not quoted: it may name customers. */
  static String describe(Table table, Row row) {
    String place = table.place(row.number());
    return couldBeNames(row)
        ? place + " is " + list(row.cells().subList(0, row.width()))
        : place + " has " + row.width() + (row.width() == 1 ? " cell" : " cells") + " like data";
  }

  static boolean isSameName(String name, String wanted) {
    return name.equalsIgnoreCase(wanted)
        || (!Role.plain(wanted).isEmpty() && Role.plain(name).equals(Role.plain(wanted)));
  }

  static String list(List<String> names) {
    return names.stream().limit(LISTED).map(name -> quote(name)).collect(Collectors.joining(", "));
  }

  private static boolean couldBeNames(List<String> cells) {
    return cells.stream().noneMatch(cell -> DATA.matcher(cell).find());
  }

  private boolean namesAreSafe() {
    return couldBeNames(names) || names.stream().anyMatch(name -> Role.SKU.rank(name) >= 0);
  }

  private List<Integer> matching(Predicate<String> test) {
    return IntStream.range(0, names.size()).filter(c -> test.test(names.get(c))).boxed().toList();
  }

  static int usualWidth(List<Row> rows) {
    Map<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(row.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
