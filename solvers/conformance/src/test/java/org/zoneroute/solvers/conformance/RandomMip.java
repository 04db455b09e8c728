package org.zoneroute.solvers.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;

/**
 * A small random model, and its optimum by enumeration. All data are whole numbers of a unit, so
 * the enumeration is exact and shares no arithmetic with the modelling layer.
 */
final class RandomMip {
  /** With magnitude 9: an infeasible model on which HiGHS's presolve errs, and prints to stdout. */
  static final long TRICKY_SEED = 628;

  private static final double[] UNITS = {1, 1, 10, 1000, 3};

  private final Random random;
  private final int[] lower;
  private final int[] upper;
  private final long[][] rows;
  private final long[] least;
  private final long[] most;
  private final long[] costs;
  private final long offset;
  private final int sign;
  private final double costUnit;

  /** Draws coefficients of up to the given magnitude. */
  RandomMip(long seed, long magnitude) {
    random = new Random(new SplittableRandom(seed).nextLong());
    int size = 1 + random.nextInt(7);
    lower = random.ints(size, -2, 2).map(value -> random.nextBoolean() ? 0 : value).toArray();
    upper =
        Arrays.stream(lower)
            .map(value -> value + (random.nextBoolean() ? 1 : random.nextInt(5)))
            .toArray();
    int[] witness =
        IntStream.range(0, size).map(j -> random.nextInt(lower[j], upper[j] + 1)).toArray();
    rows = new long[random.nextInt(6)][];
    least = new long[rows.length];
    most = new long[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = draw(size, magnitude);
      // Near a point of the box, so that most models are feasible and some only just not.
      long centre = dot(rows[i], witness) + (random.nextInt(4) == 0 ? random.nextInt(-3, 4) : 0);
      int kind = random.nextInt(6);
      least[i] =
          kind < 2 ? Long.MIN_VALUE : kind == 5 ? centre : centre - random.nextLong(magnitude);
      most[i] =
          kind == 2 || kind == 3
              ? Long.MAX_VALUE
              : kind == 5 ? centre : centre + random.nextLong(magnitude);
    }
    costs = draw(size, magnitude);
    offset = random.nextInt(-50, 50);
    sign = random.nextBoolean() ? 1 : -1;
    costUnit = UNITS[random.nextInt(UNITS.length)];
  }

  /** Builds the model. Optionally the objective passes through a continuous variable. */
  Model model(boolean mixed) {
    Model model = new Model("random");
    List<Variable> x =
        IntStream.range(0, lower.length)
            .mapToObj(j -> model.integer("x", lower[j], upper[j], j))
            .toList();
    for (int i = 0; i < rows.length; i++) {
      long[] row = rows[i];
      double unit = UNITS[random.nextInt(UNITS.length)];
      model.require(
          "row",
          i,
          Expression.sum(x, v -> v.times(row[v.index()] / unit))
              .between(
                  least[i] == Long.MIN_VALUE ? -Fixtures.INFINITY : least[i] / unit,
                  most[i] == Long.MAX_VALUE ? Fixtures.INFINITY : most[i] / unit));
    }
    Expression objective = Expression.sum(x, v -> v.times(costs[v.index()] / costUnit));
    if (mixed) {
      Variable level = model.continuous("level", -Fixtures.INFINITY, Fixtures.INFINITY);
      model.require("epigraph", sign > 0 ? level.atLeast(objective) : level.atMost(objective));
      objective = level;
    }
    if (sign > 0) {
      model.minimize(objective.plus(offset / costUnit));
    } else {
      model.maximize(objective.plus(offset / costUnit));
    }
    if (random.nextInt(3) == 0) {
      x.stream().filter(v -> random.nextInt(4) > 0).forEach(v -> model.hint(v, v.upper()));
    }
    return model;
  }

  OptionalDouble optimum() {
    long best = search(new int[lower.length], 0);
    return best == Long.MAX_VALUE
        ? OptionalDouble.empty()
        : OptionalDouble.of((sign * best + offset) / costUnit);
  }

  private long search(int[] point, int depth) {
    if (depth == point.length) {
      boolean feasible =
          IntStream.range(0, rows.length)
              .allMatch(i -> least[i] <= dot(rows[i], point) && dot(rows[i], point) <= most[i]);
      return feasible ? sign * dot(costs, point) : Long.MAX_VALUE;
    }
    long best = Long.MAX_VALUE;
    for (point[depth] = lower[depth]; point[depth] <= upper[depth]; point[depth]++) {
      best = Math.min(best, search(point, depth + 1));
    }
    return best;
  }

  private long[] draw(int size, long magnitude) {
    return random
        .longs(size, -magnitude, magnitude + 1)
        .map(value -> random.nextInt(4) == 0 ? 0 : value)
        .toArray();
  }

  private static long dot(long[] coefficients, int[] point) {
    long sum = 0;
    for (int j = 0; j < point.length; j++) {
      sum += coefficients[j] * point[j];
    }
    return sum;
  }
}
