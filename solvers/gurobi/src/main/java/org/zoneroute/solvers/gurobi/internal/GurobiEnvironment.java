package org.zoneroute.solvers.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.spi.Job;

/**
 * A silent Gurobi environment. Each solve has its own, since environments are not thread-safe, and
 * closing it hands a floating licence back.
 */
final class GurobiEnvironment implements AutoCloseable {
  final GRBEnv env;

  /** An empty environment, which takes parameters but has not yet asked for a licence. */
  GurobiEnvironment() throws GRBException {
    env = new GRBEnv(true);
    env.set(GRB.IntParam.LogToConsole, 0);
  }

  /** Starts an environment, and returns Gurobi's version. */
  static String checkLicence() {
    try (GurobiEnvironment environment = new GurobiEnvironment()) {
      environment.env.start();
      return version();
    } catch (GRBException e) {
      throw unavailable(e);
    }
  }

  static String version() {
    // By reflection, or the compiler would fix the version that the adapter was built with.
    try {
      return GRB.class.getField("VERSION_MAJOR").get(null)
          + "."
          + GRB.class.getField("VERSION_MINOR").get(null)
          + "."
          + GRB.class.getField("VERSION_TECHNICAL").get(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("gurobi.jar has no version", e);
    }
  }

  /** Sets the common options but the time limit, then the native ones, which override them. */
  void configure(Job job) {
    set(job, "MIPGap", job.options().gap());
    set(job, "MIPGapAbs", 0);
    set(job, "Threads", job.options().threads());
    set(job, "Seed", job.seed());
    if (job.strict()) {
      set(job, "FeasibilityTol", 1e-9);
      set(job, "IntFeasTol", 1e-9);
      set(job, "IntegralityFocus", 1);
      set(job, "NumericFocus", 3);
    }
    job.options().parameters().forEach((name, value) -> set(job, name, value));
  }

  private void set(Job job, String name, Object value) {
    try {
      env.set(name, value.toString());
    } catch (GRBException e) {
      throw new SolveRefusedException(
          "gurobi does not take %s=%s (%s): see the parameters in Gurobi's reference manual"
              .formatted(name, value, e.getMessage()));
    }
    // Results are published, with their parameters.
    boolean secret = name.matches("(?i).*(secret|password|token|accessid|licenseid).*");
    job.parameter(name, secret ? "(hidden)" : value);
  }

  /** What an error of Gurobi means to the caller. */
  static RuntimeException explain(GRBException error) {
    return switch (error.getErrorCode()) {
      case GRB.Error.NO_LICENSE, GRB.Error.NETWORK, GRB.Error.JOB_REJECTED, GRB.Error.CLOUD ->
          unavailable(error);
      case GRB.Error.SIZE_LIMIT_EXCEEDED ->
          new SolveRefusedException(
              "gurobi's licence is too small for this model ("
                  + account(error)
                  + "): get a full licence, or use highs, scip or cpsat");
      default -> new SolverFailedException("gurobi failed (" + account(error) + ")", error);
    };
  }

  private static SolverUnavailableException unavailable(GRBException error) {
    String cause =
        error.getErrorCode() == GRB.Error.NO_LICENSE ? "has no valid licence" : "cannot start";
    return new SolverUnavailableException(
        "gurobi is installed but %s (%s). Put gurobi.lic in your home folder, or name it in GRB_LICENSE_FILE."
            .formatted(cause, account(error)),
        error);
  }

  private static String account(GRBException error) {
    return "error " + error.getErrorCode() + ": " + error.getMessage();
  }

  @Override
  public void close() throws GRBException {
    env.dispose();
  }
}
