package org.zoneroute.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns, for people. */
final class TextTable {
  private final List<String[]> rows = new ArrayList<>();
  private final int[] rightAligned;

  /** A table whose given columns, counted from 0, are aligned right. */
  TextTable(int... rightAligned) {
    this.rightAligned = rightAligned.clone();
  }

  TextTable row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> printable(cell.toString())).toArray(String[]::new));
    return this;
  }

  List<List<String>> rows() {
    return rows.stream().map(List::of).toList();
  }

  void print(PrintWriter out) {
    int[] widths = new int[rows.stream().mapToInt(row -> row.length).max().orElse(0)];
    for (String[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        widths[column] = Math.max(widths[column], row[column].length());
      }
    }
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.length; column++) {
        String padding = " ".repeat(widths[column] - row[column].length());
        line.append(isRightAligned(column) ? padding + row[column] : row[column] + padding);
        line.append("  ");
      }
      out.println(line.toString().stripTrailing());
    }
  }

  private boolean isRightAligned(int column) {
    return Arrays.stream(rightAligned).anyMatch(right -> right == column);
  }

  /** A number with at most so many decimals, the same in every locale. */
  static String number(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    return BigDecimal.valueOf(value)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A fraction as a percentage with at most so many decimals. */
  static String percent(double fraction, int decimals) {
    return number(100 * fraction, decimals) + "%";
  }

  /** The text with control characters spelled out, so that a name cannot command the terminal. */
  static String printable(String text) {
    StringBuilder printable = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        printable.append("\\x%02x".formatted((int) c));
      } else {
        printable.append(c);
      }
    }
    return printable.toString();
  }
}
