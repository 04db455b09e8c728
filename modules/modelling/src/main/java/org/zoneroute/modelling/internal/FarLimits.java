package org.zoneroute.modelling.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * Keeps numbers beyond {@link Backend#widestBound()} from a backend, without changing the answer.
 *
 * <p>Most far limits, like x ≤ 2147483647, stand for "no limit". So the backend first solves the
 * model without them. That is a relaxation: its bound holds for the model, and if its best solution
 * keeps the missing limits, that is the model's best too.
 *
 * <p>Otherwise the optimum lies far out. The LP relaxation, shrunk until its limits are small,
 * tells roughly where, and the backend solves the model as seen from there: x ≤ 3e11 becomes y ≤ 2
 * for y = x − (3e11 − 2), and x ≥ 0 is the limit that is left out.
 *
 * <p>Tolerances that are relative to large values let a solver miss a row by whole units. An
 * optimum that shows this, or lies far from where it was sought, is sought once more from there.
 */
public final class FarLimits {
  /** A variable nearer to 0 than this is measured from 0, so that a binary one stays binary. */
  private static final double LEAST_SHIFT = 1000;

  /** A row that is missed by more than this, plus a share of its terms' size, is worth a rerun. */
  private static final double ROUGH = 2e-6;

  /** The share: some twenty times the rounding error of a double. */
  private static final double ROUNDING = 5e-15;

  /**
   * Shrinking brings close limits within a solver's tolerance, where it may call a feasible LP
   * infeasible. So that claim must hold with each limit loosened by this share.
   */
  private static final double LEEWAY = 2e-6;

  /** Among integers near 1e6, the cuts of HiGHS and SCIP were seen to cut off the optimum. */
  private static final double LARGE_INTEGER = 1e5;

  private final Backend backend;
  private final Job job;
  private final ModelArrays model;
  private final double widest;

  /** The point from which the latest run measured the variables. */
  private double[] centre;

  private FarLimits(Backend backend, Job job) {
    this.backend = backend;
    this.job = job;
    model = job.model();
    widest = backend.widestBound();
    centre = new double[model.variableCount()];
  }

  /** Runs a backend on a job: once and unchanged, unless large numbers are involved. */
  public static Outcome solve(Backend backend, Job job) {
    return Double.isInfinite(backend.widestBound())
        ? backend.solve(job)
        : new FarLimits(backend, job).solve();
  }

  /** Whether a model has limits that a backend with this widest bound is not given. */
  static boolean reshapes(double widest, ModelArrays model) {
    return largestLimit(model) > widest;
  }

  private Outcome solve() {
    // A backend's own forms refer to unshifted variables. They come only without far limits.
    boolean fixed =
        !model.indicators().isEmpty() || !model.extrema().isEmpty() || job.lazyRows().isPresent();
    Outcome outcome = reshapes(widest, model) ? withoutFarLimits() : backend.solve(job);
    double[] values = outcome.values().orElse(null);
    if (values == null || !claimsOptimum(outcome, values)) {
      return outcome;
    }
    if (fixed) {
      return isRough(values) ? Outcome.of(Ending.NUMERICAL).withValues(values) : outcome;
    }
    if (!reshapes(widest, model) && hasEndlessRelaxation(model)) {
      return Outcome.of(Ending.UNBOUNDED_OR_INFEASIBLE).withValues(values);
    }
    if (!isRough(values) && distance(values) <= widest && !hasLargeIntegers(values)) {
      return outcome;
    }
    Outcome again = job.shouldStop() ? Outcome.of(Ending.INTERRUPTED) : solveAround(values);
    return again.values().isPresent() || again.ending() == Ending.INFEASIBLE
        ? again
        : again.withValues(values);
  }

  private Outcome withoutFarLimits() {
    ShiftedModel open = new ShiftedModel(model, centre, widest);
    if (!open.isOutOfReach() && hasEndlessRelaxation(open.arrays)) {
      return solveFarOut();
    }
    Window near = new Window(job, open);
    Outcome outcome = near.solveUntilLeft(backend);
    return near.wasLeft() ? near.orBest(solveFarOut()) : outcome;
  }

  /**
   * Whether a model with integers has an LP relaxation that may be unbounded. SCIP can branch on
   * such a one, and then call some solution optimal.
   */
  private boolean hasEndlessRelaxation(ModelArrays given) {
    return given.hasIntegers()
        && !new Objective(given, true).isBoxed(given)
        && !job.shouldStop()
        && backend.solve(new SideJob(job, relaxation(given, 1, 0))).ending()
            == Ending.UNBOUNDED_OR_INFEASIBLE;
  }

  private Outcome solveFarOut() {
    if (job.shouldStop()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    // A power of two, so that shrinking rounds nothing.
    double scale = Math.scalb(1.0, Math.getExponent(largestLimit(model) / widest) + 1);
    Outcome rough = backend.solve(new SideJob(job, relaxation(model, scale, 0)));
    if (rough.ending() == Ending.INFEASIBLE || rough.ending() == Ending.UNBOUNDED_OR_INFEASIBLE) {
      rough = backend.solve(new SideJob(job, relaxation(model, scale, LEEWAY)));
    }
    if (rough.ending() != Ending.SOLVED || rough.values().isEmpty()) {
      return Outcome.of(rough.ending());
    }
    return solveAround(Arrays.stream(rough.values().get()).map(value -> value * scale).toArray());
  }

  private Outcome solveAround(double[] point) {
    centre =
        Arrays.stream(point)
            .map(value -> Math.abs(value) < LEAST_SHIFT ? 0 : Math.rint(value))
            .toArray();
    Outcome outcome = new Window(job, new ShiftedModel(model, centre, widest)).solve(backend);
    if (outcome.ending() == Ending.NUMERICAL) {
      job.warn(
          "%s is not given limits beyond %s, and found no proof without them: count in larger units, or use cpsat"
              .formatted(backend.name(), Decimals.text(widest)));
    }
    return outcome;
  }

  /** A solve that stopped within the user's gap claims too little to be worth a rerun. */
  private boolean claimsOptimum(Outcome outcome, double[] values) {
    if (outcome.ending() != Ending.SOLVED || values.length != centre.length) {
      return false;
    }
    if (job.options().gap() == 0 || outcome.bound().isEmpty()) {
      return true;
    }
    Objective objective = new Objective(model, true);
    double bound = objective.tighten(outcome.bound().getAsDouble());
    return objective.meets(objective.of(values), bound, true);
  }

  /** Whether values miss a row by more than they need to, and are large enough to be the cause. */
  private boolean isRough(double[] values) {
    if (distance(values) < LEAST_SHIFT) {
      return false;
    }
    for (int row = 0; row < model.rowCount(); row++) {
      double activity = 0;
      double size = 0;
      for (int k = model.rowStarts()[row]; k < model.rowStarts()[row + 1]; k++) {
        int j = model.columns()[k];
        double value = model.integer()[j] ? Math.rint(values[j]) : values[j];
        double term =
            model.coefficients()[k] * Math.max(model.lower()[j], Math.min(model.upper()[j], value));
        activity += term;
        size += Math.abs(term);
      }
      double missed = Math.max(model.rowLower()[row] - activity, activity - model.rowUpper()[row]);
      if (missed > ROUGH + ROUNDING * size) {
        return true;
      }
    }
    return false;
  }

  /** Whether several integer variables are large. One alone, such as a makespan, does no harm. */
  private boolean hasLargeIntegers(double[] values) {
    return IntStream.range(0, values.length)
            .filter(j -> model.integer()[j] && Math.abs(values[j] - centre[j]) > LARGE_INTEGER)
            .count()
        > 1;
  }

  private double distance(double[] values) {
    double most = 0;
    for (int j = 0; j < values.length; j++) {
      most = Math.max(most, Math.abs(values[j] - centre[j]));
    }
    return most;
  }

  private static ModelArrays relaxation(ModelArrays model, double scale, double leeway) {
    ModelArrays shrunk = model.copy();
    Arrays.fill(shrunk.integer(), false);
    Arrays.fill(shrunk.hints(), Double.NaN);
    limits(shrunk).forEach(limits -> Arrays.setAll(limits, k -> limits[k] / scale));
    Stream.of(shrunk.lower(), shrunk.rowLower()).forEach(limits -> loosen(limits, -leeway));
    Stream.of(shrunk.upper(), shrunk.rowUpper()).forEach(limits -> loosen(limits, leeway));
    return shrunk;
  }

  private static void loosen(double[] limits, double share) {
    Arrays.setAll(
        limits,
        k ->
            Double.isFinite(limits[k])
                ? limits[k] + share * Math.max(1, Math.abs(limits[k]))
                : limits[k]);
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
