package org.zoneroute.pricing.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.StopReason;

/** The time and the threads that one computation may use, from now on. Thread-safe. */
public final class Allowance {
  private static final int STEPS_A_LOOK = 16;

  private final SolveOptions options;
  private final Thread owner = Thread.currentThread();
  private final long start = System.nanoTime();
  private final long limit;
  private volatile @Nullable StopReason reason;

  public Allowance(SolveOptions options) {
    this.options = options;
    limit = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
  }

  /** Whether the work must stop. Once true, it stays true. */
  public boolean isOver() {
    if (reason == null) {
      if (isCancelled()) {
        reason = StopReason.CANCELLED;
      } else if (System.nanoTime() - start >= limit) {
        reason = StopReason.TIME_LIMIT;
      }
    }
    return reason != null;
  }

  /**
   * As {@link #isOver}, for a loop of short steps, in which reading the clock would show: it looks
   * only now and then, and after each step that was not quick.
   */
  public boolean isOverAt(int step, boolean lastWasQuick) {
    return (step % STEPS_A_LOOK == 0 || !lastWasQuick) && isOver();
  }

  /** Why {@link #isOver} said so, if it has. */
  public Optional<StopReason> reason() {
    return Optional.ofNullable(reason);
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }

  /** Other options, with this allowance's cancellation and what is left of its time. */
  public SolveOptions restrict(SolveOptions other) {
    SolveOptions cancellable = other.withCancellation(Cancellation.when(this::isCancelled));
    return options.timeLimit().isEmpty()
        ? cancellable
        : cancellable.withTimeLimit(Duration.ofNanos(Math.max(0, limit - elapsed().toNanos())));
  }

  /** Runs the tasks 0 to count - 1, side by side where there are threads for it. */
  public void inParallel(int count, IntConsumer task) {
    AtomicInteger next = new AtomicInteger();
    Runnable worker =
        () -> {
          for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
            task.accept(index);
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int thread = 1; thread < Math.min(count, options.threads()); thread++) {
      others.add(CompletableFuture.runAsync(worker, job -> new Thread(job, "zoneroute").start()));
    }
    try {
      worker.run();
    } finally {
      next.set(count);
      others.forEach(Allowance::await);
    }
  }

  private static void await(CompletableFuture<Void> work) {
    try {
      work.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private boolean isCancelled() {
    return options.isCancelled() || owner.isInterrupted();
  }
}
