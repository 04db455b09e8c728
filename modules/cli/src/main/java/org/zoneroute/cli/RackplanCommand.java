package org.zoneroute.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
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
import org.zoneroute.problem.Sku;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rackplan",
    header = "Make a new rackplan for an instance's orders.",
    description =
        "Gives each SKU the number of pick faces that leaves the busiest face the fewest picks"
            + " (RFCP), and places it in that many zones at random.",
    footer = {"%nExample:", "  zoneroute rackplan week1 --zones 16 --out smaller.json"})
final class RackplanCommand extends Subcommand {
  private static final int SKUS_SHOWN = 10;

  @Parameters(paramLabel = "INSTANCE", description = INSTANCE_HELP)
  String source;

  @Option(names = "--zones", paramLabel = "N", description = "Zones (default: the instance's).")
  @Nullable Integer zonesAsked;

  @Option(
      names = "--pick-faces",
      paramLabel = "P",
      description = "Pick faces of a zone (default: the instance's, or its fullest zone's).")
  @Nullable Integer pickFacesAsked;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seeds the placement and the solver (default: 1).")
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

  @Option(names = "--json", description = Json.HELP)
  boolean json;

  /** Each SKU's faces, by its index in the instance that was read. */
  @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
  private record Factors(Status status, int[] faces) {}

  @Override
  public Integer call() throws IOException {
    if (solverName == null
        && Stream.of("--time-limit", "--threads", "--param", "--log").anyMatch(this::given)) {
      throw usageError(
          "--time-limit, --threads, --param and --log need a --solver; name one or drop them");
    }
    SolveOptions options = flags.toOptions(err()).withSeed(seed);
    Solver solver = solverName == null ? null : Solvers.get(solverName, flags.parameters);
    boolean outTaken = OutputFiles.check(source, file);
    Instance instance = Instances.load(source);
    int zones = Objects.requireNonNullElse(zonesAsked, instance.zones().size());
    int pickFaces = Objects.requireNonNullElse(pickFacesAsked, Rfcp.pickFacesOf(instance));
    RepetitionFactors.requireRoom(instance.skus().size(), zones, pickFaces);

    Factors factors =
        solver == null
            ? new Factors(
                Status.OPTIMAL, RepetitionFactors.greedy(instance.demand(), zones, pickFaces))
            : solve(solver, options, instance, zones, pickFaces);
    if (file != null) {
      Instance restocked = Placement.restock(instance, factors.faces(), zones, pickFaces, seed);
      if (file.toString().matches("(?i).*\\.json(\\.gz)?")) {
        Instances.write(restocked, file);
      } else {
        RackplanFiles.write(restocked.rackplan(), file);
      }
    }
    PrintWriter report = outTaken ? err() : out();
    if (json) {
      json(instance, factors).put("zones", zones).put("pickFaces", pickFaces).print(report);
    } else {
      print(instance, factors, zones + " zones of " + pickFaces + " pick faces", report);
    }
    return DONE;
  }

  private Factors solve(
      Solver solver, SolveOptions options, Instance instance, int zones, int pickFaces) {
    Model model = new Model("rfcp");
    Rfcp rfcp = Rfcp.addTo(model, instance, zones, pickFaces, Form.INTEGER);
    Cancellation stop = new Cancellation();
    SolveResult result;
    try (Progress progress = progress("solving RFCP on " + solver.name());
        Interruption interruption = Interruption.runs(stop::cancel)) {
      result = solver.solve(model, options.withCancellation(stop));
    }
    result.warnings().forEach(warning -> err().println("zoneroute: " + Table.printable(warning)));
    if (!result.hasSolution()) {
      throw new SolverFailedException(
          "%s stopped (%s) without a solution; allow more time, or drop --solver"
              .formatted(solver.name(), result.stoppedBy().label()));
    }
    int[] faces = rfcp.neededFactors(result);
    return new Factors(
        result.status(), RepetitionFactors.fill(instance.demand(), faces, zones, pickFaces));
  }

  private static Json json(Instance instance, Factors factors) {
    Map<String, Integer> bySku = new LinkedHashMap<>();
    instance.skus().forEach(sku -> bySku.put(sku.id(), factors.faces()[sku.index()]));
    return new Json()
        .put("status", factors.status().label())
        .put(
            "maxPicksPerFace",
            RepetitionFactors.maxPicksPerFace(instance.demand(), factors.faces()))
        .put("repetitionFactors", bySku);
  }

  private void print(Instance instance, Factors factors, String line, PrintWriter out) {
    long[] demand = instance.demand();
    int[] faces = factors.faces();
    new Table()
        .row("status", factors.status().label())
        .row("line", line + ", for " + faces.length + " SKUs")
        .row(
            "busiest face",
            Table.number(RepetitionFactors.maxPicksPerFace(demand, faces), 3) + " picks")
        .row("written to", file == null ? "no file; give --out" : file)
        .print(out);
    out.println();
    Table busiest = new Table(1, 2, 3).row("SKU", "picks", "faces", "picks a face");
    ToDoubleFunction<Sku> perFace = sku -> (double) demand[sku.index()] / faces[sku.index()];
    instance.skus().stream()
        .sorted(Comparator.comparingDouble(perFace).reversed())
        .limit(SKUS_SHOWN)
        .forEach(
            sku ->
                busiest.row(
                    sku,
                    demand[sku.index()],
                    faces[sku.index()],
                    Table.number(perFace.applyAsDouble(sku), 1)));
    busiest.print(out);
    if (faces.length > SKUS_SHOWN) {
      out.println("and " + (faces.length - SKUS_SHOWN) + " more; --json lists them all");
    }
  }
}
