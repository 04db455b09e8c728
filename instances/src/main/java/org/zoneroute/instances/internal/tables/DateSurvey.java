package org.zoneroute.instances.internal.tables;

import static java.util.stream.Collectors.joining;
import static org.zoneroute.instances.DateOrder.DMY;
import static org.zoneroute.instances.DateOrder.MDY;
import static org.zoneroute.instances.internal.Failures.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/** The distinct dates of a whole column, and the order of day, month and year that they show. */
final class DateSurvey {
  /**
   * Read year first, 13.03.24 to 17.03.24 are 24 March of five different years. No export looks
   * like that, so an order that needs so many years loses to one that needs at most {@link
   * #FEW_YEARS}.
   */
  private static final int MANY_YEARS = 5;

  private static final int FEW_YEARS = 2;

  private final Header header;
  private final int column;
  private final Map<WrittenDate, Example> dates = new LinkedHashMap<>();

  /** The first cell with some date, and whether a workbook stores it as a date, not as text. */
  private record Example(WrittenDate date, int row, String cell, boolean stored) {}

  DateSurvey(Header header, int column) {
    this.header = header;
    this.column = column;
  }

  void add(Row row, WrittenDate date) {
    if ((date.isDate() || date.yearDayMonth()) && !dates.containsKey(date)) {
      String cell = row.cell(column);
      boolean stored = row.isNumber(column) && row.amount(column).contains("-");
      dates.put(date, new Example(date, row.number(), cell, stored));
    }
  }

  /** The one order that fits every date. Skipping the dates that misfit could misread the rest. */
  DateOrder order(@Nullable DateOrder given) {
    refuseHalfConverted(Example::stored, "");
    if (given != null) {
      Optional<Example> misfit = misfit(given);
      if (misfit.isPresent()) {
        throw refusal(
            "%s is not %s; correct it, or --date-order"
                .formatted(name(misfit.get()), words(given)));
      }
      return given;
    }
    refuseHalfConverted(
        example -> example.date().isDate() && !isAmbiguous(example.date()),
        ", or give --date-order for the others if those are right");
    Optional<Example> backward = first(example -> example.date().yearDayMonth());
    if (backward.isPresent()) {
      throw refusal(
          name(backward.get())
              + " has its day between year and month; write dates as year, month, day, or give"
              + " --date-order ymd if the others are");
    }
    List<DateOrder> fitting = fitting();
    DateOrder order = fitting.get(0);
    Optional<Example> doubt = first(example -> readings(example, fitting).size() > 1);
    if (doubt.isPresent()) {
      throw refusal(
          "no date shows which part is the day: %s could be %s"
              .formatted(name(doubt.get()), choices(doubt.get(), fitting)));
    }
    return order;
  }

  /** The first and the last day and how they were read, for people. */
  String describe(DateOrder order) {
    List<LocalDate> days = days(order).sorted().toList();
    if (days.isEmpty()) {
      return "no dates";
    }
    boolean matters = first(example -> isAmbiguous(example.date())).isPresent();
    return "%s to %s%s"
        .formatted(
            days.get(0), days.get(days.size() - 1), matters ? ", read as " + words(order) : "");
  }

  /** Whether some date is written day first or month first, so that files can disagree. */
  boolean hasNumberedMonths() {
    return first(example -> !Objects.equals(example.date().under(DMY), example.date().under(MDY)))
        .isPresent();
  }

  boolean hasTimeZones() {
    return first(example -> example.date().zoned()).isPresent();
  }

  static String words(DateOrder order) {
    return switch (order) {
      case DMY -> "day, month, year";
      case MDY -> "month, day, year";
      case YMD -> "year, month, day";
    };
  }

  private List<DateOrder> fitting() {
    List<DateOrder> fitting = new ArrayList<>();
    List<String> misfits = new ArrayList<>();
    for (DateOrder order : DateOrder.values()) {
      misfit(order)
          .ifPresentOrElse(
              example -> misfits.add("\n  " + name(example) + " is not " + words(order)),
              () -> fitting.add(order));
    }
    if (fitting.isEmpty()) {
      throw refusal(
          "the dates are written in different ways; write them all alike"
              + String.join("", misfits));
    }
    if (fitting.stream().anyMatch(order -> years(order) <= FEW_YEARS)) {
      fitting.removeIf(order -> years(order) >= MANY_YEARS);
    }
    return fitting;
  }

  /**
   * A spreadsheet that expects the month first turns 01/03/2024 into a date cell of 3 January, and
   * leaves 13/03/2024 as text. The converted cells look sound, even once saved as text.
   */
  private void refuseHalfConverted(Predicate<Example> converted, String otherFix) {
    // 03/03/2024 is the same under any order, whether it was converted or not.
    List<Example> sound =
        dates.values().stream().filter(converted).filter(DateSurvey::wouldChange).toList();
    Optional<Example> left =
        first(
            example -> (example.date().under(DMY) == null) != (example.date().under(MDY) == null));
    boolean swappable =
        sound.stream()
            .flatMap(example -> example.date().readings().values().stream())
            .allMatch(DateSurvey::couldBeMonth);
    if (!sound.isEmpty() && left.isPresent() && swappable) {
      throw refusal(
          ("only days up to 12 are written like %s, and later ones like %s, so a spreadsheet may"
                  + " have swapped day and month in the former; import the file as it was exported%s")
              .formatted(name(sound.get(0)), name(left.get()), otherFix));
    }
  }

  private static boolean wouldChange(Example example) {
    LocalDate day = example.date().under(DMY);
    return day != null && day.getDayOfMonth() != day.getMonthValue();
  }

  private static boolean couldBeMonth(LocalDate day) {
    return day.getDayOfMonth() <= 12;
  }

  private static boolean isAmbiguous(WrittenDate date) {
    return Stream.of(DateOrder.values()).map(date::under).distinct().count() > 1;
  }

  private static Map<LocalDate, DateOrder> readings(Example example, List<DateOrder> orders) {
    Map<LocalDate, DateOrder> readings = new LinkedHashMap<>();
    orders.forEach(order -> readings.putIfAbsent(example.date().under(order), order));
    return readings;
  }

  private static String choices(Example example, List<DateOrder> orders) {
    return orders.stream()
        .map(
            order ->
                "%s (--date-order %s)"
                    .formatted(example.date().under(order), order.name().toLowerCase(Locale.ROOT)))
        .collect(joining(" or "));
  }

  private Optional<Example> misfit(DateOrder order) {
    return first(example -> example.date().isDate() && example.date().under(order) == null);
  }

  private long years(DateOrder order) {
    return days(order).map(LocalDate::getYear).distinct().count();
  }

  private Stream<LocalDate> days(DateOrder order) {
    return dates.keySet().stream().map(date -> date.under(order)).filter(Objects::nonNull);
  }

  private Optional<Example> first(Predicate<Example> test) {
    return dates.values().stream().filter(test).findFirst();
  }

  private String name(Example example) {
    return quote(example.cell()) + " in " + header.table().place(example.row());
  }

  private InvalidInputException refusal(String message) {
    return new InvalidInputException(header.label(column) + ": " + message);
  }
}
