package org.zoneroute.benchmarks;

import java.io.PrintStream;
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
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.RoutableLoads;

/**
 * Staffing on the reference weeks: zone i buys whole shifts at 20 + (7i mod 11) each, and its load
 * must fit into them. The same model is solved on {@link RoutableLoads} and on {@link OrpApr}.
 */
final class StaffingSuite {
  private static final Path REFERENCES = ProcessRun.ROOT.resolve("../shared/instances");

  /** A week, the length and the most of a zone's shifts, the gap to stop at, and the time limit. */
  private record Case(String week, int shiftSeconds, int mostShifts, double gap, int limitSeconds) {
    Case within(int seconds) {
      return new Case(week, shiftSeconds, mostShifts, gap, Math.min(seconds, limitSeconds));
    }
  }

  private static final double ONE_PERCENT = 0.01;

  private static final List<Case> CASES =
      List.of(
          new Case("zps2-20000", 5400, 8, 0, 15),
          new Case("zps1-20000", 5400, 24, ONE_PERCENT, 60),
          new Case("tight-zps1-5000", 5400, 8, ONE_PERCENT, 60));

  /** Shorter shifts leave far more ways to staff that come near the optimum. */
  private static final Case SHORT_SHIFTS = new Case("tight-zps1-5000", 3600, 8, ONE_PERCENT, 30);

  /** The time limit of the compact model, which finds no routing for a week in minutes either. */
  private static final int SHORT_LIMIT_SECONDS = 15;

  private StaffingSuite() {}

  /** On SCIP. */
  static void routableLoads(PrintStream out) {
    if (begin(out)) {
      CASES.forEach(one -> measure(out, one, "scip", false));
      measure(out, SHORT_SHIFTS, "scip", false);
    }
  }

  /** The compact model on SCIP, isolated so that its time limit is hard. */
  static void compact(PrintStream out) {
    if (begin(out)) {
      CASES.forEach(one -> measure(out, one.within(SHORT_LIMIT_SECONDS), "scip", true));
    }
  }

  /** The first case on CP-SAT and HiGHS. */
  static void otherSolvers(PrintStream out) {
    if (begin(out)) {
      for (String solver : List.of("cpsat", "highs")) {
        measure(out, CASES.get(0), solver, false);
      }
    }
  }

  private static boolean begin(PrintStream out) {
    if (!Files.isDirectory(REFERENCES)) {
      out.println("Skipped: there is no folder " + REFERENCES.normalize());
      return false;
    }
    Suite.header(
        out,
        "week",
        "shift (s)",
        "model",
        "solver",
        "status",
        "cost",
        "bound",
        "gap (%)",
        "within 1% (s)",
        "ends (s)");
    return true;
  }

  private static void measure(PrintStream out, Case one, String name, boolean compact) {
    Solver solver = Solvers.get(name);
    Instance week = Instances.read(REFERENCES.resolve(one.week + ".json"));
    SolveOptions options = SolveOptions.defaults().withTimeLimit(one.limitSeconds).withGap(one.gap);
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
            .filter(point -> point.gap().orElse(1) <= ONE_PERCENT)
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
