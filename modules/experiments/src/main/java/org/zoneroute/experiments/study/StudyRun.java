package org.zoneroute.experiments.study;

import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.ReplayResult;

/** The figures of one replay in a study. Times are seconds. */
record StudyRun(
    Key key,
    double makespan,
    double lowerBound,
    double visitsPerBox,
    double plannedVisitsDeviation,
    double utilizationDeviation,
    double recirculationRate) {

  /**
   * Which run it is.
   *
   * @param settings a digest of all else that the figures depend on
   */
  record Key(String week, String policy, Scenario scenario, int seed, String settings) {
    Key in(Scenario other) {
      return new Key(week, policy, other, seed, settings);
    }
  }

  static StudyRun of(Key key, ReplayResult result, double lowerBound) {
    return new StudyRun(
        key,
        Seconds.of(result.makespan()),
        lowerBound,
        result.visitsPerBox(),
        result.plannedVisitsDeviation(),
        result.utilizationDeviation(),
        result.recirculationRate());
  }
}
