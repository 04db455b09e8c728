package org.zoneroute.experiments.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class StudySummaryTest {
  private static StudyRun run(String week, Scenario scenario, int seed, double makespan) {
    return new StudyRun(
        new StudyRun.Key(week, "ga", scenario, seed, "s"), makespan, 100, 0, 0, 0, 0);
  }

  @Test
  void marginIsOverTheSeedsMeans() {
    StudySummary summary =
        new StudySummary(
            List.of(
                run("week1", Scenario.BASE, 1, 100),
                run("week2", Scenario.BASE, 1, 120),
                run("week1", Scenario.BASE, 2, 110),
                run("week2", Scenario.BASE, 2, 150)));

    assertThat(summary.mean(Figure.ABOVE_BOUND, "ga")).isCloseTo(0.2, within(1e-12));
    assertThat(summary.mean(Figure.ABOVE_BOUND, "ga", "week2")).isCloseTo(0.35, within(1e-12));
    // The seeds give 0.1 and 0.3: a standard error of 0.1, and t is 12.706 at one degree.
    assertThat(summary.margin(Figure.ABOVE_BOUND, "ga")).hasValueCloseTo(1.2706, within(1e-4));
  }

  @Test
  void disturbanceIsSetAgainstTheSameSeedWithoutIt() {
    StudySummary summary =
        new StudySummary(
            List.of(
                run("week1", Scenario.BASE, 1, 100),
                run("week1", Scenario.BASE, 2, 200),
                run("week1", Scenario.SLOW_ZONE, 1, 150),
                run("week1", Scenario.SLOW_ZONE, 2, 220)));

    assertThat(summary.mean(Figure.SLOW_ZONE, "ga")).isCloseTo(0.3, within(1e-12));
    assertThat(summary.mean(Figure.STOCK_OUTS, "ga")).isNaN();
  }
}
