package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** Reads a column of units, written with a decimal point or a decimal comma. */
final class Quantities {
  /** Stands for a quantity that was rejected. */
  static final int INVALID = -1;

  private static final char UNKNOWN = '?';
  private static final int LONGEST = 50;
  private static final Pattern WITH_POINT = number("\\.", ",");
  private static final Pattern WITH_COMMA = number(",", "\\.");
  private static final Pattern NEGATIVE = Pattern.compile("[-\u2212].*|.*-|\\(.*\\)");
  private static final Pattern COUNT = Pattern.compile("[-+]?(0|[1-9]\\d{0,3})([.,]0+)?");

  private final int column;
  private final Findings findings;
  private final boolean optionsOffered;
  private final char mark;

  Quantities(
      Header header,
      int column,
      @Nullable Character mark,
      Findings findings,
      boolean optionsOffered) {
    this.column = column;
    this.findings = findings;
    this.optionsOffered = optionsOffered;
    this.mark = mark == null ? evidentMark(header.data(), column) : mark;
  }

  static boolean looksLikeCount(String cell) {
    return COUNT.matcher(cell).matches();
  }

  /** The units in a row, from 0; or {@link #INVALID}, with the row rejected. */
  int read(Row row) {
    String cell = row.amount(column);
    int plain = plain(cell);
    if (plain != INVALID) {
      return plain;
    }
    if (Looks.missing(cell)) {
      findings.reject(row, "blank quantity");
      return INVALID;
    }
    boolean negative = NEGATIVE.matcher(cell).matches();
    String digits = negative ? cell.replaceAll("^[-\u2212(] ?|[-)]$", "") : cell;
    BigDecimal point = parse(digits, '.');
    BigDecimal comma = parse(digits, ',');
    BigDecimal value = point == null ? comma : point;
    if (point != null && comma != null && point.compareTo(comma) != 0 && !negative) {
      value = (row.isNumber(column) ? '.' : requireMark(row, point, comma)) == '.' ? point : comma;
    }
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
    findings.reject(row, fault, () -> quote(cell) + " in " + row.quoted());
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

  private char requireMark(Row row, BigDecimal point, BigDecimal comma) {
    if (mark == UNKNOWN) {
      throw new InvalidInputException(
          "%s: the quantity %s is %s with a decimal point and %s with a decimal comma; %s"
              .formatted(
                  findings.table().place(row.number()),
                  quote(row.cell(column)),
                  point.stripTrailingZeros().toPlainString(),
                  comma.stripTrailingZeros().toPlainString(),
                  optionsOffered
                      ? "give --decimal-mark point or --decimal-mark comma"
                      : "write it in digits alone"));
    }
    return mark;
  }

  /** The mark that cells such as 2,5 show, if they all agree. */
  private static char evidentMark(List<Row> rows, int column) {
    boolean point = false;
    boolean comma = false;
    for (Row row : rows) {
      if (!row.isNumber(column) && plain(row.cell(column)) == INVALID) {
        boolean fitsPoint = parse(row.cell(column), '.') != null;
        boolean fitsComma = parse(row.cell(column), ',') != null;
        point |= fitsPoint && !fitsComma;
        comma |= fitsComma && !fitsPoint;
      }
    }
    if (point == comma) {
      return UNKNOWN;
    }
    return point ? '.' : ',';
  }

  private static @Nullable BigDecimal parse(String text, char mark) {
    if (text.length() > LONGEST
        || !(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      return null;
    }
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == mark || "0123456789eE+-".indexOf(c) >= 0) {
        digits.append(c == mark ? '.' : c);
      }
    }
    return new BigDecimal(digits.toString());
  }

  private static Pattern number(String mark, String grouping) {
    String grouped = "[1-9]\\d{0,2}([" + grouping + " '\u2019\u00a0\u202f]\\d{3})+";
    return Pattern.compile(
        "\\+?((\\d+|" + grouped + ")(" + mark + "\\d*)?|" + mark + "\\d+)([eE][-+]?\\d{1,3})?");
  }
}
