package org.zoneroute.slotting;

import java.util.Arrays;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.SpeedWeights;

/**
 * Keeps the zone prices, and says what it costs to shift load between zones.
 *
 * <p>The makespan is softened by an exponential penalty: a zone's price is its multiplier times
 * exp(stiffness · its load above the common level), and the multipliers slowly follow the prices.
 * Prices stay fixed while changes are tried. A change that shifts the loads by d then costs its
 * priced work plus a quadratic penalty with the matrix K = (H + 1 / (stiffness · price))⁻¹, where H
 * is the {@link Elasticity}. So a shift is cheap where other orders can make up for it, and dear
 * where they cannot. K also gives the Newton step to the next prices.
 *
 * <p>Prices have a mean of 1, so costs are milliseconds of makespan times the number of zones.
 */
final class Balance {
  /** Even a zone with time to spare has this price, so that needless visits to it cost. */
  private static final double LEAST_PRICE = 0.01;

  /** No price falls by more than this share in one step, or rises by so many times as much. */
  private static final double LONGEST_STEP = 0.4;

  private static final double RISE_PER_FALL = 2;

  /** The elasticity is measured on few orders, so each pass only gets this weight in it. */
  private static final double NEWS_WEIGHT = 0.6;

  /** Each round gets this weight in the estimate of the caution. */
  private static final double ROUND_WEIGHT = 0.1;

  /** The share of the measured caution that is applied. */
  private static final double CAUTION = 2;

  private final int zones;
  private final double[] prices;
  private final double[] multipliers;
  private final Elasticity elasticity;
  private final double[] lastStep;

  /** The loads, less what the prices' distance from the multipliers accounts for. */
  private final double[] excess;

  /** K times the excess: the step that the prices are due. */
  private final double[] due;

  /** The sums of K's rows. A shift that raises all loads alike has no penalty. */
  private final double[] rowSums;

  /** The shifts accepted in this round, and the prices that K expects after them. */
  private final double[] shifted;

  private final double[] expected;
  private double[][] matrix = new double[0][];
  private double total;
  private double stiffness;

  /** A stiffness beyond K that every shift meets, since the orders that make up for it run out. */
  private double caution;

  private double surprises;
  private double squaredShifts;
  private double reach = LONGEST_STEP;
  private double lastSlope;

  Balance(Instance instance) {
    zones = instance.zones().size();
    prices = Arrays.stream(SpeedWeights.of(instance)).asDoubleStream().toArray();
    normalise(prices);
    multipliers = prices.clone();
    elasticity = new Elasticity(zones);
    lastStep = new double[zones];
    excess = new double[zones];
    shifted = new double[zones];
    expected = new double[zones];
    due = new double[zones];
    rowSums = new double[zones];
  }

  /** The prices. The array must not be changed. */
  double[] prices() {
    return prices;
  }

  /** Takes in a pass at the present prices. The stiffness is relative to the priced mean load. */
  void observe(Routes.Pass pass, double relativeStiffness) {
    double[] loads = pass.loads();
    double meanLoad = Math.max(1, dot(prices, loads) / zones);
    stiffness = relativeStiffness / meanLoad;
    double news = matrix.length == 0 ? 1 : NEWS_WEIGHT;
    elasticity.blend(1 - news, pass.elasticity(), news);
    Arrays.setAll(excess, zone -> loads[zone] - tolerated(zone));
    double level = dot(prices, excess) / zones;
    for (int zone = 0; zone < zones; zone++) {
      boolean cannotFall = prices[zone] <= LEAST_PRICE && excess[zone] < level;
      excess[zone] = cannotFall ? level : excess[zone];
    }
    boolean overshot = dot(excess, lastStep) < -lastSlope / 2;
    reach = overshot && lastSlope > 0 ? length(lastStep) / 2 : Math.min(LONGEST_STEP, 2 * reach);

    double[] give = new double[zones];
    Arrays.setAll(give, zone -> 1 / (stiffness * prices[zone]));
    matrix = elasticity.inverseWith(give);
    Arrays.setAll(rowSums, zone -> Arrays.stream(matrix[zone]).sum());
    total = Arrays.stream(rowSums).sum();
    updateDue();
  }

  /** Moves the prices by the step that they are due, as far as the last steps inspire trust. */
  void step() {
    double share = Math.min(1, reach / Math.max(Double.MIN_NORMAL, length(due)));
    Arrays.setAll(lastStep, zone -> share * due[zone]);
    lastSlope = dot(excess, lastStep);
    Arrays.setAll(prices, zone -> prices[zone] + lastStep[zone]);
    normalise(prices);
  }

