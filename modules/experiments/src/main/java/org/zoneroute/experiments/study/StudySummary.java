package org.zoneroute.experiments.study;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.zoneroute.experiments.internal.statistics.Interval;

/** Means over the runs of a study, and the paper's figures to set beside them. Immutable. */
public final class StudySummary {
  private final List<StudyRun> runs;
  private final Map<StudyRun.Key, StudyRun> byKey;

  StudySummary(List<StudyRun> runs) {
    this.runs = runs;
    byKey = runs.stream().collect(Collectors.toMap(StudyRun::key, Function.identity()));
  }

  /** The number of runs. */
  public int runs() {
    return runs.size();
  }

  /** The number of seeds. */
  public int seeds() {
    return distinct(StudyRun.Key::seed).size();
  }

  /** The weeks' names, such as {@code week1}. */
  public List<String> weeks() {
    return distinct(StudyRun.Key::week);
  }

  /** The policies' names. */
  public List<String> policies() {
    return distinct(StudyRun.Key::policy);
  }

  /** The figures whose scenarios were run. */
  public List<Figure> figures() {
    List<Scenario> scenarios = distinct(StudyRun.Key::scenario);
    return Arrays.stream(Figure.values()).filter(f -> scenarios.contains(f.scenario())).toList();
  }

  /** Whether a policy is one of the paper's eight, and not ZoneRoute's own. */
  public boolean fromPaper(String policy) {
    return PaperFigures.has(policy);
  }

  /** The paper's mean over its ten real weeks, or NaN where it gives none. */
  public double paperMean(Figure figure, String policy) {
    return PaperFigures.mean(figure, policy);
  }

  /** The paper's visits per box in the real counterpart of a week, or NaN where it gives none. */
  public double paperVisits(String policy, String week) {
    return weeks().contains(week) ? PaperFigures.visits(policy, week) : Double.NaN;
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
    Double margin = bySeed.length == 0 ? null : Interval.of(bySeed).halfWidth();
    return margin == null ? OptionalDouble.empty() : OptionalDouble.of(margin);
  }

  /** A week's bound; the mean of them where each seed has its own rackplan. */
  public double lowerBoundSeconds(String week) {
    return runs.stream()
        .filter(run -> run.key().week().equals(week))
        .mapToDouble(StudyRun::lowerBound)
        .average()
        .orElseThrow();
  }

  private <T> List<T> distinct(Function<StudyRun.Key, T> part) {
    return runs.stream().map(StudyRun::key).map(part).distinct().toList();
  }

  private DoubleStream values(Figure figure, String policy, Predicate<StudyRun.Key> wanted) {
    return runs.stream()
        .filter(run -> run.key().policy().equals(policy))
        .filter(run -> run.key().scenario() == figure.scenario() && wanted.test(run.key()))
        .mapToDouble(
            run -> figure.of(run, Objects.requireNonNull(byKey.get(run.key().in(Scenario.BASE)))));
  }
}
