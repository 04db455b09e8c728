package org.zoneroute.experiments.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zoneroute.experiments.internal.statistics.PerformanceProfile.Step;
import org.zoneroute.experiments.internal.store.Outcome.Point;

class StatisticsTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void shiftedGeometricMeanIsTheRootOfTheShiftedProduct() {
    // 1 * 4 * 16 = 4^3, and 11 * 20 * 110 * 1010 = 24,442,000 = 70.3127...^4.
    assertThat(Means.shiftedGeometric(new double[] {0, 3, 15}, 1)).isCloseTo(3, within(1e-12));
    assertThat(Means.shiftedGeometric(new double[] {1, 10, 100, 1000}, 10))
        .isCloseTo(Math.sqrt(Math.sqrt(24_442_000)) - 10, within(1e-10));
  }

  @Test
  void shiftedGeometricMeanOfManyLongTimesDoesNotOverflow() {
    double[] hours = new double[1000];
    Arrays.fill(hours, 3600);
    assertThat(Means.shiftedGeometric(hours, 1)).isCloseTo(3600, within(1e-8));
  }

  @Test
  void primalIntegralIsTheAreaUnderTheGap() {
    List<Point> trace =
        List.of(
            new Point(1, null, 50.0),
            new Point(2, 200.0, 50.0),
            new Point(5, 125.0, 60.0),
            new Point(11, 100.0, 100.0));
    // 2 s at 1, 3 s at 1/2 and 5 s at 1/5; the last solution comes after the horizon.
    assertThat(PrimalIntegral.of(trace, 100, 10)).isCloseTo(4.5, within(1e-12));
    assertThat(PrimalIntegral.of(trace, 100, 20)).isCloseTo(4.7, within(1e-12));
    assertThat(PrimalIntegral.of(List.of(), 100, 10)).isEqualTo(10);
  }

  @Test
  void primalGapHandlesZeroAndSigns() {
    assertThat(PrimalIntegral.primalGap(0, 0)).isZero();
    assertThat(PrimalIntegral.primalGap(3, 0)).isEqualTo(1);
    assertThat(PrimalIntegral.primalGap(1, -1)).isEqualTo(1);
    assertThat(PrimalIntegral.primalGap(-75, -100)).isEqualTo(0.25);
    assertThat(PrimalIntegral.primalGap(75, 100)).isEqualTo(0.25);
  }

  @Test
  void profilesKeepFailuresAndProblemsThatNobodySolves() {
    double[][] times = {
      {1, 2, NEVER}, {6, 2, NEVER}, {NEVER, 5, NEVER}, {NEVER, NEVER, NEVER}, {4, 4, NEVER}
    };

    assertThat(PerformanceProfile.of(times, 0)).containsExactly(new Step(1, 0.4), new Step(3, 0.6));
    assertThat(PerformanceProfile.of(times, 1)).containsExactly(new Step(1, 0.6), new Step(2, 0.8));
    assertThat(PerformanceProfile.of(times, 2)).isEmpty();
  }

  @Test
  void intervalMatchesStudentsSleepData() {
    // The differences in Student (1908): t = 4.062 on 9 degrees of freedom, whose 97.5% point is
    // 2.262.
    Interval interval =
        Interval.of(new double[] {1.2, 2.4, 1.3, 1.3, 0.0, 1.0, 1.8, 0.8, 4.6, 1.4});

    assertThat(interval.mean()).isCloseTo(1.58, within(1e-12));
    assertThat(interval.halfWidth()).isCloseTo(0.879886, within(1e-6));
  }

  @Test
  void intervalOfTwoUsesTheCauchyQuantileAndOneHasNone() {
    assertThat(Interval.of(new double[] {1, 3}).halfWidth())
        .isCloseTo(Math.tan(0.475 * Math.PI), within(1e-7));
    assertThat(Interval.of(new double[] {1}).halfWidth()).isNull();
  }
}
