package org.zoneroute.replay.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.zoneroute.problem.Instance;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.routing.policy.PolicyOptions;

/**
 * Every week × policy × scenario × seed. A seed draws the sequence of the orders, the times and the
 * disturbances, the same for all policies.
 */
public record Study(
    List<Instance> weeks,
    List<String> policies,
    List<Scenario> scenarios,
    int seeds,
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
        StudyWeek week = new StudyWeek(instance, options, tuning);
        for (StudyRun.Key key : keys(instance.name(), week.settings())) {
          StudyRun done = known.get(key);
          pending.add(pool.submit(() -> done != null ? done : week.run(key)));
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

  private List<StudyRun.Key> keys(String week, String settings) {
    List<StudyRun.Key> keys = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      for (Scenario scenario : scenarios) {
        for (String policy : policies) {
          keys.add(new StudyRun.Key(week, policy, scenario, seed, settings));
        }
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
