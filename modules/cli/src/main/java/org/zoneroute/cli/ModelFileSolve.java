package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.AtomicFile;
import org.zoneroute.instances.CsvCells;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Conflict;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.io.ModelFiles;
import org.zoneroute.modelling.io.ModelFormat;

/** What {@code solve} does with a model file in place of an instance. */
final class ModelFileSolve {
  /** It takes both integer and real variables, and has proved the fewest false things. */
  static final String DEFAULT_SOLVER = "scip";

  private final Subcommand command;
  private final Path file;
  private final Solver solver;
  private final ExplainFlags explain;

  ModelFileSolve(Subcommand command, Path file, Solver solver, ExplainFlags explain) {
    this.explain = explain;
    this.command = command;
    this.file = file;
    this.solver = solver;
  }

  /** Whether a command's argument names a model file, by its extension. */
  static boolean takes(String source) {
    return ModelFormat.of(Path.of(source)).isPresent();
  }

  /**
   * Solves, writes any solution to a CSV file if one is named, prints, and returns the exit code.
   */
  int run(SolveOptions options, @Nullable Path valuesFile, boolean json) throws IOException {
    boolean outTaken = OutputFiles.check(file.toString(), valuesFile);
    Cancellation stop = new Cancellation();
    Model model;
    SolveResult result;
    Conflict conflict = null;
    double seconds;
    try (Progress progress = command.progress("reading " + file)) {
      model = ModelFiles.read(file);
      try (Interruption interruption = Interruption.runs(stop::cancel)) {
        progress.update("solving by " + solver.name());
        SolveOptions followed =
            progress.isShown()
                ? options.withListener(point -> progress.update(describe(point)))
                : options;
        long start = System.nanoTime();
        result = solver.solve(model, followed.withCancellation(stop));
        seconds = (System.nanoTime() - start) / 1e9;
        if (valuesFile != null && result.hasSolution()) {
          write(model, result, valuesFile);
        }
        if (explain.isAsked() && result.status() == Status.INFEASIBLE) {
          progress.update("looking for a conflict");
          conflict = explain.find(solver, model, after(seconds, options).withCancellation(stop));
        }
      }
    }
    SolverDetails.printWarnings(result, command.err());
    PrintWriter out = outTaken ? command.err() : command.out();
    if (json) {
      Json keys = json(model, result, seconds);
      if (explain.isAsked()) {
        keys.put("conflict", conflict == null ? null : ExplainFlags.json(conflict));
      }
      keys.print(out);
    } else {
      table(model, result, seconds).print(out);
      if (conflict != null) {
        ExplainFlags.print(conflict, out);
      }
    }
    return result.hasSolution() ? Subcommand.DONE : Subcommand.FAILED;
  }

  /** Returns the options with what is left of their time limit. */
  private static SolveOptions after(double seconds, SolveOptions options) {
    return options
        .timeLimit()
        .map(limit -> options.withTimeLimit(Math.max(0, limit.toNanos() / 1e9 - seconds)))
        .orElse(options);
  }

  private static void write(Model model, SolveResult result, Path valuesFile) {
    AtomicFile.writeText(
        valuesFile,
        csv -> {
          csv.write("variable,value\n");
          for (Variable variable : model.variables()) {
            csv.write(
                CsvCells.encode(variable.name()) + "," + plain(result.value(variable)) + "\n");
          }
        });
  }

  private static Json json(Model model, SolveResult result, double seconds) {
    Json json =
        new Json()
            .put("model", model.name())
            .put("solver", result.solver())
            .put("status", result.status().label())
            .put("stoppedBy", result.stoppedBy().label())
            .put("objective", result.objective())
            .put("bound", result.bound())
            .put("gap", result.gap())
            .put("seconds", Math.rint(seconds * 1000) / 1000);
    SolverDetails.addTo(result, json);
    return json;
  }

  private static TextTable table(Model model, SolveResult result, double seconds) {
    TextTable table =
        new TextTable()
            .row("model", model)
            .row("status", result.status().label() + " (" + result.stoppedBy().label() + ")")
            .row("objective", shown(result.objective()))
            .row("bound", shown(result.bound()))
            .row("gap", SolveReport.gap(result.gap()));
    SolverDetails.addConfirmation(result, table);
    return table.row("solve time", TextTable.number(seconds, 2) + " s by " + result.solver());
  }

  private static String describe(TracePoint point) {
    return "objective %s, bound %s, gap %s"
        .formatted(shown(point.objective()), shown(point.bound()), SolveReport.gap(point.gap()));
  }

  private static String shown(OptionalDouble value) {
    return value.isPresent() ? TextTable.number(value.getAsDouble(), 9) : "none";
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
