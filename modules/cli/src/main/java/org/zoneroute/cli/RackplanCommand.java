package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.Rfcp;
import org.zoneroute.instances.Instances;
import org.zoneroute.instances.Placement;
import org.zoneroute.instances.RackplanFiles;
import org.zoneroute.kernels.RepetitionFactors;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Status;
import org.zoneroute.problem.Instance;
import org.zoneroute.report.internal.pages.RackplanPage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rackplan",
    header = "Make or optimise a rackplan for an instance's orders.",
    description =
        "Gives each SKU the number of pick faces that leaves the busiest face the fewest picks"
            + " (RFCP), and places it in that many zones at random. With --optimize, searches from"
            + " the instance's rackplan for the one with the least makespan; Ctrl-C then keeps the"
            + " best so far.",
    footer = {
      "%nExamples:",
      "  zoneroute rackplan week1 --zones 16 --out smaller.json",
      "  zoneroute rackplan week1 --optimize --max-moves 20 --moves todo.csv --out new.json"
    })
final class RackplanCommand extends Subcommand {
  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP)
  String source;

  @Option(names = "--zones", paramLabel = "N", description = "Zones (default: the instance's).")
  @Nullable Integer zonesAsked;

  @Option(
      names = "--pick-faces",
      paramLabel = "P",
      description =
          "Pick faces of every zone (default: each zone's own; where it has none, the fullest"
              + " zone's size, or with --optimize its present size).")
  @Nullable Integer pickFacesAsked;

  @Option(
      names = "--present-sizes",
      description = "Give each zone as many pick faces as it stocks SKUs today.")
  boolean presentSizes;

  @Mixin OptimizeFlags search;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the placement, the search and the solver (default: 1).")
  long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the rackplan as zone,sku rows; or, to a .json file, the instance on that rackplan.")
  @Nullable Path file;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "Solve the model on this solver, instead of by the exact greedy algorithm.")
  @Nullable String solverName;

  @Mixin SolverFlags flags;

  @Mixin ReportFile reportFile;

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  @Override
  public Integer call() throws IOException {
    checkUsage();
    if (search.optimize) {
      return optimize();
    }
    SolveOptions options = flags.toOptions(err()).withSeed(seed);
    Solver solver = solverName == null ? null : Solvers.get(solverName, flags.parameters);
    boolean outTaken = OutputFiles.check(source, file, reportFile.path);
    Instance instance = Instances.load(source);
    int[] sizes = sizes(instance);
    FactorsReport factors =
        solver == null
            ? new FactorsReport(
                instance, sizes, Status.OPTIMAL, RepetitionFactors.greedy(instance.demand(), sizes))
            : solve(solver, options, instance, sizes);
    TextTable summary = factors.summary(writtenTo());
    if (file != null || reportFile.path != null) {
      Instance restocked = Placement.restock(instance, factors.faces(), sizes, seed);
      write(restocked);
      reportFile.write(
          new RackplanPage(instance, restocked.rackplan(), null, summary.rows())::html);
    }
    PrintWriter report = outTaken ? err() : out();
    if (json) {
      factors.json().print(report);
    } else {
      summary.print(report);
      factors.printBusiest(report);
    }
    return DONE;
  }

  private void checkUsage() {
    if (presentSizes && isResized()) {
      throw usageError(
          "--present-sizes keeps the zones as they are; drop --zones and --pick-faces");
    }
    if (search.optimize) {
      if (solverName != null || given("--param")) {
        throw usageError(
            "--optimize runs on no solver; drop --solver and --param, or use `compare --model joint`");
      }
      if (isResized() && (search.maxMoves != null || search.movesFile != null)) {
        throw usageError(
            "moves lead from the instance's rackplan, but --zones and --pick-faces start from a random one; drop one side");
      }
      return;
    }
    for (String option : OptimizeFlags.DEPENDENT) {
      if (given(option)) {
        throw usageError(option + " needs --optimize; add that, or drop it");
      }
    }
    if (solverName == null
        && Stream.of("--time-limit", "--threads", "--param", "--log").anyMatch(this::given)) {
      throw usageError(
          "--time-limit, --threads, --param and --log need a --solver or --optimize; add one or drop them");
    }
  }

  private boolean isResized() {
    return zonesAsked != null || pickFacesAsked != null;
  }

  /** The pick faces of each zone of the new rackplan, which have room for all SKUs. */
  private int[] sizes(Instance instance) {
    int[] own = Rfcp.zoneSizesOf(instance);
    if (presentSizes) {
      Arrays.setAll(own, zone -> Math.max(1, instance.rackplan().stocked(zone)));
    }
    int zones = Objects.requireNonNullElse(zonesAsked, own.length);
    if (pickFacesAsked == null && zones == own.length) {
      return own;
    }
    if (pickFacesAsked == null && Arrays.stream(own).distinct().count() > 1) {
      throw usageError(
          "the zones of %s differ in size, so that of %s zones is unknown; add --pick-faces"
              .formatted(instance.name(), zones));
    }
    int pickFaces = Objects.requireNonNullElse(pickFacesAsked, own[0]);
    RepetitionFactors.requireRoom(instance.skus().size(), zones, pickFaces);
    return IntStream.range(0, zones).map(zone -> pickFaces).toArray();
  }

  private int optimize() throws IOException {
    boolean timed = search.steps == null || given("--time-limit");
    SolveOptions options = flags.toOptions(err()).withSeed(seed);
    options = timed ? options : options.withTimeLimit(ChronoUnit.FOREVER.getDuration());
    boolean outTaken = OutputFiles.check(source, file, search.movesFile, reportFile.path);
    for (Object input : new Object[] {search.keepFile, search.test}) {
      if (input != null) {
        OutputFiles.check(input.toString(), file, search.movesFile, reportFile.path);
      }
    }
    OptimizeReport report;
    try (Progress progress = progress("reading " + source)) {
      report = new OptimizeRun(search, options, progress).run(start(), this::write);
    }
    reportFile.write(() -> report.html(writtenTo(), isResized()));
    if (json) {
      report.json().print(outTaken ? err() : out());
    } else {
      report.print(writtenTo(), outTaken ? err() : out());
    }
    return DONE;
  }

  /** The instance on the rackplan that the search starts from. */
  private Instance start() {
    Instance instance = Instances.load(source);
    if (!isResized()) {
      return presentSizes ? instance.withPickFaces(sizes(instance)) : instance;
    }
    int[] sizes = sizes(instance);
    return Placement.restock(
        instance, RepetitionFactors.greedy(instance.demand(), sizes), sizes, seed);
  }

  private void write(Instance restocked) {
    if (file != null && file.toString().matches("(?i).*\\.json(\\.gz)?")) {
      Instances.write(restocked, file);
    } else if (file != null) {
      RackplanFiles.write(restocked.rackplan(), file);
    }
  }

  private Object writtenTo() {
    return file == null ? "no file; give --out" : file;
  }

  private FactorsReport solve(Solver solver, SolveOptions options, Instance instance, int[] sizes) {
    Model model = new Model("rfcp");
    Rfcp rfcp = Rfcp.addTo(model, instance, sizes, Form.INTEGER);
    Cancellation stop = new Cancellation();
    SolveResult result;
    try (Progress progress = progress("solving RFCP on " + solver.name());
        Interruption interruption = Interruption.runs(stop::cancel)) {
      result = solver.solve(model, options.withCancellation(stop));
    }
    result
        .warnings()
        .forEach(warning -> err().println("zoneroute: " + TextTable.printable(warning)));
    if (!result.hasSolution()) {
      throw new SolverFailedException(
          "%s stopped (%s) without a solution; allow more time, or drop --solver"
              .formatted(solver.name(), result.stoppedBy().label()));
    }
    int[] faces = rfcp.neededFactors(result);
    return new FactorsReport(
        instance, sizes, result.status(), RepetitionFactors.fill(instance.demand(), faces, sizes));
  }
}
