package org.zoneroute.experiments;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.plan.Plan;
import org.zoneroute.experiments.internal.plan.Planner;
import org.zoneroute.experiments.internal.process.Runner;
import org.zoneroute.experiments.internal.report.Analysis;
import org.zoneroute.experiments.internal.report.Reports;
import org.zoneroute.experiments.internal.resume.ResumableRuns;
import org.zoneroute.experiments.internal.slurm.Cluster;
import org.zoneroute.experiments.internal.slurm.SlurmRuns;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.store.StoredRun;
import org.zoneroute.problem.InvalidInputException;

/**
 * Does those runs of an experiment that a folder lacks, then writes {@code results.csv}, {@code
 * summary.tex} and {@code report.html} there. Not thread-safe, and a folder takes one comparison at
 * a time.
 */
public final class Comparison {
  private final Experiment experiment;
  private final Path folder;
  private int jobs;
  private boolean retryFailed;
  private @Nullable SlurmOptions slurm;
  private Consumer<String> progress = line -> {};

  /** Prepares a comparison. The folder is made if need be. */
  public Comparison(Experiment experiment, Path folder) {
    this.experiment = experiment;
    this.folder = folder;
  }

  /** Allows so many runs at once. The default is one, or under Slurm as many as it schedules. */
  public Comparison jobs(int jobs) {
    if (jobs < 1) {
      throw new InvalidInputException(jobs + " jobs; use at least 1");
    }
    this.jobs = jobs;
    return this;
  }

  /** Chooses whether stored runs that {@linkplain RunStatus#failed() failed} are done again. */
  public Comparison retryFailed(boolean retryFailed) {
    this.retryFailed = retryFailed;
    return this;
  }

  /** Runs through Slurm. Its nodes must see the folder, Java and the class path as we do. */
  public Comparison slurm(SlurmOptions options) {
    slurm = options;
    return this;
  }

  /** Sends lines such as "3 of 10 runs done" to a consumer, on the calling thread. */
  public Comparison onProgress(Consumer<String> progress) {
    this.progress = progress;
    return this;
  }

  /**
   * Carries out the comparison. A run that fails is a row, not an exception.
   *
   * @throws InvalidInputException if an instance, a name or the folder cannot be used
   * @throws org.zoneroute.modelling.SolverUnavailableException if a solver cannot run here
   * @throws InterruptedException after killing the local runs under way; finished ones are kept
   */
  @SuppressWarnings("try")
  public Results run() throws IOException, InterruptedException {
    Planner planner = new Planner(experiment);
    Store store = Store.open(folder);
    try (Closeable lock = store.lock()) {
      Plan plan = planner.plan(store);
      Credentials credentials = planner.credentials();
      hideStoredSecrets(store, credentials);
      List<RunSpec> missing = missing(plan, store);
      int reused = stored(plan, store);
      Runnable report =
          () -> progress.accept(stored(plan, store) + " of " + plan.runs().size() + " runs done");
      report.run();
      SlurmOptions options = slurm;
      if (options == null) {
        ResumableRuns.run(
            plan.specs(),
            store::holds,
            spec -> Runner.run(store, store.partial(), spec, credentials),
            Math.max(1, jobs),
            report);
      } else {
        SlurmRuns runs = new SlurmRuns(store, new Cluster(options.sbatch(), credentials));
        runs.submit(missing, jobs);
        if (options.await()) {
          runs.await(missing, report);
        }
        hideStoredSecrets(store, credentials);
      }
      return Reports.write(new Analysis(plan, store), store.folder(), reused);
    }
  }

  /** Only an experiment with secrets can have left any, so no other has every run read for them. */
  private static void hideStoredSecrets(Store store, Credentials credentials) throws IOException {
    if (!credentials.isEmpty()) {
      store.hideSecrets();
      SlurmRuns.hideSecrets(store);
    }
  }

  private List<RunSpec> missing(Plan plan, Store store) throws IOException {
    List<RunSpec> missing = new ArrayList<>();
    for (RunSpec spec : plan.specs()) {
      Optional<StoredRun> stored = store.find(spec);
      if (stored.isEmpty() || (retryFailed && stored.get().outcome().status().failed())) {
        store.forget(spec);
        missing.add(spec);
      }
    }
    return missing;
  }

  private static int stored(Plan plan, Store store) {
    return (int) plan.runs().stream().filter(run -> store.holds(run.spec())).count();
  }
}
