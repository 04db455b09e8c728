package org.zoneroute.slotting;

import java.util.Arrays;

/**
 * How a {@link PricedSearch} goes from coarse to fine, as its progress goes from 0 to 1. Every
 * value is scaled to the instance. Costs are priced milliseconds.
 */
final class Cooling {
  /** The first and the last temperature, as shares of the chance variation of a change's cost. */
  private static final double HOT = 0.55;

  private static final double COLD = 0.05;

  /** From this progress on, the temperature falls fast, to this share of the last. */
  private static final double QUENCH_FROM = 0.88;

  private static final double QUENCH = 0.05;

  /** The quench raises the stiffness by this factor, to level the last seconds of imbalance. */
  private static final double QUENCH_STIFFENING = 5;

  /** The first stiffness lets a plan pass through imbalance; the last allows next to none. */
  private static final double SOFT = 1;

  private static final double STIFF = 120;

  /** By how many percent a multiplier would rise over the search for a percent of extra load. */
  private static final double FOLLOWING = 50;

  /** A setback is an imbalance that would move a price by this share, and so mislead the search. */
  private static final double SETBACK = 0.3;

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

  /** The order of magnitude of what a good change gains: a tenth of the visits to one face. */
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
    changeCost = visitCost * linesPerFace / 10;
    orders = book.count;
    firstSample = Math.min(orders, FIRST_LINES_PER_FACE * rules.allFaces() * orders / book.lines());
  }

  double temperature(double progress) {
    return Stint.between(HOT, COLD, progress) * Stint.between(1, QUENCH, quenched(progress));
  }

  /** By how many percent a zone's price rises for each percent of load above the others. */
  double stiffness(double progress) {
    return Stint.between(SOFT, STIFF, progress)
        * Stint.between(1, QUENCH_STIFFENING, quenched(progress));
  }

  /** The share of the way to the prices that the multipliers go between two rounds. */
  double following(double last, double progress) {
    return Math.min(0.5, FOLLOWING / stiffness(progress) * (progress - last));
  }

  /** A round that raises the makespan by more than this factor is taken back. */
  double setback(double progress) {
    return 1 + SETBACK / stiffness(progress);
  }

  private static double quenched(double progress) {
    return Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM);
  }

  boolean startsQuench(double last, double progress) {
    return last < QUENCH_FROM && progress >= QUENCH_FROM;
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
