package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Seconds;

/** A table of zones, each with any of its own base time, pick time, pick faces and initial load. */
public final class ZoneFile {
  private static final List<Role> VALUES =
      List.of(Role.BASE_TIME, Role.PICK_TIME, Role.PICK_FACES, Role.INITIAL_LOAD);
  private static final String HEADER = "zone, base time, pick time, pick faces, initial load";
  private static final Pattern SECONDS = Pattern.compile("(?i) ?s(ec|ek)?\\.?$");

  /** In a name that is not known, these hint at a misspelling, or at a unit other than seconds. */
  private static final Pattern NEAR_MISS =
      Pattern.compile(".*(base|pick|tim|zeit|face|load|init|capac|slot|speed).*|(bt|pt)(ms|min|h)");

  private final Header header;
  private final Findings findings;
  private final int zoneColumn;
  private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
  private final DecimalCells decimals;
  private final Map<String, Values> zones = new LinkedHashMap<>();
  private final Map<String, Integer> rows = new LinkedHashMap<>();
  private int blanks;

  /**
   * A zone's own values; null is the default.
   *
   * @param baseSeconds BT
   * @param pickSeconds PT
   * @param pickFaces the most SKUs that it stocks
   * @param loadSeconds the work that it already has
   */
  public record Values(
      @Nullable Double baseSeconds,
      @Nullable Double pickSeconds,
      @Nullable Integer pickFaces,
      @Nullable Double loadSeconds) {
    public static final Values DEFAULTS = new Values(null, null, null, null);
  }

  private ZoneFile(Table table, @Nullable Character decimalMark) throws IOException {
    Row names = headerRow(table);
    if (names == null) {
      throw new InvalidInputException(
          "no header names the zone and one of its values; %s, but a zone file has any of %s"
              .formatted(Header.describe(table, OrderHeaders.firstWideRow(table)), HEADER));
    }
    header = Header.at(table, names);
    findings = new Findings(table);
    findings.setLayout("rows");
    Columns found = new Columns(header, findings, role -> "");
    zoneColumn = found.require(zoneRole(names));
    for (Role role : VALUES) {
      if (!header.candidates(role, List.of()).isEmpty()) {
        columns.put(role, found.require(role));
      } else if (!header.emptyNamed(role).isEmpty()) {
        columns.put(role, found.take(role, header.emptyNamed(role).get(0)));
      }
    }
    checkOtherColumns();
    decimals = new DecimalCells(header, List.copyOf(columns.values()), decimalMark, true);
    int value = columns.values().stream().findFirst().orElse(zoneColumn);
    new Body(header, List.of(zoneColumn, value), findings).forEach(this::read);
    findings.requireValid(false);
    if (zones.isEmpty()) {
      throw new InvalidInputException("there are no zones; give each a row below the header");
    }
    if (blanks > 0) {
      findings.note("blank cells, which take the defaults: " + blanks);
    }
  }

  public static ZoneFile read(
      Input input, @Nullable Charset encoding, @Nullable Character decimalMark) throws IOException {
    return Tables.read(
        input,
        new TableOptions(encoding, null, null, false),
        table -> headerRow(table) != null,
        table -> new ZoneFile(table, decimalMark));
  }

  /** The zones in the file's sequence. */
  public Map<String, Values> zones() {
    return zones;
  }

  public Findings findings() {
    return findings;
  }

  /** Refuses a zone that the rackplan lacks, and notes those that this file lacks. */
  public void match(Collection<String> rackplan) {
    for (Map.Entry<String, Integer> row : rows.entrySet()) {
      if (!rackplan.contains(row.getKey())) {
        String alike = new LookAlikes(rackplan).of(row.getKey());
        throw new InvalidInputException(
            "%s: the rackplan has no zone %s; write %s"
                .formatted(
                    header.table().place(row.getValue()),
                    quote(row.getKey()),
                    alike == null ? "one of " + Header.list(List.copyOf(rackplan)) : quote(alike)));
      }
    }
    List<String> others = rackplan.stream().filter(id -> !zones.containsKey(id)).toList();
    if (!others.isEmpty()) {
      findings.note("zones without a row, which take the defaults: " + Header.list(others));
    }
  }

