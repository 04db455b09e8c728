package org.zoneroute.examples;

import static org.zoneroute.modelling.Expression.sum;

import java.util.List;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Zone;

/** Puts ORP-apr inside a larger model: the fewest staffed zones that finish within a shift. */
final class StaffZones {
  private static final double SHIFT_SECONDS = 30;

  private StaffZones() {}

  public static void main(String[] args) {
    Instance instance = Generator.of("week7").orders(8).generate();
    Model model = new Model("staffing");
    OrpApr routing = OrpApr.addTo(model, instance);
    List<Variable> staffed =
        instance.zones().stream().map(zone -> model.binary("staffed", zone)).toList();
    for (Zone zone : instance.zones()) {
      Variable picker = staffed.get(zone.index());
      model.require("shift", zone, routing.load(zone).atMost(picker.times(SHIFT_SECONDS)));
    }
    model.minimize(sum(staffed));

    for (String solver : List.of("cpsat", "scip")) {
      SolveResult result = Solvers.get(solver).solve(model);
      List<Zone> open =
          instance.zones().stream()
              .filter(zone -> result.isSet(staffed.get(zone.index())))
              .toList();
      System.out.println(result + "; staff " + open);
    }
  }
}
