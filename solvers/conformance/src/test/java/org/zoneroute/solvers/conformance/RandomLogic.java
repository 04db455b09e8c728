package org.zoneroute.solvers.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Relation;
import org.zoneroute.modelling.Variable;

/**
 * A small random model with any of the layer's features, and its meaning in plain arithmetic. A
 * point holds the binary variables, then the integer ones, then each max or min.
 */
final class RandomLogic {
  static final int BINARIES = 2;
  static final int FREE = BINARIES + 3;

  /**
   * Limits on a sum; if {@code condition} is not negative, only while that variable has the value.
   */
  record Row(int[] terms, double lower, double upper, int condition, int value) {
    boolean holds(int[] point) {
      int sum = dot(terms, point);
      return (condition >= 0 && point[condition] != value) || (lower <= sum && sum <= upper);
    }
  }

  private record Peak(List<int[]> parts, boolean isMax) {
    int at(int[] point) {
      var values = parts.stream().mapToInt(part -> dot(part, point)).summaryStatistics();
      return isMax ? values.getMax() : values.getMin();
    }
  }

  final int[] lower = new int[FREE];
  final int[] upper = new int[FREE];
  final List<Row> rows = new ArrayList<>();
  final List<Row> lazyRows = new ArrayList<>();
  final List<int[]> costs = new ArrayList<>();
  final Model model = new Model("logic");
  private final List<Peak> peaks = new ArrayList<>();
  private final Random random;

  RandomLogic(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    for (int j = 0; j < FREE; j++) {
      lower[j] = j < BINARIES ? 0 : random.nextInt(-3, 2);
      upper[j] = j < BINARIES ? 1 : lower[j] + random.nextInt(2, 5);
      model.integer(j < BINARIES ? "b" : "x", lower[j], upper[j], j);
    }
  }

  /** Adds variables that are the max or min of sums of earlier ones. */
  RandomLogic withPeaks(int count) {
    for (int k = 0; k < count; k++) {
      Peak peak =
          new Peak(
              Stream.generate(this::terms).limit(random.nextInt(1, 4)).toList(),
              random.nextBoolean());
      List<Expression> parts = peak.parts().stream().map(this::expression).toList();
      if (peak.isMax()) {
        model.max("peak", parts, k);
      } else {
        model.min("peak", parts, k);
      }
      peaks.add(peak);
    }
    return this;
  }

  /** Adds rows in three families, of which so many in ten have a condition. */
  RandomLogic withRows(int count, int conditional) {
    for (int k = 0; k < count; k++) {
      rows.add(row(conditional));
      model.require("family" + k % 3, k, relation(rows.get(k)));
    }
    return this;
  }

  /** Adds rows that are stated one at a time, and only to a candidate that breaks them. */
  RandomLogic withLazyRows(int count, int conditional) {
    Stream.generate(() -> row(conditional)).limit(count).forEach(lazyRows::add);
    model.requireLazily(
        candidate -> {
          int[] point = point(candidate.values().values());
          lazyRows.stream()
              .filter(row -> !row.holds(point))
              .findFirst()
              .ifPresent(row -> candidate.require("lazy", lazyRows.indexOf(row), relation(row)));
        });
    return this;
  }

  /** Adds objectives in order of importance. {@link #costs} has them all as ones to minimise. */
  RandomLogic withObjectives(int count) {
    for (int k = 0; k < count; k++) {
      costs.add(terms());
      if (random.nextBoolean()) {
        model.thenMinimize(expression(costs.get(k)));
      } else {
        model.thenMaximize(expression(costs.get(k)).times(-1));
      }
    }
    return this;
  }

  /** Hints a random value for each variable but a max or min, and returns the point. */
  int[] hint() {
    int[] point =
        completed(
            IntStream.range(0, FREE).map(j -> random.nextInt(lower[j], upper[j] + 1)).toArray());
    IntStream.range(0, FREE).forEach(j -> model.hint(model.variable(j), point[j]));
    return point;
  }

  static int[] point(Collection<Double> values) {
    return values.stream().mapToInt(value -> (int) Math.round(value)).toArray();
  }

  boolean isFeasible(int[] point) {
    return Arrays.equals(point, completed(point))
        && Stream.concat(rows.stream(), lazyRows.stream()).allMatch(row -> row.holds(point));
  }

  int[] costsAt(int[] point) {
    return costs.stream().mapToInt(cost -> dot(cost, point)).toArray();
  }

  /** Returns the lexicographically least costs, or none if there is no solution. */
  Optional<int[]> optimum() {
    List<int[]> found = new ArrayList<>();
    anyPoint(lower, upper, point -> isFeasible(point) && !found.add(costsAt(point)));
    return found.stream().min(Arrays::compare);
  }

  boolean anyPoint(int[] from, int[] to, Predicate<int[]> test) {
    int[] point = from.clone();
    while (!test.test(completed(point))) {
      int j = 0;
      for (; j < FREE && point[j] == to[j]; j++) {
        point[j] = from[j];
      }
      if (j == FREE) {
        return false;
      }
      point[j]++;
    }
    return true;
  }

  private int[] completed(int[] free) {
    int[] point = Arrays.copyOf(free, FREE + peaks.size());
    for (int k = 0; k < peaks.size(); k++) {
      point[FREE + k] = peaks.get(k).at(point);
    }
    return point;
  }

  private Row row(int conditional) {
    int[] terms = terms();
    int centre =
        dot(
            terms,
            completed(
                IntStream.range(0, FREE)
                    .map(j -> random.nextInt(lower[j], upper[j] + 1))
                    .toArray()));
    int kind = random.nextInt(7);
    return new Row(
        terms,
        kind < 3 ? -Fixtures.INFINITY : centre - random.nextInt(4) / 2.0,
        kind > 3 ? Fixtures.INFINITY : centre + random.nextInt(4) / 2.0,
        random.nextInt(10) < conditional ? random.nextInt(BINARIES) : -1,
        random.nextInt(2));
  }

  private int[] terms() {
    return random
        .ints(model.variableCount(), -3, 4)
        .map(c -> random.nextInt(5) < 2 ? 0 : c)
        .toArray();
  }

  private Relation relation(Row row) {
    Relation plain = expression(row.terms()).between(row.lower(), row.upper());
    if (row.condition() < 0) {
      return plain;
    }
    Variable binary = model.variable(row.condition());
    return row.value() == 1 ? plain.onlyIf(binary) : plain.onlyIfNot(binary);
  }

  private Expression expression(int[] terms) {
    Expression.Builder sum = Expression.builder();
    IntStream.range(0, terms.length).forEach(j -> sum.add(terms[j], model.variable(j)));
    return sum.build();
  }

  private static int dot(int[] terms, int[] point) {
    int sum = 0;
    for (int j = 0; j < terms.length; j++) {
      sum += terms[j] * point[j];
    }
    return sum;
  }
}
