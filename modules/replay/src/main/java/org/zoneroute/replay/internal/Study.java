package org.zoneroute.replay.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.Placement;
import org.zoneroute.problem.Instance;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.routing.policy.PolicyOptions;

/**
 * Every week × policy × scenario × seed. A seed draws the sequence of the orders, the times and the
 * disturbances, the same for all policies.
 *
 * @param newRackplans whether each seed also places the week's faces in the zones anew
 */
public record Study(
    List<Instance> weeks,
    List<String> policies,
    List<Scenario> scenarios,
    int seeds,
    boolean newRackplans,
    ReplayOptions options,
    PolicyOptions tuning) {

  public int size() {
    return weeks.size() * policies.size() * scenarios.size() * seeds;
  }

  /**
   * Makes the runs that are not among the known ones.
   *
   * @param listener hears of every run, known or new, in a fixed order on the calling thread
   * @return all runs of the study
   */
  public List<StudyRun> run(
      Map<StudyRun.Key, StudyRun> known, int jobs, Consumer<StudyRun> listener)
      throws InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs, Study::daemon);
    try {
      List<Future<StudyRun>> pending = new ArrayList<>();
      for (Instance instance : weeks) {
        StudyWeek shared = new StudyWeek(() -> instance, options, tuning);
        String settings = settings(instance);
        for (int seed = 1; seed <= seeds; seed++) {
          StudyWeek week = newRackplans ? restocked(instance, seed) : shared;
          for (StudyRun.Key key : keys(instance.name(), seed, settings)) {
            StudyRun done = known.get(key);
            pending.add(pool.submit(() -> done != null ? done : week.run(key)));
          }
        }
      }
      List<StudyRun> runs = new ArrayList<>();
      for (Future<StudyRun> future : pending) {
        StudyRun run = future.get();
        runs.add(run);
        listener.accept(run);
      }
      return runs;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } finally {
      pool.shutdownNow();
    }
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

  private List<StudyRun.Key> keys(String week, int seed, String settings) {
    List<StudyRun.Key> keys = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      for (String policy : policies) {
        keys.add(new StudyRun.Key(week, policy, scenario, seed, settings));
      }
    }
    return keys;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "study");
    thread.setDaemon(true);
    return thread;
  }
}
