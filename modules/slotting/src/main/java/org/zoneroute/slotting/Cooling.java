package org.zoneroute.slotting;

import java.util.Arrays;

/**
 * How a {@link PricedSearch} goes from coarse to fine, as its progress goes from 0 to 1. Every
 * value is scaled to the instance. Costs are priced milliseconds.
 */
final class Cooling {
  /** The first and the last temperature, in units of {@link #changeCost}. */
  private static final double HOT = 1;

  private static final double COLD = 0.03;

  /** The first stiffness lets a plan pass through imbalance; the last allows next to none. */
  private static final double SOFT = 3;

  private static final double STIFF = 200;

  /** The errors of the tariffs, as the share of a visit's cost by which they move a line's. */
  private static final double FIRST_BLUR = 0.02;

  private static final double LAST_BLUR = 0.01;

  /** The first sample has so many lines for each face, so that the plan does not fit its noise. */
  private static final double FIRST_LINES_PER_FACE = 100;

  /** Fewer orders than this are not worth sampling. */
  private static final int SMALLEST_SAMPLE = 1000;

  /** The sample grows by this factor at a time, and has all orders from this progress on. */
  private static final double GROWTH = 1.5;

  private static final double ALL_ORDERS_FROM = 0.7;

  /** Where visits are nearly free, this share of a line's picking stands in for their cost. */
  private static final double LEAST_VISIT_SHARE = 0.05;

  /** What a visit costs in an average zone. */
  final double visitCost;

  /**
   * The typical difference between two fair changes. It grows with the lines on a face: as their
   * root if SKUs are ordered independently, and in proportion if they go together.
   */
  final double changeCost;

  private final double lineCost;
  private final int orders;
  private final double firstSample;

  Cooling(Orders book, Rules rules, double[] prices) {
    double units = Arrays.stream(book.quantity).average().orElseThrow();
    double visit = 0;
    double picking = 0;
    for (int zone = 0; zone < rules.zones; zone++) {
      visit += prices[zone] * book.baseTime[zone] / rules.zones;
      picking += prices[zone] * book.pickTime[zone] * units / rules.zones;
    }
    visitCost = Math.max(1, Math.max(visit, LEAST_VISIT_SHARE * picking));
    lineCost = visitCost + picking;
    double linesPerFace = Math.max(1, (double) rules.instance.lineCount() / rules.allFaces());
    changeCost = visitCost * StrictMath.pow(linesPerFace, 0.75) / 8;
    orders = book.count;
    firstSample = Math.min(orders, FIRST_LINES_PER_FACE * rules.allFaces() * orders / book.lines());
  }

  double temperature(double progress) {
    return changeCost * Stint.between(HOT, COLD, progress);
  }

  /** By how many percent a zone's price rises for each percent of load above the others. */
  double stiffness(double progress) {
    return Stint.between(SOFT, STIFF, progress);
  }

  /** The standard deviation of the tariffs' errors, as a share of a price. */
  double blur(double progress) {
    return visitCost / lineCost * Stint.between(FIRST_BLUR, LAST_BLUR, progress);
  }

  /** The number of orders to work on. */
  int sample(double progress) {
    double wanted = Stint.between(firstSample, orders, Math.min(1, progress / ALL_ORDERS_FROM));
    double size = orders;
    while (size / GROWTH >= Math.max(wanted, SMALLEST_SAMPLE)) {
      size /= GROWTH;
    }
    return (int) size;
  }
}
