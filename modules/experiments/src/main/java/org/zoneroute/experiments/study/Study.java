package org.zoneroute.experiments.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.resume.ResumableRuns;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.Placement;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.routing.policy.PolicyOptions;

/**
 * The paper's study on synthetic weeks: every week × policy × scenario × seed. A seed draws the
 * sequence of the orders, the times and the disturbances, the same for all policies.
 *
 * <p>Each method throws {@link InvalidInputException} on a bad value. Not thread-safe.
 */
public final class Study {
  private final List<Instance> weeks;
  private List<String> policies = Policies.names();
  private Set<Scenario> scenarios = EnumSet.allOf(Scenario.class);
  private int seeds = 3;
  private int jobs = Runtime.getRuntime().availableProcessors();
  private boolean newRackplans;
  private ReplayOptions options = ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
  private PolicyOptions tuning = PolicyOptions.defaults();
  private @Nullable Path file;
  private Consumer<String> progress = line -> {};

  private record PlannedRun(StudyWeek week, StudyRun.Key key) {}

  /**
   * Prepares a study of these weeks, from 1 to 10.
   *
   * @param changes sets what is to differ from the built-in weeks, such as recipe orders
   */
  public Study(Collection<Integer> weeks, Consumer<Generator> changes) {
    requirePositive(weeks.size(), "weeks");
    this.weeks = weeks.stream().distinct().map(week -> generate(week, changes)).toList();
  }

  /** Chooses the policies, by default all that are built in. */
  public Study policies(Collection<String> names) {
    requirePositive(names.size(), "policies");
    policies = names.stream().distinct().map(Policies::requireKnown).toList();
    return this;
  }

  /** Chooses the scenarios, by default all. The base scenario is always run. */
  public Study scenarios(Collection<Scenario> chosen) {
    scenarios = EnumSet.of(Scenario.BASE);
    scenarios.addAll(chosen);
    return this;
  }

  /** Sets the runs of each week, policy and scenario, by default 3. */
  public Study seeds(int seeds) {
    requirePositive(seeds, "seeds");
    this.seeds = seeds;
    return this;
  }

  /** Allows so many runs at once, by default one a core. That changes no figure. */
  public Study jobs(int jobs) {
    requirePositive(jobs, "jobs");
    this.jobs = jobs;
    return this;
  }

  /** Chooses whether each seed also places the week's faces in the zones anew. */
  public Study newRackplans(boolean newRackplans) {
    this.newRackplans = newRackplans;
    return this;
  }

  /**
   * Sets the line and the kind of times, by default each week's own line and stochastic times. The
   * study sets the seed and the disturbances.
   */
  public Study conditions(ReplayOptions options) {
    if (options.slowZone().isPresent() || options.stockOuts().isPresent()) {
      throw new InvalidInputException(
          "the conditions have a disturbance; choose scenarios instead");
    }
    this.options = options;
    return this;
  }

  /** Sets the policies' parameters: A, N and the ties. The study uses no general solver. */
  public Study tuning(PolicyOptions tuning) {
    this.tuning =
        PolicyOptions.defaults()
            .withVisitWeight(tuning.visitWeight())
            .withHorizon(tuning.horizon())
            .withTies(tuning.ties());
    return this;
  }

  /** Keeps a CSV row for each run in a file. Runs that it holds are not made again. */
  public Study keepIn(Path file) {
    this.file = file;
    return this;
  }

  /** Sends lines such as "3 of 10 runs" to a consumer, on the calling thread. */
  public Study onProgress(Consumer<String> progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Makes the runs that are missing.
   *
   * @throws InterruptedException after ending the runs under way; the file keeps the finished ones
   */
  public StudySummary run() throws IOException, InterruptedException {
    List<PlannedRun> plan = plan();
    List<StudyRun.Key> keys = plan.stream().map(PlannedRun::key).toList();
    StudyStore store = new StudyStore(file, keys);
    AtomicInteger done = new AtomicInteger((int) keys.stream().filter(store::holds).count());
    ResumableRuns.run(
        plan,
        run -> store.holds(run.key()),
        run -> store.keep(run.week().run(run.key())),
        jobs,
        () -> progress.accept(done.incrementAndGet() + " of " + plan.size() + " runs"));
    return new StudySummary(keys.stream().map(store::get).toList());
  }

  private List<PlannedRun> plan() {
    List<PlannedRun> plan = new ArrayList<>();
    for (Instance instance : weeks) {
      StudyWeek shared = new StudyWeek(() -> instance, options, tuning);
      String settings = settings(instance);
      for (int seed = 1; seed <= seeds; seed++) {
        StudyWeek week = newRackplans ? restocked(instance, seed) : shared;
        for (Scenario scenario : scenarios) {
          for (String policy : policies) {
            StudyRun.Key key = new StudyRun.Key(instance.name(), policy, scenario, seed, settings);
            plan.add(new PlannedRun(week, key));
          }
        }
      }
    }
    return plan;
  }

  private StudyWeek restocked(Instance week, int seed) {
    int[] faces = IntStream.range(0, week.skus().size()).map(week.rackplan()::faces).toArray();
    int zones = week.zones().size();
    return new StudyWeek(
        () -> Placement.restock(week, faces, zones, week.pickFaces().orElseThrow(), seed),
        options,
        tuning);
  }

  /** A digest of the orders and the settings, so that only like runs are taken from a file. */
  private String settings(Instance week) {
    List<Object> all =
        List.of(
            Instances.digest(week),
            newRackplans,
            options.line(week),
            options.times(),
            tuning.visitWeight(),
            tuning.horizon(),
            tuning.ties());
    // The letter keeps a spreadsheet from reading digits and an e as a number.
    return "s" + UUID.nameUUIDFromBytes(all.toString().getBytes(UTF_8)).toString().substring(24);
  }

  private static Instance generate(int week, Consumer<Generator> changes) {
    Generator generator = Generator.of("week" + week);
    changes.accept(generator);
    return generator.name("week" + week).generate();
  }

  private static void requirePositive(int count, String what) {
    if (count < 1) {
      throw new InvalidInputException("the study has " + count + " " + what + "; use at least 1");
    }
  }
}
