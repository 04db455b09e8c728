package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A least number of visits, from how few pairs of SKUs can share a zone.
 *
 * <p>If m pairs among n lines of an order share a zone, then for every whole k from 1 the order
 * makes at least 2n / (k + 1) - 2m / (k (k + 1)) visits. That holds for each visit alone, since
 * with g lines it comes to (g - k)(g - k - 1) ≥ 0. So each order chooses lines and a k, and charges
 * each of their pairs to one of its two SKUs. No rackplan collects more charges than if each face
 * of a SKU brought the P - 1 partners with the highest, where P is the size of the largest zone.
 *
 * <p>Any choice gives a bound, and so does a mean of several. The orders and the rackplan therefore
 * answer each other's mean choices in rounds.
 */
final class PairBound {
  /** An order chooses among at most so many lines, its rarest. */
  private static final int MOST_LINES = 14;

  /** The most ordered pairs of lines in all orders; for more, each order offers fewer lines. */
  private static final long MOST_ENTRIES = 3_000_000;

  /** The bound gains little after so many rounds. */
  private static final int ROUNDS = 40;

  private final Rules rules;
  private final Orders orders;
  private final int[] forced;
  private final int offered;

  /** Where each order's square table starts in {@link #pairAt}. */
  private final int[] tables;

  /** By order, line and other line: the index of that SKU with that partner. */
  private final int[] pairAt;

  /** Where each SKU's pairs start. */
  private final int[] firstPair;

  /** By pair: the mean of the orders' charges, and how often the rackplan has collected it. */
  private final double[] charges;

  private final float[] collected;

  /** A bound for orders that are known to need so many visits each. */
  PairBound(Rules rules, Orders orders, int[] forced) {
    this.rules = rules;
    this.orders = orders;
    this.forced = forced;
    int lines = MOST_LINES;
    while (lines > 1 && entries(lines) > MOST_ENTRIES) {
      lines--;
    }
    offered = lines;
    tables = new int[orders.count + 1];
    for (int order = 0; order < orders.count; order++) {
      tables[order + 1] = tables[order] + size(order) * size(order);
    }
    pairAt = new int[tables[orders.count]];
    firstPair = new int[rules.skus + 1];
    numberPairs();
    charges = new double[firstPair[rules.skus]];
    collected = new float[charges.length];
  }

  double visits(BooleanSupplier stop) {
    double credit = 0;
    double best = 0;
    for (int round = 0; round < ROUNDS && !stop.getAsBoolean(); round++) {
      double weight = 2.0 / (round + 2); // Later rounds count for more, and the first replaces 0.
      Arrays.setAll(charges, pair -> (1 - weight) * charges[pair]);
      credit *= 1 - weight;
      double[] shared = new double[offered * offered];
      double[] degrees = new double[offered];
      int[] lines = new int[offered];
      for (int order = 0; order < orders.count; order++) {
        credit += weight * choose(order, weight, shared, degrees, lines);
      }
      best = Math.max(best, credit - collect((float) weight));
    }
    return best;
  }

  /** Makes an order's choice, adds its charges with a weight, and returns its 2n / (k + 1). */
  private double choose(int order, double weight, double[] shared, double[] degrees, int[] lines) {
    int size = size(order);
    int table = tables[order];
    double pairs = 0;
    for (int a = 0; a < size; a++) {
      lines[a] = a;
      degrees[a] = 0;
      for (int b = 0; b < a; b++) {
        float there = collected[pairAt[table + a * size + b]];
        float back = collected[pairAt[table + b * size + a]];
        double both = there < back ? there : back;
        shared[a * size + b] = both;
        shared[b * size + a] = both;
        degrees[a] += both;
        degrees[b] += both;
        pairs += both;
      }
    }
    double most = forced[order];
    int chosen = 0;
    int chosenK = 1;
    // Lines leave for the end of the list one by one, the one that shares most first.
    for (int n = size; n > most; n--) {
      int k = 1 + (int) Math.max(0, 2 * pairs / n);
      double visits = 2 * (n - pairs / k) / (k + 1);
      if (visits > most) {
        most = visits;
        chosen = n;
        chosenK = k;
      }
      int worst = 0;
      for (int at = 1; at < n; at++) {
        worst = degrees[lines[at]] >= degrees[lines[worst]] ? at : worst;
      }
      int leaving = lines[worst];
      lines[worst] = lines[n - 1];
      lines[n - 1] = leaving;
      pairs -= degrees[leaving];
      for (int at = 0; at < n - 1; at++) {
        degrees[lines[at]] -= shared[leaving * size + lines[at]];
      }
    }
    charge(order, lines, chosen, weight * 2 / (chosenK * (chosenK + 1)));
    return chosen == 0 ? forced[order] : 2.0 * chosen / (chosenK + 1);
  }

