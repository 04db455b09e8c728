package org.zoneroute.modelling;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.CheckedSolve;
import org.zoneroute.modelling.internal.Report;
import org.zoneroute.modelling.spi.Backend;

/** A backend behind the layer that gives all of them the same meaning. */
final class BackendSolver implements Solver {
  private final Backend backend;
  private volatile @Nullable String version;

  BackendSolver(Backend backend) {
    this.backend = backend;
  }

  @Override
  public String name() {
    return backend.name();
  }

  @Override
  public String description() {
    return backend.description();
  }

  @Override
  public Set<Capability> capabilities() {
    Set<Capability> sorted = EnumSet.noneOf(Capability.class);
    sorted.addAll(backend.capabilities());
    return Collections.unmodifiableSet(sorted);
  }

  @Override
  public String version() {
    String known = version;
    if (known == null) {
      try {
        known = backend.load();
      } catch (LinkageError e) {
        throw new SolverUnavailableException(
            name() + " cannot be loaded (" + e + "). " + MissingSolver.advice(name()), e);
      }
      version = known;
    }
    return known;
  }

  @Override
  public SolveResult solve(Model model, SolveOptions options) {
    String loaded = version();
    Report report =
        CheckedSolve.run(backend, model, options).withWarnings(model.openBounds.warnings(model));
    return new SolveResult(
        model, name(), loaded, model.leastValues.settle(model, options.relaxation(), report));
  }

  @Override
  public String toString() {
    return name();
  }
}
