package org.zoneroute.modelling.internal;

import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One daemon thread that interrupts searches. It ends when none has run for a second. */
public final class Watchdog {
  private static final long PERIOD_MILLIS = 10;
  private static final ScheduledThreadPoolExecutor TIMER = timer();

  private final BooleanSupplier shouldStop;
  private final Runnable interrupt;
  private boolean watching = true;

  private Watchdog(BooleanSupplier shouldStop, Runnable interrupt) {
    this.shouldStop = shouldStop;
    this.interrupt = interrupt;
  }

  /** Interrupts again and again, because solvers forget a request that precedes their start. */
  public static <T> T watch(Supplier<T> search, BooleanSupplier shouldStop, Runnable interrupt) {
    Watchdog watchdog = new Watchdog(shouldStop, interrupt);
    ScheduledFuture<?> ticks =
        TIMER.scheduleWithFixedDelay(
            watchdog::tick, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return search.get();
    } finally {
      watchdog.retire();
      ticks.cancel(false);
    }
  }

  private synchronized void tick() {
    if (watching && shouldStop.getAsBoolean()) {
      interrupt.run();
    }
  }

  /** Waits out a running tick, so that the caller may then free the solver. */
  private synchronized void retire() {
    watching = false;
  }

  private static ScheduledThreadPoolExecutor timer() {
    ScheduledThreadPoolExecutor timer =
        new ScheduledThreadPoolExecutor(
            1,
            task -> {
              Thread thread = new Thread(task, "solver-watchdog");
              thread.setDaemon(true);
              return thread;
            });
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
    return timer;
  }
}
