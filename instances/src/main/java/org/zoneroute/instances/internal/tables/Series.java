package org.zoneroute.instances.internal.tables;

import java.util.HashSet;
import java.util.Set;
import org.zoneroute.instances.internal.Row;

/** The kinds of id in a column: Z12 belongs with Z1, and B with A. */
final class Series {
  private final Set<String> shapes = new HashSet<>();
  private final Set<String> stems = new HashSet<>();

  Series(Header header, int column) {
    for (Row row : header.data()) {
      String id = row.cell(column);
      if (!id.isEmpty()) {
        shapes.add(Looks.shape(id));
        stems.add(stem(id));
      }
    }
  }

  boolean includes(String id) {
    return shapes.contains(Looks.shape(id)) || stems.contains(stem(id));
  }

  /** An id without its last character. */
  static String stem(String id) {
    return id.substring(0, id.length() - 1);
  }
}
