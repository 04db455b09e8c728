package org.zoneroute.modelling.internal;

import java.util.Arrays;
import java.util.stream.Stream;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * Keeps limits beyond {@link Backend#widestBound()} from a backend, without changing the answer.
 *
 * <p>Most such limits, like x ≤ 2147483647, stand for "no limit". So the backend first solves the
 * model without them. That is a relaxation: its bound holds for the model, and if its best solution
 * keeps the missing limits, that is the model's best too.
 *
 * <p>Otherwise the optimum lies far out. The LP relaxation, shrunk until its limits are small,
 * tells roughly where, and the backend solves the model as seen from there: x ≤ 3e11 becomes y ≤ 2
 * for y = x − (3e11 − 2), and x ≥ 0 is the limit that is left out.
 */
public final class FarLimits {
  /** A variable nearer to 0 than this is measured from 0, so that a binary one stays binary. */
  private static final double LEAST_SHIFT = 1000;

  private FarLimits() {}

  /** Runs a backend on a job, in one go if the model has no far limit. */
  public static Outcome solve(Backend backend, Job job) {
    double widest = backend.widestBound();
    if (!reshapes(widest, job.model())) {
      return backend.solve(job);
    }
    double[] origin = new double[job.model().variableCount()];
    Window near = new Window(job, new ShiftedModel(job.model(), origin, widest));
    Outcome outcome = near.solveUntilLeft(backend);
    return near.wasLeft() ? near.orBest(solveFarOut(backend, job, widest)) : outcome;
  }

  /** Whether a backend with this widest bound is given anything but the model itself. */
  static boolean reshapes(double widest, ModelArrays model) {
    return Double.isFinite(widest) && largestLimit(model) > widest;
  }

  private static Outcome solveFarOut(Backend backend, Job job, double widest) {
    if (job.shouldStop()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    // A power of two, so that shrinking rounds nothing.
    double scale = Math.scalb(1.0, Math.getExponent(largestLimit(job.model()) / widest) + 1);
    Outcome rough = backend.solve(new SideJob(job, shrunkRelaxation(job.model(), scale)));
    if (rough.ending() != Ending.SOLVED || rough.values().isEmpty()) {
      return Outcome.of(rough.ending());
    }
    double[] centre =
        Arrays.stream(rough.values().get())
            .map(value -> Math.abs(value * scale) < LEAST_SHIFT ? 0 : Math.rint(value * scale))
            .toArray();
    Outcome outcome = new Window(job, new ShiftedModel(job.model(), centre, widest)).solve(backend);
    if (outcome.ending() == Ending.NUMERICAL) {
      job.warn(
          "%s is not given limits beyond %s, and found no proof without them: count in larger units, or use cpsat"
              .formatted(backend.name(), Decimals.text(widest)));
    }
    return outcome;
  }

  private static ModelArrays shrunkRelaxation(ModelArrays model, double scale) {
    ModelArrays shrunk = model.copy();
    Arrays.fill(shrunk.integer(), false);
    Arrays.fill(shrunk.hints(), Double.NaN);
    limits(shrunk).forEach(limits -> Arrays.setAll(limits, k -> limits[k] / scale));
    return shrunk;
  }

  private static double largestLimit(ModelArrays model) {
    return limits(model)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .map(Math::abs)
        .max()
        .orElse(0);
  }

  private static Stream<double[]> limits(ModelArrays model) {
    return Stream.of(model.lower(), model.upper(), model.rowLower(), model.rowUpper());
  }
}
