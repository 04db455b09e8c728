package org.zoneroute.instances.internal.tables;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about the rows of an order file; null or empty leaves it to detection.
 *
 * @param baskets whether a row is a whole order rather than one line
 * @param orderColumns the columns that together are the order's key
 * @param skuColumn the SKU's column
 * @param quantityColumn the quantity's column, or "none"
 * @param headerRow the header's row, or 0 for none
 * @param decimalMark a point or a comma
 * @param skipInvalid whether invalid rows are dropped rather than refused
 */
public record OrderOptions(
    @Nullable Boolean baskets,
    List<String> orderColumns,
    @Nullable String skuColumn,
    @Nullable String quantityColumn,
    @Nullable Integer headerRow,
    @Nullable Character decimalMark,
    boolean skipInvalid) {
  boolean saysNoQuantity() {
    return "none".equalsIgnoreCase(quantityColumn);
  }

  boolean namesColumns() {
    return !orderColumns.isEmpty() || skuColumn != null || quantityColumn != null;
  }
}
