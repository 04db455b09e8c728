package org.zoneroute.modelling.internal.isolation;

import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.internal.FarLimits;
import org.zoneroute.modelling.internal.isolation.Reply.Kind;
import org.zoneroute.modelling.internal.process.Lifeline;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Outcome;

/**
 * The main program of a solver's process. On standard input it gets the parent's system properties,
 * the native parameters to load with, and then for each job a {@link Request} and a model, and
 * perhaps {@link #STOP}. It answers on standard output, and runs until it is killed or its input
 * ends.
 */
final class ChildMain {
  /** Asks the job under way to stop. */
  static final String STOP = "stop";

  private final DataOutputStream out =
      new DataOutputStream(new Frames.Output(new FileOutputStream(FileDescriptor.out)));
  private final BlockingQueue<ChildJob> jobs = new LinkedBlockingQueue<>();
  private volatile @Nullable ChildJob latest;

  private ChildMain() {}

  /** Takes the name of the backend's class. */
  public static void main(String[] args) throws Exception {
    ChildMain child = new ChildMain();
    Runtime.getRuntime().addShutdownHook(new Thread(child::windDown));
    ObjectInputStream in = new ObjectInputStream(System.in);
    ((Map<?, ?>) in.readObject()).forEach(System.getProperties()::putIfAbsent);
    Map<String, String> parameters = new HashMap<>();
    ((Map<?, ?>) in.readObject()).forEach((name, value) -> parameters.put("" + name, "" + value));
    Lifeline.hold(() -> child.listen(in));
    child.serve(args[0], parameters);
  }

  private void serve(String backendClass, Map<String, String> parameters)
      throws InterruptedException {
    Backend backend;
    try {
      backend =
          Class.forName(backendClass).asSubclass(Backend.class).getConstructor().newInstance();
      send(Reply.of(Kind.READY, backend.load(parameters)));
    } catch (SolveRefusedException e) {
      send(Reply.of(Kind.REFUSED, String.valueOf(e.getMessage())));
      return;
    } catch (SolverUnavailableException e) {
      send(Reply.of(Kind.UNAVAILABLE, String.valueOf(e.getMessage())));
      return;
    } catch (ReflectiveOperationException | LinkageError e) {
      String advice = "Check that its libraries are on the class path and the library path.";
      send(Reply.of(Kind.UNAVAILABLE, backendClass + " cannot be loaded (" + e + "). " + advice));
      return;
    }
    while (true) {
      solve(backend, jobs.take());
    }
  }

  private void solve(Backend backend, ChildJob job) {
    try {
      Outcome outcome = FarLimits.solve(backend, job);
      outcome.values().ifPresent(values -> send(Reply.ofNumbers(Kind.FINAL_VALUES, values)));
      outcome.duals().ifPresent(duals -> send(Reply.ofNumbers(Kind.DUALS, duals)));
      double[] bound = {outcome.bound().orElse(Double.NaN)};
      send(new Reply(Kind.OUTCOME, List.of(outcome.ending().name()), bound));
    } catch (SolveRefusedException e) {
      send(Reply.of(Kind.REFUSED, String.valueOf(e.getMessage())));
    } catch (SolverUnavailableException e) {
      send(Reply.of(Kind.UNAVAILABLE, String.valueOf(e.getMessage())));
    } catch (SolverFailedException e) {
      send(Reply.of(Kind.FAILED, String.valueOf(e.getMessage())));
    } catch (RuntimeException | Error e) {
      send(Reply.of(Kind.ENDED, e.toString()));
    }
  }

  private void listen(ObjectInputStream in) throws IOException {
    try {
      while (true) {
        if (in.readObject() instanceof Request request) {
          long arrival = System.nanoTime();
          ChildJob job = new ChildJob(request, (ModelArrays) in.readObject(), arrival, this::send);
          latest = job;
          jobs.add(job);
        } else {
          stop();
        }
      }
    } catch (ClassNotFoundException | OutOfMemoryError e) {
      send(Reply.of(Kind.ENDED, e.toString()));
    }
  }

  private void stop() {
    ChildJob job = latest;
    if (job != null) {
      job.stop();
    }
  }

  /** Ctrl-C in a terminal signals this process too. It stays long enough to hand in what it has. */
  private void windDown() {
    stop();
    try {
      TimeUnit.NANOSECONDS.sleep(SolverProcess.GRACE.multipliedBy(2).toNanos());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void send(Reply reply) {
    try {
      reply.write(out);
    } catch (IOException e) {
      // The parent is gone, and the lifeline is about to end this process.
    }
  }
}
