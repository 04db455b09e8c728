package org.zoneroute.pricing.internal;

import java.util.Arrays;
import org.zoneroute.problem.Order;

/** All orders, or a sample of them, pooled in blocks of about equal size. Never changed. */
final class Blocks {
  /** A sort key holds the order's position in these low bits; they cover the most orders. */
  private static final int POSITION_BITS = 24;

  /** Above the position, it holds a hash of the order's lines in so many bits. */
  private static final int HASH_BITS = 20;

  final Boxes boxes;

  /** The positions of each block's orders. */
  final int[][] orders;

  /** About how many lines they have in all. */
  final long lines;

  private Blocks(Boxes boxes, int[] sequence, int most) {
    this.boxes = boxes;
    lines = (long) boxes.instance.lineCount() * sequence.length / Math.max(1, boxes.orders.length);
    orders = new int[Math.min(sequence.length, most)][];
    for (int block = 0; block < orders.length; block++) {
      long from = (long) block * sequence.length / orders.length;
      long to = (block + 1L) * sequence.length / orders.length;
      orders[block] = Arrays.copyOfRange(sequence, (int) from, (int) to);
    }
  }

  /** All orders as they come, in at most so many blocks. */
  static Blocks inSequence(Boxes boxes, int most) {
    int[] sequence = new int[boxes.orders.length];
    for (int order = 0; order < sequence.length; order++) {
      sequence[order] = order;
    }
    return new Blocks(boxes, sequence, most);
  }

  /**
   * So many orders, drawn evenly from all, in at most so many blocks. Identical orders stand side
   * by side, so that a pass routes them once. Orders that have the same choice to make share a
   * block, which then depends on few prices, and the master learns it in few rounds.
   */
  static Blocks ofLikeOrders(Boxes boxes, int count, int most) {
    long[] keys = new long[count];
    for (int at = 0; at < count; at++) {
      int position = (int) ((long) at * boxes.orders.length / count);
      keys[at] = likeness(boxes, boxes.orders[position]) << POSITION_BITS | position;
    }
    Arrays.sort(keys);
    int[] sequence = new int[count];
    for (int at = 0; at < count; at++) {
      sequence[at] = (int) (keys[at] & (1 << POSITION_BITS) - 1);
    }
    return new Blocks(boxes, sequence, most);
  }

  /** The SKU that leaves the order the narrowest choice of zones, followed by a hash. */
  private static long likeness(Boxes boxes, Order order) {
    long hash = 0;
    long narrowest = 0;
    int fewest = Integer.MAX_VALUE;
    for (int line = 0; line < order.lineCount(); line++) {
      hash = ((hash + order.sku(line)) * 31 + order.quantity(line)) * 0x9E3779B97F4A7C15L;
      int choices = boxes.zonesBySku[order.sku(line)].length;
      if (choices > 1 && choices < fewest) {
        fewest = choices;
        narrowest = order.sku(line);
      }
    }
    return narrowest << HASH_BITS | hash >>> (Long.SIZE - HASH_BITS);
  }

  /** Whether the order at a place in a block has the same lines as the one before it. */
  boolean repeats(int block, int at) {
    if (at == 0) {
      return false;
    }
    Order order = boxes.orders[orders[block][at]];
    Order before = boxes.orders[orders[block][at - 1]];
    boolean same = order.lineCount() == before.lineCount();
    for (int line = 0; same && line < order.lineCount(); line++) {
      same = order.sku(line) == before.sku(line) && order.quantity(line) == before.quantity(line);
    }
    return same;
  }

  /** Each block's part of a routing, which has a route for every order of the instance. */
  BlockRouting[] split(int[][] routes) {
    BlockRouting[] parts = new BlockRouting[orders.length];
    long[] work = new long[boxes.zones];
    boolean[] seen = new boolean[boxes.zones];
    for (int block = 0; block < parts.length; block++) {
      int[][] own = new int[orders[block].length][];
      for (int at = 0; at < own.length; at++) {
        own[at] = routes[orders[block][at]];
        boxes.addWork(orders[block][at], own[at], 1, work, seen);
      }
      parts[block] = new BlockRouting(own, work);
    }
    return parts;
  }

  /** The milliseconds of work in each zone, over all of these parts. */
  long[] work(BlockRouting[] parts) {
    long[] work = new long[boxes.zones];
    for (BlockRouting part : parts) {
      for (int at = 0; at < part.zones.length; at++) {
        work[part.zones[at]] += part.work[at];
      }
    }
    return work;
  }
}
