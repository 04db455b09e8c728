package org.zoneroute.cli;

import java.io.PrintWriter;
import java.util.List;
import org.zoneroute.modelling.Conflict;
import org.zoneroute.modelling.Constraint;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import picocli.CommandLine.Option;

/** The options of {@code solve} that ask why a model file is infeasible, and the answer's forms. */
final class ExplainFlags {
  @Option(
      names = "--explain",
      description =
          "If a model file is infeasible, print a minimal set of constraints and bounds that"
              + " cannot hold together.")
  boolean explain;

  @Option(
      names = "--by-family",
      description = "As --explain, but by families: capacity(a) and capacity(b) count as one.")
  boolean byFamily;

  boolean isAsked() {
    return explain || byFamily;
  }

  Conflict find(Solver solver, Model model, SolveOptions options) {
    return byFamily
        ? Conflict.findByFamily(solver, model, options)
        : Conflict.find(solver, model, options);
  }

  static void print(Conflict conflict, PrintWriter out) {
    out.println();
    if (conflict.status() == Status.UNKNOWN) {
      out.println("No conflict was found (" + conflict.stoppedBy().label() + ").");
    } else {
      conflict.toString().lines().map(TextTable::printable).forEach(out::println);
    }
  }

  static Json json(Conflict conflict) {
    List<Json> bounds =
        conflict.bounds().stream()
            .map(
                bound ->
                    new Json()
                        .put("variable", bound.variable().name())
                        .put("side", bound.isUpper() ? "upper" : "lower")
                        .put("value", bound.value()))
            .toList();
    return new Json()
        .put("minimal", conflict.isMinimal())
        .put("stoppedBy", conflict.stoppedBy().label())
        .put("constraints", conflict.constraints().stream().map(Constraint::name).toList())
        .put("bounds", bounds)
        .put("families", conflict.families())
        .put("warnings", conflict.warnings());
  }
}
