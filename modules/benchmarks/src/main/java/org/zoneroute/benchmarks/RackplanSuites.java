package org.zoneroute.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.zoneroute.formulations.JointRackplan;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.RackplanLimits;
import org.zoneroute.problem.Seconds;
import org.zoneroute.replay.Replay;
import org.zoneroute.replay.ReplayOptions;
import org.zoneroute.replay.Times;
import org.zoneroute.routing.Decomposition;
import org.zoneroute.routing.policy.Policies;
import org.zoneroute.slotting.LaterOrders;
import org.zoneroute.slotting.RackplanOptimizer;
import org.zoneroute.slotting.RackplanResult;

/** What {@code rackplan --optimize} gains. */
final class RackplanSuites {
  private static final Path SHARED = ProcessRun.ROOT.resolve("../shared");
  private static final int REFERENCE_SECONDS = 30;
  private static final int FEW_MOVES_SECONDS = 10;
  private static final int LARGE_SECONDS = 55;
  private static final int JOINT_SECONDS = 4;
  private static final int LATER_SECONDS = 8;
  private static final int PLANNED_ORDERS = 10_000;

  /** An instance, and the makespans of a plain annealing without a limit and with 20 moves. */
  private record Reference(String file, int free, int twentyMoves) {}

  private static final List<Reference> REFERENCES =
      List.of(
          new Reference("instances/zps1-20000.json", 70531, 71108),
          new Reference("instances/zps2-20000.json", 22490, 22699),
          new Reference("instances/groceries.json", 12374, 12558),
          new Reference("hard/menu-10000.json.gz", 32836, 34265),
          new Reference("instances/slow-scan-5000.json", 19862, 20446),
          new Reference("instances/tight-zps1-5000.json", 15669, 15798),
          new Reference("instances/tight-zps2-5000.json", 6544, 6601));

  private RackplanSuites() {}

  /** The reference instances, whole process, without a limit on moves or with 20. */
  static void references(PrintStream out, boolean twentyMoves)
      throws IOException, InterruptedException {
    if (!Files.isDirectory(SHARED)) {
      out.println("skipped: there is no " + SHARED);
      return;
    }
    Suite.header(
        out,
        "instance",
        "as given",
        "new",
        "to beat",
        "gain / its gain",
        "bound",
        "visits",
        "moves",
        "s");
    for (Reference reference : REFERENCES) {
      List<Object> command = new ArrayList<>(List.of("rackplan", SHARED.resolve(reference.file())));
      command.addAll(
          List.of(
              "--optimize", "--time-limit", twentyMoves ? FEW_MOVES_SECONDS : REFERENCE_SECONDS));
      command.addAll(twentyMoves ? List.of("--max-moves", 20) : List.of());
      ProcessRun run = ProcessRun.of(command.toArray());
      int toBeat = twentyMoves ? reference.twentyMoves() : reference.free();
      double before = run.number("makespanBefore");
      Suite.row(
          out,
          "`" + run.text("instance") + "`",
          run.text("makespanBefore"),
          run.text("makespan"),
          toBeat,
          (before - run.number("makespan")) / (before - toBeat),
          run.text("lowerBound"),
          visits(run),
          run.text("moves"),
          run.seconds());
    }
  }

  /** A synthetic warehouse of real size, whole process. */
  static void large(PrintStream out) throws IOException, InterruptedException {
    Path file = Files.createTempFile("large", ".json");
    try {
      Generator large = Generator.of("week1").orders(60_000).skus(5000).zones(30).pickFaces(200);
      Instances.write(large.generate(), file);
      ProcessRun run = ProcessRun.of("rackplan", file, "--optimize", "--time-limit", LARGE_SECONDS);
      Suite.header(out, "as given", "new", "bound", "visits", "seconds", "MB");
      Suite.row(
          out,
          run.text("makespanBefore"),
          run.text("makespan"),
          run.text("lowerBound"),
          visits(run),
          run.seconds(),
          run.megabytes());
    } finally {
      Files.delete(file);
    }
  }

