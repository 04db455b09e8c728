package org.zoneroute.instances.internal.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.Row;

/** What cells and columns look like. */
final class Looks {
  private static final String TOTAL_WORD =
      "((grand|sub)[ -]?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|totaal|totale)";
  private static final Pattern TOTAL = Pattern.compile("(?i)" + TOTAL_WORD + " ?:?");
  private static final Pattern TOTAL_PHRASE =
      Pattern.compile("(?i)" + TOTAL_WORD + "([ :(].*)?|.* " + TOTAL_WORD + ":?");
  private static final Pattern DIGITS = Pattern.compile("\\d+");
  private static final Set<String> MISSING =
      Set.of(
          "NULL", "null", "\\N", "NaN", "NA", "N/A", "n/a", "#N/A", "#NV", "#REF!", "#VALUE!",
          "#NAME?", "#DIV/0!", "#NUM!", "#NULL!");

  private Looks() {}

  /** Whether a cell is a word for a total and no more. */
  static boolean total(String cell) {
    return !cell.isEmpty()
        && "GgSsTt".indexOf(cell.charAt(0)) >= 0
        && !Character.isDigit(cell.charAt(cell.length() - 1))
        && TOTAL.matcher(cell).matches();
  }

  /** Whether a cell is a label such as "Total units" or "1001 Total". */
  static boolean totalPhrase(String cell) {
    return cell.length() < 100 && TOTAL_PHRASE.matcher(cell).matches();
  }

  /** Whether a cell is blank, or what a database or a spreadsheet writes for no value. */
  static boolean missing(String cell) {
    return cell.isEmpty() || MISSING.contains(cell);
  }

  /** Whether a value was left out. A formula's error, such as #DIV/0!, is one that went wrong. */
  static boolean blank(String cell) {
    return missing(cell) && !cell.startsWith("#");
  }

  static boolean hasDigit(String cell) {
    return cell.chars().anyMatch(c -> c >= '0' && c <= '9');
  }

  static boolean integer(String cell) {
    return cell.length() < 19 && DIGITS.matcher(cell).matches();
  }

  /** A cell with each number replaced by 0, so that "Z1" and "Z12" are alike. */
  static String shape(String cell) {
    return DIGITS.matcher(cell).replaceAll("0");
  }

  /** Whether equal cells in one column mostly go with equal cells in another. */
  static boolean determines(List<Row> rows, int column, int other) {
    Map<String, String> first = new HashMap<>();
    rows.forEach(row -> first.putIfAbsent(row.cell(column), row.cell(other)));
    return share(rows, row -> row.cell(other).equals(first.get(row.cell(column)))) > 0.7;
  }

  /** Whether a row is names such as "V1, V2, V3" or "0, 1, 2", which programs make up. */
  static boolean numberedNames(Row row) {
    List<String> names = row.filled();
    int first = names.get(0).endsWith("0") ? 0 : 1;
    String prefix = names.get(0).substring(0, names.get(0).length() - 1);
    for (int column = 0; column < names.size(); column++) {
      if (!names.get(column).equals(prefix + (first + column))) {
        return false;
      }
    }
    return names.size() > (prefix.isEmpty() ? 2 : 1);
  }

  /** The share of rows for which something holds; 0 without rows. */
  static double share(List<Row> rows, Predicate<Row> holds) {
    return (double) rows.stream().filter(holds).count() / Math.max(1, rows.size());
  }

  /** Whether a column counts the rows. */
  static boolean rowNumbers(List<Row> rows, int column) {
    for (int i = 0; i < rows.size(); i++) {
      String cell = rows.get(i).cell(column);
      if (!integer(cell)
          || (i > 0 && Long.parseLong(cell) != Long.parseLong(rows.get(i - 1).cell(column)) + 1)) {
        return false;
      }
    }
    return rows.size() > 1;
  }

  /** Whether a column counts the lines of each order: 1, 2, 3 or 10, 20, 30, in any sequence. */
  static boolean linePositions(List<Row> rows, int orderColumn, int column) {
    if (rows.isEmpty() || !rows.stream().allMatch(row -> integer(row.cell(column)))) {
      return false;
    }
    long step =
        rows.stream().mapToLong(row -> Long.parseLong(row.cell(column))).min().orElseThrow();
    Map<String, Set<Long>> byOrder = new HashMap<>();
    String order = "";
    for (Row row : rows) {
      // An export may give the id on an order's first row only.
      order = row.cell(orderColumn).isEmpty() ? order : row.cell(orderColumn);
      Set<Long> seen = byOrder.computeIfAbsent(order, key -> new HashSet<>());
      if (!seen.add(Long.parseLong(row.cell(column)))) {
        return false;
      }
    }
    long counted =
        byOrder.values().stream()
            .filter(seen -> Collections.max(seen) == step * seen.size())
            .count();
    return byOrder.size() < rows.size() && counted >= 0.9 * byOrder.size();
  }
}
