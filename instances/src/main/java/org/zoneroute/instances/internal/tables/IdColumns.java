package org.zoneroute.instances.internal.tables;

import java.util.List;
import java.util.StringJoiner;
import org.zoneroute.instances.internal.Row;

/**
 * The columns that together are an id, such as a date and a number, or a model and a size.
 *
 * @param all the columns, in the sequence in which they are joined
 */
record IdColumns(List<Integer> all) {
  int first() {
    return all.get(0);
  }

  /** The id in a row: its one cell, or its cells joined by bars. */
  String id(Row row) {
    if (all.size() == 1) {
      return Ids.of(row.cell(first()));
    }
    StringJoiner id = new StringJoiner("|");
    for (int column : all) {
      id.add(Ids.of(row.cell(column)).replace("\\", "\\\\").replace("|", "\\|"));
    }
    return id.toString();
  }

  /**
   * Whether a row's cells can be an id; if not, the row is rejected. A SKU may leave its later
   * columns empty, as a mug has no size.
   */
  boolean accepts(Row row, Role role, Findings findings) {
    for (int column : all) {
      boolean spared = role == Role.SKU && column != first() && row.cell(column).isEmpty();
      if (!spared && !Ids.accepts(row, column, role, findings)) {
        return false;
      }
    }
    return true;
  }
}
