package org.zoneroute.modelling;

import java.util.List;
import java.util.Set;

/** Stands in for a known solver whose adapter is not on the class path. */
record MissingSolver(String name) implements Solver {
  /** In the order they are listed. */
  static final List<String> KNOWN =
      List.of("cpsat", "scip", "highs", "glop", "choco", "gurobi", "jscip");

  static String advice(String name) {
    if (!KNOWN.contains(name)) {
      return "Check that its libraries are on the class path and the library path.";
    }
    String adapter = "org.zoneroute:zoneroute-solver-" + name;
    return switch (name) {
      case "gurobi" ->
          "Install Gurobi with a licence and set GUROBI_HOME, or name gurobi.jar in ZONEROUTE_CLASSPATH;"
              + " then run ./zoneroute again. In your own build, depend on "
              + adapter
              + " and com.gurobi:gurobi.";
      case "jscip" ->
          "Build JSCIPOpt, name its scip.jar in ZONEROUTE_CLASSPATH, and put the folder of its jscip"
              + " library on the library path (LD_LIBRARY_PATH; JAVA_LIBRARY_PATH on macOS, PATH on Windows). In your own build, also depend on "
              + adapter
              + ".";
      default -> "Put " + adapter + " and its dependencies on the class path.";
    };
  }

  @Override
  public String description() {
    return "Its adapter is not on the class path";
  }

  @Override
  public Set<Capability> capabilities() {
    return Set.of();
  }

  @Override
  public String version() {
    throw unavailable();
  }

  @Override
  public SolveResult solve(Model model, SolveOptions options) {
    throw unavailable();
  }

  @Override
  public String toString() {
    return name;
  }

  private SolverUnavailableException unavailable() {
    return new SolverUnavailableException(name + " is not installed. " + advice(name));
  }
}
