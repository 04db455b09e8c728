package org.zoneroute.modelling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.zoneroute.modelling.spi.Backend;

/** Finds the solvers on the class path. Thread-safe. */
public final class Solvers {
  private static final List<Solver> ALL = discover();

  private Solvers() {}

  /**
   * Returns a solver by name, in any case, loaded and ready.
   *
   * @throws SolveRefusedException if no solver has that name
   * @throws SolverUnavailableException if it cannot run here
   */
  public static Solver get(String name) {
    return get(name, Map.of());
  }

  /**
   * As {@link #get(String)}, for a solver that may take its licence from native parameters, as
   * Gurobi can. They are not kept: give them to each solve too.
   */
  public static Solver get(String name, Map<String, String> parameters) {
    Solver solver = named(name);
    if (solver instanceof BackendSolver installed) {
      installed.load(parameters);
    } else {
      solver.version(); // It says that it is missing.
    }
    return solver;
  }

  /**
   * Returns a solver by name without loading it. If all its solves are {@linkplain
   * SolveOptions#withIsolation isolated}, its native code never enters this process.
   *
   * @throws SolveRefusedException if no solver has that name
   */
  public static Solver named(String name) {
    for (Solver solver : ALL) {
      if (solver.name().equalsIgnoreCase(name)) {
        return solver;
      }
    }
    String names = ALL.stream().map(Solver::name).collect(Collectors.joining(", "));
    throw new SolveRefusedException("There is no solver '" + name + "'. Choose from " + names);
  }

  /** Returns every known solver, available or not, without loading any. */
  public static List<Solver> all() {
    return ALL;
  }

  /** Tries to load every solver, and returns those that can run here. */
  public static List<Solver> available() {
    return ALL.stream().filter(Solver::isAvailable).toList();
  }

  /** Returns a solver for a backend that is not registered as a service. */
  public static Solver of(Backend backend) {
    return new BackendSolver(backend);
  }

  private static List<Solver> discover() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    MissingSolver.KNOWN.forEach(name -> solvers.put(name, new MissingSolver(name)));
    for (Backend backend : ServiceLoader.load(Backend.class, Backend.class.getClassLoader())) {
      solvers.put(backend.name(), of(backend));
    }
    return List.copyOf(solvers.values());
  }
}
