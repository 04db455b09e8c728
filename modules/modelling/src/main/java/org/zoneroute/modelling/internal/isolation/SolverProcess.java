package org.zoneroute.modelling.internal.isolation;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.isolation.Reply.Kind;
import org.zoneroute.modelling.internal.process.ChildJvm;
import org.zoneroute.modelling.internal.process.Jvm;
import org.zoneroute.modelling.spi.Backend;

/**
 * The parent's end of a {@link ChildMain}. Each pipe has a thread of its own, so that a child that
 * neither reads nor writes cannot hold the caller up.
 */
final class SolverProcess implements AutoCloseable {
  /**
   * How long a solver has to hand in its answer once it is asked to stop. Its solutions have been
   * sent already, so little is lost when this runs out.
   */
  static final Duration GRACE = Duration.ofMillis(1500);

  /** How often the caller gets to look at its clock and its cancellation. */
  private static final long POLL_MILLIS = 10;

  /** A full queue makes the child wait, so that large solutions cannot fill the parent's heap. */
  private static final int MOST_WAITING_REPLIES = 8;

  private final ChildJvm child;
  private final LastWords lastWords = new LastWords();
  private final BlockingQueue<Object> outbox = new LinkedBlockingQueue<>();
  private final BlockingQueue<Reply> inbox = new LinkedBlockingQueue<>(MOST_WAITING_REPLIES);
  private final List<Thread> threads;

  SolverProcess(Class<? extends Backend> backend) throws IOException {
    List<String> options =
        List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+ErrorFileToStderr",
            "-Xmx" + Runtime.getRuntime().maxMemory(),
            "-Duser.home=" + System.getProperty("user.home"));
    List<String> command = Jvm.command(options, ChildMain.class, backend);
    command.add(backend.getName());
    // Those variables may name an agent or a debugger's port, which only one process can have.
    child =
        ChildJvm.start(
            command, builder -> Jvm.OPTION_VARIABLES.forEach(builder.environment()::remove));
    send(systemProperties());
    threads = List.of(daemon(this::write, "solver-input"), daemon(this::read, "solver-output"));
  }

  private static Map<String, String> systemProperties() {
    Map<String, String> properties = new HashMap<>();
    for (String name : System.getProperties().stringPropertyNames()) {
      properties.put(name, System.getProperty(name, ""));
    }
    return properties;
  }

  void send(Object message) {
    outbox.add(message);
  }

  /** Returns the next reply, or null if none comes soon. An interrupt is left pending. */
  @Nullable Reply poll() {
    boolean interrupted = Thread.interrupted();
    try {
      return inbox.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      interrupted = true;
      return null;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Kills the process. The replies under way still arrive, and then one that says it has ended. */
  void kill() {
    child.kill();
  }

  /** Explains the reply that says the process has ended. */
  SolverCrashException crash(String solver, Reply ended) {
    child.kill();
    String cause =
        ended.texts().isEmpty() ? lastWords.account(child.process().exitValue()) : ended.text();
    return new SolverCrashException(solver + " crashed: " + cause);
  }

  @Override
  public void close() {
    threads.forEach(Thread::interrupt);
    child.close();
  }

  private void write() {
    try {
      ObjectOutputStream out = new ObjectOutputStream(child.process().getOutputStream());
      while (true) {
        out.writeObject(outbox.take());
        out.reset(); // Or a model that is sent again would arrive without its changes.
        out.flush();
      }
    } catch (IOException | InterruptedException e) {
      // The process has ended, which the reader reports.
    }
  }

  private void read() {
    DataInputStream in =
        new DataInputStream(new Frames.Input(child.process().getInputStream(), lastWords::accept));
    try {
      Reply reply;
      do {
        reply = next(in);
        inbox.put(reply);
      } while (reply.kind() != Kind.ENDED);
    } catch (InterruptedException e) {
      // Closed: nobody wants the rest.
    }
  }

  private Reply next(DataInputStream in) throws InterruptedException {
    try {
      return Reply.read(in);
    } catch (IOException e) {
      // A dying process closes its pipes a moment before it has an exit code.
      child.process().waitFor(GRACE.toMillis(), TimeUnit.MILLISECONDS);
      return Reply.of(Kind.ENDED);
    } catch (RuntimeException | OutOfMemoryError e) {
      return Reply.of(Kind.ENDED, "its answer could not be read (" + e + ")");
    }
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
