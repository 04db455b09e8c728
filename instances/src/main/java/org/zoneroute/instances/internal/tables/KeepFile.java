package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Cells;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.Face;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** The kept and forbidden faces of a table with the columns zone, sku and rule. */
public final class KeepFile {
  private static final int UNKNOWN = -1;
  private static final int ALL = -2;

  private final Instance instance;
  private final Rackplan rackplan;

  /** By zone, the SKUs of each rule. */
  private final BitSet[] kept;

  private final BitSet[] forbidden;
  private final BitSet[] only;

  private KeepFile(Instance instance) {
    this.instance = instance;
    rackplan = instance.rackplan();
    kept = noSkus();
    forbidden = noSkus();
    only = noSkus();
  }

  public static RackplanLimits read(Input input, Instance instance) throws IOException {
    return Tables.read(
        input,
        new TableOptions(null, null, null, false),
        table -> headerRow(table) != null,
        table -> new KeepFile(instance).fill(table));
  }

  private static @Nullable Row headerRow(Table table) {
    return Header.find(table, Role.ZONE, Role.SKU);
  }

  private RackplanLimits fill(Table table) throws IOException {
    Row names = headerRow(table);
    if (names == null) {
      Row first = OrderHeaders.firstWideRow(table);
      throw new InvalidInputException(
          "no header names the columns of the faces to keep; %s, but should be zone,sku,rule"
              .formatted(Header.describe(table, first)));
    }
    Header header = Header.at(table, names);
    Findings findings = new Findings(table);
    Columns columns = new Columns(header, findings, role -> "");
    List<Integer> keys = List.of(columns.require(Role.ZONE), columns.require(Role.SKU));
    int rule = ruleColumn(header, keys);
    new Body(header, keys, findings)
        .forEach(row -> add(row, keys.get(0), keys.get(1), rule, findings));
    findings.requireValid(false);
    forbidElsewhere();
    RackplanLimits limits =
        RackplanLimits.none().withKept(faces(kept)).withForbidden(faces(forbidden));
    limits.keptSkus(instance); // Refuses a face that is both, while the file can still be named.
    return limits;
  }

  /** A third column under another name may hold the rules, so it is never passed over. */
  private static int ruleColumn(Header header, List<Integer> keys) {
    int[] rules =
        IntStream.range(0, header.width())
            .filter(column -> Role.plain(header.name(column)).equals("rule"))
            .toArray();
    if (rules.length == 1) {
      return rules[0];
    }
    if (rules.length > 1
        || header.names().stream().filter(name -> !name.isEmpty()).count() > keys.size()
        || header.data().stream().anyMatch(row -> row.filled().size() > keys.size())) {
      throw new InvalidInputException(
          "%s: the columns are %s; name exactly one \"rule\", with keep, forbid or only in each row"
              .formatted(header.table().place(header.lastRow()), Header.list(header.names())));
    }
    return Columns.NONE;
  }

  /** Takes in a row, or rejects it by the cell at fault. */
  private void add(Row row, int zoneColumn, int skuColumn, int ruleColumn, Findings findings) {
    String zoneId = Cells.unguard(row.cell(zoneColumn));
    String skuId = Cells.unguard(row.cell(skuColumn));
    String rule =
        ruleColumn == Columns.NONE ? "keep" : row.cell(ruleColumn).toLowerCase(Locale.ROOT);
    int zone =
        rackplan.findZone(zoneId).map(Zone::index).orElse(zoneId.equals("*") ? ALL : UNKNOWN);
    int sku = rackplan.findSku(skuId).map(Sku::index).orElse(skuId.equals("*") ? ALL : UNKNOWN);
    if (zone == UNKNOWN) {
      findings.reject(
          row, zoneId.isEmpty() ? "blank zone" : "a zone that the instance lacks", zoneColumn);
    } else if (sku == UNKNOWN) {
      findings.reject(
          row, skuId.isEmpty() ? "blank SKU" : "a SKU that the instance lacks", skuColumn);
    } else if (rule.equals("keep")) {
      keep(zone, sku);
    } else if (!rule.equals("forbid") && !rule.equals("only")) {
      findings.reject(row, "a rule other than keep, forbid or only", ruleColumn);
    } else if (zone == ALL || sku == ALL) {
      findings.reject(row, "a * with a rule other than keep", ruleColumn);
    } else {
      (rule.equals("only") ? only : forbidden)[zone].set(sku);
    }
  }

  private void keep(int zone, int sku) {
    if (zone == ALL) {
      (sku == ALL ? IntStream.range(0, kept.length) : Arrays.stream(rackplan.zonesOf(sku)))
          .forEach(each -> keep(each, sku));
    } else if (sku == ALL) {
      Arrays.stream(rackplan.skusOf(zone)).forEach(kept[zone]::set);
    } else {
      kept[zone].set(sku);
    }
  }

  private void forbidElsewhere() {
    BitSet confined = new BitSet();
    Arrays.stream(only).forEach(confined::or);
    for (int zone = 0; zone < only.length; zone++) {
      only[zone].xor(confined);
      forbidden[zone].or(only[zone]);
    }
  }

  private List<Face> faces(BitSet[] skus) {
    List<Face> faces = new ArrayList<>();
    for (Zone zone : rackplan.zones()) {
      skus[zone.index()].stream()
          .forEach(sku -> faces.add(new Face(zone.id(), rackplan.skus().get(sku).id())));
    }
    return faces;
  }

  private BitSet[] noSkus() {
    return rackplan.zones().stream().map(zone -> new BitSet()).toArray(BitSet[]::new);
  }
}
