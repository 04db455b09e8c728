package org.zoneroute.instances.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the zones of a rackplan; null leaves it to detection.
 *
 * @param column the column of the zone, or of the bin code that holds it
 * @param pattern what cuts the zone out of that column
 */
public record ZoneOptions(@Nullable String column, @Nullable ZonePattern pattern) {
  public boolean isGiven() {
    return column != null || pattern != null;
  }

  /** Whether a header with these names has the column. A position fits any. */
  boolean isIn(List<String> names) {
    if (column != null) {
      return Looks.integer(column)
          || names.stream().anyMatch(name -> Header.isSameName(name, column));
    }
    return names.stream()
        .anyMatch(
            name -> Role.ZONE.rank(name) >= 0 || (pattern != null && Role.BIN.rank(name) >= 0));
  }

  /** The column that was named; else a pattern's is the bin code, and any other's the zone. */
  int column(Header header, Columns columns) {
    if (column != null) {
      return columns.named(Role.ZONE, column);
    }
    boolean fromBin = pattern != null && !header.candidates(Role.BIN, List.of()).isEmpty();
    return columns.guess(fromBin ? Role.BIN : Role.ZONE);
  }

  ZoneCells cells(int found) {
    return new ZoneCells(found, pattern);
  }

  /** Where the zones came from, for people. */
  String label(Header header, int found) {
    return header.label(found) + (pattern == null ? "" : ", cut by " + pattern);
  }
}
