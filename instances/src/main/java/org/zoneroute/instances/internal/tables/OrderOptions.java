package org.zoneroute.instances.internal.tables;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the rows of an order file; null or empty leaves it to detection.
 *
 * @param baskets whether a row is a whole order rather than one line
 * @param orderColumns the columns that together are the order's key
 * @param skuColumns the columns that together are the SKU
 * @param quantityColumn the quantity's column, or "none"
 * @param lineColumn the column of the line's id, or "none"
 * @param headerRow the header's row, or 0 for none
 * @param decimalMark a point or a comma
 * @param skipInvalid whether invalid rows are dropped rather than refused
 * @param fillDown whether a blank order is that of the row above
 * @param period the days to keep
 * @param zones where the rackplan has its zones
 * @param ownRackplan whether the order file is the rackplan
 */
public record OrderOptions(
    @Nullable Boolean baskets,
    List<String> orderColumns,
    List<String> skuColumns,
    @Nullable String quantityColumn,
    @Nullable String lineColumn,
    @Nullable Integer headerRow,
    @Nullable Character decimalMark,
    boolean skipInvalid,
    boolean fillDown,
    Period period,
    ZoneOptions zones,
    OwnRackplan ownRackplan) {
  /** Whether the order file is the rackplan. */
  public enum OwnRackplan {
    NO,
    YES,
    /** The rackplan is the same file, but may be another of its sheets. */
    IF_IT_HAS_ZONES
  }

  static boolean isNone(@Nullable String column) {
    return "none".equalsIgnoreCase(column);
  }

  boolean namesColumns() {
    return !orderColumns.isEmpty() || !skuColumns.isEmpty() || quantityColumn != null;
  }

  /** Whether an option was given that only a row an order line can follow. */
  boolean needsLines() {
    return !skuColumns.isEmpty()
        || quantityColumn != null
        || lineColumn != null
        || fillDown
        || period.isLimited()
        || ownRackplan == OwnRackplan.YES;
  }

  boolean takesZonesFrom(Header header) {
    return ownRackplan == OwnRackplan.YES
        || (ownRackplan == OwnRackplan.IF_IT_HAS_ZONES && zones.isIn(header.names()));
  }

  /** The columns that were given by their position, from 0. */
  List<Integer> positions() {
    String zone = ownRackplan == OwnRackplan.NO ? null : zones.column();
    return Stream.of(
            orderColumns.stream(),
            skuColumns.stream(),
            Stream.of(quantityColumn, lineColumn, period.column(), zone).filter(Objects::nonNull))
        .flatMap(given -> given)
        .flatMap(given -> OrderHeaders.split(given, List.of()).stream())
        .map(given -> Quantities.plain(given) - 1)
        .filter(column -> column >= 0)
        .toList();
  }
}
