package org.zoneroute.modelling.internal;

import java.util.function.Consumer;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Backend;

/** Refuses what a backend would get wrong, and warns of what it cannot honour. */
final class Admission {
  /**
   * Floating-point solvers read larger numbers as infinite or reject them, and drop tinier ones.
   */
  private static final double HUGE_LIMIT = 1e20;

  private static final double HUGE_COEFFICIENT = 1e15;
  private static final double TINY_COEFFICIENT = 1e-9;
  private static final double TINY_OBJECTIVE = 1e-6;

  private final Backend backend;
  private final ModelArrays model;

  Admission(Backend backend, ModelArrays model) {
    this.backend = backend;
    this.model = model;
  }

  void check(SolveOptions options, Consumer<String> warnings) {
    if (options.relaxation() && lacks(Capability.CONTINUOUS_VARIABLES)) {
      throw refusal("cannot solve an LP relaxation: use glop, highs or scip");
    }
    if (options.duals() && lacks(Capability.DUALS)) {
      throw refusal("gives no duals: use glop or highs");
    }
    if (!options.parameters().isEmpty() && lacks(Capability.NATIVE_PARAMETERS)) {
      throw refusal("takes no native parameters, but got " + options.parameters().keySet());
    }
    checkVariables(options.duals());
    if (!lacks(Capability.CONTINUOUS_VARIABLES)) {
      checkMagnitudes();
    }
    if (lacks(Capability.WARM_START) && model.hinted().length > 0) {
      warnings.accept(backend.name() + " does not search from the warm start");
    }
    if (lacks(Capability.LOG) && options.log().isPresent()) {
      warnings.accept(backend.name() + " does not hand over its log");
    }
    if (lacks(Capability.TRACE) && options.listener().isPresent()) {
      warnings.accept(backend.name() + " reports no progress before it ends");
    }
    if (lacks(Capability.CANCELLATION) && options.cancellation().isPresent()) {
      warnings.accept(backend.name() + " cannot be cancelled in mid-search");
    }
  }

  private void checkVariables(boolean duals) {
    boolean noIntegers = lacks(Capability.INTEGER_VARIABLES);
    boolean noReals = lacks(Capability.CONTINUOUS_VARIABLES);
    for (int j = 0; j < model.variableCount(); j++) {
      boolean integer = model.integer()[j];
      if (integer && (noIntegers || duals)) {
        throw refusal(
            (noIntegers ? "solves" : "gives duals for")
                + " linear programs only, but variable "
                + model.variableName(j)
                + " is integer: ask for the LP relaxation"
                + (noIntegers ? ", or use cpsat, highs or scip" : ""));
      }
      if (!integer && noReals) {
        throw refusal(
            "takes integer variables only, but "
                + model.variableName(j)
                + " is continuous: make it integer in a smaller unit, or use highs or scip");
      }
    }
  }

  private void checkMagnitudes() {
    double largestCost = 0;
    for (int j = 0; j < model.variableCount(); j++) {
      if (isHuge(model.lower()[j]) || isHuge(model.upper()[j])) {
        throw refusal(
            "would read a bound of variable "
                + model.variableName(j)
                + " as infinite: keep it below 1e20, or make it infinite");
      }
      largestCost = Math.max(largestCost, Math.abs(model.objective()[j]));
      if (largestCost >= HUGE_COEFFICIENT) {
        throw outOfRange(model.objective()[j], j, "the objective");
      }
    }
    if (largestCost > 0 && largestCost < TINY_OBJECTIVE) {
      throw refusal(
          "cannot tell the objective from zero, as its largest coefficient is "
              + largestCost
              + ": scale it up");
    }
    for (int row = 0; row < model.rowCount(); row++) {
      if (isHuge(model.rowLower()[row]) || isHuge(model.rowUpper()[row])) {
        throw refusal(
            "would read a limit of constraint "
                + model.rowName(row)
                + " as infinite: keep it below 1e20, or make it infinite");
      }
      for (int term = model.rowStarts()[row]; term < model.rowStarts()[row + 1]; term++) {
        double magnitude = Math.abs(model.coefficients()[term]);
        if (magnitude <= TINY_COEFFICIENT || magnitude >= HUGE_COEFFICIENT) {
          throw outOfRange(
              model.coefficients()[term],
              model.columns()[term],
              "constraint " + model.rowName(row));
        }
      }
    }
  }

  private SolveRefusedException outOfRange(double coefficient, int variable, String place) {
    return refusal(
        "cannot take the coefficient "
            + coefficient
            + " of "
            + model.variableName(variable)
            + " in "
            + place
            + ": rescale it to between 1e-9 and 1e15");
  }

  private static boolean isHuge(double limit) {
    return Double.isFinite(limit) && Math.abs(limit) >= HUGE_LIMIT;
  }

  private boolean lacks(Capability capability) {
    return !backend.capabilities().contains(capability);
  }

  private SolveRefusedException refusal(String cause) {
    return new SolveRefusedException(backend.name() + " " + cause);
  }
}
