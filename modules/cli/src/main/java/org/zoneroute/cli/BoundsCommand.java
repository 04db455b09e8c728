package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.ModelBounds;
import org.zoneroute.instances.Instances;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bounds",
    header = "Compute the lower bounds LB1 to LB4, and name the bottleneck.",
    description =
        "The bounds are unrounded seconds. At the time limit or Ctrl-C, LB4 is weaker but still"
            + " proven.",
    footer = {"%nExample:", "  zoneroute bounds week1 --certificate bound.json"})
final class BoundsCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP)
  String source;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "Get LB1 to LB3 from their models on this solver. That takes a solve for each distinct"
              + " order, so the default time limit becomes 600 s.")
  @Nullable String solverName;

  @Mixin SolverFlags flags;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write the zone prices that prove LB4, for `zoneroute check`.")
  @Nullable Path certificateFile;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  @Override
  public Integer call() throws IOException {
    if (solverName == null && (given("--param") || given("--log"))) {
      throw usageError("--param and --log need a --solver; name one or drop them");
    }
    Cancellation stop = new Cancellation();
    SolveOptions options = flags.toOptions(err()).withCancellation(stop);
    Solver solver = solverName == null ? null : Solvers.get(solverName, flags.parameters);
    boolean outTaken = OutputFiles.check(source, certificateFile);
    BoundsReport report;
    try (Progress progress = progress("reading " + source)) {
      Instance instance = Instances.load(source);
      try (Interruption interruption = Interruption.runs(stop::cancel)) {
        progress.update("finding each box's fewest visits");
        LowerBounds bounds =
            LowerBounds.of(
                instance,
                options.withListener(
                    point ->
                        progress.update(
                            "LB4 has reached "
                                + TextTable.number(point.bound().orElse(0), 3)
                                + " s")));
        ModelBounds models = null;
        if (solver != null) {
          progress.update("solving the models of LB1 to LB3 on " + solver.name());
          SolveOptions limited = given("--time-limit") ? options : options.withTimeLimit(600);
          models = ModelBounds.of(instance, solver, limited);
        }
        Certificate certificate = null;
        if (certificateFile != null) {
          progress.update("checking the certificate");
          certificate = bounds.certificate();
          certificate.write(certificateFile);
        }
        report = new BoundsReport(instance, bounds, models, certificate);
      }
    }
    if (json) {
      report.json().print(outTaken ? err() : out());
    } else {
      report.print(outTaken ? err() : out());
    }
    return DONE;
  }
}
