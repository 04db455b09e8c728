package org.zoneroute.experiments.internal.store;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.modelling.internal.secrets.Secrets;
import org.zoneroute.problem.InvalidInputException;

/**
 * The secret parameters of an experiment's solvers. A {@link RunSpec} holds only their names, so no
 * key and no file depends on them. Their values reach a run in a variable of its environment.
 */
public final class Credentials {
  public static final String VARIABLE = "ZONEROUTE_SECRETS";

  /** All the parameters of each solver that has a secret among them. */
  private final List<Map<String, String>> solvers;

  public Credentials(List<Map<String, String>> parametersOfEachSolver) {
    solvers =
        parametersOfEachSolver.stream()
            .filter(parameters -> parameters.keySet().stream().anyMatch(Secrets::isSecret))
            .toList();
  }

  /** Those that this process was started with. */
  public static Credentials inherited() {
    String json = System.getenv(VARIABLE);
    return new Credentials(json == null ? List.of() : Json.parse(json, new TypeReference<>() {}));
  }

  public boolean isEmpty() {
    return solvers.isEmpty();
  }

  /** What to add to a process's environment, so that it inherits these. */
  public Map<String, String> environment() {
    return isEmpty() ? Map.of() : Map.of(VARIABLE, Json.asciiText(solvers));
  }

  /** A run's parameters with the true values of its secrets. */
  public Map<String, String> parameters(RunSpec spec) {
    if (!spec.parameters().containsValue(Secrets.HIDDEN)) {
      return spec.parameters();
    }
    return solvers.stream()
        .filter(parameters -> Secrets.hide(parameters).equals(spec.parameters()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the run's secret parameters did not reach it; let Slurm pass on the variable "
                        + VARIABLE));
  }

  /** Hides the secrets wherever a finished run has repeated them: in its log and its outcome. */
  public Outcome scrub(Outcome outcome, Path log) throws IOException {
    if (isEmpty()) {
      return outcome;
    }
    if (Files.exists(log)) {
      AtomicFile.writeString(
          log, scrub(new String(Files.readAllBytes(log), StandardCharsets.UTF_8)));
    }
    return outcome.withTexts(Secrets.hide(outcome.parameters()), scrub(outcome.message()));
  }

  private String scrub(String text) {
    String scrubbed = text;
    for (Map<String, String> parameters : solvers) {
      scrubbed = Secrets.scrub(scrubbed, parameters);
    }
    return scrubbed;
  }
}
