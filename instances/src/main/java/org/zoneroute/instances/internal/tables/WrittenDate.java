package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.DateOrder.DMY;
import static org.zoneroute.instances.DateOrder.MDY;
import static org.zoneroute.instances.DateOrder.YMD;

import java.text.Normalizer;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;

/**
 * The days that a cell could stand for. {@code 01/02/2024} has two readings, {@code 1 Feb 2024} has
 * the same one under every order, and what is no date has none. A time of day is ignored.
 *
 * @param readings the day under each order that gives one
 * @param zoned whether its time names a time zone
 * @param yearDayMonth whether it could only be a year, a day and then a month, which is not read
 */
record WrittenDate(Map<DateOrder, LocalDate> readings, boolean zoned, boolean yearDayMonth) {
  private static final WrittenDate NONE = new WrittenDate(Map.of(), false, false);
  private static final int LONGEST = 80;

  /** Years outside this range are placeholders, such as 1900 and 9999, or are not years. */
  private static final int FIRST_YEAR = 1970;

  private static final int LAST_YEAR = 2099;

  /** In English, German, French, Spanish, Italian, Dutch and Portuguese, without accents. */
  private static final List<String> MONTHS =
      List.of(
          " january januar janner janvier enero gennaio januari janeiro",
          " february februar fevrier febrero febbraio februari fevereiro",
          " march marz maerz mrz mars marzo maart mrt marco",
          " april avril abril aprile",
          " may mai mayo maggio mei maio",
          " june juni juin junio giugno junho",
          " july juli juillet julio luglio julho",
          " august aout agosto augustus",
          " september septembre septiembre settembre setembro",
          " october oktober octobre octubre ottobre outubro",
          " november novembre noviembre novembro",
          " december dezember decembre diciembre dicembre dezembro");

  /** Words that say nothing of the day: weekdays, the "th" of "5th", and joining words. */
  private static final Pattern FILLER =
      Pattern.compile(
          "(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|mo|di|mi|do|fr|sa|so|mittwoch"
              + "|(mon|diens|donners|frei|sams|sonn)tag|(lun|mar|mercre|jeu|vendre|same)di|dimanche"
              + "|lunes|martes|miercoles|jueves|viernes|sabado|domingo"
              + "|st|nd|rd|th|er|of|de|den|at|um|[\u5e74\u6708\u65e5]");

  private static final String HALF = "(?: ?(?:[ap]\\.? ?m\\b\\.?|uhr))?";
  private static final String ZONE =
      "( ?(?:z\\b|(?:utc|gmt)? ?[+-]\\d\\d?(?::?\\d\\d)?\\b|(?:utc|[a-z]{1,3}[sdem]t|mes?z)\\b)"
          + "(?: ?[\\[(].*| utc)?)?";

