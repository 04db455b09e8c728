package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.DateOrder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** What a period did to the order files together. */
final class PeriodLog {
  /** Why a row is left out. */
  static final String OUTSIDE = "outside the period";

  private final Period period;
  private final KeyTable ordersOutside = new KeyTable();
  private final List<String> dates = new ArrayList<>();
  private @Nullable DateOrder lastOrder;

  PeriodLog(Period period) {
    this.period = period;
  }

  /** Records that an order has a row outside the period. */
  void leaveOut(String order) {
    if (ordersOutside.size() < Limits.ORDERS) {
      ordersOutside.put(KeyTable.key(order), 1);
    }
  }

  /** Ends a file. Each has settled its own order of day and month, so they may differ. */
  void finish(DateColumn column, Findings findings) {
    dates.add(column.dates());
    DateOrder order = column.numberedOrder();
    if (order != null && lastOrder != null && order != lastOrder) {
      findings.note(
          "its dates can only be %s, though an earlier file has %s; each is read in its own way"
              .formatted(DateSurvey.words(order), DateSurvey.words(lastOrder)));
    }
    lastOrder = order == null ? lastOrder : order;
  }

  /** Refuses a period without lines, and notes the orders that its ends cut through. */
  void report(OrderBook book, Findings findings) {
    if (ordersOutside.size() == 0) {
      return;
    }
    if (book.orders().isEmpty()) {
      throw new InvalidInputException(
          "no order line lies in the period %s; the dates are %s; correct --from and --to"
              .formatted(period.describe(), String.join("; ", dates)));
    }
    List<String> cut =
        book.orders().stream().filter(id -> ordersOutside.get(KeyTable.key(id)) > 0).toList();
    if (!cut.isEmpty()) {
      findings.note(
          ("cut short, orders with rows outside the period too: %s, such as %s; a --date-column"
                  + " with one date an order keeps them whole")
              .formatted(cut.size(), quote(cut.get(0))));
    }
  }
}
