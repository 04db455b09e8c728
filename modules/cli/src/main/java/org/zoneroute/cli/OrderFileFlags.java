package org.zoneroute.cli;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;
import org.zoneroute.instances.OrderImport;
import org.zoneroute.problem.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of {@code import} that say which rows to keep, and how to read an order file. */
final class OrderFileFlags {
  @Option(names = "--from", paramLabel = "DATE", description = "The first day, as 2024-03-01.")
  private @Nullable String from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day, which is included.")
  private @Nullable String to;

  @Option(names = "--date-column", paramLabel = "COLUMN", description = "A name or a position.")
  private @Nullable String dateColumn;

  @Option(
      names = "--date-order",
      paramLabel = "dmy|mdy|ymd",
      description = "How to read a date such as 01/02/2024.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--layout",
      paramLabel = "lines|baskets",
      description = "Whether a row is an order line, or a whole order with a cell a unit.")
  private @Nullable String layout;

  @Option(
      names = "--order-column",
      paramLabel = "COLUMN",
      description = "A name, or a position from 1. For a key of several columns: date,number.")
  private @Nullable List<String> orderColumns;

  @Option(
      names = "--sku-column",
      paramLabel = "COLUMN",
      description = "A name or a position. For a SKU of several columns: model,size.")
  private @Nullable List<String> skuColumns;

  @Option(
      names = "--quantity-column",
      paramLabel = "COLUMN",
      description = "A name or a position; none for one unit a row.")
  private @Nullable String quantityColumn;

  @Option(
      names = "--line-column",
      paramLabel = "COLUMN",
      description = "The line's id, so that a line on several rows counts once; or none.")
  private @Nullable String lineColumn;

  @Option(names = "--fill-down", description = "A blank order id is that of the row above.")
  private boolean fillDown;

  @Option(
      names = "--skip-invalid",
      description = "Drop and count rows with returns, fractions or blank cells.")
  private boolean skipInvalid;

  @Option(names = "--header-row", paramLabel = "N", description = "The header's line; 0 for none.")
  private @Nullable Integer headerRow;

  @Option(
      names = "--separator",
      paramLabel = "C",
      description = "comma, semicolon, tab, space, or any one character.")
  private @Nullable String separator;

  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read a number such as 1.000.")
  private @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode (default: windows-1252).")
  private @Nullable String encoding;

  @Option(names = "--sheet", paramLabel = "SHEET", description = "A name or a position.")
  private @Nullable String sheet;

  void applyTo(OrderImport settings) {
    settings.skipInvalid(skipInvalid).fillDown(fillDown);
    Optional.ofNullable(from).ifPresent(day -> settings.from(date(day, "--from")));
    Optional.ofNullable(to).ifPresent(day -> settings.to(date(day, "--to")));
    Optional.ofNullable(dateColumn).ifPresent(settings::dateColumn);
    Optional.ofNullable(dateOrder).ifPresent(settings::dateOrder);
    Optional.ofNullable(layout).map(this::layout).ifPresent(settings::layout);
    Optional.ofNullable(orderColumns)
        .ifPresent(c -> settings.orderColumn(c.toArray(String[]::new)));
    Optional.ofNullable(skuColumns).ifPresent(c -> settings.skuColumn(c.toArray(String[]::new)));
    Optional.ofNullable(lineColumn).ifPresent(settings::lineColumn);
    Optional.ofNullable(quantityColumn).ifPresent(settings::quantityColumn);
    Optional.ofNullable(headerRow).ifPresent(settings::headerRow);
    Optional.ofNullable(separator).ifPresent(c -> settings.separator(character(c, "--separator")));
    Optional.ofNullable(decimalMark)
        .ifPresent(c -> settings.decimalMark(character(c, "--decimal-mark")));
    Optional.ofNullable(encoding).map(this::charset).ifPresent(settings::encoding);
    Optional.ofNullable(sheet).ifPresent(settings::sheet);
  }

  private LocalDate date(String word, String option) {
    try {
      return LocalDate.parse(word);
    } catch (DateTimeParseException e) {
      throw new InvalidInputException(
          option + " is \"" + word + "\"; give a day as year-month-day, such as 2024-03-01", e);
    }
  }

  private OrderImport.Layout layout(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "lines" -> OrderImport.Layout.LINES;
      case "baskets" -> OrderImport.Layout.BASKETS;
      default ->
          throw new InvalidInputException("--layout is \"" + word + "\"; use lines or baskets");
    };
  }

  private char character(String word, String option) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "point" -> '.';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      default -> {
        if (word.length() != 1) {
          throw new InvalidInputException(
              option + " is \"" + word + "\"; use one character or its name");
        }
        yield word.charAt(0);
      }
    };
  }

  private Charset charset(String word) {
    try {
      return Charset.forName(word);
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          "--encoding \"" + word + "\" is unknown; use a name such as windows-1250");
    }
  }
}
