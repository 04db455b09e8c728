package org.zoneroute.instances;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.tables.OrderOptions;
import org.zoneroute.instances.internal.tables.OrderOptions.OwnRackplan;
import org.zoneroute.instances.internal.tables.Period;
import org.zoneroute.instances.internal.tables.RackplanFile;
import org.zoneroute.instances.internal.tables.ZoneOptions;
import org.zoneroute.instances.internal.tables.ZonePattern;
import org.zoneroute.problem.InvalidInputException;

/**
 * Makes an instance from order files and a rackplan. That is {@linkplain #rackplan a file}, or
 * {@linkplain #zoneColumn a column} of the orders, or is generated from {@link #zones} and {@link
 * #pickFaces}. A column is given by its name, or by its position from 1.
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

  /** What becomes of an ordered SKU that the rackplan lacks. */
  public enum UnknownSkus {
    /** The import fails. */
    REFUSE,
    /** Its lines are left out, and so is an order that has no others. */
    DROP,
    /** It gets one face, in the zone with a free face that has the least work. */
    PLACE
  }

  private final List<Path> orders;
  private @Nullable Path rackplan;
  private @Nullable String zoneColumn;
  private @Nullable String zonePattern;
  private List<String> rackplanSkuColumns = List.of();
  private UnknownSkus unknownSkus = UnknownSkus.REFUSE;
  private @Nullable Path zoneFile;
  private @Nullable Integer zones;
  private @Nullable Integer pickFaces;
  private long seed = 1;
  private double baseTime = 2;
  private double pickTime = 5;
  private @Nullable String name;
  private @Nullable Boolean baskets;
  private List<String> orderColumns = List.of();
  private List<String> skuColumns = List.of();
  private @Nullable String quantityColumn;
  private @Nullable String lineColumn;
  private boolean fillDown;
  private @Nullable LocalDate from;
  private @Nullable LocalDate to;
  private @Nullable String dateColumn;
  private @Nullable DateOrder dateOrder;
  private @Nullable Integer headerRow;
  private @Nullable Character decimalMark;
  private @Nullable Character separator;
  private @Nullable Charset encoding;
  private @Nullable String sheet;
  private boolean skipInvalid;

  private OrderImport(List<Path> orders) {
    this.orders = orders;
  }

  /** Starts from a text file, plain or gzip, or an .xlsx workbook; {@code -} is standard input. */
  public static OrderImport of(Path orders) {
    return of(List.of(orders));
  }

  /** Starts from several files, read in this sequence. The same id in two of them is one order. */
  public static OrderImport of(List<Path> orders) {
    if (orders.isEmpty()) {
      throw new InvalidInputException("there is no order file; give at least one");
    }
    return new OrderImport(List.copyOf(orders));
  }

  /** Takes the rackplan from a file: rows of zone and SKU, or a matrix of 0 and 1. */
  public OrderImport rackplan(Path file) {
    rackplan = file;
    return this;
  }

  /** Says which column of the rackplan holds the zone; without a rackplan, of the order files. */
  public OrderImport zoneColumn(String column) {
    zoneColumn = column;
    return this;
  }

  /** Cuts the zone out of a bin code: the expression's first group, or else its first match. */
  public OrderImport zonePattern(String regex) {
    zonePattern = regex;
    return this;
  }

  /** Says which columns of the rackplan together hold the SKU. */
  public OrderImport rackplanSkuColumn(String... columns) {
    rackplanSkuColumns = List.of(columns);
    return this;
  }

  /** Says what becomes of SKUs that the rackplan lacks; they are refused by default. */
  public OrderImport unknownSkus(UnknownSkus treatment) {
    unknownSkus = treatment;
    return this;
  }

  /**
   * Takes the zones' own base times, pick times, pick faces and initial loads from a table. Without
   * a rackplan or {@link #zones}, a rackplan is generated for the zones that it lists.
   */
  public OrderImport zoneFile(Path file) {
    zoneFile = file;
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

  /** Names the instance. Unless set, the name is the first order file's. */
  public OrderImport name(String name) {
    this.name = name;
    return this;
  }

  /** Says what a row is. */
  public OrderImport layout(Layout layout) {
    baskets = layout == Layout.BASKETS;
    return this;
  }

  /** Says which columns together tell orders apart. */
  public OrderImport orderColumn(String... columns) {
    orderColumns = List.of(columns);
    return this;
  }

  /** Says which column holds the SKU. */
  public OrderImport skuColumn(String column) {
    return skuColumn(new String[] {column});
  }

  /** Says which columns together are the SKU, such as a model and a size. */
  public OrderImport skuColumn(String... columns) {
    skuColumns = List.of(columns);
    return this;
  }

  /** Says which column holds the units; {@code none} is one unit a row. */
  public OrderImport quantityColumn(String column) {
    quantityColumn = column;
    return this;
  }

  /** Counts a line once however many rows repeat its id in this column; {@code none} adds up. */
  public OrderImport lineColumn(String column) {
    lineColumn = column;
    return this;
  }

  /** Gives a row without an order id the id, and the date, of the row above. */
  public OrderImport fillDown(boolean fill) {
    fillDown = fill;
    return this;
  }

  /** Keeps only the rows of this day and later. */
  public OrderImport from(LocalDate firstDay) {
    from = firstDay;
    return this;
  }

  /** Keeps only the rows of this day and earlier. */
  public OrderImport to(LocalDate lastDay) {
    to = lastDay;
    return this;
  }

  /** Says which column holds the date. */
  public OrderImport dateColumn(String column) {
    dateColumn = column;
    return this;
  }

  /** Says how dates such as 01/02/2024 are written, where their column does not show it. */
  public OrderImport dateOrder(DateOrder order) {
    dateOrder = order;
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

  /** Says whether a number such as 1,000 has a decimal point or a decimal comma. */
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
    if (from != null && to != null && from.isAfter(to)) {
      throw new InvalidInputException("--from " + from + " is after --to " + to + "; swap them");
    }
    ZoneOptions zoneOptions =
        new ZoneOptions(zoneColumn, zonePattern == null ? null : new ZonePattern(zonePattern));
    OrderOptions options =
        new OrderOptions(
            baskets,
            orderColumns,
            skuColumns,
            quantityColumn,
            lineColumn,
            headerRow,
            decimalMark,
            skipInvalid,
            fillDown,
            new Period(from, to, dateColumn, dateOrder),
            zoneOptions,
            zoneOptions.isGiven() ? ownRackplan() : OwnRackplan.NO);
    Importer.Sources sources =
        new Importer.Sources(
            orders,
            new TableOptions(encoding, separator, sheet, true),
            options,
            rackplan,
            new RackplanFile.Options(encoding, zoneOptions, rackplanSkuColumns, skipInvalid),
            zoneFile);
    ZoneDefaults defaults = new ZoneDefaults(baseTime, pickTime, pickFaces);
    return new Importer(sources, new Importer.Choices(name, defaults, zones, seed, unknownSkus))
        .read();
  }

  private OwnRackplan ownRackplan() {
    if (rackplan == null) {
      return OwnRackplan.YES;
    }
    boolean same = orders.size() == 1 && Importer.isSameFile(orders.get(0), rackplan);
    return same && rackplanSkuColumns.isEmpty() ? OwnRackplan.IF_IT_HAS_ZONES : OwnRackplan.NO;
  }
}
