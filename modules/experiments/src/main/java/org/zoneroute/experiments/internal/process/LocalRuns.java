package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;

/** Does runs on this machine, so many at a time. */
public final class LocalRuns {
  private LocalRuns() {}

  /** Calls {@code onStored} on this thread after each run. An interrupt kills those under way. */
  @SuppressWarnings("FutureReturnValueIgnored") // The service hands each future back.
  public static void run(Store store, List<RunSpec> specs, int jobs, Runnable onStored)
      throws IOException, InterruptedException {
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<RunSpec> runs = new ExecutorCompletionService<>(pool);
      for (RunSpec spec : specs) {

        runs.submit(
            () -> {
              Runner.run(store, store.partial(), spec);
              return spec;
            });
      }
      for (int done = 0; done < specs.size(); done++) {
        runs.take().get();
        onStored.run();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IOException("a run could not be started or stored: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
      pool.awaitTermination(1, TimeUnit.MINUTES);
    }
  }
}
