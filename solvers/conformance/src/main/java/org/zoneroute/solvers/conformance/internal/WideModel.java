package org.zoneroute.solvers.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Variable;

/**
 * A random model of a few variables and rows with small whole coefficients, whose bounds mix the
 * binary, the small, the infinite and the wide. Some have their optimum near 0, and some far out.
 */
public final class WideModel {
  /** As an upper limit, or negated as a lower one, this means that there is none. */
  static final long NONE = Long.MAX_VALUE;

  private static final long[] WIDTHS = {
    10_000,
    1_000_000,
    100_000_000,
    1_000_000_000,
    1_000_000_000,
    Integer.MAX_VALUE,
    10_000_000_000L,
    1_000_000_000_000L,
    1_000_000_000_000L
  };
  private static final int LARGEST_COEFFICIENT = 30;

  /** A sum of the variables between two limits. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Row(long[] coefficients, long least, long most) {}

  final long[] lower;
  final long[] upper;
  final boolean[] integer;
  final List<Row> rows = new ArrayList<>();

  /**
   * The costs of a sum that is minimised. If {@code sign} is -1, the model maximises its negative.
   */
  final long[] costs;

  final int sign;
  private final SplittableRandom random;
  private final long width;

  /** A point within the bounds. The rows pass near it, so that most models have solutions. */
  private final long[] point;

  private final Model model = new Model("wide");

  /** Draws a model, with all variables of one kind if the solver takes no other. */
  public static WideModel of(long seed, Solver solver) {
    SplittableRandom random = new SplittableRandom(seed);
    long width = WIDTHS[random.nextInt(WIDTHS.length)];
    double integerShare = new double[] {1, 1, 1, 0.7, 0.7, 0.5, 0}[random.nextInt(7)];
    if (!solver.supports(Capability.CONTINUOUS_VARIABLES)) {
      integerShare = 1;
    } else if (!solver.supports(Capability.INTEGER_VARIABLES)) {
      integerShare = 0;
    }
    return new WideModel(random, width, integerShare);
  }

  WideModel(SplittableRandom random, long width, double integerShare) {
    this.random = random;
    this.width = width;
    int size = random.nextInt(2, 7);
    lower = new long[size];
    upper = new long[size];
    integer = new boolean[size];
    point = new long[size];
    costs = new long[size];
    boolean farOut = random.nextInt(5) == 0;
    boolean drawnToZero = random.nextBoolean();
    for (int j = 0; j < size; j++) {
      integer[j] = random.nextDouble() < integerShare;
      drawBounds(j, drawnToZero);
      drawPoint(j, farOut);
      costs[j] = drawnToZero ? Math.abs(coefficient()) : coefficient();
    }
    for (int left = random.nextInt(1, Math.min(size, 5) + 1); left > 0; left--) {
      rows.add(drawRow());
    }
    sign = random.nextInt(4) == 0 ? -1 : 1;
    build();
  }

  public Model model() {
    return model;
  }

  private void drawBounds(int j, boolean drawnToZero) {
    long wide = random.nextInt(4) == 0 ? random.nextLong(width / 2, width + 1) : width;
    long small = random.nextInt(2, 10);
    int kind = random.nextInt(drawnToZero ? 16 : 20);
    upper[j] = kind < 3 ? 1 : kind < 6 ? small : wide;
    switch (kind) {
      case 13 -> upper[j] = NONE;
      case 14 -> { // The same bound, written as a row.
        upper[j] = NONE;
        long[] unit = new long[costs.length];
        unit[j] = 1;
        rows.add(new Row(unit, -NONE, wide));
      }
      case 15 -> lower[j] = -small;
      case 16, 17 -> lower[j] = -wide;
      case 18 -> lower[j] = random.nextBoolean() ? wide - small : wide / 2;
      case 19 -> lower[j] = -NONE;
      default -> {}
    }
  }

  private void drawPoint(int j, boolean farOut) {
    long reach = farOut ? width : 12;
    long least = Math.max(lower[j], -reach);
    point[j] = random.nextLong(least, Math.min(upper[j], Math.max(least, 0) + reach) + 1);
  }

  private Row drawRow() {
    long[] coefficients = new long[costs.length];
    long centre = random.nextInt(4) == 0 ? random.nextInt(-20, 21) : 0;
    for (int j = 0; j < coefficients.length; j++) {
      coefficients[j] = coefficient();
      centre += coefficients[j] * point[j];
    }
    long least = centre - random.nextInt(10);
    long most = centre + random.nextInt(10);
    return switch (random.nextInt(7)) {
      case 0, 1 -> new Row(coefficients, least, NONE);
      case 2, 3 -> new Row(coefficients, -NONE, most);
      case 4 -> new Row(coefficients, least, most);
      default -> new Row(coefficients, centre, centre);
    };
  }

  private long coefficient() {
    int largest = random.nextBoolean() ? LARGEST_COEFFICIENT : 4;
    return random.nextInt(5) == 0 ? 0 : random.nextInt(-largest, largest + 1);
  }

  private void build() {
    boolean hinted = random.nextInt(3) == 0;
    for (int j = 0; j < costs.length; j++) {
      Variable x =
          integer[j]
              ? model.integer("x", limit(lower[j]), limit(upper[j]), j)
              : model.continuous("x", limit(lower[j]), limit(upper[j]), j);
      if (hinted && random.nextInt(3) > 0) {
        model.hint(x, (double) (point[j] + (random.nextInt(3) == 0 ? random.nextInt(-3, 4) : 0)));
      }
    }
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      model.require("row", i, sum(row.coefficients).between(limit(row.least), limit(row.most)));
    }
    if (sign > 0) {
      model.minimize(sum(costs));
    } else {
      model.maximize(sum(costs).times(-1));
    }
  }

  private Expression sum(long[] coefficients) {
    return Expression.sum(model.variables(), x -> x.times((double) coefficients[x.index()]));
  }

  static double limit(long limit) {
    return Math.abs(limit) == NONE
        ? Math.copySign(Double.POSITIVE_INFINITY, (double) limit)
        : (double) limit;
  }
}
