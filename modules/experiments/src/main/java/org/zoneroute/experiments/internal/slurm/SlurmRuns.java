package org.zoneroute.experiments.internal.slurm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.problem.InvalidInputException;

/** Hands runs to Slurm, and gathers what its jobs leave behind. */
public final class SlurmRuns {
  private static final long LONGEST_PAUSE_MILLIS = 30_000;

  private final Store store;
  private final Cluster cluster;

  public SlurmRuns(Store store, Cluster cluster) {
    if (store.folder().toString().contains("\\")) {
      throw new InvalidInputException(
          store.folder()
              + ": Slurm cannot name logs in a path with a backslash; use another folder");
    }
    this.store = store;
    this.cluster = cluster;
  }

  /** Takes the secrets out of the lists of tasks that release 7a0456c left, once they are done. */
  public static void hideSecrets(Store store) throws IOException {
    JobArray.hideSecrets(store);
  }

  /** Settles the arrays that have left the queue, and gives the runs of the others. */
  public Set<RunSpec> gather() throws IOException, InterruptedException {
    Map<String, Set<String>> active = new HashMap<>();
    Set<RunSpec> queued = new HashSet<>();
    for (JobArray array : JobArray.unsettled(store)) {
      String destination = array.destination().orElse(cluster.destination());
      if (!active.containsKey(destination)) {
        active.put(destination, cluster.activeJobs(destination));
      }
      if (active.getOrDefault(destination, Set.of()).contains(array.name())) {
        array.specs().forEach(spec -> queued.add(spec.withSecretsHidden()));
      } else {
        array.settle(store);
      }
    }
    return queued;
  }

  /** Submits the runs that are neither stored nor queued, in as few arrays as Slurm allows. */
  public void submit(List<RunSpec> specs, int throttle) throws IOException, InterruptedException {
    Set<RunSpec> queued = gather();
    List<RunSpec> fresh = new ArrayList<>(specs);
    fresh.removeIf(spec -> queued.contains(spec) || store.holds(spec));
    if (fresh.isEmpty()) {
      return;
    }
    int limit = cluster.arrayLimit();
    for (int from = 0; from < fresh.size(); from += limit) {
      List<RunSpec> part = fresh.subList(from, Math.min(fresh.size(), from + limit));
      JobArray.create(store, part).submit(cluster, throttle);
    }
  }

  /** Waits until none of these runs is queued, asking Slurm less and less often. */
  public void await(List<RunSpec> specs, Runnable onPoll) throws IOException, InterruptedException {
    long pause = 500;
    while (specs.stream().anyMatch(gather()::contains)) {
      onPoll.run();
      Thread.sleep(pause);
      pause = Math.min(LONGEST_PAUSE_MILLIS, pause + pause / 8);
    }
  }
}
