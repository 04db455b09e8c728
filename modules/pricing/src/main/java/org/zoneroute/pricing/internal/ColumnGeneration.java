package org.zoneroute.pricing.internal;

import java.util.Arrays;
import java.util.Optional;

/**
 * Climbs L(p) over some blocks, round by round: the master proposes prices, and a pass at them
 * gives it new routings. The prices stay within a radius of the centre, the best ones so far, which
 * keeps the master's duals from swinging. It reckons in doubles and proves nothing; the passes do.
 */
final class ColumnGeneration {
  /** The centre moves if a pass gains this share of what the master promised. */
  private static final double FAIR_GAIN = 0.01;

  /** The radius doubles if a pass gains this share of it. */
  private static final double GOOD_GAIN = 0.5;

  /** With this share, the master has foreseen the pass, and only the radius holds it back. */
  private static final double FULL_GAIN = 0.95;

  /** The factor by which the radius then grows. */
  private static final double LEAP = 16;

  /** The most that the radius shrinks by after a loss, and its growth while nothing is promised. */
  private static final double MOST_RESIZING = 4;

  /** The least radius, as a share of the mean price. Below it, rounds would hardly move. */
  private static final double LEAST_RADIUS = 1e-4;

  /** Hard boxes leave L(p) in doubt. Gains below this share of the doubt are not worth a round. */
  private static final double DOUBT_SHARE = 0.25;

  private final Blocks blocks;
  private final double[] baseMillis;
  private final double toleranceMillis;
  private final Allowance allowance;
  private final Master master;
  private double[] centre;
  private double centreValue;
  private double radius;
  private double doubt;
  private Mix mix;
  private double[] mixLoads;

  /**
   * Starts with some prices as the centre.
   *
   * @param baseMillis each zone's load without the blocks
   * @param known the most even routing of the blocks that is known
   * @param atPrices their cheapest one at the prices
   * @param radius as a share of the mean price
   * @param tolerance the accuracy to reach, as a share of a zone's mean work
   */
  ColumnGeneration(
      Blocks blocks,
      double[] baseMillis,
      BlockRouting[] known,
      long[] prices,
      BlockRouting[] atPrices,
      double radius,
      double tolerance,
      Allowance allowance) {
    this.blocks = blocks;
    this.baseMillis = baseMillis;
    this.allowance = allowance;
    this.radius = radius / baseMillis.length;
    centre = shares(prices);
    centreValue = value(centre, blocks.work(atPrices));
    double total = Math.max(1, (double) Arrays.stream(blocks.work(known)).sum());
    // Rounding the prices to whole numbers can cost this much, which shows beside a very slow zone.
    double rounding = (double) blocks.boxes.mostTotalWork / (double) blocks.boxes.topPrice;
    toleranceMillis = Math.max(rounding, tolerance * total / baseMillis.length);
    master = new Master(blocks, baseMillis, known, total / known.length);
    master.add(atPrices);
    mix = master.mix();
    mixLoads = mix.loads(baseMillis);
  }

  /** Makes a pass at the master's next prices; none if they cannot gain enough, or time is up. */
  Optional<Pass> round() {
    return propose().flatMap(this::passAt);
  }

  /** Gives the master one more routing of the blocks. */
  void know(BlockRouting[] routings) {
    master.add(routings);
  }

  /** Makes a pass at the prices proposed, or at nearly those, unless time is up. */
  Optional<Pass> passAt(long[] prices) {
    Optional<Pass> pass = Pass.at(blocks, prices, emptiestFirst(), allowance);
    pass.ifPresent(this::learn);
    return pass;
  }

  /**
   * Most zones may have a price of 0. If all their work went to the lowest of them, each round
   * would find out only that one more zone is full.
   */
  private int[] emptiestFirst() {
    int[] fuller = new int[mixLoads.length];
    for (int zone = 0; zone < fuller.length; zone++) {
      for (double other : mixLoads) {
        fuller[zone] += mixLoads[zone] > other ? 1 : 0;
      }
    }
    return fuller;
  }

  /** Solves the master, and returns its prices unless they cannot gain enough, or time is up. */
  Optional<long[]> propose() {
    while (!allowance.isOver()) {
      double[] trial = master.solve(centre, radius, allowance);
      mix = master.mix();
      mixLoads = mix.loads(baseMillis);
      boolean sound = Math.abs(Arrays.stream(trial).sum() - 1) < 0.5;
      if (!sound || ceiling() - centreValue <= toleranceMillis + doubt) {
        break;
      }
      if (promise(trial) > (toleranceMillis + doubt) / MOST_RESIZING || radius >= 1) {
        return Optional.of(blocks.boxes.wholePrices(trial));
      }
      radius *= MOST_RESIZING;
    }
    return Optional.empty();
  }

  private void learn(Pass pass) {
    master.add(pass.routings());
    doubt = DOUBT_SHARE * pass.doubtMillis();
    double[] trial = shares(pass.prices());
    double value = value(trial, pass.work());
    double gain = (value - centreValue) / Math.max(Double.MIN_NORMAL, promise(trial));
    if (gain > FAIR_GAIN) {
      radius *= gain > FULL_GAIN ? LEAP : gain > GOOD_GAIN ? 2 : 1;
      radius = Math.min(1, radius);
      centre = trial;
      centreValue = value;
    } else if (gain < -1) {
      radius = Math.max(LEAST_RADIUS / centre.length, radius / Math.min(MOST_RESIZING, -gain));
    }
  }

  /** The best prices so far. */
  long[] centre() {
    return blocks.boxes.wholePrices(centre);
  }

  /** The master's latest mix. */
  Mix mix() {
    return mix;
  }

  /** The largest load of that mix, which no L(p) exceeds. */
  double ceiling() {
    double ceiling = Double.NEGATIVE_INFINITY;
    for (double load : mixLoads) {
      ceiling = Math.max(ceiling, load);
    }
    return ceiling;
  }

  double toleranceMillis() {
    return toleranceMillis;
  }

  private double promise(double[] trial) {
    return Inverse.dot(trial, mixLoads) - centreValue;
  }

  private double value(double[] prices, long[] work) {
    double value = 0;
    for (int zone = 0; zone < prices.length; zone++) {
      value += prices[zone] * (baseMillis[zone] + (double) work[zone]);
    }
    return value;
  }

  private static double[] shares(long[] prices) {
    double sum = (double) Arrays.stream(prices).sum();
    double[] shares = new double[prices.length];
    for (int zone = 0; zone < shares.length; zone++) {
      shares[zone] = (double) prices[zone] / sum;
    }
    return shares;
  }
}
