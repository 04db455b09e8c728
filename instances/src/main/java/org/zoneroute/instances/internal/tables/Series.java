package org.zoneroute.instances.internal.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.zoneroute.instances.internal.Row;

/** The kinds of id in a column: Z12 belongs with Z1, and B with A. */
final class Series {
  private static final int FEW_SHAPES = 4;

  private final Map<String, Integer> shapes = new HashMap<>();
  private final Set<String> stems = new HashSet<>();
  private final int column;

  Series(Header header, int column) {
    this.column = column;
    for (Row row : header.data()) {
      String id = row.cell(column);
      if (!id.isEmpty()) {
        shapes.merge(Looks.shape(id), 1, Integer::sum);
        stems.add(stem(id));
      }
    }
  }

  boolean isEmpty() {
    return shapes.isEmpty();
  }

  boolean includes(String id) {
    return shapes.containsKey(Looks.shape(id)) || stems.contains(stem(id));
  }

  /** Whether a row is set off like a remark, and its id is the one odd one in the column. */
  boolean rejectsAsRemark(Row row, Findings findings) {
    String id = row.cell(column);
    String first = row.cell(row.start());
    boolean remark =
        first.indexOf(' ') > 0
            && (first.startsWith("# ") || !Looks.hasDigit(id))
            && shapes.size() <= FEW_SHAPES
            && shapes.values().stream().anyMatch(rows -> rows > 1)
            && (row.afterGap() || first.startsWith("# ") || Looks.totalPhrase(first))
            && shapes.getOrDefault(Looks.shape(id), 0) <= 1;
    if (remark) {
      findings.reject(row, "either a remark or data with an odd id", column);
    }
    return remark;
  }

  /** An id without its last character. */
  static String stem(String id) {
    return id.substring(0, id.length() - 1);
  }
}
