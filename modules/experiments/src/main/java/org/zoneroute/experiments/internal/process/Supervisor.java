package org.zoneroute.experiments.internal.process;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.zoneroute.modelling.internal.process.ChildJvm;
import org.zoneroute.modelling.internal.process.ResidentMemory;

/** Sees a process to its end, and kills it at its deadline or above its memory cap. */
final class Supervisor {
  private Supervisor() {}

  /** Why a process ended. */
  enum Cause {
    EXIT,
    DEADLINE,
    MEMORY
  }

  /** How a process ended, and what it had used when last seen. */
  record Ending(
      Cause cause, int exitCode, double wallSeconds, double cpuSeconds, double peakMemoryMb) {}

  static Ending run(ChildJvm child, double deadlineSeconds, int memoryMb)
      throws InterruptedException {
    long start = System.nanoTime();
    Process process = child.process();
    Cause cause = Cause.EXIT;
    double cpu = 0;
    double peak = 0;
    try {
      while (cause == Cause.EXIT
          && !process.waitFor(ResidentMemory.POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, ResidentMemory.peak(process.pid()));
        cpu = Math.max(cpu, cpuSeconds(process.toHandle()));
        if (peak > memoryMb) {
          cause = Cause.MEMORY;
        } else if (secondsSince(start) > deadlineSeconds) {
          cause = Cause.DEADLINE;
        }
      }
    } finally {
      child.kill();
    }
    return new Ending(cause, process.exitValue(), secondsSince(start), cpu, peak);
  }

  static double cpuSeconds(ProcessHandle process) {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
