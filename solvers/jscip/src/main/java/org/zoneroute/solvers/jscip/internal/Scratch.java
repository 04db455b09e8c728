package org.zoneroute.solvers.jscip.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.spi.Job;

/**
 * The temporary files of one solve. SCIP's log comes through a file, because JSCIPOpt's message
 * handler is a class to extend, which reflection cannot do.
 */
final class Scratch implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final Job job;
  private final List<Path> files = new ArrayList<>();
  private @Nullable Path log;
  private @Nullable InputStream unread;
  private @Nullable ScheduledExecutorService follower;

  Scratch(Job job) {
    this.job = job;
  }

  Path write(String text) {
    try {
      Path file = Files.createTempFile("jscip", ".txt");
      files.add(file);
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Makes the file for SCIP's log. What arrives there is passed on, if anybody reads the log. */
  @SuppressWarnings("FutureReturnValueIgnored") // passOn reports its own failures.
  synchronized Path openLog() {
    log = write("");
    if (job.wantsLog()) {
      try {
        unread = Files.newInputStream(log);
      } catch (IOException e) {
        throw failure(e);
      }
      follower = Executors.newSingleThreadScheduledExecutor();
      follower.scheduleWithFixedDelay(this::passOn, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }
    return log;
  }

  boolean logMentions(String text) {
    try {
      return new String(Files.readAllBytes(Objects.requireNonNull(log)), StandardCharsets.UTF_8)
          .contains(text);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private synchronized void passOn() {
    try {
      if (unread != null) {
        job.log(new String(unread.readAllBytes(), StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      job.warn("jscip's log is incomplete: " + e);
    }
  }

  /** Call this after SCIP is freed, and so has closed its log. */
  @Override
  public synchronized void close() {
    if (follower != null) {
      follower.shutdown();
    }
    passOn();
    try {
      if (unread != null) {
        unread.close();
        unread = null;
      }
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      job.warn("jscip left a temporary file behind: " + e);
    }
  }

  private static SolverFailedException failure(IOException cause) {
    return new SolverFailedException(
        "jscip cannot use a temporary file (" + cause + "): check java.io.tmpdir", cause);
  }
}
