package org.zoneroute.experiments.internal.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.process.RunMain.Answer;
import org.zoneroute.experiments.internal.process.Supervisor.Cause;
import org.zoneroute.experiments.internal.process.Supervisor.Ending;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.experiments.internal.store.StoredRun;
import org.zoneroute.modelling.internal.process.ChildJvm;
import org.zoneroute.modelling.internal.process.Jvm;

/** Does one run in a process of its own and stores it, whichever way it ends. */
public final class Runner {
  /** The exit code of a JVM under {@code -XX:+ExitOnOutOfMemoryError}. */
  private static final int HEAP_FULL = 3;

  private Runner() {}

  /** Works within the given folder of the store until the run is finished. */
  public static void run(Store store, Path within, RunSpec spec, Credentials credentials)
      throws IOException, InterruptedException {
    Path attempt = store.begin(within);
    Handover.write(attempt.resolve(RunMain.SPEC), spec);
    String started = Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
    Ending ending = supervise(spec, attempt, store.input(spec.input()), credentials);

    Path answerFile = attempt.resolve(RunMain.ANSWER);
    Answer answer = Files.exists(answerFile) ? Handover.read(answerFile, Answer.class) : null;
    if (answer == null && ending.cause() == Cause.EXIT && ending.exitCode() > ChildJvm.SIGNALLED) {
      // Ctrl-C and scancel signal both processes. If this one is to die too, let it die first:
      // the run is then missing, and is not recorded as the solver's crash.
      Thread.sleep(1000);
    }
    double cpu = Math.max(ending.cpuSeconds(), answer == null ? 0 : answer.cpuSeconds());
    double peak = Math.max(ending.peakMemoryMb(), answer == null ? 0 : answer.peakMemoryMb());
    Outcome outcome =
        credentials.scrub(outcome(spec.limits(), ending, answer, peak), attempt.resolve(Store.LOG));
    if (outcome.objective() == null && outcome.status() != RunStatus.INVALID) {
      Files.deleteIfExists(attempt.resolve(Store.SOLUTION));
    }
    Files.deleteIfExists(answerFile);
    Files.delete(attempt.resolve(RunMain.SPEC));
    StoredRun.Usage usage =
        new StoredRun.Usage(
            Host.NAME,
            Host.MACHINE,
            started,
            ending.wallSeconds(),
            known(cpu),
            known(Math.rint(10 * peak) / 10));
    store.commit(attempt, new StoredRun(spec, outcome, usage));
  }

  private static Ending supervise(RunSpec spec, Path attempt, Path input, Credentials credentials)
      throws IOException, InterruptedException {
    int cap = spec.limits().memoryMb();
    List<String> options =
        List.of(
            "-Xms" + Math.min(256, cap / 4) + "m",
            "-Xmx" + (cap - cap / 4) + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-Dfile.encoding=UTF-8");
    List<String> command = Jvm.command(options, RunMain.class);
    command.addAll(List.of(attempt.toString(), input.toString()));
    Redirect log = Redirect.appendTo(attempt.resolve(Store.LOG).toFile());
    try (ChildJvm child =
        ChildJvm.start(
            command,
            builder ->
                builder
                    .directory(attempt.toFile())
                    .redirectOutput(log)
                    .environment()
                    .putAll(credentials.environment()))) {
      return Supervisor.run(child, spec.limits().deadline(), cap);
    }
  }

  private static Outcome outcome(
      RunSpec.Limits limits, Ending ending, @Nullable Answer answer, double peak) {
    if (peak > limits.memoryMb()) {
      return Outcome.failure(
          RunStatus.OUT_OF_MEMORY,
          "resident memory passed the cap of " + limits.memoryMb() + " MiB");
    }
    if (answer != null) {
      return answer.outcome();
    }
    if (ending.cause() == Cause.DEADLINE) {
      return Outcome.failure(
          RunStatus.TIMEOUT,
          String.format(Locale.ROOT, "killed at the deadline of %.1f s", limits.deadline()));
    }
    if (ending.exitCode() == HEAP_FULL) {
      return Outcome.failure(
          RunStatus.OUT_OF_MEMORY,
          "the Java heap filled its three quarters of the cap of " + limits.memoryMb() + " MiB");
    }
    return Outcome.failure(
        RunStatus.CRASH, "the process ended with exit code " + ending.exitCode() + "; see its log");
  }

  private static @Nullable Double known(double measure) {
    return measure > 0 ? measure : null;
  }
}
