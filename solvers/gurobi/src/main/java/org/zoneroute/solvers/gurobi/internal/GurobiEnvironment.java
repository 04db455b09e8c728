package org.zoneroute.solvers.gurobi.internal;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import java.util.Map;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.internal.secrets.Secrets;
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

  /**
   * Starts an environment with those parameters that bear on the licence, and returns the version.
   */
  static String checkLicence(Map<String, String> parameters) {
    try (GurobiEnvironment environment = new GurobiEnvironment()) {
      parameters.forEach(
          (name, value) -> {
            if (GurobiParameters.isForLicence(name)) {
              environment.set(name, value);
            }
          });
      environment.env.start();
      return version();
    } catch (GRBException e) {
      throw unavailable(scrub(e, parameters));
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
    set(name, value.toString());
    job.parameter(name, Secrets.isSecret(name) ? Secrets.HIDDEN : value);
  }

  private void set(String name, String value) {
    try {
      env.set(name, GurobiParameters.checked(name, value));
    } catch (IllegalArgumentException e) {
      throw refusal(name, value, ": " + e.getMessage());
    } catch (GRBException e) {
      throw refusal(
          name,
          value,
          " (" + e.getMessage() + "): see the parameters in Gurobi's reference manual");
    }
  }

  private static SolveRefusedException refusal(String name, String value, String why) {
    return new SolveRefusedException(
        Secrets.scrub("gurobi does not take " + name + "=" + value + why, Map.of(name, value)));
  }

  private static GRBException scrub(GRBException error, Map<String, String> parameters) {
    GRBException scrubbed =
        new GRBException(
            Secrets.scrub(String.valueOf(error.getMessage()), parameters), error.getErrorCode());
    scrubbed.setStackTrace(error.getStackTrace());
    return scrubbed;
  }

  /** What an error of Gurobi means to the caller, without the secrets among these parameters. */
  static RuntimeException explain(GRBException thrown, Map<String, String> parameters) {
    GRBException error = scrub(thrown, parameters);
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
        "gurobi is installed but %s (%s). Put gurobi.lic in your home folder, name it in GRB_LICENSE_FILE, or give its settings as parameters (WLSAccessID, TokenServer and the like)."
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
