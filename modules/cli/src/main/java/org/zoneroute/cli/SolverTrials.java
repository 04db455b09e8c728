package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Status;

/**
 * {@code solvers --test}: the example on each solver, in a process of its own, so that one that
 * crashes as it loads or solves is reported beside the others.
 */
final class SolverTrials {
  /** The example's optimal makespan in seconds, and that of its LP relaxation. */
  private static final double OPTIMUM = 12;

  private static final double RELAXED_OPTIMUM = 72.0 / 7;
  private static final double TOLERANCE = 1e-6;

  /** The example takes milliseconds; this only ends a hang. */
  private static final double TIME_LIMIT_SECONDS = 30;

  /** The user's own installations, whose absence is no fault. */
  private static final Set<String> OPTIONAL = Set.of("gurobi", "jscip");

  private static final String WORKS = "works";
  private static final String FAILS = "fails";
  private static final String UNAVAILABLE = "unavailable";

  /** How one solver fared. */
  record Trial(
      String name,
      String result,
      @Nullable String version,
      double seconds,
      @Nullable String problem) {
    boolean isFault() {
      return result.equals(FAILS) || (result.equals(UNAVAILABLE) && !OPTIONAL.contains(name));
    }
  }

  private final List<Trial> trials;

  SolverTrials(List<Solver> solvers, Progress progress) {
    trials = solvers.stream().map(solver -> attempt(solver, progress)).toList();
  }

  private static Trial attempt(Solver solver, Progress progress) {
    progress.update("testing " + solver.name());
    boolean relaxed = !solver.supports(Capability.INTEGER_VARIABLES);
    SolveOptions options =
        SolveOptions.defaults()
            .withIsolation(true)
            .withTimeLimit(TIME_LIMIT_SECONDS)
            .withRelaxation(relaxed);
    Model model = new Model("example");
    OrpApr.addTo(model, Instances.load("example"));
    long start = System.nanoTime();
    try {
      SolveResult result = solver.solve(model, options);
      double expected = relaxed ? RELAXED_OPTIMUM : OPTIMUM;
      boolean right =
          result.status() == Status.OPTIMAL
              && Math.abs(result.objective().orElseThrow() - expected) < TOLERANCE;
      String problem = right ? null : result + "; the optimum is " + TextTable.number(expected, 3);
      return new Trial(
          solver.name(), right ? WORKS : FAILS, result.solverVersion(), since(start), problem);
    } catch (SolverUnavailableException e) {
      return new Trial(solver.name(), UNAVAILABLE, null, since(start), e.getMessage());
    } catch (SolverFailedException | SolveRefusedException e) {
      return new Trial(solver.name(), FAILS, null, since(start), e.getMessage());
    }
  }

  private static double since(long start) {
    return Math.rint((System.nanoTime() - start) / 1e6) / 1000;
  }

  /** Whether every solver works, but for optional ones that are not there. */
  boolean passed() {
    return trials.stream().noneMatch(Trial::isFault);
  }

  List<String> problems() {
    return trials.stream().map(Trial::problem).filter(problem -> problem != null).toList();
  }

  Json json() {
    List<Json> entries =
        trials.stream()
            .map(
                trial ->
                    new Json()
                        .put("name", trial.name())
                        .put("result", trial.result())
                        .put("works", trial.result().equals(WORKS))
                        .put("version", trial.version())
                        .put("seconds", trial.seconds())
                        .put("problem", trial.problem()))
            .toList();
    return new Json().put("system", system()).put("passed", passed()).put("solvers", entries);
  }

  void print(PrintWriter out) {
    out.println(TextTable.printable(system()));
    out.println();
    TextTable table = new TextTable(3).row("solver", "result", "version", "time (s)");
    for (Trial trial : trials) {
      String version = trial.version() == null ? "-" : trial.version();
      table.row(trial.name(), trial.result(), version, TextTable.number(trial.seconds(), 1));
    }
    table.print(out);
  }

  private static String system() {
    return "%s %s on %s, Java %s (%s)"
        .formatted(
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch"),
            System.getProperty("java.version"),
            System.getProperty("java.vendor"));
  }
}
