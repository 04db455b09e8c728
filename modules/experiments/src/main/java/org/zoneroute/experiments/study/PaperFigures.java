package org.zoneroute.experiments.study;

import static java.lang.Double.NaN;

import java.util.List;

/**
 * The results in Table 3 and Section 6.3 of Debold, Gönsch and Dochow, "Order routing in sequential
 * zone picking systems", OR Spectrum (2025), doi:10.1007/s00291-025-00833-y, CC BY 4.0. They come
 * from HelloFresh's orders. NaN stands where the text gives no number.
 */
final class PaperFigures {
  private static final List<String> POLICIES =
      List.of("orp-apr", "rhorp", "aora", "aora-iu", "gousto", "ga-plus", "ga", "mzv");

  /** By policy, then by week. */
  private static final double[][] VISITS = {
    {5.0, 5.0, 4.5, 4.6, 2.4, 2.4, 2.0, 2.8, 2.4, 2.5},
    {5.0, 4.9, 4.6, 4.6, 2.4, 2.4, 2.0, 2.8, 2.5, 2.6},
    {5.0, 4.9, 4.6, 4.6, 2.4, 2.4, 2.0, 2.9, 2.5, 2.5},
    {5.1, 4.9, 4.6, 4.6, 2.5, 2.4, 2.0, 2.9, 2.5, 2.6},
    {5.2, 5.0, 4.7, 4.7, 2.6, 2.5, 2.1, 3.0, 2.5, 2.6},
    {6.8, 6.7, 6.5, 6.4, 3.5, 3.6, 3.2, 3.9, 3.6, 3.6},
    {7.0, 6.8, 6.6, 6.4, 3.6, 3.6, 3.3, 4.0, 3.7, 3.7},
    {5.0, 4.9, 4.5, 4.6, 2.4, 2.4, 2.0, 2.8, 2.4, 2.5}
  };

  private PaperFigures() {}

  static boolean has(String policy) {
    return POLICIES.contains(policy);
  }

  /** The mean of the ten weeks. */
  static double mean(Figure figure, String policy) {
    if (!has(policy)) {
      return NaN;
    }
    double[] byPolicy =
        switch (figure) {
          case ABOVE_BOUND -> new double[] {NaN, 0.03, 0.095, NaN, NaN, NaN, NaN, NaN};
          case VISITS -> new double[] {3.4, 3.4, 3.4, 3.4, 3.5, 4.8, 4.9, 3.4};
          case PLANNED_VISITS_DEVIATION ->
              new double[] {825, 648, 1824, 2077, 2700, 657, 6821, 9662};
          case UTILIZATION_DEVIATION ->
              new double[] {0.01, 0.01, 0.06, 0.08, 0.12, 0.07, 0.30, 0.18};
          case RECIRCULATION -> new double[] {0.63, 0.47, 0.65, 0.66, 0.88, 0.80, 1.10, 1.89};
          case SLOW_ZONE -> new double[] {0.757, 0.16, 0.117, 0.106, 0.18, 0.06, NaN, NaN};
          case STOCK_OUTS -> new double[] {0.085, 0.122, 0.005, 0.05, -0.022, 0.04, NaN, NaN};
        };
    return byPolicy[POLICIES.indexOf(policy)];
  }

  /** The visits per box in a built-in week. */
  static double visits(String policy, String week) {
    return !has(policy)
        ? NaN
        : VISITS[POLICIES.indexOf(policy)][Integer.parseInt(week.substring("week".length())) - 1];
  }
}
