package org.zoneroute.routing.policy;

import static org.zoneroute.modelling.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.zoneroute.formulations.AoraBox;
import org.zoneroute.formulations.GoustoCover;
import org.zoneroute.formulations.MinimumVisits;
import org.zoneroute.formulations.OrderLines;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** Solves the models of one box as they are formulated, on a solver. */
final class SolvedBoxes implements BoxModels {
  private final Solves solves = new Solves();
  private final List<Zone> zones;
  private final Solver solver;
  private final SolveOptions options;

  SolvedBoxes(List<Zone> zones, Solver solver, SolveOptions options) {
    this.zones = zones;
    this.solver = solver;
    this.options = options.withGap(0);
  }

  @Override
  public void aora(OpenLines lines, long[] weights, long visitWeight) {
    Model model = new Model("aora-box");
    double[] seconds = Arrays.stream(weights).mapToDouble(Seconds::of).toArray();
    AoraBox box = AoraBox.addTo(model, asOrder(lines), seconds, visitWeight / 1000.0);
    choose(box.route(solve(model)), lines);
  }

  @Override
  public void cover(OpenLines lines, long[] weights) {
    Model model = new Model("gousto-cover");
    GoustoCover cover =
        GoustoCover.addTo(model, asOrder(lines), Arrays.stream(weights).asDoubleStream().toArray());
    Set<Integer> chosen =
        cover.zones(solve(model)).stream().map(Zone::index).collect(Collectors.toSet());
    for (int open = 0; open < lines.count; open++) {
      lines.chosen[open] =
          Arrays.stream(lines.zones[open]).filter(chosen::contains).findFirst().orElseThrow();
    }
  }

  @Override
  public void fewestVisits(OpenLines lines, int[] ranks) {
    Model model = new Model("minimum-visits");
    MinimumVisits box = MinimumVisits.addTo(model, asOrder(lines));
    // A visit outweighs the ranks of any route, so that they only break ties.
    Expression ties = sum(zones, zone -> box.block().visit(zone).times(ranks[zone.index()]));
    model.minimize(box.visits().times((double) zones.size() * lines.count).plus(ties));
    choose(box.route(solve(model)), lines);
  }

  /** The open lines as the one order of an instance. A SKU is named by its line's number. */
  private OrderLines asOrder(OpenLines lines) {
    List<List<String>> stock = new ArrayList<>();
    zones.forEach(zone -> stock.add(new ArrayList<>()));
    Map<String, Integer> items = new HashMap<>();
    for (int open = 0; open < lines.count; open++) {
      String sku = Integer.toString(open);
      items.put(sku, lines.quantities[open]);
      Arrays.stream(lines.zones[open]).forEach(zone -> stock.get(zone).add(sku));
    }
    InstanceBuilder builder = Instance.builder("box");
    zones.forEach(zone -> builder.zone(zone.id(), stock.get(zone.index()), 0));
    Instance instance = builder.order("box", items).build();
    return OrderLines.of(instance, instance.orders().get(0));
  }

  private static void choose(Map<Sku, Zone> route, OpenLines lines) {
    route.forEach((sku, zone) -> lines.chosen[Integer.parseInt(sku.id())] = zone.index());
  }

  private SolveResult solve(Model model) {
    SolveResult result = solver.solve(model, options);
    if (!result.hasSolution()) {
      throw new SolverFailedException(
          "%s found no route for a box (%s, stopped by %s); give it more time"
              .formatted(result.solver(), result.status().label(), result.stoppedBy().label()));
    }
    solves.add(result.stoppedBy() == StopReason.COMPLETED);
    return result;
  }

  @Override
  public Solves solves() {
    return solves;
  }
}
