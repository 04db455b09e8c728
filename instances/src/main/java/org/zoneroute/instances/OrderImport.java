package org.zoneroute.instances;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.tables.OrderBook;
import org.zoneroute.instances.internal.tables.OrderFile;
import org.zoneroute.instances.internal.tables.OrderOptions;
import org.zoneroute.instances.internal.tables.RackplanFile;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;

/**
 * Makes an instance from an order file and a rackplan, which is either {@linkplain #rackplan given}
 * or generated from {@link #zones} and {@link #pickFaces}.
 *
 * <p>Whatever is not set is detected. Where a file can be read in two ways, {@link #read} throws
 * {@link InvalidInputException} and names the command-line option that settles it; each has a
 * method of the same name here. Not thread-safe.
 */
public final class OrderImport {
  /** What a row of an order file is. */
  public enum Layout {
    /** An order line: an order, a SKU and perhaps a quantity. */
    LINES,
    /** A whole order, with a cell a unit. */
    BASKETS
  }

  private final Path orders;
  private @Nullable Path rackplan;
  private @Nullable Integer zones;
  private @Nullable Integer pickFaces;
  private long seed = 1;
  private double baseTime = 2;
  private double pickTime = 5;
  private @Nullable String name;
  private @Nullable Boolean baskets;
  private List<String> orderColumns = List.of();
  private @Nullable String skuColumn;
  private @Nullable String quantityColumn;
  private @Nullable Integer headerRow;
  private @Nullable Character decimalMark;
  private @Nullable Character separator;
  private @Nullable Charset encoding;
  private @Nullable String sheet;
  private boolean skipInvalid;

  private OrderImport(Path orders) {
    this.orders = orders;
  }

  /** Starts from a text file, plain or gzip, or an .xlsx workbook; {@code -} is standard input. */
  public static OrderImport of(Path orders) {
    return new OrderImport(orders);
  }

  /** Takes the rackplan from a file: rows of zone and SKU, or a matrix of 0 and 1. */
  public OrderImport rackplan(Path file) {
    rackplan = file;
    return this;
  }

  /** Generates a rackplan of so many zones: optimal repetition factors, placed at random. */
  public OrderImport zones(int zones) {
    this.zones = zones;
    return this;
  }

  /** Sets P, the most SKUs that a zone stocks. A generated rackplan needs it. */
  public OrderImport pickFaces(int pickFaces) {
    this.pickFaces = pickFaces;
    return this;
  }

  /** Sets the seed of a generated rackplan, 1 by default. */
  public OrderImport seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets BT, the seconds that a visit costs, 2 by default. */
  public OrderImport baseTime(double seconds) {
    baseTime = seconds;
    return this;
  }

  /** Sets PT, the seconds that a unit costs, 5 by default. */
  public OrderImport pickTime(double seconds) {
    pickTime = seconds;
    return this;
  }

  /** Names the instance. Unless set, the name is the order file's. */
  public OrderImport name(String name) {
    this.name = name;
    return this;
  }

  /** Says what a row is. */
  public OrderImport layout(Layout layout) {
    baskets = layout == Layout.BASKETS;
    return this;
  }

  /** Says which columns together tell orders apart, by name or by position from 1. */
  public OrderImport orderColumn(String... columns) {
    orderColumns = List.of(columns);
    return this;
  }

  /** Says which column holds the SKU, by name or by position from 1. */
  public OrderImport skuColumn(String column) {
    skuColumn = column;
    return this;
  }

  /** Says which column holds the units, by name or position; {@code none} is one unit a row. */
  public OrderImport quantityColumn(String column) {
    quantityColumn = column;
    return this;
  }

  /** Says which line or row is the header, from 1; 0 if there is none. */
  public OrderImport headerRow(int row) {
    if (row < 0) {
      throw new InvalidInputException("the header's row is " + row + "; use 0 or more");
    }
    headerRow = row;
    return this;
  }

