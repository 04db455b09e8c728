package org.zoneroute.experiments.internal.worker;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.Rfcp;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Sku;

/** Runs of RFCP. In either form, the objective reported is the busiest face's picks. */
final class RfcpRun {
  private RfcpRun() {}

  static Outcome solve(Run run, Instance instance) {
    int[] faces = Rfcp.zoneSizesOf(instance);
    long[] demand = instance.demand();
    run.start();
    if (!run.usesBackend()) {
      int[] factors = RepetitionFactors.greedy(demand, faces);
      run.stop();
      double optimum = RepetitionFactors.maxPicksPerFace(demand, factors);
      return recheck(run, instance, faces, factors, optimum, StopReason.COMPLETED);
    }
    Model model = new Model("rfcp");
    Rfcp rfcp = Rfcp.addTo(model, instance, faces, run.form());
    DoubleUnaryOperator picks =
        run.form() == Form.INTEGER ? picksOfRank(rfcp, instance) : same -> same;
    SolveResult result = run.solve(model, picks);
    Double bound = Run.map(result.bound(), picks);
    if (!result.hasSolution()) {
      return run.outcome(result.status(), result.stoppedBy(), null, bound, false);
    }
    // A real variable meets its ratio only to the solver's tolerance.
    double found = rfcp.maxPicksPerFace(result);
    if (result.status() == Status.OPTIMAL
        && bound != null
        && Math.abs(found - bound) <= 1e-6 * found) {
      bound = found;
    }
    return recheck(run, instance, faces, rfcp.repetitionFactors(result), bound, result.stoppedBy());
  }

  /** The integer form minimises a rank among all ratios of demand to faces. */
  private static DoubleUnaryOperator picksOfRank(Rfcp rfcp, Instance instance) {
    int mostFaces =
        1
            + instance.skus().stream()
                .mapToInt(sku -> rfcp.faceVariables(sku).size())
                .max()
                .orElse(0);
    double[] ratios =
        Arrays.stream(instance.demand())
            .asDoubleStream()
            .flatMap(picks -> IntStream.rangeClosed(1, mostFaces).mapToDouble(k -> picks / k))
            .distinct()
            .sorted()
            .toArray();
    return rank ->
        ratios.length == 0
            ? 0
            : ratios[(int) Math.min(ratios.length - 1, Math.max(0, Math.ceil(rank - 1e-6)))];
  }

  private static Outcome recheck(
      Run run,
      Instance instance,
      int[] faces,
      int[] factors,
      @Nullable Double bound,
      StopReason stoppedBy) {
    AtomicFile.writeText(
        run.solution(),
        out -> {
          out.write("sku,faces\n");
          for (Sku sku : instance.skus()) {
            out.write(CsvCells.encode(sku.id()) + "," + factors[sku.index()] + "\n");
          }
        });
    try {
      RepetitionFactors.requireFit(instance.skus().size(), factors, faces);
    } catch (InvalidInputException e) {
      return Outcome.failure(RunStatus.INVALID, "the repetition factors do not fit the pick faces");
    }
    return run.rechecked(
        RepetitionFactors.maxPicksPerFace(instance.demand(), factors), bound, stoppedBy);
  }
}
