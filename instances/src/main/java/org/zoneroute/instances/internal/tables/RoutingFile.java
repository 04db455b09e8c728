package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Cells;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Pick;

/** The picks of a routing file, in 16 bytes each. */
public final class RoutingFile extends AbstractList<Pick> implements RandomAccess {
  private static final List<Role> KEYS = List.of(Role.ORDER, Role.SKU, Role.ZONE);
  private static final int WHOLE_LINE = -2;

  private final List<Ids> ids =
      List.of(
          new Ids("orders", Limits.ORDERS),
          new Ids("SKUs", Limits.SKUS),
          new Ids("zones", Limits.SKUS));
  private final IntList cells = new IntList();
  private long units;

  private RoutingFile() {}

  public static List<Pick> read(Input input) throws IOException {
    return Tables.read(
        input,
        new TableOptions(null, null, null, false),
        table -> headerRow(table) != null,
        new RoutingFile()::fill);
  }

  @Override
  public Pick get(int index) {
    int start = 4 * Objects.checkIndex(index, size());
    int quantity = cells.get(start + 3);
    return new Pick(
        id(start, 0),
        id(start, 1),
        id(start, 2),
        quantity == WHOLE_LINE ? Pick.WHOLE_LINE : quantity);
  }

  @Override
  public int size() {
    return cells.size() / 4;
  }

  private String id(int start, int key) {
    return ids.get(key).list().get(cells.get(start + key));
  }

  private static @Nullable Row headerRow(Table table) {
    return Header.find(table, Role.ORDER, Role.SKU, Role.ZONE);
  }

  private List<Pick> fill(Table table) throws IOException {
    Row names = headerRow(table);
    if (names == null) {
      Row first = OrderHeaders.firstWideRow(table);
      throw new InvalidInputException(
          "no header names the columns of a routing; %s, but should be order,sku,zone,quantity"
              .formatted(Header.describe(table, first)));
    }
    Header header = Header.at(table, names);
    Findings findings = new Findings(table);
    Columns columns = new Columns(header, findings, role -> "");
    List<Integer> keys = KEYS.stream().map(columns::require).toList();
    int quantity = columns.quantity();
    Quantities quantities =
        quantity == Columns.NONE ? null : new Quantities(header, quantity, null, findings, false);
    new Body(header, keys, findings)
        .forEach(
            row -> {
              if (quantities == null || !isBareSum(row, quantity)) {
                add(row, keys, quantities, findings);
              }
            });
    findings.requireValid(false);
    ids.forEach(Ids::seal);
    return this;
  }

  private boolean isBareSum(Row row, int quantity) {
    return row.start() == quantity
        && row.width() == quantity + 1
        && row.cell(quantity).equals(Long.toString(units));
  }

  private void add(
      Row row, List<Integer> keys, @Nullable Quantities quantities, Findings findings) {
    for (int key = 0; key < KEYS.size(); key++) {
      if (row.cell(keys.get(key)).isEmpty()) {
        findings.reject(row, "blank " + KEYS.get(key).noun(), keys.get(key));
        return;
      }
    }
    int quantity = quantities == null ? WHOLE_LINE : quantities.read(row);
    if (quantity == Quantities.INVALID) {
      return;
    }
    try {
      Ids.requireWithin(size() + 1L, Limits.LINES, "picks");
      for (int key = 0; key < KEYS.size(); key++) {
        cells.add(ids.get(key).index(Cells.unguard(row.cell(keys.get(key)))));
      }
    } catch (InvalidInputException e) {
      throw e.at(findings.table().place(row.number()));
    }
    cells.add(quantity);
    units += quantity;
  }
}
