package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.FileReading;
import org.zoneroute.instances.ImportResult;
import org.zoneroute.instances.OrderImport;
import org.zoneroute.instances.OrderImport.UnknownSkus;
import org.zoneroute.instances.UnknownSkuCount;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    header = "Make an instance from order files, with a given or a generated rackplan.",
    description = {
      "Detects the encoding, the separator and the columns, and prints how it read the file."
          + " Where two readings are possible, it stops and names the option that settles it.",
      "",
      "  zoneroute import orders.xlsx --rackplan racks.csv --out week.json",
      "  zoneroute import picks.csv --zone-column Aisle --from 2024-03-04 --to 2024-03-10 --out week.json",
      "  zoneroute import orders.csv --zones 21 --pick-faces 15 --out week.json",
      ""
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "ORDERS",
      arity = "1..*",
      description = "Order lines or baskets, as text, gzip or .xlsx; - for standard input.")
  private List<Path> orders;

  @Mixin private InstanceOutput output;

  @Option(
      names = "--rackplan",
      paramLabel = "FILE",
      description = "The rackplan: rows of zone,sku, or a matrix of 0 and 1.")
  private @Nullable Path rackplan;

  @Option(
      names = "--zone-column",
      paramLabel = "COLUMN",
      description = "The zone's column in the rackplan; without --rackplan, in the orders.")
  private @Nullable String zoneColumn;

  @Option(
      names = "--zone-pattern",
      paramLabel = "REGEX",
      description = "Cuts the zone out of a bin code: '^([A-Z]\\d+)-' takes A01 from A01-03-2.")
  private @Nullable String zonePattern;

  @Option(
      names = "--rackplan-sku-column",
      paramLabel = "COLUMN",
      description = "The SKU's column in the rackplan, or several.")
  private @Nullable List<String> rackplanSkuColumns;

  @Option(
      names = "--unknown-skus",
      paramLabel = "refuse|drop|place",
      description = "What becomes of SKUs that the rackplan lacks (default: refuse).")
  private UnknownSkus unknownSkus = UnknownSkus.REFUSE;

  @Option(
      names = "--zone-file",
      paramLabel = "FILE",
      description = "A table of zone, base time, pick time, pick faces and initial load.")
  private @Nullable Path zoneFile;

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

  @Mixin private OrderFileFlags orderFile;

  @Override
  public Integer call() throws IOException {
    OrderImport settings = settings();
    List<Path> inputs = new ArrayList<>(orders);
    Optional.ofNullable(rackplan).ifPresent(inputs::add);
    Optional.ofNullable(zoneFile).ifPresent(inputs::add);
    for (Path input : inputs) {
      OutputFiles.check(input.toString(), output.file());
    }
    output.check(this);
    ImportResult result;
    String files = orders.size() == 1 ? orders.get(0).toString() : orders.size() + " files";
    try (Progress progress = progress("reading " + files)) {
      result = settings.read();
      progress.update("writing " + output.file());
      output.write(result.instance());
    }
    output.report(this, result.instance(), json(result), describe(result));
    return DONE;
  }

  private OrderImport settings() {
    if (seed != null && (rackplan != null || zoneColumn != null || zonePattern != null)) {
      throw usageError(
          "--seed is for a generated rackplan; drop it, or --rackplan and the zone's column");
    }
    OrderImport settings = OrderImport.of(orders).unknownSkus(unknownSkus);
    Optional.ofNullable(rackplan).ifPresent(settings::rackplan);
    Optional.ofNullable(zoneColumn).ifPresent(settings::zoneColumn);
    Optional.ofNullable(zonePattern).ifPresent(settings::zonePattern);
    Optional.ofNullable(rackplanSkuColumns)
        .ifPresent(c -> settings.rackplanSkuColumn(c.toArray(String[]::new)));
    Optional.ofNullable(zoneFile).ifPresent(settings::zoneFile);
    Optional.ofNullable(zones).ifPresent(settings::zones);
    Optional.ofNullable(pickFaces).ifPresent(settings::pickFaces);
    Optional.ofNullable(seed).ifPresent(settings::seed);
    Optional.ofNullable(baseTime).ifPresent(settings::baseTime);
    Optional.ofNullable(pickTime).ifPresent(settings::pickTime);
    Optional.ofNullable(name).ifPresent(settings::name);
    orderFile.applyTo(settings);
    return settings;
  }

  private static TextTable describe(ImportResult result) {
    TextTable table = new TextTable();
    result.orderFiles().forEach(reading -> describe(reading, "order file", table));
    result.rackplan().ifPresent(reading -> describe(reading, "rackplan", table));
    if (result.rackplan().isEmpty()) {
      table.row("rackplan", "generated: optimal repetition factors, placed at random");
    }
    result.zoneFile().ifPresent(reading -> describe(reading, "zone file", table));
    return table;
  }

  private static void describe(FileReading reading, String what, TextTable table) {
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

  private static Json json(ImportResult result) {
    List<FileReading> files = result.orderFiles();
    UnknownSkuCount unknown = result.unknownSkus();
    return new Json()
        .put("skippedRows", files.stream().mapToLong(FileReading::skippedRows).sum())
        .put("unknownSkus", unknown.skus())
        .put("unknownLines", unknown.lines())
        .put("unknownLineShare", unknown.shareOfLines())
        .put("orderFile", json(result.orders()))
        .put("orderFiles", files.stream().map(ImportCommand::json).toList())
        .put("rackplanFile", result.rackplan().map(ImportCommand::json))
        .put("zoneFile", result.zoneFile().map(ImportCommand::json));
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