  /** A time: with colons anywhere, with points after the date, or in digits after a T. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?:(?<=\\d)t|(?<!\\d))\\d\\d?:\\d\\d(?::\\d\\d(?:[.,:]\\d{3,9}|[.,]\\d\\d?)?)?(?!:?\\d)"
              + "|(?<=\\d) \\d\\d?[.h]\\d\\d(?:\\.\\d\\d(?:\\.\\d+)?)?(?![.\\d])"
              + "|(?<=^\\d{8})[t _]?(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d(?:\\.\\d+)?)?(?!\\d))"
              + HALF
              + ZONE);

  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern PART = Pattern.compile("[0-9]+|\\p{L}+|[^-/.,:'_\\s\\p{Pd}]");
  private static final Pattern COMPACT = Pattern.compile("(\\d{6}|\\d{8})(\\.0)?");

  static WrittenDate parse(String cell) {
    String text = cell.length() > LONGEST ? "" : plain(cell);
    if (!Looks.hasDigit(text)) {
      return NONE;
    }
    Matcher time = TIME.matcher(text);
    boolean zoned = false;
    if (time.find()) {
      zoned = time.group(1) != null;
      text = (text.substring(0, time.start()) + " " + text.substring(time.end())).strip();
    }
    List<String> parts = parts(text);
    if (parts.size() != 3) {
      return NONE;
    }
    Map<DateOrder, LocalDate> readings = readings(parts.get(0), parts.get(1), parts.get(2));
    boolean yearDayMonth =
        readings.isEmpty()
            && parts.get(0).length() == 4
            && day(parts.get(0), parts.get(2), parts.get(1)) != null;
    return new WrittenDate(readings, zoned, yearDayMonth);
  }

  boolean isDate() {
    return !readings.isEmpty();
  }

  @Nullable LocalDate under(DateOrder order) {
    return readings.get(order);
  }

  private static String plain(String cell) {
    String decomposed = Normalizer.normalize(cell, Normalizer.Form.NFKD);
    return ACCENT.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** The numbers and words of a date, and any character that has no place in one. */
  private static List<String> parts(String text) {
    Matcher compact = COMPACT.matcher(text);
    if (compact.matches()) {
      // No month is 19 or 20, so eight digits cannot both start and end with a year.
      String digits = compact.group(1);
      int first = digits.length() == 8 && !digits.matches("\\d{4}(19|20)\\d\\d") ? 4 : 2;
      return List.of(
          digits.substring(0, first),
          digits.substring(first, first + 2),
          digits.substring(first + 2));
    }
    List<String> parts = new ArrayList<>();
    for (Matcher part = PART.matcher(text); part.find(); ) {
      if (!FILLER.matcher(part.group()).matches()) {
        parts.add(part.group());
      }
    }
    return parts;
  }

  private static Map<DateOrder, LocalDate> readings(String first, String second, String third) {
    LocalDate dayFirst = day(third, second, first);
    LocalDate monthFirst = day(third, first, second);
    LocalDate yearFirst = day(first, second, third);
    if (!Looks.integer(first)) {
      dayFirst = monthFirst;
      yearFirst = monthFirst;
    } else if (first.length() == 4) {
      dayFirst = yearFirst;
      monthFirst = yearFirst;
    } else if (!Looks.integer(second)) {
      // With the month named, only a year of two digits leaves a doubt.
      monthFirst = dayFirst;
      yearFirst = third.length() == 4 ? dayFirst : yearFirst;
    }
    Map<DateOrder, LocalDate> readings = new EnumMap<>(DateOrder.class);
    put(readings, DMY, dayFirst);
    put(readings, MDY, monthFirst);
    put(readings, YMD, yearFirst);
    return readings;
  }

  private static void put(
      Map<DateOrder, LocalDate> days, DateOrder order, @Nullable LocalDate day) {
    if (day != null) {
      days.put(order, day);
    }
  }

  private static @Nullable LocalDate day(String yearText, String monthText, String dayText) {
    int year = yearText.length() == 2 || yearText.length() == 4 ? Quantities.plain(yearText) : -1;
    if (yearText.length() == 2 && year >= 0) {
      year = FIRST_YEAR + Math.floorMod(year - FIRST_YEAR, 100);
    }
    int month = monthText.length() <= 2 ? Quantities.plain(monthText) : month(monthText);
    int day = dayText.length() <= 2 ? Quantities.plain(dayText) : -1;
    boolean valid =
        year >= FIRST_YEAR
            && year <= LAST_YEAR
            && month >= 1
            && month <= MONTHS.size()
            && YearMonth.of(year, month).isValidDay(day);
    return valid ? LocalDate.of(year, month, day) : null;
  }

  /** The one month with a name that starts so, from 1; 0 for none or, as with "jui", several. */
  private static int month(String start) {
    List<String> named = MONTHS.stream().filter(names -> names.contains(" " + start)).toList();
    return named.size() == 1 ? MONTHS.indexOf(named.get(0)) + 1 : 0;
  }
}
