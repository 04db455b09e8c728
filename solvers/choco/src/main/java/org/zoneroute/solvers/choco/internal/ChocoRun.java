package org.zoneroute.solvers.choco.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** One run of Choco: each solution lowers the limit on the objective, until none is left. */
final class ChocoRun {
  private static final String MANIFEST =
      "/META-INF/maven/org.choco-solver/choco-solver/pom.properties";

  private ChocoRun() {}

  static String version() {
    Properties properties = new Properties();
    try (InputStream in = Solver.class.getResourceAsStream(MANIFEST)) {
      if (in != null) {
        properties.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return properties.getProperty("version", "unknown");
  }

  static Outcome solve(Job job) {
    ChocoModel model = new ChocoModel(job);
    Solver solver = model.choco.getSolver();
    job.options().parameters().forEach((name, value) -> limit(solver, job, name, value));
    job.parameter("seed", job.seed());
    if (!model.load()) {
      return Outcome.of(Ending.INTERRUPTED);
    }
    LongRow objective = model.addObjective();
    ChocoSearch search = new ChocoSearch(model);
    search.install(job);
    solver.addStopCriterion(job::shouldStop);
    job.loaded();

    double[] best = null;
    long bound = 0;
    while (findNext(solver)) {
      best = Arrays.stream(model.variables).mapToDouble(IntVar::getValue).toArray();
      long cost = objective.least();
      // Anything within the gap of this solution is not worth finding.
      bound =
          cost
              - (long)
                  Math.min(
                      0x1p53,
                      job.options().gap() * Math.abs((double) cost + model.scaled.costOffset()));
      objective.lowerLimit(bound - 1);
      search.remember();
      if (job.wantsSolutions()) {
        job.solution(best.clone());
      }
      job.incumbent(model.scaled.objectiveOf(cost));
      log(job, solver, "objective " + model.scaled.objectiveOf(cost));
    }
    log(job, solver, solver.getSearchState().name().toLowerCase(Locale.ROOT));
    if (solver.getSearchState() == SearchState.TERMINATED) {
      return best == null
          ? Outcome.of(Ending.INFEASIBLE)
          : Outcome.of(Ending.SOLVED).withValues(best).withBound(model.scaled.objectiveOf(bound));
    }
    Outcome stopped = Outcome.of(job.shouldStop() ? Ending.INTERRUPTED : Ending.WORK_LIMIT);
    return best == null ? stopped : stopped.withValues(best);
  }

  private static boolean findNext(Solver solver) {
    try {
      return solver.solve();
    } catch (LongRow.StoppedException e) {
      return false; // The search state is not TERMINATED, so nothing counts as proven.
    }
  }

  private static void log(Job job, Solver solver, String event) {
    if (job.wantsLog()) {
      job.log(event + ": " + solver.getMeasures().toOneLineString() + "\n");
    }
  }

  /** The parameters are named after the methods of Choco's solver. */
  private static void limit(Solver solver, Job job, String name, String value) {
    switch (name) {
      case "limitNode" -> solver.limitNode(count(name, value));
      case "limitFail" -> solver.limitFail(count(name, value));
      case "limitSolution" -> solver.limitSolution(count(name, value));
      default ->
          throw new SolveRefusedException(
              "choco has no parameter '"
                  + name
                  + "': choose from limitNode, limitFail, limitSolution");
    }
    job.parameter(name, value);
  }

  private static long count(String name, String value) {
    if (!value.matches("\\d{1,18}")) {
      throw new SolveRefusedException(
          "choco cannot set " + name + " to '" + value + "': give a count");
    }
    return Long.parseLong(value);
  }
}
