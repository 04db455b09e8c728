package org.zoneroute.solvers.choco.internal;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * A sum that must not exceed a limit, in 64-bit arithmetic. It serves the rows that would overflow
 * Choco's own or keep them busy for minutes, and the objective, whose limit falls with each
 * solution.
 */
final class LongRow extends Propagator<IntVar> {
  /** Reading the clock costs more than a short row's propagation. */
  private static final int STOP_CHECK_INTERVAL = 4096;

  /** Ends the search from within a propagation, where Choco looks at no stop criterion. */
  static final class StoppedException extends RuntimeException {}

  private final BooleanSupplier shouldStop;
  private final long[] coefficients;
  private final int[] terms;
  private long limit;
  private int propagations;

  /** A variable with the coefficient 0 still wakes the propagator, which a fallen limit needs. */
  LongRow(IntVar[] variables, long[] coefficients, long limit, BooleanSupplier shouldStop) {
    super(variables, PropagatorPriority.LINEAR, false);
    this.coefficients = coefficients;
    this.terms = IntStream.range(0, variables.length).filter(k -> coefficients[k] != 0).toArray();
    this.limit = limit;
    this.shouldStop = shouldStop;
  }

  void lowerLimit(long value) {
    limit = value;
  }

  /** The smallest sum that the current domains allow. */
  long least() {
    long sum = 0;
    for (int k : terms) {
      sum += coefficients[k] * (coefficients[k] > 0 ? vars[k].getLB() : vars[k].getUB());
    }
    return sum;
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    if (++propagations % STOP_CHECK_INTERVAL == 0 && shouldStop.getAsBoolean()) {
      throw new StoppedException();
    }
    long slack = limit - least();
    if (slack < 0) {
      fails();
    }
    for (int k : terms) {
      long magnitude = Math.abs(coefficients[k]);
      int lower = vars[k].getLB();
      int upper = vars[k].getUB();
      if (magnitude * (upper - (long) lower) > slack) {
        int room = (int) (slack / magnitude);
        if (coefficients[k] > 0) {
          vars[k].updateUpperBound(lower + room, this);
        } else {
          vars[k].updateLowerBound(upper - room, this);
        }
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (least() > limit) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