  /** Charges each pair of the first lines to the SKU that has collected it less often. */
  private void charge(int order, int[] lines, int count, double amount) {
    int size = size(order);
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        int there = pairAt[tables[order] + lines[a] * size + lines[b]];
        int back = pairAt[tables[order] + lines[b] * size + lines[a]];
        double share = (1 + Math.signum(collected[back] - collected[there])) / 2;
        charges[there] += share * amount;
        charges[back] += (1 - share) * amount;
      }
    }
  }

  /** The most that a rackplan can collect. Notes, with a weight, which pairs that takes. */
  private double collect(float weight) {
    int partners = IntStream.range(0, rules.zones).map(rules::faces).max().orElseThrow() - 1;
    if (partners == 0) {
      return 0;
    }
    double[] sorted = charges.clone();
    double[][] byFace = new double[rules.skus][];
    for (int sku = 0; sku < rules.skus; sku++) {
      Arrays.sort(sorted, firstPair[sku], firstPair[sku + 1]);
      int count = firstPair[sku + 1] - firstPair[sku];
      byFace[sku] = new double[1 + count / partners];
      for (int rank = 0; rank < count; rank++) {
        byFace[sku][rank / partners] += sorted[firstPair[sku + 1] - 1 - rank];
      }
    }
    // Each SKU has a first face, and the spare ones go where they collect most.
    double[] further =
        Arrays.stream(byFace).flatMapToDouble(sku -> Arrays.stream(sku).skip(1)).sorted().toArray();
    int unserved = (int) Math.max(0, further.length - (rules.allFaces() - rules.skus));
    double total = Arrays.stream(further, unserved, further.length).sum();
    double passedOver = unserved == 0 ? 0 : further[unserved - 1];
    for (int sku = 0; sku < rules.skus; sku++) {
      total += byFace[sku][0];
      int faces = 1;
      while (faces < byFace[sku].length && byFace[sku][faces] > passedOver) {
        faces++;
      }
      int highestLeft = firstPair[sku + 1] - 1 - faces * partners;
      double bar = highestLeft < firstPair[sku] ? -1 : sorted[highestLeft];
      for (int pair = firstPair[sku]; pair < firstPair[sku + 1]; pair++) {
        collected[pair] += weight * ((charges[pair] > bar ? 1 : 0) - collected[pair]);
      }
    }
    return total;
  }

  private void numberPairs() {
    int[] pairOfPartner = new int[rules.skus];
    Arrays.fill(pairOfPartner, -1);
    int pairs = 0;
    for (int sku = 0; sku < rules.skus; sku++) {
      for (int order : orders.holders[sku]) {
        int size = size(order);
        int line = orders.lineOf(order, sku) - orders.start[order];
        for (int other = 0; line < size && other < size; other++) {
          int partner = orders.sku[orders.start[order] + other];
          if (other != line && pairOfPartner[partner] < firstPair[sku]) {
            pairOfPartner[partner] = pairs++;
          }
          pairAt[tables[order] + line * size + other] = pairOfPartner[partner];
        }
      }
      firstPair[sku + 1] = pairs;
    }
  }

  private int size(int order) {
    return Math.min(offered, orders.lines(order));
  }

  private long entries(int lines) {
    return IntStream.range(0, orders.count)
        .map(order -> Math.min(lines, orders.lines(order)))
        .mapToLong(size -> (long) size * size)
        .sum();
  }
}
