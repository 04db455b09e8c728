package org.zoneroute.modelling.internal.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A running JVM that leaves nothing behind. It has a temporary folder of its own, since a killed
 * process cannot remove its files. Its standard input stays open until it ends: see {@link
 * Lifeline}.
 */
public final class ChildJvm implements AutoCloseable {
  /** A process that a signal ends has this exit code plus the signal's number. */
  public static final int SIGNALLED = 128;

  private final Process process;
  private final Path scratch;

  private ChildJvm(Process process, Path scratch) {
    this.process = process;
    this.scratch = scratch;
  }

  /**
   * Starts a JVM.
   *
   * @param command as {@link Jvm#command} gives it, with any arguments added
   * @param setUp chooses its folder, its environment and where its output goes
   */
  public static ChildJvm start(List<String> command, Consumer<ProcessBuilder> setUp)
      throws IOException {
    Path scratch = Files.createTempDirectory("zoneroute-run").toAbsolutePath();
    List<String> whole = new ArrayList<>(command);
    whole.addAll(
        1,
        List.of(
            "-XX:-CreateCoredumpOnCrash",
            "-Djava.io.tmpdir=" + scratch,
            "-D" + Lifeline.SCRATCH + "=" + scratch));
    ProcessBuilder builder = new ProcessBuilder(whole).redirectErrorStream(true);
    setUp.accept(builder);
    try {
      return new ChildJvm(builder.start(), scratch);
    } catch (IOException e) {
      Lifeline.discard(scratch);
      throw e;
    }
  }

  public Process process() {
    return process;
  }

  /** Kills it and whatever it started, and waits until it is gone. Its output can still be read. */
  public void kill() {
    if (process.isAlive()) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.toHandle().destroyForcibly();
    }
    process.onExit().join();
  }

  @Override
  public void close() {
    kill();
    process.destroy(); // Closes the pipes.
    Lifeline.discard(scratch);
  }
}
