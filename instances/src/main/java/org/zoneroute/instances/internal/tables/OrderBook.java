package org.zoneroute.instances.internal.tables;

import static org.zoneroute.instances.internal.Failures.quote;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.zoneroute.instances.internal.IntList;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;

/** The lines of an order file in 12 bytes each, chained by order, since rows may be scattered. */
public final class OrderBook {
  private static final int END = -1;

  private final Ids orders = new Ids("orders", Limits.ORDERS);
  private final Ids skus = new Ids("SKUs", Limits.SKUS);
  private final IntList lastLine = new IntList();
  private final IntList previousLine = new IntList();
  private final IntList skuOfLine = new IntList();
  private final IntList quantities = new IntList();
  private final IntList firstRowOfSku = new IntList();

  /** Takes the lines of an order. */
  public interface Lines {
    void add(int sku, int quantity);
  }

  /** The SKUs, in the order of their indices. */
  public List<String> skus() {
    return skus.list();
  }

  /** The orders' ids, as they first appeared. */
  List<String> orders() {
    return orders.list();
  }

  /** The number of the row that first asks for a SKU. */
  int firstRow(int sku) {
    return firstRowOfSku.get(sku);
  }

  public long[] demand() {
    long[] demand = new long[skus().size()];
    for (int line = 0; line < skuOfLine.size(); line++) {
      demand[skuOfLine.get(line)] += quantities.get(line);
    }
    return demand;
  }

  /** For each SKU, the orders that ask for it. */
  long[] linesBySku() {
    long[] lines = new long[skus().size()];
    int[] lastOrder = new int[lines.length];
    Arrays.fill(lastOrder, END);
    for (int order = 0; order < lastLine.size(); order++) {
      for (int line = lastLine.get(order); line != END; line = previousLine.get(line)) {
        int sku = skuOfLine.get(line);
        lines[sku] += lastOrder[sku] == order ? 0 : 1;
        lastOrder[sku] = order;
      }
    }
    return lines;
  }

  /** Hands over the orders as they first appeared, with repeated lines added up. */
  public void drainTo(Lines lines, Consumer<String> endOfOrder) {
    orders.seal();
    long[] units = new long[skus().size()];
    for (int order = 0; order < lastLine.size(); order++) {
      String id = orders.list().get(order);
      for (int line = lastLine.get(order); line != END; line = previousLine.get(line)) {
        units[skuOfLine.get(line)] += quantities.get(line);
      }
      for (int line = lastLine.get(order); line != END; line = previousLine.get(line)) {
        int sku = skuOfLine.get(line);
        if (units[sku] > Limits.QUANTITY) {
          throw new InvalidInputException(
              "the quantities of SKU %s in order %s add up to %s; the limit is %s"
                  .formatted(quote(skus().get(sku)), quote(id), units[sku], Limits.QUANTITY));
        }
        if (units[sku] > 0) {
          lines.add(sku, (int) units[sku]);
          units[sku] = 0;
        }
      }
      endOfOrder.accept(id);
    }
  }

  /** Adds a line of at least one unit, and returns the index of its order. */
  int add(String orderId, String skuId, int quantity, int row) {
    Ids.requireWithin(skuOfLine.size() + 1L, Limits.LINES, "order lines");
    int order = orders.index(orderId);
    int sku = skus.index(skuId);
    if (order == lastLine.size()) {
      lastLine.add(END);
    }
    if (sku == firstRowOfSku.size()) {
      firstRowOfSku.add(row);
    }
    previousLine.add(lastLine.get(order));
    lastLine.set(order, skuOfLine.size());
    skuOfLine.add(sku);
    quantities.add(quantity);
    return order;
  }

  boolean hasOrder(String id) {
    return orders.contains(id);
  }

  boolean hasSku(String id) {
    return skus.contains(id);
  }
}
