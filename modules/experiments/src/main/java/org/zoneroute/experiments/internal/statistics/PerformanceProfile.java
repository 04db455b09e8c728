package org.zoneroute.experiments.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Dolan and Moré's performance profile, with failures kept in the count. */
public final class PerformanceProfile {
  private PerformanceProfile() {}

  /** The share of all problems on which a solver's cost is at most this ratio times the least. */
  public record Step(double ratio, double share) {}

  /**
   * One solver's steps, by rising ratio.
   *
   * @param costs positive costs by problem and solver; infinite for a failure
   */
  public static List<Step> of(double[][] costs, int solver) {
    double[] ratios =
        Arrays.stream(costs)
            .filter(problem -> Double.isFinite(problem[solver]))
            .mapToDouble(problem -> problem[solver] / Arrays.stream(problem).min().orElseThrow())
            .sorted()
            .toArray();
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < ratios.length; i++) {
      if (i + 1 == ratios.length || ratios[i + 1] > ratios[i]) {
        steps.add(new Step(ratios[i], (i + 1.0) / costs.length));
      }
    }
    return steps;
  }
}
