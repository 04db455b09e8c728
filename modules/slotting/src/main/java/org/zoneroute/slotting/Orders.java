package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/**
 * The orders that have lines, in flat arrays and shuffled, so that any first part of them is a
 * random sample. An order's lines go from the rarest SKU to the most popular. Times are
 * milliseconds. Immutable.
 */
final class Orders {
  /** Beyond this many lines, more orders would slow the search and hardly change the plan. */
  private static final int MOST_LINES = 2_000_000;

  final int count;

  /** The orders of the instance that have lines: more than {@link #count} if some are left out. */
  final int population;

  final int longest;

  /** Each order's position in the instance. */
  final int[] position;

  /** Each order's first line, and at the end the number of lines. */
  final int[] start;

  final int[] sku;
  final int[] quantity;

  /** For each SKU, the orders that hold it, ascending. */
  final int[][] holders;

  final double[] baseTime;
  final double[] pickTime;

  Orders(Instance instance, SplittableRandom random) {
    int[] shuffled =
        IntStream.range(0, instance.orders().size())
            .filter(order -> instance.orders().get(order).lineCount() > 0)
            .toArray();
    population = shuffled.length;
    int[] starts = new int[population + 1];
    int taken = 0;
    int most = 0;
    for (; taken < population && starts[taken] < MOST_LINES; taken++) {
      int drawn = random.nextInt(taken, population);
      int order = shuffled[drawn];
      shuffled[drawn] = shuffled[taken];
      shuffled[taken] = order;
      int lines = instance.orders().get(order).lineCount();
      starts[taken + 1] = starts[taken] + lines;
      most = Math.max(most, lines);
    }
    count = taken;
    longest = most;
    position = Arrays.copyOf(shuffled, count);
    start = Arrays.copyOf(starts, count + 1);
    sku = new int[start[count]];
    quantity = new int[start[count]];
    int[] popularity = new int[instance.skus().size()];
    for (Order order : instance.orders()) {
      IntStream.range(0, order.lineCount()).forEach(line -> popularity[order.sku(line)]++);
    }
    long[] keys = new long[longest];
    for (int order = 0; order < count; order++) {
      Order lines = instance.orders().get(position[order]);
      for (int line = 0; line < lines.lineCount(); line++) {
        keys[line] = (long) popularity[lines.sku(line)] << Integer.SIZE | line;
      }
      Arrays.sort(keys, 0, lines.lineCount());
      for (int rank = 0; rank < lines.lineCount(); rank++) {
        sku[start[order] + rank] = lines.sku((int) keys[rank]);
        quantity[start[order] + rank] = lines.quantity((int) keys[rank]);
      }
    }
    holders = holders(instance.skus().size());
    int zones = instance.zones().size();
    baseTime = IntStream.range(0, zones).mapToDouble(instance::baseTime).toArray();
    pickTime = IntStream.range(0, zones).mapToDouble(instance::pickTime).toArray();
  }

  int lines() {
    return sku.length;
  }

  int lines(int order) {
    return start[order + 1] - start[order];
  }

  /** The line on which an order holds a SKU. */
  int lineOf(int order, int heldSku) {
    int line = start[order];
    while (sku[line] != heldSku) {
      line++;
    }
    return line;
  }

  /** How many of the first {@code sample} orders hold a SKU. */
  int holdersAmong(int sample, int heldSku) {
    int found = Arrays.binarySearch(holders[heldSku], sample);
    return found < 0 ? -found - 1 : found;
  }

  private int[][] holders(int skus) {
    int[] left = new int[skus];
    for (int held : sku) {
      left[held]++;
    }
    int[][] lists = Arrays.stream(left).mapToObj(int[]::new).toArray(int[][]::new);
    for (int order = count - 1; order >= 0; order--) {
      for (int line = start[order]; line < start[order + 1]; line++) {
        lists[sku[line]][--left[sku[line]]] = order;
      }
    }
    return lists;
  }
}
