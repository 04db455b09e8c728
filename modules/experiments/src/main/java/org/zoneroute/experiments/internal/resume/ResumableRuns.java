package org.zoneroute.experiments.internal.resume;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Does those runs of a plan that are not stored yet, so many at a time. Each is stored as it ends,
 * so a runner that is stopped loses only the runs under way.
 */
public final class ResumableRuns {
  private ResumableRuns() {}

  /** Does one run and stores it, on any thread. It should end soon after an interrupt. */
  @FunctionalInterface
  public interface Job<R> {
    void runAndStore(R run) throws IOException, InterruptedException;
  }

  /**
   * Calls {@code onStored} on this thread after each new run. An interrupt, or a job that throws,
   * interrupts the others.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The service hands each future back.
  public static <R> void run(
      List<R> plan, Predicate<R> stored, Job<R> job, int jobs, Runnable onStored)
      throws IOException, InterruptedException {
    List<R> missing = plan.stream().filter(stored.negate()).toList();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<R> runs = new ExecutorCompletionService<>(pool);
      for (R run : missing) {
        runs.submit(
            () -> {
              job.runAndStore(run);
              return run;
            });
      }
      for (int done = 0; done < missing.size(); done++) {
        runs.take().get();
        onStored.run();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      if (e.getCause() instanceof Error cause) {
        throw cause;
      }
      throw new IOException("a run could not be started or stored: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.MINUTES);
    }
  }
}
