package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A least number of visits where only K faces can get another SKU.
 *
 * <p>Each order names lines of which no two share a zone today. They take a visit each, except that
 * a line whose SKU gets a new face may come free. At most K SKUs do, so the visits are at least the
 * named lines, less those of the K SKUs named most. Any naming gives a bound, and so does a mean of
 * several: in each round the orders avoid the SKUs that were deducted in earlier ones.
 */
final class FewMovesBound {
  /** The bound gains little after so many rounds. */
  private static final int ROUNDS = 12;

  private final Rules rules;
  private final Orders orders;
  private final int[] forced;
  private final int[][] zonesOf;

  /** For each SKU, the share of the rounds in which it was deducted. */
  private final double[] deducted;

  /** A bound for orders that are known to need so many visits each. */
  FewMovesBound(Rules rules, Orders orders, int[] forced) {
    this.rules = rules;
    this.orders = orders;
    this.forced = forced;
    zonesOf = rules.instance.rackplan().zonesBySku();
    deducted = new double[rules.skus];
  }

  double visits(BooleanSupplier stop) {
    long moves = rules.possibleMoves();
    double[] named = new double[rules.skus];
    double total = 0;
    double best = 0;
    for (int round = 1; round <= ROUNDS && moves < rules.skus && !stop.getAsBoolean(); round++) {
      total += name(named);
      int[] mostNamed = skusBy(Comparator.comparingDouble(sku -> -named[sku]));
      double left = total;
      for (int rank = 0; rank < rules.skus; rank++) {
        int sku = mostNamed[rank];
        left -= rank < moves ? named[sku] : 0;
        deducted[sku] += ((rank < moves ? 1 : 0) - deducted[sku]) / round;
      }
      best = Math.max(best, left / round);
    }
    return best;
  }

  /** Lets each order name lines, counts them by SKU, and returns the visits before deductions. */
  private long name(double[] named) {
    int[] preferred =
        skusBy(Comparator.comparingDouble(sku -> (deducted[sku] - 1) / zonesOf[sku].length));
    int[] rankOf = new int[rules.skus];
    IntStream.range(0, rules.skus).forEach(rank -> rankOf[preferred[rank]] = rank);
    int[] takenBy = new int[rules.zones];
    int[] ranks = new int[orders.longest];
    int[] chosen = new int[orders.longest];
    long visits = 0;
    for (int order = 0; order < orders.count; order++) {
      for (int line = 0; line < orders.lines(order); line++) {
        ranks[line] = rankOf[orders.sku[orders.start[order] + line]];
      }
      Arrays.sort(ranks, 0, orders.lines(order));
      int count = 0;
      double worth = 0;
      for (int line = 0; line < orders.lines(order); line++) {
        int sku = preferred[ranks[line]];
        if (deducted[sku] < 1 && take(zonesOf[sku], takenBy, order + 1)) {
          chosen[count++] = sku;
          worth += 1 - deducted[sku];
        }
      }
      for (int next = 0; worth > forced[order] && next < count; next++) {
        named[chosen[next]]++;
      }
      visits += worth > forced[order] ? count : forced[order];
    }
    return visits;
  }

  private static boolean take(int[] zones, int[] takenBy, int taker) {
    for (int zone : zones) {
      if (takenBy[zone] == taker) {
        return false;
      }
    }
    for (int zone : zones) {
      takenBy[zone] = taker;
    }
    return true;
  }

  private int[] skusBy(Comparator<Integer> sequence) {
    return IntStream.range(0, rules.skus).boxed().sorted(sequence).mapToInt(sku -> sku).toArray();
  }
}
