package org.zoneroute.instances.internal.tables;

import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;

/**
 * Reads the zone of each row.
 *
 * @param column the column of the zone or the bin code
 * @param pattern what cuts the zone out of a cell; null takes it whole
 */
record ZoneCells(int column, @Nullable ZonePattern pattern) {
  /** A row's zone, or null. */
  @Nullable String zone(Row row) {
    String cell = row.cell(column);
    if (Looks.missing(cell) || Ids.isRounded(cell)) {
      return null;
    }
    return pattern == null ? Ids.of(cell) : pattern.cut(Ids.of(cell));
  }

  /** Whether a row has a zone; if not, it is rejected. */
  boolean accepts(Row row, Findings findings) {
    if (!Ids.accepts(row, column, Role.ZONE, findings)) {
      return false;
    }
    if (zone(row) == null) {
      findings.reject(row, "no match for --zone-pattern", column);
      return false;
    }
    return true;
  }
}