  /** Says whether a quantity such as 1,000 has a decimal point or a decimal comma. */
  public OrderImport decimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InvalidInputException("the decimal mark is " + mark + "; use a point or a comma");
    }
    decimalMark = mark;
    return this;
  }

  /** Says what separates the cells of the order file. */
  public OrderImport separator(char separator) {
    this.separator = separator;
    return this;
  }

  /** Sets the encoding of text that is not Unicode, Windows-1252 by default. */
  public OrderImport encoding(Charset encoding) {
    this.encoding = encoding;
    return this;
  }

  /** Says which sheet of a workbook holds the orders, by name or by position from 1. */
  public OrderImport sheet(String sheet) {
    this.sheet = sheet;
    return this;
  }

  /** Drops and counts rows with returns, fractions or blank cells, rather than refusing them. */
  public OrderImport skipInvalid(boolean skip) {
    skipInvalid = skip;
    return this;
  }

  /** Reads the files. */
  public ImportResult read() {
    InstanceBuilder builder = start();
    TableOptions format = new TableOptions(encoding, separator, sheet, true);
    OrderOptions options =
        new OrderOptions(
            baskets, orderColumns, skuColumn, quantityColumn, headerRow, decimalMark, skipInvalid);
    OrderFile file =
        Input.read(
            orders,
            input -> {
              builder.name(name == null ? input.stem() : name);
              return OrderFile.read(input, format, options);
            });
    Optional<FileReading> given =
        Optional.ofNullable(rackplan).map(path -> readZones(builder, file, path));
    try {
      if (zones != null && pickFaces != null) {
        generateZones(builder, file.book(), zones, pickFaces);
      }
      addOrders(builder, file.book());
      return new ImportResult(
          builder.build(), new FileReading(Input.name(orders), file.findings()), given);
    } catch (InvalidInputException e) {
      throw e.at(Input.name(orders));
    }
  }

  /** Checks the settings, before any file is read. */
  private InstanceBuilder start() {
    if (rackplan == null ? zones == null || pickFaces == null : zones != null) {
      throw new InvalidInputException(
          "give either --rackplan FILE, or --zones N and --pick-faces P to generate a rackplan");
    }
    if (orders.toString().equals("-") && orders.equals(rackplan)) {
      throw new InvalidInputException("only one of the two files can be standard input");
    }
    InstanceBuilder builder = Instance.builder("").baseTime(baseTime).pickTime(pickTime);
    if (pickFaces != null) {
      RepetitionFactors.requireRoom(0, zones == null ? 1 : zones, pickFaces);
      builder.pickFaces(pickFaces);
    }
    return builder;
  }

  private FileReading readZones(InstanceBuilder builder, OrderFile file, Path path) {
    RackplanFile given =
        Input.read(
            path,
            input -> {
              RackplanFile read = RackplanFile.read(input, encoding, file.book(), skipInvalid);
              read.stock().byZone().forEach((zone, skus) -> builder.zone(zone, skus, 0));
              // An overfull zone is this file's fault, so it is found before there are orders.
              builder.build();
              return read;
            });
    given.stock().requireAll(file, Input.name(orders), Input.name(path));
    return new FileReading(Input.name(path), given.findings());
  }

  /** The SKUs are sorted, so that the rackplan does not depend on the sequence of rows. */
  private void generateZones(InstanceBuilder builder, OrderBook book, int zones, int pickFaces) {
    long[] demand = book.demand();
    List<Integer> sorted =
        IntStream.range(0, demand.length)
            .boxed()
            .sorted(Comparator.comparing(book.skus()::get))
            .toList();
    Placement.addZones(
        builder,
        sorted.stream().map(book.skus()::get).toList(),
        sorted.stream().mapToLong(sku -> demand[sku]).toArray(),
        zones,
        pickFaces,
        seed);
  }

  private static void addOrders(InstanceBuilder builder, OrderBook book) {
    int[] indices = book.skus().stream().mapToInt(sku -> builder.skuIndex("", sku)).toArray();
    OrderLines lines = new OrderLines();
    book.drainTo(
        (sku, quantity) -> lines.add(indices[sku], quantity), id -> lines.moveTo(builder, id));
  }
}
