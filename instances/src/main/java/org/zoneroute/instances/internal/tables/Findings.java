package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;

/** How a table was read. Every row that is not blank and not used is accounted for here. */
public final class Findings {
  private static final int LISTED = 5;

  private final Table table;
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final Map<String, Tally> passed = new LinkedHashMap<>();
  private final Map<String, Tally> invalid = new LinkedHashMap<>();
  private final List<String> firstInvalid = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<Integer, String> labels = new HashMap<>();
  private final List<String> hints = new ArrayList<>();
  private String layout = "";
  private long rows;

  private static final class Tally {
    final int first;
    long count;

    Tally(int first) {
      this.first = first;
    }
  }

  Findings(Table table) {
    this.table = table;
  }

  public Table table() {
    return table;
  }

  public String layout() {
    return layout;
  }

  public Map<String, String> columns() {
    return columns;
  }

  public long usedRows() {
    return rows;
  }

  public long invalidRows() {
    return invalid.values().stream().mapToLong(tally -> tally.count).sum();
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(table.notes());
    invalid.forEach((reason, tally) -> all.add("skipped as invalid, " + describe(reason, tally)));
    passed.forEach((reason, tally) -> all.add("left out, " + describe(reason, tally)));
    all.addAll(hints);
    all.addAll(notes);
    return all;
  }

  void setLayout(String layout) {
    this.layout = layout;
  }

  void use() {
    rows++;
  }

  void use(long count) {
    rows += count;
  }

  /** Records the column that was taken for a role, which may have several. */
  void took(Role role, int column, String label) {
    labels.put(column, label);
    columns.merge(role.noun(), label, (a, b) -> a + " and " + b);
  }

  /**
   * Records another way to deal with invalid rows, which is told whether they are skipped or not.
   */
  void hint(String hint) {
    hints.add(hint);
  }

  /** Whether a row was left out for this reason. */
  boolean passed(String what) {
    return passed.containsKey(what);
  }

  void note(String note) {
    notes.add(note);
  }

  /** Records a row that holds no data, such as a title. */
  void pass(Row row, String what) {
    passed.computeIfAbsent(what, key -> new Tally(row.number())).count++;
  }

  /** Records a row whose data cannot be used. Its cells may hold anything, so none is quoted. */
  void reject(Row row, String reason) {
    reject(row, reason, Columns.NONE);
  }

  /** Records a row with a cell that cannot be used, and quotes that cell alone. */
  void reject(Row row, String reason, int column) {
    invalid.computeIfAbsent(reason, key -> new Tally(row.number())).count++;
    if (firstInvalid.size() < LISTED) {
      String cell = "";
      if (column != Columns.NONE) {
        String label = labels.getOrDefault(column, "column " + (column + 1));
        cell = (row.cell(column).isEmpty() ? "" : ": " + quote(row.cell(column))) + " in " + label;
      }
      firstInvalid.add("  " + table.place(row.number()) + ": " + reason + cell);
    }
  }

  /** Refuses the file if it has invalid rows, with their count and the first of them. */
  void requireValid(boolean skippable) {
    if (invalid.isEmpty()) {
      return;
    }
    StringJoiner reasons = new StringJoiner(", ");
    invalid.forEach((reason, tally) -> reasons.add(reason + ": " + tally.count));
    long count = invalidRows();
    throw new InvalidInputException(
        "%s invalid (%s); correct %s%s%s\n%s"
            .formatted(
                count == 1 ? "1 row is" : count + " rows are",
                reasons,
                count == 1 ? "it" : "them",
                skippable ? ", or drop such rows with --skip-invalid" : "",
                hints.isEmpty() ? "" : "; " + String.join("; ", hints),
                String.join("\n", firstInvalid)));
  }

  private String describe(String reason, Tally tally) {
    return reason
        + (tally.count == 1 ? ": " : ": " + tally.count + " rows, the first at ")
        + table.place(tally.first);
  }
}
