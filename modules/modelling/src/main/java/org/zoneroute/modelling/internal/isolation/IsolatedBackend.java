package org.zoneroute.modelling.internal.isolation;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.internal.isolation.Reply.Kind;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.NativeForm;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * Stands in for a backend that runs in a process of its own, and never loads it here. One process
 * serves job after job; after a crash or a kill, the next job gets a new one. Not thread-safe.
 */
public final class IsolatedBackend implements Backend, AutoCloseable {
  /** Loading takes about a second, or longer where a licence server is asked. This is a hang. */
  private static final Duration LONGEST_START = Duration.ofSeconds(60);

  private final Backend backend;
  private final Map<String, String> parameters;
  private final BooleanSupplier cancelled;
  private @Nullable SolverProcess process;
  private @Nullable SolverCrashException failedStart;
  private String version = "unknown";

  /** It is loaded with the parameters. Loading is given up once the condition holds. */
  public IsolatedBackend(
      Backend backend, Map<String, String> parameters, BooleanSupplier cancelled) {
    Class<?> type = backend.getClass();
    if (!Modifier.isPublic(type.getModifiers())
        || Arrays.stream(type.getConstructors()).noneMatch(c -> c.getParameterCount() == 0)) {
      throw new SolveRefusedException(
          "%s cannot run isolated: make %s a public class with a public constructor without arguments"
              .formatted(backend.name(), type.getName()));
    }
    this.backend = backend;
    this.parameters = Map.copyOf(parameters);
    this.cancelled = cancelled;
  }

  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public String description() {
    return backend.description();
  }

  @Override
  public Set<Capability> capabilities() {
    return backend.capabilities();
  }

  /** A lazy constraint is the caller's code, which a search in another process cannot wait for. */
  @Override
  public Set<NativeForm> nativeForms() {
    Set<NativeForm> forms = new HashSet<>(backend.nativeForms());
    forms.remove(NativeForm.LAZY_ROWS);
    return forms;
  }

  /** A crash while loading is kept for the first job, and so becomes its result. */
  @Override
  public String load() {
    try {
      start(() -> cancelled.getAsBoolean() || Thread.currentThread().isInterrupted());
    } catch (SolverCrashException e) {
      failedStart = e;
    }
    return version;
  }

  /**
   * Solves in the other process, and passes each solution on to the job as it is found.
   *
   * @throws SolverCrashException if the process ends first
   */
  @Override
  public Outcome solve(Job job) {
    SolverCrashException earlier = failedStart;
    failedStart = null;
    if (earlier != null) {
      throw earlier;
    }
    if (process == null) {
      start(job::shouldStop);
    }
    if (process == null) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    Exchange exchange = new Exchange(process, name(), job);
    boolean reusable = false;
    try {
      Outcome outcome = exchange.run();
      reusable = !exchange.killedProcess();
      return outcome;
    } finally {
      if (!reusable) {
        close();
      }
    }
  }

  /** Leaves a process that is ready for jobs, or none if the caller gives up first. */
  private void start(BooleanSupplier giveUp) {
    boolean ready = false;
    try {
      process = new SolverProcess(backend.getClass());
      process.send(parameters);
      ready = awaitReady(process, giveUp);
    } catch (IOException e) {
      throw new SolverUnavailableException(
          "%s cannot have a process of its own (%s): check java.io.tmpdir, or solve without isolation"
              .formatted(name(), e),
          e);
    } finally {
      if (!ready) {
        close();
      }
    }
  }

  private boolean awaitReady(SolverProcess started, BooleanSupplier giveUp) {
    long start = System.nanoTime();
    while (!giveUp.getAsBoolean()) {
      Reply reply = started.poll();
      if (reply == null) {
        if (System.nanoTime() - start > LONGEST_START.toNanos()) {
          throw new SolverCrashException(
              name() + " did not load within " + LONGEST_START.toSeconds() + " s");
        }
      } else if (reply.kind() == Kind.READY) {
        version = reply.text();
        return true;
      } else if (reply.kind() == Kind.UNAVAILABLE) {
        throw new SolverUnavailableException(reply.text());
      } else if (reply.kind() == Kind.REFUSED) {
        throw new SolveRefusedException(reply.text());
      } else {
        throw started.crash(name(), reply);
      }
    }
    return false;
  }

  @Override
  public void close() {
    if (process != null) {
      process.close();
      process = null;
    }
  }
}
