package org.zoneroute.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.TracePoint;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.RoutableLoads;

/**
 * Staffing on the reference weeks: zone i buys whole shifts at 20 + (7i mod 11) each, and its load
 * must fit into them. The same model is solved on {@link RoutableLoads} and on {@link OrpApr}.
 */
final class StaffingSuite implements Suite {
  private static final Path REFERENCES = ProcessRun.ROOT.resolve("../shared/instances");

  /** A week, the length and the most of a zone's shifts, and the time limit. */
  private record Case(String week, int shiftSeconds, int mostShifts, int limitSeconds) {}

  private static final List<Case> CASES =
      List.of(
          new Case("zps2-20000", 5400, 8, 15),
          new Case("zps1-20000", 5400, 24, 60),
          new Case("tight-zps1-5000", 5400, 8, 60),
          new Case("tight-zps1-5000", 3600, 8, 60));

  private final Solver solver;
  private final boolean compact;

  /**
   * Measures one way on one solver.
   *
   * @param compact whether to use {@link OrpApr}, isolated so that its time limit is hard
   */
  StaffingSuite(String solver, boolean compact) {
    this.solver = Solvers.all().stream().filter(one -> one.name().equals(solver)).findAny().orElseThrow();
    this.compact = compact;
  }

  @Override
  public void run(PrintStream out) {
    if (!Files.isDirectory(REFERENCES)) {
      out.println("Skipped: there is no folder " + REFERENCES.normalize());
      return;
    }
    Suite.header(out, "week", "shift (s)", "model", "solver", "status", "cost", "bound", "gap (%)", "within 1% (s)", "ends (s)");
    CASES.forEach(one -> measure(out, one));
  }

  private void measure(PrintStream out, Case one) {
    Instance week = Instances.read(REFERENCES.resolve(one.week + ".json"));
    SolveOptions options = SolveOptions.defaults().withTimeLimit(one.limitSeconds);
    Model model = new Model("staffing");
    long start = System.nanoTime();
    SolveResult result;
    if (compact) {
      staff(model, week, one, OrpApr.addTo(model, week, solver)::load);
      result = solver.solve(model, options.withIsolation(true));
    } else {
      RoutableLoads loads = RoutableLoads.addTo(model, week);
      staff(model, week, one, loads::load);
      result = loads.solve(solver, options).result();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    Object near =
        result.trace().stream()
            .filter(point -> point.gap().orElse(1) <= 0.01)
            .<Object>map(TracePoint::seconds)
            .findFirst()
            .orElse("never");
    Suite.row(
        out,
        one.week,
        one.shiftSeconds,
        compact ? "OrpApr" : "RoutableLoads",
        solver.name(),
        result.status().label() + " (" + result.stoppedBy().label() + ")",
        whole(result.objective()),
        whole(result.bound()),
        result.gap().isPresent() ? (Object) (100 * result.gap().getAsDouble()) : "none",
        near,
        seconds);
  }

  private static void staff(Model model, Instance week, Case one, Function<Zone, Expression> load) {
    Expression.Builder wages = Expression.builder();
    for (Zone zone : week.zones()) {
      Variable shifts = model.integer("shifts", 0, one.mostShifts, zone);
      model.require("covered", zone, load.apply(zone).atMost(shifts.times(one.shiftSeconds)));
      wages.add(20 + 7 * zone.index() % 11, shifts);
    }
    model.minimize(wages.build());
  }

  private static String whole(OptionalDouble cost) {
    return cost.isPresent() ? Long.toString(Math.round(cost.getAsDouble())) : "none";
  }
}
