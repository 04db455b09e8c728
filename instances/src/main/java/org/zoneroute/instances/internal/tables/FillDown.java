package org.zoneroute.instances.internal.tables;

import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/**
 * Exports that give an order's id on its first row only. Under {@code --fill-down} the rows below
 * get that id and its date; otherwise such a file is recognised, so that the option can be advised.
 */
final class FillDown {
  /** Under --skip-invalid, a larger share of rows without an id is not taken for stray faults. */
  private static final double MOST_SKIPPED = 0.2;

  private final boolean enabled;
  private final IdColumns order;
  private final int skuColumn;
  private final int dateColumn;
  private @Nullable Row above;
  private long lines;
  private long withoutId;
  private int firstWithoutId;
  private boolean idRepeats;
  private boolean dateOnce;

  /**
   * Starts above the first row.
   *
   * @param dateColumn the column of a period's dates, or {@link Columns#NONE}
   */
  FillDown(boolean enabled, IdColumns order, int skuColumn, int dateColumn) {
    this.enabled = enabled;
    this.order = order;
    this.skuColumn = skuColumn;
    this.dateColumn = dateColumn;
  }

  /** Whether a row is a line of the order above, however much it looks like a remark. */
  boolean continues(Row row) {
    return enabled && lacksId(row) && isLine(row);
  }

  /** Takes each row of data in turn, and returns it with what it inherits. */
  Row next(Row row) {
    Row previous = above;
    Row filled = row;
    if (isLine(row)) {
      lines++;
      filled = previous == null ? row : below(previous, row);
    }
    if (Looks.total(row.cell(order.first()))) {
      above = null;
    } else if (blankParts(row) < order.all().size()) {
      above = filled;
    }
    return filled;
  }

  /** Refuses a file that needs the option, or else mentions it where it might help. */
  void advise(Header header, Findings findings, boolean skipInvalid) {
    if (withoutId > 0 && !idRepeats) {
      if (!skipInvalid || (withoutId > 1 && withoutId > MOST_SKIPPED * lines)) {
        throw new InvalidInputException(
            ("%s is blank in %s of %s rows, the first at %s, and no id stands on two rows running;"
                    + " if an order has its id on its first row only, give --fill-down; otherwise"
                    + " complete or remove those rows")
                .formatted(
                    header.labels(order.all()),
                    withoutId,
                    lines,
                    header.table().place(firstWithoutId)));
      }
    }
    if (withoutId > 0 || dateOnce) {
      findings.hint(
          "if a blank %s means that of the row above, give --fill-down"
              .formatted(withoutId > 0 ? "order" : "date"));
    }
  }

  private Row below(Row previous, Row row) {
    boolean sameOrder = true;
    for (int column : order.all()) {
      sameOrder &= row.cell(column).isEmpty() || row.cell(column).equals(previous.cell(column));
    }
    boolean lacksDate = sameOrder && dateColumn != Columns.NONE && row.cell(dateColumn).isEmpty();
    if (!enabled) {
      if (lacksId(row) && withoutId++ == 0) {
        firstWithoutId = row.number();
      }
      idRepeats |= sameOrder && !lacksId(row);
      dateOnce |= lacksDate;
      return row;
    }
    Row filled = lacksDate ? row.with(dateColumn, previous.cell(dateColumn)) : row;
    for (int column : order.all()) {
      filled = filled.cell(column).isEmpty() ? filled.with(column, previous.cell(column)) : filled;
    }
    return filled;
  }

  private boolean lacksId(Row row) {
    return blankParts(row) > 0;
  }

  /** How many of the order id's columns a row leaves blank. */
  private int blankParts(Row row) {
    int blank = 0;
    for (int column : order.all()) {
      blank += row.cell(column).isEmpty() ? 1 : 0;
    }
    return blank;
  }

  /** Whether a row names a SKU, and is neither a total nor a remark that is set apart. */
  private boolean isLine(Row row) {
    String sku = row.cell(skuColumn);
    return !sku.isEmpty() && !Looks.total(sku) && !(row.afterGap() && row.filled().size() == 1);
  }
}
