package org.zoneroute.instances.internal;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table that is not blank.
 *
 * @param number its line in a text file, or its row in a sheet, from 1
 * @param cells its cells, without spaces at their ends
 * @param afterGap whether a blank row comes just before it
 * @param numbers the columns that a workbook stores as numbers, so with a decimal point
 */
public record Row(int number, List<String> cells, boolean afterGap, @Nullable BitSet numbers) {
  /** A cell, which is empty past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public boolean isNumber(int column) {
    return numbers != null && numbers.get(column);
  }

  /** The columns up to the last that is not blank. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The first column that is not blank. */
  public int start() {
    int start = 0;
    while (cells.get(start).isEmpty()) {
      start++;
    }
    return start;
  }

  /** The cells that are not blank. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** The start of the row, for a message. */
  public String quoted() {
    return Failures.quote(String.join(", ", cells.subList(0, width())));
  }
}