  /** The search beside the joint model at equal time, as makespan / bound. */
  static void joint(PrintStream out) {
    List<String> solvers = List.of("cpsat", "scip", "highs");
    SolveOptions options = SolveOptions.defaults().withTimeLimit(JOINT_SECONDS);
    Suite.header(out, "orders", "as given", "search", "`cpsat`", "`scip`", "`highs`");
    for (int orders : new int[] {20, 200, 2000, 20_000}) {
      Instance instance = Generator.of("week7").orders(orders).pickFaces(8).generate();
      RackplanResult result = new RackplanOptimizer().optimize(instance, options);
      List<Object> cells = new ArrayList<>();
      cells.add(orders);
      cells.add(Seconds.format(result.makespanBeforeMillis()));
      cells.add(
          Seconds.format(result.makespanMillis())
              + " / "
              + Seconds.format(result.lowerBoundMillis()));
      solvers.forEach(name -> cells.add(jointOn(Solvers.get(name), instance, options)));
      Suite.row(out, cells.toArray());
    }
  }

  private static String jointOn(Solver solver, Instance instance, SolveOptions options) {
    try {
      Model model = new Model("joint");
      JointRackplan joint = JointRackplan.addTo(model, instance, RackplanLimits.none(), solver);
      SolveResult result = solver.solve(model, options.withIsolation(true));
      String bound = result.bound().isPresent() ? "" + (long) result.bound().getAsDouble() : "none";
      return (result.hasSolution()
              ? Seconds.format(joint.routing(result).loads().makespan())
              : "none")
          + " / "
          + bound;
    } catch (InvalidInputException | SolverFailedException e) {
      return String.valueOf(e.getMessage());
    }
  }

  /** Plans on the first half of a week, and measures the gain on the second half. */
  static void later(PrintStream out) {
    Map<String, Generator> weeks = new LinkedHashMap<>();
    weeks.put("`week1`", Generator.of("week1"));
    weeks.put("`week7`", Generator.of("week7"));
    weeks.put("`week1 --recipes 45`", Generator.of("week1").recipes(45));
    weeks.put("`week7 --pick-faces 6`", Generator.of("week7").pickFaces(6));
    weeks.put("`week7 --speeds 0.8,1.6`", Generator.of("week7").speeds(0.8, 1.6));
    Suite.header(
        out, "week", "in sample", "later orders", "conveyor, `aora`", "conveyor, `priced`");
    weeks.forEach((name, generator) -> later(out, name, generator.generate()));
  }

  private static void later(PrintStream out, String name, Instance week) {
    Instance first = week.withOrders(IntStream.range(0, PLANNED_ORDERS).toArray());
    Instance second =
        week.withOrders(IntStream.range(PLANNED_ORDERS, week.orders().size()).toArray());
    RackplanResult result =
        new RackplanOptimizer()
            .optimize(first, SolveOptions.defaults().withTimeLimit(LATER_SECONDS));
    LaterOrders later = LaterOrders.of(first, second);
    Instance before = later.on(first.rackplan());
    Instance after = later.on(result.instance().rackplan());
    Suite.row(
        out,
        name,
        gain(Seconds.of(result.makespanBeforeMillis()), Seconds.of(result.makespanMillis())),
        gain(solved(before), solved(after)),
        gain(replayed(before, "aora"), replayed(after, "aora")),
        gain(replayed(before, "priced"), replayed(after, "priced")));
  }

  private static double solved(Instance instance) {
    SolveOptions options = SolveOptions.defaults().withGap(0.0001);
    return new Decomposition().solve(instance, options).makespan().orElseThrow();
  }

  /** The mean makespan of three seeds under stochastic times. */
  private static double replayed(Instance instance, String policy) {
    ReplayOptions options = ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            seed -> Replay.run(instance, Policies.create(policy, instance), options.withSeed(seed)))
        .mapToDouble(replay -> Seconds.of(replay.makespan()))
        .average()
        .orElseThrow();
  }

  private static String gain(double before, double after) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * (1 - after / before));
  }

  private static String visits(ProcessRun run) {
    return String.format(
        Locale.ROOT, "%.2f, %.2f", run.number("visitsPerBoxBefore"), run.number("visitsPerBox"));
  }
}
