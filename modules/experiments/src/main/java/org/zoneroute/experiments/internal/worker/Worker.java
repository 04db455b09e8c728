package org.zoneroute.experiments.internal.worker;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** Does one run in this process. */
public final class Worker {
  /** Our own algorithm for orp-apr and rhorp. */
  public static final String DECOMPOSITION = "decomposition";

  /** Our own algorithm for each other model. */
  public static final String DIRECT = "direct";

  private static final double WARM_UP_SECONDS = 2;

  private Worker() {}

  /** Leaves the log and the solution in the folder. */
  public static Outcome perform(RunSpec spec, Path input, Path folder) throws IOException {
    try (PrintWriter log =
        new PrintWriter(
            Files.newBufferedWriter(
                folder.resolve(Store.LOG), StandardOpenOption.CREATE, StandardOpenOption.APPEND),
            true)) {
      try {
        Run run = new Run(spec, folder.resolve(Store.SOLUTION), log);
        warmUp(run);
        return spec.model().equals(RunSpec.MPS)
            ? ModelRuns.mps(run, input)
            : dispatch(run, Instances.read(input));
      } catch (SolveRefusedException | SolverUnavailableException | InvalidInputException e) {
        log.println(e.getMessage());
        return Outcome.failure(RunStatus.REFUSED, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        e.printStackTrace(log);
        return Outcome.failure(RunStatus.CRASH, e.toString());
      }
    }
  }

  /**
   * Solves the three orders of the paper's example first. Otherwise the time of a short run would
   * mostly tell how many classes its solver has to load.
   */
  private static void warmUp(Run run) throws IOException {
    RunSpec spec = run.spec();
    if (spec.model().equals(RunSpec.REPLAY) || spec.model().equals(RunSpec.BOUNDS)) {
      return;
    }
    boolean mps = spec.model().equals(RunSpec.MPS);
    RunSpec.Limits limits = spec.limits();
    RunSpec rehearsal =
        new RunSpec(
            spec.input(),
            spec.digest(),
            mps ? "lb3" : spec.model(),
            mps ? Map.of("form", run.nativeForm().name()) : spec.options(),
            spec.solver(),
            spec.version(),
            spec.release(),
            Map.of(),
            spec.seed(),
            new RunSpec.Limits(
                WARM_UP_SECONDS, limits.deadline(), 0, limits.threads(), limits.memoryMb()));
    try {
      dispatch(
          new Run(rehearsal, run.solution(), new PrintWriter(Writer.nullWriter())),
          Instances.load("example"));
    } catch (SolveRefusedException | SolverUnavailableException e) {
      // The run itself says so in the words of its own model, or has the parameters for a licence.
    }
    Files.deleteIfExists(run.solution());
  }

  private static Outcome dispatch(Run run, Instance instance) {
    String model = run.spec().model();
    return switch (model) {
      case "orp-apr" -> RoutingRuns.solve(run, instance);
      case "rhorp" -> RoutingRuns.solve(run, firstOrders(run, instance));
      case "box" -> new BoxRun(run, firstOrders(run, instance)).solve();
      case "rfcp" -> RfcpRun.solve(run, instance);
      case "joint" -> JointRun.solve(run, instance);
      case "lb1", "lb2", "lb3" -> ModelRuns.lowerBound(run, instance);
      case RunSpec.BOUNDS -> ModelRuns.allBounds(run, instance);
      case RunSpec.REPLAY -> ReplayRun.replay(run, instance);
      default -> throw new InvalidInputException("there is no model \"" + model + "\"");
    };
  }

  private static Instance firstOrders(Run run, Instance instance) {
    int orders = Math.min(Integer.parseInt(run.option("orders")), instance.orders().size());
    return instance.subproblem(0, orders, instance.initialLoads());
  }
}
