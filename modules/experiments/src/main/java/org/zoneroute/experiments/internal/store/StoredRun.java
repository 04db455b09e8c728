package org.zoneroute.experiments.internal.store;

import org.jspecify.annotations.Nullable;

/** A finished run, as its {@code result.json} holds it. */
public record StoredRun(RunSpec spec, Outcome outcome, Usage usage) {
  /**
   * Where the run's process ran and what it took, starting the JVM and reading included.
   *
   * @param host the machine's name
   * @param machine its processor, system and JVM
   * @param started when, in ISO 8601
   * @param wallSeconds the time from start to exit
   * @param cpuSeconds the CPU time of all threads
   * @param peakMemoryMb the largest resident memory, in MiB
   */
  public record Usage(
      String host,
      String machine,
      String started,
      double wallSeconds,
      @Nullable Double cpuSeconds,
      @Nullable Double peakMemoryMb) {}

  /** The time to build, load and solve; for a run that did not get to the end, its lifetime. */
  public double seconds() {
    Outcome.Timing timing = outcome.timing();
    return timing == null ? usage.wallSeconds() : timing.total();
  }
}
