package org.zoneroute.solvers.conformance.internal;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;

/**
 * One {@link WideModel} on one solver, held against its {@link ExactOptimum}.
 *
 * @param account what the solver said, and what is wrong with that
 */
public record WideTrial(Finding finding, String account) {
  /** What came of a trial. Only the last is a fault. */
  public enum Finding {
    /** A proof, and the exact search proved the same. */
    PROVEN,
    /** A proof that the exact search did not contradict, but could not finish itself. */
    UNCHECKED,
    /** No proof, and nothing false. */
    OPEN,
    /** The solver does not take numbers this large, and says so. */
    REFUSED,
    /** A false status, solution or bound, or an error. */
    WRONG
  }

  /** A cost below this can only come from the bounds that stand in for missing ones. */
  private static final double UNBOUNDED = -1e30;

  /**
   * A sum with real variables may be off by this, plus a solver's usual share of its terms' size up
   * to a hundredth of a unit, plus what doubles lose.
   */
  private static final double ABSOLUTE_ERROR = 1e-5;

  private static final double SOLVERS_SHARE = 1e-6;
  private static final double MOST_FOR_SOLVER = 0.01;
  private static final double ROUNDING_SHARE = 1e-13;

  /** A result is optimal at this relative gap, if its objective moves in no steps. */
  private static final double GAP = 2e-9;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Solves on this thread. The limit is processor time, so that a busy machine changes nothing. */
  public static WideTrial run(Solver solver, long seed, double cpuSeconds) {
    WideModel wide = WideModel.of(seed, solver);
    long thread = Thread.currentThread().getId();
    long end = THREADS.getThreadCpuTime(thread) + (long) (cpuSeconds * 1e9);
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(1)
            .withSeed(seed)
            .withCancellation(Cancellation.when(() -> THREADS.getThreadCpuTime(thread) > end));
    try {
      return judge(wide, solver.solve(wide.model(), options));
    } catch (SolveRefusedException e) {
      return new WideTrial(Finding.REFUSED, String.valueOf(e.getMessage()));
    } catch (SolverFailedException e) {
      return new WideTrial(Finding.WRONG, String.valueOf(e.getMessage()));
    }
  }

  static WideTrial judge(WideModel wide, SolveResult result) {
    ExactOptimum exact = ExactOptimum.of(wide);
    Optional<String> fault = fault(wide, result, exact);
    if (fault.isPresent()) {
      return new WideTrial(Finding.WRONG, fault.get() + ": " + result + "; " + exact);
    }
    Finding proof = exact.isSettled() ? Finding.PROVEN : Finding.UNCHECKED;
    return new WideTrial(
        result.stoppedBy() == StopReason.COMPLETED ? proof : Finding.OPEN, result.toString());
  }

  private static Optional<String> fault(WideModel wide, SolveResult result, ExactOptimum exact) {
    if (result.status() == Status.INFEASIBLE && Double.isFinite(exact.found())) {
      return Optional.of("it has a solution");
    }
    if (result.status() == Status.UNBOUNDED && exact.proven() > UNBOUNDED) {
      return Optional.of("it is not unbounded");
    }
    double[] values =
        wide.model().variables().stream()
            .mapToDouble(x -> result.hasSolution() ? result.value(x) : 0)
            .toArray();
    if (result.hasSolution() && !isSolution(wide, values)) {
      return Optional.of("that is no solution");
    }
    double bound = wide.sign * result.bound().orElse(Double.NaN);
    double cost = wide.sign * result.objective().orElse(Double.NaN);
    double error =
        ExactOptimum.hasWholeCosts(wide)
            ? 0
            : error(wide, wide.costs, values) + GAP * Math.abs(bound);
    if (bound > exact.found() + error) {
      return Optional.of("a solution beats that bound");
    }
    // A solution that keeps its rows within their tolerance can gain a multiple of that.
    double gain = ExactOptimum.hasWholeCosts(wide) ? 0 : error + MOST_FOR_SOLVER;
    if (result.status() == Status.OPTIMAL && cost < exact.proven() - gain) {
      return Optional.of("no solution is that good");
    }
    return Optional.empty();
  }

  private static boolean isSolution(WideModel wide, double[] values) {
    for (int j = 0; j < values.length; j++) {
      if (values[j] < WideModel.limit(wide.lower[j])
          || values[j] > WideModel.limit(wide.upper[j])
          || (wide.integer[j] && values[j] != Math.rint(values[j]))) {
        return false;
      }
    }
    return wide.rows.stream().allMatch(row -> holds(wide, row, values));
  }

  private static boolean holds(WideModel wide, WideModel.Row row, double[] values) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int j = 0; j < values.length; j++) {
      sum = sum.add(new BigDecimal(values[j]).multiply(BigDecimal.valueOf(row.coefficients()[j])));
    }
    double error = error(wide, row.coefficients(), values);
    return (row.least() == -WideModel.NONE
            || BigDecimal.valueOf(row.least()).subtract(sum).doubleValue() <= error)
        && (row.most() == WideModel.NONE
            || sum.subtract(BigDecimal.valueOf(row.most())).doubleValue() <= error);
  }

  /** How far off a sum may be: not at all, unless it has a real variable. */
  private static double error(WideModel wide, long[] coefficients, double[] values) {
    if (IntStream.range(0, values.length).allMatch(j -> wide.integer[j] || coefficients[j] == 0)) {
      return 0;
    }
    double size =
        IntStream.range(0, values.length)
            .mapToDouble(j -> Math.abs((double) coefficients[j] * values[j]))
            .sum();
    return ABSOLUTE_ERROR + Math.min(MOST_FOR_SOLVER, SOLVERS_SHARE * size) + ROUNDING_SHARE * size;
  }
}
