package org.zoneroute.modelling;

import java.util.Optional;
import java.util.Set;

/** A solver, as handed out by {@link Solvers}. Thread-safe: solves may run side by side. */
public interface Solver {
  /** Returns the name to ask for it by, such as {@code cpsat}. */
  String name();

  /** Returns one line on what it is. */
  String description();

  /** Returns what it can do. Empty if its adapter is not on the class path. */
  Set<Capability> capabilities();

  /** Returns whether it has a capability. */
  default boolean supports(Capability capability) {
    return capabilities().contains(capability);
  }

  /**
   * Returns whether it runs native code, which {@link SolveOptions#withIsolation} guards against.
   */
  default boolean isNative() {
    return true;
  }

  /**
   * Loads the solver and returns its version.
   *
   * @throws SolverUnavailableException if it cannot run here
   */
  String version();

  /** Tries to load the solver. If that fails, returns why and how to add it. */
  default Optional<String> whyUnavailable() {
    try {
      version();
      return Optional.empty();
    } catch (SolverUnavailableException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  /** Tries to load the solver, and returns whether it can run here. */
  default boolean isAvailable() {
    return whyUnavailable().isEmpty();
  }

  /** Solves a model with the default options: to a proof, however long that takes. */
  default SolveResult solve(Model model) {
    return solve(model, SolveOptions.defaults());
  }

  /**
   * Solves a model. Any solution in the result has been rechecked against it.
   *
   * @throws SolveRefusedException if this solver cannot take the model or the options exactly
   * @throws SolverUnavailableException if it cannot run here
   * @throws SolverFailedException on an error inside it
   */
  SolveResult solve(Model model, SolveOptions options);
}
