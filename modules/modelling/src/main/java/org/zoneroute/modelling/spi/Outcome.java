package org.zoneroute.modelling.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a backend claims. The layer checks it before anyone else sees it. It takes over its arrays,
 * and is thread-safe while nobody changes them.
 */
public final class Outcome {
  /** How the solver's run ended. */
  public enum Ending {
    /** Optimal, or within the gap. Give the bound too; for an LP it is the objective. */
    SOLVED,
    /** Proven infeasible. */
    INFEASIBLE,
    /** Unbounded, or either that or infeasible. The layer finds out which. */
    UNBOUNDED_OR_INFEASIBLE,
    /** The solver's own time limit. */
    TIME_LIMIT,
    /** Stopped because {@link Job#shouldStop()} held. */
    INTERRUPTED,
    /** Any other limit. */
    WORK_LIMIT,
    /** Numerical trouble. */
    NUMERICAL
  }

  private final Ending ending;
  private final double @Nullable [] values;
  private final double bound;
  private final double @Nullable [] duals;

  private Outcome(
      Ending ending, double @Nullable [] values, double bound, double @Nullable [] duals) {
    this.ending = ending;
    this.values = values;
    this.bound = bound;
    this.duals = duals;
  }

  /** Returns an outcome with no solution, bound or duals. */
  public static Outcome of(Ending ending) {
    return new Outcome(ending, null, Double.NaN, null);
  }

  /** Adds the best solution: one value a variable. */
  public Outcome withValues(double[] solution) {
    return new Outcome(ending, solution, bound, duals);
  }

  /** Adds the proven bound, offset included. A magnitude from 1e20 up, or NaN, means none. */
  public Outcome withBound(double proven) {
    return new Outcome(ending, values, proven, duals);
  }

  /** Adds for each row the objective's change per unit rise of the row's binding limit. */
  public Outcome withDuals(double[] prices) {
    return new Outcome(ending, values, bound, prices);
  }

  /** Returns how the run ended. */
  public Ending ending() {
    return ending;
  }

  /** Returns the solution, if any. */
  public Optional<double[]> values() {
    return Optional.ofNullable(values);
  }

  /** Returns the bound, if any. */
  public OptionalDouble bound() {
    return Math.abs(bound) < 1e20 ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  /** Returns the duals, if any. */
  public Optional<double[]> duals() {
    return Optional.ofNullable(duals);
  }
}
