package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/** Reads numbers from 0 up that are written with a decimal point or a decimal comma. */
final class DecimalCells {
  private static final char UNKNOWN = '?';
  private static final int LONGEST = 50;
  private static final Pattern WITH_POINT = number("\\.", ",");
  private static final Pattern WITH_COMMA = number(",", "\\.");

  private final Header header;
  private final boolean optionsOffered;
  private final char mark;

  /** Takes the mark that is given, or else the one that these columns show. */
  DecimalCells(
      Header header, List<Integer> columns, @Nullable Character mark, boolean optionsOffered) {
    this.header = header;
    this.optionsOffered = optionsOffered;
    this.mark = mark == null ? evidentMark(header.data(), columns) : mark;
  }

  /** The number in a text under either mark, or null. */
  static @Nullable BigDecimal any(String text) {
    BigDecimal point = parse(text, '.');
    return point == null ? parse(text, ',') : point;
  }

  /** The number in the text of a cell, or null. One such as 1.000 needs a known mark. */
  @Nullable BigDecimal read(String text, Row row, int column) {
    BigDecimal point = parse(text, '.');
    BigDecimal comma = parse(text, ',');
    if (point == null || comma == null || point.compareTo(comma) == 0 || row.isNumber(column)) {
      return point == null ? comma : point;
    }
    if (mark == UNKNOWN) {
      throw new InvalidInputException(
          "%s: %s in %s is %s with a decimal point and %s with a decimal comma; %s"
              .formatted(
                  header.table().place(row.number()),
                  quote(row.cell(column)),
                  header.label(column),
                  point.stripTrailingZeros().toPlainString(),
                  comma.stripTrailingZeros().toPlainString(),
                  optionsOffered
                      ? "give --decimal-mark point or --decimal-mark comma"
                      : "write it in digits alone"));
    }
    return mark == '.' ? point : comma;
  }

  /** The mark that cells such as 2,5 show, if they all agree. */
  private static char evidentMark(List<Row> rows, List<Integer> columns) {
    boolean point = false;
    boolean comma = false;
    for (Row row : rows) {
      for (int column : columns) {
        if (!row.isNumber(column) && Quantities.plain(row.cell(column)) == Quantities.INVALID) {
          boolean fitsPoint = parse(row.cell(column), '.') != null;
          boolean fitsComma = parse(row.cell(column), ',') != null;
          point |= fitsPoint && !fitsComma;
          comma |= fitsComma && !fitsPoint;
        }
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
