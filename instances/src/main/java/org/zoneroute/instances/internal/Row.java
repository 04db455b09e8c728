package org.zoneroute.instances.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A row of a table that is not blank.
 *
 * @param number its line in a text file, or its row in a sheet, from 1
 * @param cells its cells, without spaces at their ends
 * @param afterGap whether a blank row comes just before it
 * @param numbers by column, what a workbook stores as a number or a date; otherwise empty
 */
public record Row(int number, List<String> cells, boolean afterGap, List<String> numbers) {
  /** A cell, which is empty past the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Whether a workbook stores the cell as a number, so with a decimal point, or as a date. */
  public boolean isNumber(int column) {
    return column < numbers.size() && !numbers.get(column).isEmpty();
  }

  /** A cell as an amount: without the zeros and the text that a workbook's format adds. */
  public String amount(int column) {
    return isNumber(column) ? numbers.get(column) : cell(column);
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

  /** A copy with another text in one cell. */
  public Row with(int column, String text) {
    List<String> changed = new ArrayList<>(cells);
    while (changed.size() <= column) {
      changed.add("");
    }
    changed.set(column, text);
    return new Row(number, changed, afterGap, numbers);
  }
}
