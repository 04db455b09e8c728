package org.zoneroute.modelling.internal;

import java.util.function.Supplier;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.spi.Job;

/**
 * A run on another model in the course of a job. It shares the clock and the log, not the trace.
 */
class SideJob implements Job {
  private final Job job;
  private final ModelArrays model;

  SideJob(Job job, ModelArrays model) {
    this.job = job;
    this.model = model;
  }

  @Override
  public ModelArrays model() {
    return model;
  }

  @Override
  public SolveOptions options() {
    return job.options();
  }

  @Override
  public int seed() {
    return job.seed();
  }

  @Override
  public double secondsLeft() {
    return job.secondsLeft();
  }

  @Override
  public boolean strict() {
    return job.strict();
  }

  @Override
  public void loaded() {
    job.loaded();
  }

  @Override
  public boolean shouldStop() {
    return job.shouldStop();
  }

  @Override
  public <T> T interruptibly(Supplier<T> search, Runnable interrupt) {
    return Watchdog.watch(search, this::shouldStop, interrupt);
  }

  @Override
  public boolean wantsLog() {
    return job.wantsLog();
  }

  @Override
  public void log(String text) {
    job.log(text);
  }

  @Override
  public void incumbent(double objective) {}

  @Override
  public void bound(double bound) {}

  @Override
  public void parameter(String name, Object value) {
    job.parameter(name, value);
  }

  @Override
  public void warn(String message) {
    job.warn(message);
  }
}
