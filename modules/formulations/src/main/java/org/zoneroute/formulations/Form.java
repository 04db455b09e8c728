package org.zoneroute.formulations;

import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Solver;

/** The two ways to write a model whose mathematics has real variables. */
public enum Form {
  /** With real variables, as in the paper. A lower bound comes out unrounded. */
  CONTINUOUS,
  /**
   * With integer variables only. A lower bound comes out rounded up to the instance's time step.
   */
  INTEGER;

  /** The continuous form if the solver takes it, else the integer one. */
  public static Form of(Solver solver) {
    return solver.supports(Capability.CONTINUOUS_VARIABLES) ? CONTINUOUS : INTEGER;
  }
}
