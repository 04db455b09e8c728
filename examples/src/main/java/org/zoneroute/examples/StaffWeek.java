package org.zoneroute.examples;

import static org.zoneroute.modelling.Expression.sum;

import java.time.Duration;
import java.util.List;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Conflict;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.VariableFamily;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Zone;
import org.zoneroute.routing.Capacities;
import org.zoneroute.routing.RoutableLoads;
import org.zoneroute.routing.RoutedSolution;

/** Buys the cheapest shifts for a week of 20,000 orders, then explains why a holiday breaks it. */
final class StaffWeek {
  private static final int SHIFT_SECONDS = 5400;
  private static final int MOST_SHIFTS = 8;

  private StaffWeek() {}

  public static void main(String[] args) {
    Instance week = Instances.load("week7");
    Model model = new Model("staffing");
    RoutableLoads loads = RoutableLoads.addTo(model, week);
    VariableFamily<Zone> shifts = model.integers("shifts", 0, MOST_SHIFTS, week.zones());
    for (Zone zone : week.zones()) {
      model.require(
          "covered", zone, loads.load(zone).atMost(shifts.get(zone).times(SHIFT_SECONDS)));
    }
    model.minimize(sum(week.zones(), zone -> shifts.get(zone).times(wage(zone))));

    Solver scip = Solvers.get("scip");
    SolveOptions options = SolveOptions.defaults().withGap(0.01).withTimeLimit(120);
    RoutedSolution solved = loads.solve(scip, options);
    System.out.println(solved);
    solved
        .routing()
        .ifPresent(
            routing -> {
              System.out.println("shifts " + solved.result().values(shifts));
              System.out.println(routing.loads());
            });

    // The first three zones share one picker for one shift.
    List<Zone> shortHanded = week.zones().subList(0, 3);
    model.require("holiday", sum(shortHanded, shifts::get).atMost(1));
    RoutedSolution again = loads.solve(scip, options);
    System.out.println("\nWith the holiday: " + again);
    System.out.println(Conflict.find(scip, again.modelWithCuts(), options));

    // The plain question needs no model: is half an hour in each of those zones enough?
    Duration full = Duration.ofSeconds(SHIFT_SECONDS).multipliedBy(MOST_SHIFTS);
    System.out.println(
        Capacities.route(week, zone -> shortHanded.contains(zone) ? Duration.ofMinutes(30) : full));
  }

  private static int wage(Zone zone) {
    return 20 + 7 * zone.index() % 11;
  }
}
