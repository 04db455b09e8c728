package org.zoneroute.instances.internal.tables;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.zoneroute.instances.internal.Failures;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/**
 * Tells titles, headers and totals from baskets, which any row could be. Their mark is that they
 * stand at an end of the file and share no cell with another row.
 */
final class BasketMargins {
  private static final int MARGIN = 10;
  private static final Pattern COLUMN_NAME =
      Pattern.compile("(item|product|sku|article|column|col|field|basket)s?\\d*");

  private final Table table;
  private final List<Integer> idColumns;
  private final Ids cells = new Ids("SKUs", Limits.SKUS);
  private final IntList rowsWith = new IntList();
  private final Deque<Row> tail = new ArrayDeque<>();
  private long rows;
  private long gaps;
  private long items;

  BasketMargins(Table table, List<Integer> idColumns) throws IOException {
    this.table = table;
    this.idColumns = idColumns;
    table.scan(this::count);
  }

  static boolean isComment(Row row) {
    return row.cell(0).startsWith("# ");
  }

  /** The number of the last row above the baskets; 0 if they start at once. */
  int lastTitle() {
    List<Row> head = table.sample().stream().filter(row -> !isComment(row)).limit(MARGIN).toList();
    int last = 0;
    int next = 0;
    for (int i = 0; i + 1 < head.size() && isAlone(head.get(i)); i++) {
      Row row = head.get(i);
      boolean names =
          row.filled().stream().allMatch(c -> COLUMN_NAME.matcher(Role.plain(c)).matches());
      if ((names || isSetApart(head.get(i + 1))) && isCommonToShare(row)) {
        last = row.number();
        next = i + 1;
      }
    }
    if (next + 1 < head.size() && isAlone(head.get(next)) && isDoubtful(head.get(next))) {
      Row row = head.get(next);
      throw new InvalidInputException(
          ("%s, %s, shares no SKU with another row, so it could be a title; give --header-row %s"
                  + " if it is, or --header-row %s if it is a basket")
              .formatted(
                  table.place(row.number()),
                  Failures.quote(row.cell(row.start())),
                  row.number(),
                  last));
    }
    return last;
  }

  /** The number of the first row below the baskets. */
  int firstFooter() {
    int first = Integer.MAX_VALUE;
    for (Iterator<Row> upwards = tail.descendingIterator(); upwards.hasNext(); ) {
      Row row = upwards.next();
      List<String> filled = row.filled();
      boolean total =
          Looks.totalPhrase(filled.get(0))
              && (filled.size() > 1 || Looks.total(filled.get(0)) || filled.get(0).contains(":"))
              && filled.stream().skip(1).allMatch(Looks::hasDigit)
              && rowsWith(filled.get(0)) <= 1;
      if (!total && !isAlone(row)) {
        break;
      }
      if (total || (isSetApart(row) && isCommonToShare(row))) {
        first = row.number();
      }
    }
    return first;
  }

  private boolean count(Row row) {
    try {
      for (String cell : items(row)) {
        Ids.requireWithin(++items, Limits.LINES, "order lines");
        int index = cells.index(cell);
        if (index == rowsWith.size()) {
          rowsWith.add(0);
        }
        rowsWith.set(index, rowsWith.get(index) + 1);
      }
    } catch (InvalidInputException e) {
      throw e.at(table.place(row.number()));
    }
    gaps += rows++ > 0 && row.afterGap() ? 1 : 0;
    tail.add(row);
    if (tail.size() > MARGIN) {
      tail.remove();
    }
    return true;
  }

  private List<String> items(Row row) {
    List<String> items = new ArrayList<>();
    for (int column = 0; column < row.cells().size(); column++) {
      if (!Looks.missing(row.cell(column)) && !idColumns.contains(column)) {
        items.add(row.cell(column));
      }
    }
    return items;
  }

  private int rowsWith(String cell) {
    return cells.contains(cell) ? rowsWith.get(cells.index(cell)) : 0;
  }

  private boolean isAlone(Row row) {
    return items(row).stream().allMatch(cell -> rowsWith(cell) == 1);
  }

  /** Whether a blank row comes before this one, in a file that has few. */
  private boolean isSetApart(Row row) {
    return row.afterGap() && gaps <= 3 && rows > 2 * gaps;
  }

  /** Whether the other rows mostly share SKUs, so that it is notable that this one does not. */
  private boolean isCommonToShare(Row row) {
    List<Row> others = table.sample().stream().filter(other -> !other.equals(row)).toList();
    return !others.isEmpty() && Looks.share(others, this::isAlone) < 0.3;
  }

  private boolean isDoubtful(Row row) {
    boolean phrase = row.filled().size() == 1 && row.cell(row.start()).contains(" ");
    return !items(row).isEmpty()
        && isCommonToShare(row)
        && (phrase || rows >= MARGIN || Looks.numberedNames(row));
  }
}
