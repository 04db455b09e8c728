package org.zoneroute.solvers.conformance.internal;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The LP relaxation of a {@link WideModel}, by the dual simplex method in whole numbers of any
 * size.
 *
 * <p>The variables, the rows and last the objective are all "sums". As many of them as there are
 * variables are held at a limit, and the table gives every sum in terms of those, over one common
 * denominator. Taking the first candidate at each choice, Bland's rule, keeps it from cycling.
 */
final class ExactLp {
  /** Stands in for a variable's missing bound, far beyond any corner that the data can give. */
  private static final BigInteger ENDLESS_VARIABLE = BigInteger.TEN.pow(40);

  private static final BigInteger ENDLESS_ROW = BigInteger.TEN.pow(50);

  private final BigInteger[] lower;
  private final BigInteger[] upper;
  private final BigInteger[][] table;
  private final int[] held;
  private final boolean[] heldAtUpper;
  private BigInteger denominator = ONE;

  /** Starts with each variable at its cheaper bound. */
  ExactLp(WideModel model) {
    int size = model.costs.length;
    lower = new BigInteger[size + model.rows.size()];
    upper = new BigInteger[lower.length];
    table = new BigInteger[lower.length + 1][];
    held = IntStream.range(0, size).toArray();
    heldAtUpper = new boolean[size];
    for (int j = 0; j < size; j++) {
      long[] unit = new long[size];
      unit[j] = 1;
      set(j, new WideModel.Row(unit, model.lower[j], model.upper[j]), ENDLESS_VARIABLE);
      heldAtUpper[j] = model.costs[j] < 0;
    }
    for (int i = 0; i < model.rows.size(); i++) {
      set(size + i, model.rows.get(i), ENDLESS_ROW);
    }
    table[lower.length] = big(model.costs);
  }

  /** A copy to branch on. Lines of the table are replaced and never changed, so they are shared. */
  ExactLp(ExactLp other) {
    lower = other.lower.clone();
    upper = other.upper.clone();
    table = other.table.clone();
    held = other.held.clone();
    heldAtUpper = other.heldAtUpper.clone();
    denominator = other.denominator;
  }

  private void set(int sum, WideModel.Row row, BigInteger endless) {
    table[sum] = big(row.coefficients());
    lower[sum] =
        row.least() == -WideModel.NONE ? endless.negate() : BigInteger.valueOf(row.least());
    upper[sum] = row.most() == WideModel.NONE ? endless : BigInteger.valueOf(row.most());
  }

  private static BigInteger[] big(long[] numbers) {
    return Arrays.stream(numbers).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  /** Moves to an optimum, or returns false if there is no solution. */
  boolean solve() {
    for (int sum = 0; sum < lower.length; sum++) {
      BigInteger value = numerator(sum);
      boolean low = value.compareTo(lower[sum].multiply(denominator)) < 0;
      if (low || value.compareTo(upper[sum].multiply(denominator)) > 0) {
        int released = cheapestRemedy(sum, low ? 1 : -1);
        if (released < 0) {
          return false;
        }
        exchange(released, sum);
        heldAtUpper[released] = !low;
        sum = -1;
      }
    }
    return true;
  }

  boolean isWhole(int variable) {
    return numerator(variable).mod(denominator).signum() == 0;
  }

  /** Cuts off a variable's fractional value, keeping what is above it or what is below. */
  void branch(int variable, boolean up) {
    BigInteger value = numerator(variable);
    BigInteger floor = value.subtract(value.mod(denominator)).divide(denominator);
    if (up) {
      lower[variable] = floor.add(ONE);
    } else {
      upper[variable] = floor;
    }
  }

  Ratio objective() {
    return new Ratio(numerator(lower.length), denominator);
  }

  private BigInteger numerator(int sum) {
    BigInteger total = ZERO;
    for (int k = 0; k < held.length; k++) {
      total = total.add(table[sum][k].multiply((heldAtUpper[k] ? upper : lower)[held[k]]));
    }
    return total;
  }

  /** Of the held sums that can move a sum in a direction, the one that costs least; or -1. */
  private int cheapestRemedy(int sum, int direction) {
    int best = -1;
    for (int k = 0; k < held.length; k++) {
      if (table[sum][k].signum() * (heldAtUpper[k] ? -1 : 1) == direction) {
        int order = best < 0 ? -1 : price(sum, k).compareTo(price(sum, best));
        if (order < 0 || (order == 0 && held[k] < held[best])) {
          best = k;
        }
      }
    }
    return best;
  }

  private Ratio price(int sum, int k) {
    return new Ratio(table[lower.length][k].abs(), table[sum][k].abs());
  }

  /** Holds a sum in place of the k-th held one. Every division is exact, as Bareiss showed. */
  private void exchange(int k, int sum) {
    BigInteger[] pivotLine = table[sum];
    BigInteger sign = BigInteger.valueOf(pivotLine[k].signum());
    for (int i = 0; i < table.length; i++) {
      BigInteger[] line = table[i];
      table[i] = new BigInteger[line.length];
      for (int j = 0; j < line.length; j++) {
        BigInteger minor = line[j].multiply(pivotLine[k]).subtract(line[k].multiply(pivotLine[j]));
        table[i][j] = sign.multiply(j == k ? line[k] : minor.divide(denominator));
      }
    }
    denominator = pivotLine[k].abs();
    held[k] = sum;
  }
}
