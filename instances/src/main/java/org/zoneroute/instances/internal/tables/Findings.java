package org.zoneroute.instances.internal.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Supplier;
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
    all.addAll(notes);
    return all;
  }

  void setLayout(String layout) {
    this.layout = layout;
  }

  void use() {
    rows++;
  }

  void note(String note) {
    notes.add(note);
  }

  /** Records a row that holds no data, such as a title. */
  void pass(Row row, String what) {
    passed.computeIfAbsent(what, key -> new Tally(row.number())).count++;
  }

  /** Records a row whose data cannot be used. */
  void reject(Row row, String reason, Supplier<String> detail) {
    invalid.computeIfAbsent(reason, key -> new Tally(row.number())).count++;
    if (firstInvalid.size() < LISTED) {
      firstInvalid.add("  " + table.place(row.number()) + ": " + reason + ": " + detail.get());
    }
  }

  void reject(Row row, String reason) {
    reject(row, reason, row::quoted);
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
        "%s invalid (%s); correct %s%s\n%s"
            .formatted(
                count == 1 ? "1 row is" : count + " rows are",
                reasons,
                count == 1 ? "it" : "them",
                skippable ? ", or drop such rows with --skip-invalid" : "",
                String.join("\n", firstInvalid)));
  }

  private String describe(String reason, Tally tally) {
    return reason
        + (tally.count == 1 ? ": " : ": " + tally.count + " rows, the first at ")
        + table.place(tally.first);
  }
}
