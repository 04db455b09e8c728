package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.io.IOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.internal.Input;
import org.zoneroute.instances.internal.Row;
import org.zoneroute.instances.internal.Table;
import org.zoneroute.instances.internal.TableOptions;
import org.zoneroute.instances.internal.Tables;
import org.zoneroute.problem.InvalidInputException;

/**
 * An order file, read.
 *
 * @param book its lines
 * @param findings how it was read
 */
public record OrderFile(OrderBook book, Findings findings) {
  private static final Pattern PADDING = Pattern.compile("^0+|\\.0?$|\\s");

  public static OrderFile read(Input input, TableOptions format, OrderOptions options)
      throws IOException {
    return Tables.read(
        input,
        format,
        table -> OrderHeaders.byNames(table, options) != null,
        table -> read(table, options));
  }

  private static OrderFile read(Table table, OrderOptions options) throws IOException {
    OrderFile file = new OrderFile(new OrderBook(), new Findings(table));
    if (isBaskets(table, options)) {
      new BasketRows(table, options, file).read();
    } else {
      new LineRows(OrderHeaders.of(table, options), options, file).read();
    }
    if (!options.skipInvalid() || file.findings.usedRows() == 0) {
      file.findings.requireValid(file.findings.usedRows() > 0);
    }
    if (file.findings.usedRows() == 0) {
      throw new InvalidInputException("there are no order lines; export the file again");
    }
    file.noteLookAlikes();
    return file;
  }

  private static boolean isBaskets(Table table, OrderOptions options) {
    if (options.baskets() != null) {
      return options.baskets();
    }
    if (options.namesColumns() || OrderHeaders.byNames(table, options) != null) {
      return false;
    }
    if (BasketEvidence.isClear(table.sample())) {
      return true;
    }
    Row first = OrderHeaders.firstWideRow(table);
    throw new InvalidInputException(
        ("no header names both an order and a SKU column, and the rows are not clearly baskets;"
                + " %s is %s\n"
                + "  for a row an order line: give --order-column, --sku-column and any"
                + " --quantity-column, as names or as positions from 1\n"
                + "  for a row an order: give --layout baskets, and --order-column if rows have"
                + " ids%s")
            .formatted(
                table.place(first.number()),
                first.quoted(),
                first.width() > 1 ? "" : "\n  no separator was found: give --separator"));
  }

  private void noteLookAlikes() {
    Map<String, String> byKey = new HashMap<>();
    noteLookAlikes("SKUs", book.skus(), sku -> byKey.putIfAbsent(lookAlikeKey(sku), sku));
    // Orders can be millions, so each is only compared with its plain spelling.
    noteLookAlikes(
        "orders",
        book.orders(),
        order -> {
          String plain = plain(order);
          return !plain.equals(order) && book.hasOrder(plain) ? plain : null;
        });
  }

  private void noteLookAlikes(
      String what, List<String> ids, Function<String, @Nullable String> twin) {
    String first = "";
    int count = 0;
    for (String id : ids) {
      String other = twin.apply(id);
      if (other != null && count++ == 0) {
        first = quote(other) + " and " + quote(id);
      }
    }
    if (count > 0) {
      findings.note(
          "kept apart, %s that differ only slightly (letter case, spaces, leading zeros): %s, such as %s"
              .formatted(what, count, first));
    }
  }

  /** The same for ids that a person, or a spreadsheet, might take for one. */
  static String lookAlikeKey(String id) {
    return plain(id).toLowerCase(Locale.ROOT);
  }

  private static String plain(String id) {
    return PADDING.matcher(Normalizer.normalize(id, Normalizer.Form.NFKC)).replaceAll("");
  }
}
