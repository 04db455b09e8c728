package org.zoneroute.cli;

import java.io.PrintWriter;
import java.time.Duration;
import org.zoneroute.modelling.Confirmation;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Seconds;

/**
 * What {@code solve} prints of a general solver's result, for an instance and a model file alike.
 */
final class SolverDetails {
  private SolverDetails() {}

  /** Adds the keys that every general solver's result has. */
  static void addTo(SolveResult result, Json json) {
    json.put("confirmed", result.isConfirmed())
        .put("confirmation", result.confirmation().label())
        .put("solverVersion", result.solverVersion())
        .put("buildSeconds", inSeconds(result.buildTime()))
        .put("loadSeconds", inSeconds(result.loadTime()))
        .put("solveSeconds", inSeconds(result.solveTime()))
        .put("parameters", result.parameters())
        .put("warnings", result.warnings());
  }

  /** Adds a row on what the second solver said, if one was asked. */
  static void addConfirmation(SolveResult result, TextTable table) {
    if (result.confirmation() != Confirmation.NOT_ASKED) {
      table.row("confirmed", result.isConfirmed() ? "yes" : "no, " + result.confirmation().label());
    }
  }

  static void printWarnings(SolveResult result, PrintWriter err) {
    result
        .warnings()
        .forEach(text -> err.println("zoneroute: warning: " + TextTable.printable(text)));
  }

  private static double inSeconds(Duration time) {
    return Seconds.of(time.toMillis());
  }
}
