package org.zoneroute.solvers.conformance.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ExactOptimumTest {
  @Test
  void agreesWithEnumerationOnNarrowModels() {
    int compared = 0;
    for (int seed = 0; seed < 400; seed++) {
      WideModel model = new WideModel(new SplittableRandom(seed), 10, 1);
      double points =
          IntStream.range(0, model.costs.length)
              .mapToDouble(j -> 1.0 + model.upper[j] - model.lower[j])
              .reduce(1, (a, b) -> a * b);
      if (points < 3000) {
        double least = least(model, new long[model.costs.length], 0);
        assertThat(ExactOptimum.of(model))
            .as("seed %d", seed)
            .isEqualTo(new ExactOptimum(least, least));
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(100);
  }

  private static double least(WideModel model, long[] point, int depth) {
    if (depth == point.length) {
      boolean feasible =
          model.rows.stream()
              .allMatch(
                  row ->
                      row.least() <= dot(row.coefficients(), point)
                          && dot(row.coefficients(), point) <= row.most());
      return feasible ? dot(model.costs, point) : Double.POSITIVE_INFINITY;
    }
    return LongStream.rangeClosed(model.lower[depth], model.upper[depth])
        .mapToDouble(
            value -> {
              point[depth] = value;
              return least(model, point, depth + 1);
            })
        .min()
        .orElseThrow();
  }

  private static long dot(long[] coefficients, long[] point) {
    return IntStream.range(0, point.length).mapToLong(j -> coefficients[j] * point[j]).sum();
  }
}
