package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import org.zoneroute.instances.internal.Row;
import org.zoneroute.problem.InvalidInputException;

/**
 * Finds order lines that an export lists again, as for each parcel or in two files that overlap.
 * With the line id's column named, a line counts once; otherwise its rows add up and are noted.
 */
final class LineIds {
  /** A column that was only guessed is worth a note, but not the memory for more lines. */
  private static final int MOST_WATCHED = 1_000_000;

  private final Header header;
  private final int column;
  private final boolean named;
  private final KeyTable quantities;
  private final Findings findings;
  private long repeats;
  private String example = "";

  /**
   * Watches a column.
   *
   * @param quantities the units of each line so far, those of earlier files included
   */
  LineIds(Header header, int column, boolean named, KeyTable quantities, Findings findings) {
    this.header = header;
    this.column = column;
    this.named = named;
    this.quantities = quantities;
    this.findings = findings;
  }

  /** Whether a row's units count; if not, the row is accounted for. */
  boolean counts(Row row, String order, String sku, int quantity) {
    if (named ? !Ids.accepts(row, column, Role.LINE, findings) : Looks.missing(row.cell(column))) {
      return !named;
    }
    long key = KeyTable.key(order, Ids.of(row.cell(column)), sku);
    int before = quantities.get(key);
    if (before == 0) {
      if (named || quantities.size() < MOST_WATCHED) {
        quantities.put(key, quantity);
      }
      return true;
    }
    if (named && before != quantity) {
      throw new InvalidInputException(
          ("line id %s in %s comes again with %s units after %s, so its rows are no copies; to add"
                  + " them up, give --line-column none")
              .formatted(quote(row.cell(column)), header.label(column), quantity, before));
    }
    if (named) {
      findings.pass(row, "an order line again");
    } else if (repeats++ == 0) {
      example = quote(row.cell(column)) + " in " + header.table().place(row.number());
    }
    return !named;
  }

  void report() {
    if (repeats > 0) {
      findings.note(
          ("added up, rows whose line id repeats in %s: %s, such as %s; to count each line once,"
                  + " give --line-column %s")
              .formatted(header.label(column), repeats, example, column + 1));
    }
  }
}