  private static @Nullable Row headerRow(Table table) {
    return Header.find(
        table,
        row ->
            Header.names(row, zoneRole(row))
                && VALUES.stream().anyMatch(role -> Header.names(row, role)));
  }

  private static Role zoneRole(Row names) {
    return Header.names(names, Role.ZONE) ? Role.ZONE : Role.AISLE;
  }

  /** A value under a name that is not known would leave the default in force unnoticed. */
  private void checkOtherColumns() {
    List<Integer> others = new ArrayList<>();
    for (int column = 0; column < header.width(); column++) {
      int own = column;
      if (column == zoneColumn || columns.containsValue(column) || header.isEmpty(column)) {
        continue;
      }
      if (columns.size() < VALUES.size()
          && NEAR_MISS.matcher(Role.plain(header.name(column))).matches()
          && header.data().stream().anyMatch(row -> DecimalCells.any(row.amount(own)) != null)) {
        throw new InvalidInputException(
            "%s is not known; name it one of %s, with times in seconds, or remove it"
                .formatted(header.label(column), HEADER));
      }
      others.add(column);
    }
    if (!others.isEmpty()) {
      findings.note("left out, not a value of a zone: " + header.labels(others));
    }
  }

  private void read(Row row) {
    if (Looks.total(row.cell(row.start()))) {
      findings.pass(row, "a total");
    } else if (Ids.accepts(row, zoneColumn, Role.ZONE, findings)) {
      String id = Ids.of(row.cell(zoneColumn));
      Integer before = rows.putIfAbsent(id, row.number());
      Table table = header.table();
      if (before != null) {
        throw new InvalidInputException(
            "%s: zone %s is also in %s; keep one row"
                .formatted(table.place(row.number()), quote(id), table.place(before)));
      }
      Ids.requireWithin(rows.size(), Limits.ZONES, "zones");
      zones.put(
          id,
          new Values(
              seconds(row, Role.BASE_TIME),
              seconds(row, Role.PICK_TIME),
              faces(row),
              seconds(row, Role.INITIAL_LOAD)));
      findings.use();
    }
  }

  private @Nullable Double seconds(Row row, Role role) {
    BigDecimal value = number(row, role, "a number of seconds from 0");
    String what = header.table().place(row.number()) + ": the " + role.noun();
    return value == null ? null : Seconds.of(Seconds.toMillis(value, what));
  }

  private @Nullable Integer faces(Row row) {
    String wanted = "a whole number from 1";
    BigDecimal value = number(row, Role.PICK_FACES, wanted);
    if (value == null) {
      return null;
    }
    int faces = Quantities.plain(value.stripTrailingZeros().toPlainString());
    if (faces < 1) {
      throw refusal(row, columns.getOrDefault(Role.PICK_FACES, 0), wanted);
    }
    return faces;
  }

  /** A cell's number; null if it is blank, or if the file has no such column. */
  private @Nullable BigDecimal number(Row row, Role role, String wanted) {
    Integer column = columns.get(role);
    if (column == null) {
      return null;
    }
    if (Looks.blank(row.cell(column))) {
      blanks++;
      return null;
    }
    String cell = row.amount(column);
    String digits = role == Role.PICK_FACES ? cell : SECONDS.matcher(cell).replaceFirst("");
    BigDecimal value = decimals.read(digits, row, column);
    if (value == null) {
      throw refusal(row, column, wanted);
    }
    return value;
  }

  private InvalidInputException refusal(Row row, int column, String wanted) {
    return new InvalidInputException(
        "%s: %s is %s; write %s, or leave it blank for the default"
            .formatted(
                header.table().place(row.number()),
                header.label(column),
                quote(row.cell(column)),
                wanted));
  }
}
