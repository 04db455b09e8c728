package org.zoneroute.modelling;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.internal.Session;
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
  public boolean isNative() {
    return backend.isNative();
  }

  @Override
  public String version() {
    return load(Map.of());
  }

  String load(Map<String, String> parameters) {
    String known = version;
    if (known == null) {
      try {
        known = backend.load(parameters);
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
    try (LayeredSolve layers = open(options)) {
      return layers.solve(model, options);
    }
  }

  /** Loads this solver, and the one that confirms, where the options want them. */
  LayeredSolve open(SolveOptions options) {
    BackendSolver confirming = options.confirmingSolver().map(this::asSecond).orElse(null);
    Session first = session(options);
    try {
      return new LayeredSolve(this, first, confirming == null ? null : confirming.session(options));
    } catch (RuntimeException | Error e) {
      first.close();
      throw e;
    }
  }

  private Session session(SolveOptions options) {
    return Session.open(backend, () -> load(options.parameters()), options);
  }

  private BackendSolver asSecond(Solver solver) {
    if (solver.name().equals(name())) {
      throw new SolveRefusedException(name() + " cannot confirm itself: name another solver");
    }
    if (solver instanceof BackendSolver second) {
      return second;
    }
    solver.version(); // One that is not installed says so here.
    throw new SolveRefusedException(
        solver.name() + " cannot confirm a solve: give a solver as Solvers hands it out");
  }

  @Override
  public String toString() {
    return name();
  }
}
