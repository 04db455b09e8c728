package org.zoneroute.modelling.internal.isolation;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.internal.Decimals;
import org.zoneroute.modelling.internal.Watchdog;
import org.zoneroute.modelling.internal.isolation.Reply.Kind;
import org.zoneroute.modelling.spi.Job;

/** A job inside a solver's process. Whatever the backend reports goes straight to the parent. */
final class ChildJob implements Job {
  private final Request request;
  private final SolveOptions options;
  private final ModelArrays model;
  private final long start;
  private final Consumer<Reply> parent;
  private volatile boolean stopped;
  private double lastIncumbent = Double.NaN;
  private double lastBound = Double.NaN;

  /** The request's time counts from {@code start}, when it arrived. */
  ChildJob(Request request, ModelArrays model, long start, Consumer<Reply> parent) {
    this.request = request;
    this.model = model;
    this.start = start;
    this.parent = parent;
    options = request.options();
  }

  void stop() {
    stopped = true;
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
    return request.foldedSeed;
  }

  @Override
  public double secondsLeft() {
    return Math.max(0, request.secondsLeft - (System.nanoTime() - start) / 1e9);
  }

  @Override
  public boolean strict() {
    return request.strict;
  }

  @Override
  public void loaded() {
    parent.accept(Reply.of(Kind.LOADED));
  }

  @Override
  public boolean shouldStop() {
    return stopped || secondsLeft() == 0;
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
  public void log(String text) {
    if (wantsLog()) {
      parent.accept(Reply.of(Kind.LOG, text));
    }
  }

  /** Solvers repeat their incumbent and bound at every node; only a change is sent. */
  @Override
  public synchronized void incumbent(double objective) {
    if (Double.compare(objective, lastIncumbent) != 0) {
      lastIncumbent = objective;
      parent.accept(Reply.ofNumbers(Kind.INCUMBENT, objective));
    }
  }

  @Override
  public synchronized void bound(double bound) {
    if (Double.compare(bound, lastBound) != 0) {
      lastBound = bound;
      parent.accept(Reply.ofNumbers(Kind.BOUND, bound));
    }
  }

  @Override
  public boolean wantsSolutions() {
    return true;
  }

  @Override
  public void solution(double[] values) {
    parent.accept(Reply.ofNumbers(Kind.SOLUTION, values));
  }

  @Override
  public void parameter(String name, Object value) {
    String text = value instanceof Double number ? Decimals.text(number) : value.toString();
    parent.accept(Reply.of(Kind.PARAMETER, name, text));
  }

  @Override
  public void warn(String message) {
    parent.accept(Reply.of(Kind.WARNING, message));
  }
}
