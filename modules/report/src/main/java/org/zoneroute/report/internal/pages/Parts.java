package org.zoneroute.report.internal.pages;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Zone;
import org.zoneroute.report.internal.Figure.Series;
import org.zoneroute.report.internal.TitledTable;

/** What the three pages have in common. */
final class Parts {
  /** A sentence or a cell with more names than this is hard to read. */
  private static final int MOST_NAMED = 12;

  private Parts() {}

  static String size(Instance instance) {
    return "Orders: %s · Zones: %s · SKUs: %s"
        .formatted(instance.orders().size(), instance.zones().size(), instance.skus().size());
  }

  static List<String> zoneIds(Rackplan plan) {
    return plan.zones().stream().map(Zone::id).toList();
  }

  /** A series with a value for each of so many categories. */
  static Series series(String name, int style, int categories, IntToDoubleFunction value) {
    return new Series(
        name,
        style,
        false,
        IntStream.range(0, categories)
            .mapToObj(at -> List.of((double) at, value.applyAsDouble(at)))
            .toList());
  }

  /** The first few of a list, and how many more there are. */
  static String some(List<?> names) {
    String first =
        names.stream().limit(MOST_NAMED).map(Object::toString).collect(Collectors.joining(", "));
    return names.size() <= MOST_NAMED
        ? first
        : first + " and " + (names.size() - MOST_NAMED) + " more";
  }

  /** A table as a command prints it, with its headings in the first row. */
  static TitledTable printed(String title, String note, String alignment, List<List<String>> rows) {
    List<String> header = rows.get(0).stream().map(Parts::capitalised).toList();
    return new TitledTable(title, note, alignment, header, rows.subList(1, rows.size()));
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** The rows of names and values that the command prints. */
  static TitledTable summary(List<List<String>> rows) {
    return new TitledTable("Summary", "", "ll", List.of("Figure", "Value"), rows);
  }
}
