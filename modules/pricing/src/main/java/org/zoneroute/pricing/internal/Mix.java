package org.zoneroute.pricing.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A routing in which a few blocks, at most one for each zone, are shared among several routings.
 * Its largest load is an upper bound on LB4. Never changed.
 */
final class Mix {
  /** The part of a block that takes one routing. */
  record Share(int block, BlockRouting routing, double part) {}

  private final Blocks blocks;
  private final BlockRouting[] keys;
  private final Map<Integer, List<Share>> shared = new TreeMap<>();

  /** Gives each block's key whatever part the other shares leave. */
  Mix(Blocks blocks, BlockRouting[] keys, List<Share> others) {
    this.blocks = blocks;
    this.keys = keys;
    double[] left = new double[keys.length];
    Arrays.fill(left, 1);
    for (Share share : others) {
      double part = Math.min(share.part(), left[share.block()]);
      left[share.block()] -= part;
      shared
          .computeIfAbsent(share.block(), block -> new ArrayList<>())
          .add(new Share(share.block(), share.routing(), part));
    }
    shared.forEach((block, shares) -> shares.add(new Share(block, keys[block], left[block])));
  }

  /** The loads, in milliseconds, on top of these. */
  double[] loads(double[] baseMillis) {
    double[] loads = baseMillis.clone();
    for (BlockRouting key : keys) {
      key.addTo(loads, 1);
    }
    for (Map.Entry<Integer, List<Share>> block : shared.entrySet()) {
      keys[block.getKey()].addTo(loads, -1);
      for (Share share : block.getValue()) {
        share.routing().addTo(loads, share.part());
      }
    }
    return loads;
  }

  /**
   * One route for each order, with nearly the mix's loads. An order of a shared block takes the
   * route that best makes up for how far the orders before it have strayed from their shares.
   */
  int[][] rounded() {
    int[][] routes = new int[blocks.boxes.orders.length][];
    double[] strayed = new double[blocks.boxes.zones];
    for (int block = 0; block < keys.length; block++) {
      List<Share> shares = shared.get(block);
      for (int at = 0; at < blocks.orders[block].length; at++) {
        int order = blocks.orders[block][at];
        routes[order] =
            shares == null ? keys[block].routes[at] : nearest(order, at, shares, strayed);
      }
    }
    return routes;
  }

  private int[] nearest(int order, int at, List<Share> shares, double[] strayed) {
    long[][] work = new long[shares.size()][strayed.length];
    boolean[] seen = new boolean[strayed.length];
    for (int choice = 0; choice < work.length; choice++) {
      Share share = shares.get(choice);
      blocks.boxes.addWork(order, share.routing().routes[at], 1, work[choice], seen);
      for (int zone = 0; zone < strayed.length; zone++) {
        strayed[zone] -= share.part() * (double) work[choice][zone];
      }
    }
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < work.length; choice++) {
      double squares = 0;
      for (int zone = 0; zone < strayed.length; zone++) {
        double off = strayed[zone] + (double) work[choice][zone];
        squares += off * off;
      }
      if (squares < least) {
        least = squares;
        best = choice;
      }
    }
    for (int zone = 0; zone < strayed.length; zone++) {
      strayed[zone] += (double) work[best][zone];
    }
    return shares.get(best).routing().routes[at];
  }
}
