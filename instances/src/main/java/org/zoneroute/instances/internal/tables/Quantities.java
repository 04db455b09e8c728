package org.zoneroute.instances.internal.tables;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.Limits;

/** Reads a column of units, written with a decimal point or a decimal comma. */
final class Quantities {
  /** Stands for a quantity that was rejected. */
  static final int INVALID = -1;

  private static final Pattern NEGATIVE = Pattern.compile("[-\u2212].*|.*-|\\(.*\\)");
  private static final Pattern COUNT = Pattern.compile("[-+]?(0|[1-9]\\d{0,3})([.,]0+)?");

  private final int column;
  private final Findings findings;
  private final DecimalCells decimals;

  Quantities(
      Header header,
      int column,
      @Nullable Character mark,
      Findings findings,
      boolean optionsOffered) {
    this.column = column;
    this.findings = findings;
    decimals = new DecimalCells(header, List.of(column), mark, optionsOffered);
  }

  static boolean looksLikeCount(String cell) {
    return COUNT.matcher(cell).matches();
  }

  boolean isNegative(Row row) {
    String cell = row.amount(column);
    return plain(cell) == INVALID && NEGATIVE.matcher(cell).matches();
  }

  /** The units in a row, from 0; or {@link #INVALID}, with the row rejected. */
  int read(Row row) {
    String cell = row.amount(column);
    int plain = plain(cell);
    if (plain != INVALID) {
      return plain;
    }
    if (Looks.missing(cell)) {
      findings.reject(row, "blank quantity", column);
      return INVALID;
    }
    boolean negative = isNegative(row);
    BigDecimal value =
        negative
            ? DecimalCells.any(cell.replaceAll("^[-\u2212(] ?|[-)]$", ""))
            : decimals.read(cell, row, column);
    String fault;
    if (value == null) {
      fault = "quantity is not a number";
    } else if (negative && value.signum() != 0) {
      fault = "negative quantity (a return)";
    } else if (value.compareTo(BigDecimal.valueOf(Limits.QUANTITY)) > 0) {
      fault = "quantity above the limit of " + Limits.QUANTITY;
    } else if (value.stripTrailingZeros().scale() > 0) {
      fault = "quantity is a fraction";
    } else {
      return value.intValue();
    }
    findings.reject(row, fault, column);
    return INVALID;
  }

  /** The value of up to nine digits, or {@link #INVALID}. */
  static int plain(String cell) {
    int value = 0;
    for (int i = 0; i < cell.length(); i++) {
      int digit = cell.charAt(i) - '0';
      if (digit < 0 || digit > 9 || i == 9) {
        return INVALID;
      }
      value = 10 * value + digit;
    }
    return cell.isEmpty() ? INVALID : value;
  }
}
