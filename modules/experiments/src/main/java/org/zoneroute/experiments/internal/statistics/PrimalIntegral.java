package org.zoneroute.experiments.internal.statistics;

import java.util.List;
import org.zoneroute.experiments.internal.store.Outcome.Point;

/** How early a solver found how good solutions: Berthold's primal integral. */
public final class PrimalIntegral {
  private PrimalIntegral() {}

  /** The distance of an objective from the best known, from 0 to 1. */
  public static double primalGap(double objective, double best) {
    if (objective == best) {
      return 0;
    }
    return objective * best < 0
        ? 1
        : Math.abs(objective - best) / Math.max(Math.abs(objective), Math.abs(best));
  }

  /** The primal gap, which is 1 before the first solution, integrated from 0 to the horizon. */
  public static double of(List<Point> trace, double best, double horizon) {
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (Point point : trace) {
      Double objective = point.objective();
      if (objective != null && point.seconds() < horizon) {
        integral += gap * (point.seconds() - since);
        since = point.seconds();
        gap = Math.min(gap, primalGap(objective, best));
      }
    }
    return integral + gap * (horizon - since);
  }
}
