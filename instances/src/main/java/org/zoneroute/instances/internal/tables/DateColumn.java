package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/** Tells the rows of a period from the others, by a column of dates that it first reads whole. */
final class DateColumn {
  /** The cells that show whether a column with an unknown name holds dates. */
  private static final int TRIED = 20;

  /** Parsing is slow and dates repeat, so this many cells are remembered. */
  private static final int REMEMBERED = 10_000;

  private final int column;
  private final Period period;
  private final Findings findings;
  private final Map<String, WrittenDate> parsed = new HashMap<>();
  private final DateSurvey survey;
  private final DateOrder order;

  /**
   * Settles how the dates are written.
   *
   * @param isLine whether a row is an order line; the date in a remark may be written otherwise
   */
  DateColumn(Header header, int column, Predicate<Row> isLine, Period period, Findings findings)
      throws IOException {
    this.column = column;
    this.period = period;
    this.findings = findings;
    survey = new DateSurvey(header, column);
    header
        .table()
        .scan(
            row -> {
              if (row.number() > header.lastRow() && isLine.test(row)) {
                survey.add(row, parse(row));
              }
              return true;
            });
    order = survey.order(period.order());
    findings.columns().put(Role.DATE.noun(), header.label(column) + ": " + dates());
    if (survey.hasTimeZones()) {
      findings.note("times name a time zone; each day is taken as written, not converted");
    }
  }

  /** The columns that hold dates, by their names or their first cells. */
  static List<Integer> candidates(Header header) {
    return IntStream.range(0, header.width())
        .filter(column -> !header.isEmpty(column))
        .filter(column -> Role.DATE.rank(header.name(column)) >= 0 || holdsDates(header, column))
        .boxed()
        .toList();
  }

  /** The one column of dates. */
  static int only(Header header, List<Integer> candidates) {
    if (candidates.size() != 1) {
      throw new InvalidInputException(
          candidates.isEmpty()
              ? "no column is known to hold the date that --from and --to need; choose with"
                  + " --date-column"
                  + header.among(List.of())
              : header.labels(candidates) + " could each be the date; choose with --date-column");
    }
    return candidates.get(0);
  }

  int column() {
    return column;
  }

  /** The days that the column spans, for people. */
  String dates() {
    return survey.describe(order);
  }

  /** Whether the day or the month comes first; null if the months are plain to see. */
  @Nullable DateOrder numberedOrder() {
    return survey.hasNumberedMonths() ? order : null;
  }

  boolean isOutside(Row row) {
    LocalDate day = parse(row).under(order);
    return day != null && !period.includes(day);
  }

  /** Whether a row has a date; if not, it is rejected. */
  boolean accepts(Row row) {
    if (parse(row).isDate()) {
      return true;
    }
    String cell = row.cell(column);
    String fault = "not a date with day, month and year";
    if (Looks.missing(cell)) {
      fault = "blank date";
    } else if (cell.matches("\\d{5}([.,]\\d+)?")) {
      fault = "a count of days, not a date (format the column as dates)";
    }
    findings.reject(row, fault, column);
    return false;
  }

  private WrittenDate parse(Row row) {
    if (parsed.size() > REMEMBERED) {
      parsed.clear();
    }
    return parsed.computeIfAbsent(row.cell(column), WrittenDate::parse);
  }

  /** Digits alone are dates only under a date's name. Ids look the same, as may a bin's code. */
  private static boolean holdsDates(Header header, int column) {
    if (Stream.of(Role.BIN, Role.SKU).anyMatch(role -> role.rank(header.name(column)) >= 0)) {
      return false;
    }
    List<Row> rows =
        header.data().stream()
            .filter(row -> !Looks.missing(row.cell(column)))
            .limit(TRIED)
            .toList();
    return Looks.share(
            rows,
            row -> !Looks.integer(row.cell(column)) && WrittenDate.parse(row.cell(column)).isDate())
        > 0.8;
  }
}
