package org.zoneroute.replay.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Means over the runs of a study, which must include the base scenario. */
public final class StudySummary {
  private final List<StudyRun> runs;
  private final Map<StudyRun.Key, StudyRun> byKey;

  public StudySummary(List<StudyRun> runs) {
    this.runs = runs;
    byKey = runs.stream().collect(Collectors.toMap(StudyRun::key, Function.identity()));
  }

  /** The mean over all weeks and seeds, or NaN if the figure's scenario was not run. */
  public double mean(Figure figure, String policy) {
    return values(figure, policy, key -> true).average().orElse(Double.NaN);
  }

  /** The mean over the seeds of one week. */
  public double mean(Figure figure, String policy, String week) {
    return values(figure, policy, key -> key.week().equals(week)).average().orElse(Double.NaN);
  }

  /** Half the width of the mean's 95% confidence interval, over the seeds; none for one seed. */
  public OptionalDouble margin(Figure figure, String policy) {
    double[] bySeed =
        runs.stream()
            .mapToInt(run -> run.key().seed())
            .distinct()
            .mapToObj(seed -> values(figure, policy, key -> key.seed() == seed).average())
            .flatMapToDouble(OptionalDouble::stream)
            .toArray();
    int seeds = bySeed.length;
    if (seeds < 2) {
      return OptionalDouble.empty();
    }
    double mean = mean(figure, policy);
    double variance = DoubleStream.of(bySeed).map(x -> (x - mean) * (x - mean)).sum() / (seeds - 1);
    double quantile = TDistribution.of(seeds - 1).inverseCumulativeProbability(0.975);
    return OptionalDouble.of(quantile * Math.sqrt(variance / seeds));
  }

  /** A week's bound; the mean of them where each seed has its own rackplan. */
  public double lowerBound(String week) {
    return runs.stream()
        .filter(run -> run.key().week().equals(week))
        .mapToDouble(StudyRun::lowerBound)
        .average()
        .orElseThrow();
  }

  private DoubleStream values(Figure figure, String policy, Predicate<StudyRun.Key> wanted) {
    return runs.stream()
        .filter(run -> run.key().policy().equals(policy))
        .filter(run -> run.key().scenario() == figure.scenario() && wanted.test(run.key()))
        .mapToDouble(
            run -> figure.of(run, Objects.requireNonNull(byKey.get(run.key().in(Scenario.BASE)))));
  }
}
