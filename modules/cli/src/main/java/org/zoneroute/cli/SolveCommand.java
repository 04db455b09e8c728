package org.zoneroute.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.RoutingFiles;
import org.zoneroute.lowerbounds.Bottleneck;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.lowerbounds.LowerBounds;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.routing.Compact;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.RoutingMethod;
import org.zoneroute.routing.RoutingResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    header = "Route all orders so that the busiest zone finishes soonest.",
    description =
        "Prints the makespan, a proven lower bound, the gap and each zone's load. Ctrl-C stops the"
            + " search and keeps the best routing so far. Given an MPS file, it solves that model.",
    footer = {
      "%nExamples:",
      "  zoneroute solve week1 --out routing.csv --certificate bound.json",
      "  zoneroute solve example --solver scip --log",
      "  zoneroute solve model.mps --solver highs --confirm scip"
    })
final class SolveCommand extends Subcommand {
  private static final String DECOMPOSITION = "decomposition";
  private static final double DEFAULT_GAP = 0.0001;

  enum Method {
    DECOMPOSITION,
    COMPACT
  }

  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP + " Or a model: FILE.mps.")
  String source;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "decomposition (default), or compact: the whole model on a general solver.")
  @Nullable Method method;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "The compact method's solver (default: cpsat), or a model file's (default: scip);"
              + " see `zoneroute solvers`.")
  @Nullable String solver;

  @Option(
      names = "--warm-start",
      description = "Start the solver from the decomposition's routing and bound.")
  boolean warmStart;

  @Option(
      names = "--prove",
      description = "Never stall: go on to a proof of optimality, or to the time limit.")
  boolean prove;

  @Option(
      names = "--gap",
      paramLabel = "G",
      description =
          "Stop once (makespan - bound) / makespan is at most G (default: 0.0001; 0 with"
              + " --prove, --confirm or a model file).")
  @Nullable Double gap;

  @Option(names = "--seed", paramLabel = "N", description = "Seed the search (default: 0).")
  long seed;

  @Mixin SolverFlags flags;

  @Mixin GuardFlags guards;

  @Mixin ExplainFlags explain;

  @Option(
      names = "--out",
      paramLabel = "ROUTING",
      description = "Write the routing, or a model's values, as CSV.")
  @Nullable Path routingFile;

  @Option(
      names = "--certificate",
      paramLabel = "FILE",
      description = "Write the zone prices that prove LB4, for `zoneroute check`.")
  @Nullable Path certificateFile;

  @Mixin ReportFile reportFile;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  @Override
  public Integer call() throws IOException {
    return ModelFileSolve.takes(source) ? solveModelFile() : solveInstance();
  }

  private int solveModelFile() throws IOException {
    if (method == Method.DECOMPOSITION
        || DECOMPOSITION.equals(solver)
        || warmStart
        || certificateFile != null
        || reportFile.path != null) {
      throw usageError(
          "the decomposition, --warm-start, --certificate and --report need an instance, but %s is a model file"
              .formatted(source));
    }
    Solver chosen = Solvers.named(solver == null ? ModelFileSolve.DEFAULT_SOLVER : solver);
    return new ModelFileSolve(this, Path.of(source), chosen, explain)
        .run(guards.apply(chosen, options(0)), routingFile, json);
  }

  private SolveOptions options(double defaultGap) {
    return flags.toOptions(err()).withGap(gap == null ? defaultGap : gap).withSeed(seed);
  }

  private int solveInstance() throws IOException {
    if (explain.isAsked()) {
      throw usageError(
          "--explain and --by-family need a model file such as model.mps, but %s is an instance"
              .formatted(source));
    }
    Cancellation stop = new Cancellation();
    // A stop within a gap would leave no proof to confirm.
    SolveOptions options =
        options(prove || guards.confirm != null ? 0 : DEFAULT_GAP).withCancellation(stop);
    String name = solverName();
    RoutingMethod chosen = method(name);
    if (chosen instanceof Compact) {
      options = guards.apply(Solvers.named(name), options);
    }
    boolean outTaken = OutputFiles.check(source, routingFile, certificateFile, reportFile.path);
    SolveReport report;
    try (Progress progress = progress("reading " + source)) {
      Instance instance = Instances.load(source);
      try (Interruption interruption = Interruption.runs(stop::cancel)) {
        progress.update("solving by " + name);
        long start = System.nanoTime();
        RoutingResult result =
            chosen.solve(
                instance,
                progress.isShown()
                    ? options.withListener(point -> progress.update(SolveReport.describe(point)))
                    : options);
        double seconds = (System.nanoTime() - start) / 1e9;
        progress.update("writing");
        if (routingFile != null && result.routing().isPresent()) {
          RoutingFiles.write(result.routing().get(), routingFile);
        }
        report = explain(instance, name, result, seconds, options);
      }
    }
    report.result().solverResult().ifPresent(result -> SolverDetails.printWarnings(result, err()));
    if (json) {
      report.json().print(outTaken ? err() : out());
    } else {
      report.print(outTaken ? err() : out());
    }
    if (report.result().routing().isEmpty()) {
      err().println("zoneroute: " + name + " found no routing; allow more time, or drop --solver");
      return FAILED;
    }
    return DONE;
  }

  private String solverName() {
    String implied = method == Method.COMPACT || warmStart ? "cpsat" : DECOMPOSITION;
    String name = solver == null ? implied : solver;
    if (name.equals(DECOMPOSITION)
        ? (method == Method.COMPACT || warmStart)
        : method == Method.DECOMPOSITION) {
      throw usageError("--solver and --warm-start belong to --method compact; drop one side");
    }
    if (name.equals(DECOMPOSITION) && guards.needSolver()) {
      throw usageError(
          "--confirm and --isolate guard a general solver, so add --solver NAME;"
              + " the decomposition's bound is checked with --certificate");
    }
    return name;
  }

  private RoutingMethod method(String name) {
    if (name.equals(DECOMPOSITION)) {
      return prove ? new Decomposition().proving() : new Decomposition();
    }
    Compact compact = new Compact(Solvers.named(name));
    return warmStart ? compact.withWarmStart() : compact;
  }

  /** Writes the certificate and the page, which both rest on the zones' prices. */
  private SolveReport explain(
      Instance instance, String name, RoutingResult result, double seconds, SolveOptions options)
      throws IOException {
    if (certificateFile == null && reportFile.path == null) {
      return new SolveReport(instance, name, result, seconds, null);
    }
    long[] prices = result.prices().orElseGet(() -> LowerBounds.of(instance, options).prices());
    Certificate certificate = null;
    if (certificateFile != null) {
      certificate = Certificate.of(instance, prices);
      certificate.write(certificateFile);
    }
    SolveReport report = new SolveReport(instance, name, result, seconds, certificate);
    reportFile.write(() -> report.html(Bottleneck.of(instance, prices)));
    return report;
  }
}