  /** Goes back to earlier prices, which are due no step. */
  void returnTo(double[] earlier) {
    System.arraycopy(earlier, 0, prices, 0, zones);
    Arrays.fill(due, 0);
  }

  /** Moves the multipliers this share of the way to the prices. */
  void followPrices(double share) {
    Arrays.setAll(
        multipliers, zone -> multipliers[zone] + share * (prices[zone] - multipliers[zone]));
  }

  /** The largest share by which a price is due to move. */
  double unrest() {
    return length(due);
  }

  /** The penalty for shifting the loads by so much, after the shifts accepted so far. */
  double penalty(double[] shift) {
    return dot(due, shift) + product(shift, shift) / 2;
  }

  /** The share from 0 to 1 of an optional shift, which has this cost, to add to another shift. */
  double bestShare(double[] shift, double[] optional, double cost) {
    double slope = cost + dot(due, optional) + product(shift, optional);
    double curvature = product(optional, optional);
    return slope >= 0 ? 0 : -slope >= curvature ? 1 : -slope / curvature;
  }

  private double product(double[] a, double[] b) {
    double sum = 0;
    for (int zone = 0; zone < zones; zone++) {
      if (b[zone] != 0) {
        sum += b[zone] * (rowTimes(zone, a) + caution * a[zone]);
      }
    }
    return sum - dot(rowSums, a) * dot(rowSums, b) / total;
  }

  /** {@link #penalty(double[])} for a shift in only two zones. */
  double penalty(int a, double shiftA, int b, double shiftB) {
    double square =
        shiftA * shiftA * (entry(a, a) + caution)
            + 2 * shiftA * shiftB * entry(a, b)
            + shiftB * shiftB * (entry(b, b) + caution);
    double common = rowSums[a] * shiftA + rowSums[b] * shiftB;
    return due[a] * shiftA + due[b] * shiftB + (square - common * common / total) / 2;
  }

  void accept(double[] shift) {
    Arrays.setAll(excess, zone -> excess[zone] + shift[zone]);
    Arrays.setAll(shifted, zone -> shifted[zone] + shift[zone]);
    updateDue();
    Arrays.setAll(expected, zone -> prices[zone] + due[zone]);
  }

  /** With the prices at rest again, learns by how much the last shifts moved them beyond K. */
  void startRound() {
    double surprise = dot(shifted, prices) + dot(shifted, due) - dot(shifted, expected);
    surprises += ROUND_WEIGHT * (surprise - surprises);
    squaredShifts += ROUND_WEIGHT * (dot(shifted, shifted) - squaredShifts);
    caution =
        surprises > 0 && squaredShifts > 0
            ? Math.min(stiffness, CAUTION * surprises / squaredShifts)
            : 0;
    Arrays.fill(shifted, 0);
  }

  /** The largest load to expect once the prices have taken the step that they are due. */
  double makespan() {
    double highest = Double.NEGATIVE_INFINITY;
    for (int zone = 0; zone < zones; zone++) {
      highest = Math.max(highest, tolerated(zone) + due[zone] / (stiffness * prices[zone]));
    }
    return dot(rowSums, excess) / total + highest;
  }

  /** The load above the common level at which a zone has its present price. */
  private double tolerated(int zone) {
    return StrictMath.log(prices[zone] / multipliers[zone]) / stiffness;
  }

  private void updateDue() {
    double level = dot(rowSums, excess) / total;
    Arrays.setAll(due, zone -> rowTimes(zone, excess) - level * rowSums[zone]);
  }

  private double rowTimes(int zone, double[] vector) {
    double[] row = matrix[zone];
    return row.length == zones ? dot(row, vector) : row[0] * vector[zone];
  }

  private double entry(int a, int b) {
    if (matrix[a].length == zones) {
      return matrix[a][b];
    }
    return a == b ? matrix[a][0] : 0;
  }

  private double length(double[] step) {
    double longest = 0;
    for (int zone = 0; zone < zones; zone++) {
      if (prices[zone] > LEAST_PRICE || step[zone] > 0) {
        longest =
            Math.max(longest, Math.max(step[zone] / RISE_PER_FALL, -step[zone]) / prices[zone]);
      }
    }
    return longest;
  }

  private static void normalise(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    Arrays.setAll(
        values,
        at -> values[at] <= LEAST_PRICE ? LEAST_PRICE : Math.max(LEAST_PRICE, values[at] / mean));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int at = 0; at < a.length; at++) {
      sum += a[at] * b[at];
    }
    return sum;
  }
}
