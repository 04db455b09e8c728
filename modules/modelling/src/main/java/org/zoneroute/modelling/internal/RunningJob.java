package org.zoneroute.modelling.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.LazyRows;

/** The clock, the callbacks and the records of one solve. */
final class RunningJob implements Job {
  /** From here up, solvers mean infinity. */
  static final double INFINITE = 1e20;

  private final ModelArrays model;
  private final SolveOptions options;
  private final Thread caller = Thread.currentThread();
  private final long start;
  private final long limitNanos;
  private final Trace trace;
  private final Consumer<double[]> solutions;
  private final StringBuilder line = new StringBuilder();
  private final Map<String, String> parameters = new TreeMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile boolean wantsSolutions;
  private volatile @Nullable LazyRows lazyRows;
  private volatile boolean strict;
  private volatile boolean tracing = true;
  private volatile boolean trustingBounds = true;
  private volatile boolean cancelled;
  private @Nullable Duration loadTime;

  RunningJob(
      ModelArrays model,
      SolveOptions options,
      Objective objective,
      long start,
      Consumer<double[]> solutions) {
    this.solutions = solutions;
    this.model = model;
    this.options = options;
    this.start = start;
    limitNanos = options.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    trace =
        new Trace(
            objective, point -> options.listener().ifPresent(listener -> deliver(listener, point)));
  }

  @Override
  public ModelArrays model() {
    return model;
  }

  @Override
  public SolveOptions options() {
    return options;
  }

  @Override
  public int seed() {
    return Long.hashCode(options.seed()) & ((1 << 30) - 1);
  }

  @Override
  public double secondsLeft() {
    return limitNanos == Long.MAX_VALUE
        ? Double.POSITIVE_INFINITY
        : Math.max(0, limitNanos - (System.nanoTime() - start)) / 1e9;
  }

  @Override
  public boolean strict() {
    return strict;
  }

  @Override
  public synchronized void loaded() {
    if (loadTime == null) {
      loadTime = elapsed();
    }
  }

  @Override
  public boolean shouldStop() {
    return isCancelled() || failure.get() != null || secondsLeft() == 0;
  }

  @Override
  public <T> T interruptibly(Supplier<T> search, Runnable interrupt) {
    return Watchdog.watch(search, this::shouldStop, interrupt);
  }

  @Override
  public boolean wantsLog() {
    return options.log().isPresent();
  }

  @Override
  public synchronized void log(String text) {
    if (wantsLog()) {
      line.append(text);
      for (int end = line.indexOf("\n"); end >= 0; end = line.indexOf("\n")) {
        deliver(options.log().orElseThrow(), line.substring(0, end).stripTrailing());
        line.delete(0, end + 1);
      }
    }
  }

  @Override
  public synchronized void incumbent(double objective) {
    if (tracing && Math.abs(objective) < INFINITE) {
      trace.incumbent(objective, elapsed());
    }
  }

  @Override
  public boolean wantsSolutions() {
    return wantsSolutions;
  }

  @Override
  public Optional<LazyRows> lazyRows() {
    return Optional.ofNullable(lazyRows);
  }

  /** Asks the backend, before it starts, for each solution and to enforce lazy rows. */
  void follow(boolean eachSolution, @Nullable LazyRows rows) {
    wantsSolutions = eachSolution;
    lazyRows = rows;
  }

  /** Only a solver's own process sends these unasked, since it may not live to give an outcome. */
  @Override
  public synchronized void solution(double[] values) {
    solutions.accept(values);
  }

  @Override
  public synchronized void bound(double bound) {
    if (tracing && trustingBounds && Math.abs(bound) < INFINITE) {
      trace.bound(bound, elapsed());
    }
  }

  @Override
  public synchronized void parameter(String name, Object value) {
    parameters.put(name, value instanceof Double number ? Decimals.text(number) : value.toString());
  }

  @Override
  public synchronized void warn(String message) {
    if (!warnings.contains(message)) {
      warnings.add(message);
    }
  }

  /** Once true, stays true: a user's condition need not. */
  boolean isCancelled() {
    try {
      if (!cancelled && (caller.isInterrupted() || options.isCancelled())) {
        cancelled = true;
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
    return cancelled;
  }

  synchronized OptionalDouble reportedBound() {
    return trace.bestBound();
  }

  synchronized void retryStrictly() {
    strict = true;
    trace.clear();
  }

  void ignoreBounds() {
    trustingBounds = false;
  }

  /** For a run with another objective, whose progress would mislead. */
  void stopTracing() {
    tracing = false;
  }

  /** Closes the records, and throws what a callback threw. */
  synchronized Report finish(Verdict verdict) {
    if (!line.isEmpty()) {
      log("\n");
    }
    Duration total = elapsed();
    List<TracePoint> points = trace.finish(verdict, total);
    Throwable thrown = failure.get();
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
    if (thrown instanceof Error error) {
      throw error;
    }
    Duration load = loadTime == null ? total : loadTime;
    return new Report(
        verdict,
        points,
        load,
        total.minus(load),
        Collections.unmodifiableMap(parameters),
        List.copyOf(warnings),
        Confirmation.NOT_ASKED);
  }

  /** An exception must not unwind through native frames, so it waits for the end of the solve. */
  private <T> void deliver(Consumer<T> consumer, T item) {
    try {
      if (failure.get() == null) {
        consumer.accept(item);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - start);
  }
}
