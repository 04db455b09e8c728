package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * What is left to route of one order: some of its lines, and for each the zones that can pick it.
 * Immutable and thread-safe.
 */
public final class OrderLines {
  private final Instance instance;
  private final Order order;
  private final int[] lines;
  private final int[][] zones;

  private OrderLines(Instance instance, Order order, int[] lines, int[][] zones) {
    this.instance = instance;
    this.order = order;
    this.lines = lines;
    this.zones = zones;
  }

  /** All lines of an order of this instance, each with all zones that stock it. */
  public static OrderLines of(Instance instance, Order order) {
    return of(instance, order, instance.rackplan()::zonesOf);
  }

  /** All lines of an order, on another rackplan. The arrays ascend, and are shared. */
  static OrderLines of(Instance instance, Order order, IntFunction<int[]> zonesOfSku) {
    int[] lines = new int[order.lineCount()];
    int[][] zones = new int[lines.length][];
    for (int line = 0; line < lines.length; line++) {
      if (order.sku(line) >= instance.skus().size()) {
        throw new InvalidInputException(
            "order \"%s\" is not an order of %s; take it from that instance"
                .formatted(order, instance));
      }
      lines[line] = line;
      zones[line] = zonesOfSku.apply(order.sku(line));
    }
    return new OrderLines(instance, order, lines, zones);
  }

  /** The box with only the lines that are still missing, as on a later lap. */
  public OrderLines only(Predicate<Sku> missing) {
    int[] kept = IntStream.range(0, size()).filter(line -> missing.test(sku(line))).toArray();
    return new OrderLines(
        instance,
        order,
        Arrays.stream(kept).map(line -> lines[line]).toArray(),
        Arrays.stream(kept).mapToObj(line -> zones[line]).toArray(int[][]::new));
  }

  /**
   * The box with only the pick faces that are in stock.
   *
   * @throws InvalidInputException if that leaves a line without a zone
   */
  public OrderLines stockedAt(BiPredicate<Zone, Sku> inStock) {
    int[][] open = new int[size()][];
    for (int line = 0; line < size(); line++) {
      Sku sku = sku(line);
      open[line] = Arrays.stream(zones[line]).filter(i -> inStock.test(zone(i), sku)).toArray();
      if (open[line].length == 0) {
        throw new InvalidInputException(
            "order \"%s\" asks for SKU \"%s\", which is out of stock in every zone; leave the line out with only()"
                .formatted(order, sku));
      }
    }
    return new OrderLines(instance, order, lines, open);
  }

  /** The order that the box carries. */
  public Order order() {
    return order;
  }

  /** The SKUs of the lines to route. */
  public List<Sku> skus() {
    return IntStream.range(0, size()).mapToObj(this::sku).toList();
  }

  Instance instance() {
    return instance;
  }

  int size() {
    return lines.length;
  }

  Sku sku(int line) {
    return instance.skus().get(order.sku(lines[line]));
  }

  int quantity(int line) {
    return order.quantity(lines[line]);
  }

  Zone zone(int index) {
    return instance.zones().get(index);
  }

  /** The zones that can pick a line, ascending. Not a copy. */
  int[] zonesOf(int line) {
    return zones[line];
  }

  /** The zones that can pick any line, ascending. */
  int[] candidates() {
    BitSet candidates = new BitSet();
    for (int[] ofLine : zones) {
      for (int zone : ofLine) {
        candidates.set(zone);
      }
    }
    return candidates.stream().toArray();
  }
}
