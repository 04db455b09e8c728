package org.zoneroute.cli;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Work that another core may do while the command gets on with something else. */
final class Background<T> {
  private final FutureTask<T> task;

  Background(Supplier<T> work) {
    task = new FutureTask<>(work::get);
  }

  /** Starts the work on a thread that does not keep the process alive. */
  Background<T> start(String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return this;
  }

  /** Waits for the result, or does the work here if it has not started. Throws what that threw. */
  T get() throws InterruptedException {
    task.run();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    }
  }
}
