package org.zoneroute.slotting;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Threads that stay for a whole search, which hands out work every few milliseconds. Only one
 * thread may call it.
 */
final class Crew implements AutoCloseable {
  /** One of several tasks. What it computes must not depend on the thread that runs it. */
  interface Task {
    /** Runs the task with this index, on the thread with this number. */
    void run(int index, int thread);
  }

  final int threads;
  private final ExecutorService helpers;

  Crew(int threads) {
    this.threads = threads;
    helpers =
        Executors.newFixedThreadPool(
            Math.max(1, threads - 1),
            job -> {
              Thread thread = new Thread(job, "zoneroute-rackplan");
              thread.setDaemon(true);
              return thread;
            });
  }

  /** Runs the tasks 0 to count - 1. It does not wait for a helper that is too late to take one. */
  void run(int count, Task task) {
    AtomicInteger next = new AtomicInteger();
    List<Helper> called = new ArrayList<>();
    for (int thread = 1; thread < Math.min(count, threads); thread++) {
      int number = thread;
      AtomicBoolean claimed = new AtomicBoolean();
      Runnable job =
          () -> {
            if (!claimed.getAndSet(true)) {
              work(next, count, task, number);
            }
          };
      called.add(new Helper(claimed, CompletableFuture.runAsync(job, helpers)));
    }
    try {
      work(next, count, task, 0);
    } finally {
      next.set(count);
      called.forEach(Helper::dismissOrAwait);
    }
  }

  private static void work(AtomicInteger next, int count, Task task, int thread) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      task.run(index, thread);
    }
  }

  private record Helper(AtomicBoolean claimed, CompletableFuture<Void> done) {
    void dismissOrAwait() {
      try {
        if (claimed.getAndSet(true)) {
          done.join();
        }
      } catch (CompletionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e;
      }
    }
  }

  @Override
  public void close() {
    helpers.shutdown();
  }
}
