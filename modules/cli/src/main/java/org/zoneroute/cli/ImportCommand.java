package org.zoneroute.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.FileReading;
import org.zoneroute.instances.ImportResult;
import org.zoneroute.instances.OrderImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Make an instance from an order file, with a given or a generated rackplan.",
    description = {
      "Detects the encoding, the separator and the columns, and prints how it read the file."
          + " Where two readings are possible, it stops and names the option that settles it.",
      "",
      "  zoneroute import orders.xlsx --rackplan racks.csv --out week.json",
      "  zoneroute import orders.csv --zones 21 --pick-faces 15 --out week.json",
      ""
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "ORDERS",
      description = "Order lines or baskets, as text, gzip or .xlsx; - for standard input.")
  private Path orders;

  @Mixin private InstanceOutput output;

  @Option(
      names = "--rackplan",
      paramLabel = "FILE",
      description = "The rackplan: rows of zone,sku, or a matrix of 0 and 1.")
  private @Nullable Path rackplan;

  @Option(names = "--zones", paramLabel = "N", description = "Generate a rackplan of N zones.")
  private @Nullable Integer zones;

  @Option(names = "--pick-faces", paramLabel = "P", description = "The most SKUs in a zone.")
  private @Nullable Integer pickFaces;

  @Option(names = "--seed", paramLabel = "N", description = "Seed of that rackplan (default: 1).")
  private @Nullable Long seed;

  @Option(names = "--base-time", paramLabel = "S", description = "Seconds a visit (default: 2).")
  private @Nullable Double baseTime;

  @Option(names = "--pick-time", paramLabel = "S", description = "Seconds a unit (default: 5).")
  private @Nullable Double pickTime;

  @Option(names = "--name", paramLabel = "TEXT", description = "The instance's name.")
  private @Nullable String name;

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

  @Option(names = "--sku-column", paramLabel = "COLUMN", description = "A name or a position.")
  private @Nullable String skuColumn;

  @Option(
      names = "--quantity-column",
      paramLabel = "COLUMN",
      description = "A name or a position; none for one unit a row.")
  private @Nullable String quantityColumn;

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
      description = "How to read a quantity such as 1.000.")
  private @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text that is not Unicode (default: windows-1252).")
  private @Nullable String encoding;

  @Option(names = "--sheet", paramLabel = "SHEET", description = "A name or a position.")
  private @Nullable String sheet;

  @Override
  public Integer call() throws IOException {
    OrderImport settings = settings();
    OutputFiles.check(orders.toString(), output.file());
    if (rackplan != null) {
      OutputFiles.check(rackplan.toString(), output.file());
    }
    output.check(this);
    ImportResult result;
    try (Progress progress = progress("reading " + orders)) {
      result = settings.read();
      progress.update("writing " + output.file());
      output.write(result.instance());
    }
    Table table = new Table();
    describe(result.orders(), "order file", table);
    result.rackplan().ifPresent(reading -> describe(reading, "rackplan", table));
    if (result.rackplan().isEmpty()) {
      table.row("rackplan", "generated: optimal repetition factors, placed at random");
    }
    Json fields =
        new Json()
            .put("skippedRows", result.orders().skippedRows())
            .put("orderFile", json(result.orders()))
            .put("rackplanFile", result.rackplan().map(ImportCommand::json));
    output.report(this, result.instance(), fields, table);
    return DONE;
  }

  private OrderImport settings() {
    if (rackplan != null && seed != null) {
      throw usageError("--seed is for a generated rackplan; drop it or --rackplan");
    }
    OrderImport settings = OrderImport.of(orders).skipInvalid(skipInvalid);
    Optional.ofNullable(rackplan).ifPresent(settings::rackplan);
    Optional.ofNullable(zones).ifPresent(settings::zones);
    Optional.ofNullable(pickFaces).ifPresent(settings::pickFaces);
    Optional.ofNullable(seed).ifPresent(settings::seed);
    Optional.ofNullable(baseTime).ifPresent(settings::baseTime);
    Optional.ofNullable(pickTime).ifPresent(settings::pickTime);
    Optional.ofNullable(name).ifPresent(settings::name);
    Optional.ofNullable(layout).map(this::layout).ifPresent(settings::layout);
    Optional.ofNullable(orderColumns)
        .ifPresent(c -> settings.orderColumn(c.toArray(String[]::new)));
    Optional.ofNullable(skuColumn).ifPresent(settings::skuColumn);
    Optional.ofNullable(quantityColumn).ifPresent(settings::quantityColumn);
    Optional.ofNullable(headerRow).ifPresent(settings::headerRow);
    Optional.ofNullable(separator).ifPresent(c -> settings.separator(character(c, "--separator")));
    Optional.ofNullable(decimalMark)
        .ifPresent(c -> settings.decimalMark(character(c, "--decimal-mark")));
    Optional.ofNullable(encoding).map(this::charset).ifPresent(settings::encoding);
    Optional.ofNullable(sheet).ifPresent(settings::sheet);
    return settings;
  }

  private OrderImport.Layout layout(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "lines" -> OrderImport.Layout.LINES;
      case "baskets" -> OrderImport.Layout.BASKETS;
      default -> throw usageError("--layout is \"" + word + "\"; use lines or baskets");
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
          throw usageError(option + " is \"" + word + "\"; use one character or its name");
        }
        yield word.charAt(0);
      }
    };
  }

  private Charset charset(String word) {
    try {
      return Charset.forName(word);
    } catch (IllegalArgumentException e) {
      throw usageError("--encoding \"" + word + "\" is unknown; use a name such as windows-1250");
    }
  }

  private static void describe(FileReading reading, String what, Table table) {
    table.row(what, reading.file()).row("  format", reading.format());
    if (!reading.separator().isEmpty()) {
      table.row("  encoding", reading.encoding()).row("  separator", reading.separator());
    }
    table.row("  layout", reading.layout());
    reading.columns().forEach((role, column) -> table.row("  " + role, column));
    long skipped = reading.skippedRows();
    table.row(
        "  rows", reading.rows() + " used" + (skipped > 0 ? ", " + skipped + " skipped" : ""));
    reading.notes().forEach(note -> table.row("  note", note));
  }

  private static Json json(FileReading reading) {
    return new Json()
        .put("file", reading.file())
        .put("format", reading.format())
        .put("encoding", reading.encoding())
        .put("separator", reading.separator())
        .put("layout", reading.layout())
        .put("columns", reading.columns())
        .put("rows", reading.rows())
        .put("skippedRows", reading.skippedRows())
        .put("notes", reading.notes());
  }
}
