package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Variable;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.routing.NearRoutes.Route;

/**
 * ORP-apr over listed routes. Each order takes its first route unless it switches to another.
 * Orders whose switches change the loads alike are pooled, and a variable counts how many take each
 * switch. The objective is the makespan's whole steps above the known bound.
 */
final class RouteModel {
  private final Model model = new Model("closing");
  private final Boxes boxes;
  private final List<List<Route>> routes = new ArrayList<>();
  private final Map<List<SortedMap<Integer, Long>>, Pool> pools = new LinkedHashMap<>();

  private record Pool(List<Integer> orders, List<Variable> switches) {}

  /** Models the makespans from {@code bound} to {@code target}. Every order needs a route. */
  RouteModel(Boxes boxes, List<List<Route>> listed, boolean[] watched, long bound, long target) {
    this.boxes = boxes;
    long step = boxes.instance.timeStep();
    long[] base = boxes.instance.initialLoads();
    for (List<Route> options : listed) {
      pool(options).work.forEach((zone, work) -> base[zone] += work);
    }
    List<Expression.Builder> loads = new ArrayList<>();
    for (long load : base) {
      loads.add(Expression.builder().add(steps(load - bound, step)));
    }
    pools.forEach(
        (changes, pool) -> {
          for (SortedMap<Integer, Long> change : changes) {
            Variable takers = model.integer("switch", 0, pool.orders().size());
            pool.switches().add(takers);
            change.forEach((zone, work) -> loads.get(zone).add(steps(work, step), takers));
          }
          model.require("pool", Expression.sum(pool.switches()).atMost(pool.orders().size()));
        });
    Variable above = model.integer("above", 0, steps(target - bound, step));
    for (int zone = 0; zone < watched.length; zone++) {
      if (watched[zone]) {
        model.require("load", zone, loads.get(zone).build().atMost(above));
      }
    }
    model.minimize(above);
  }

  Model model() {
    return model;
  }

  Assignment decode(SolveResult result) {
    int[][] chosen = routes.stream().map(options -> options.get(0).zones).toArray(int[][]::new);
    for (Pool pool : pools.values()) {
      int next = 0;
      for (int option = 0; option < pool.switches().size(); option++) {
        for (long takers = result.longValue(pool.switches().get(option)); takers > 0; takers--) {
          int order = pool.orders().get(next++);
          chosen[order] = routes.get(order).get(option + 1).zones;
        }
      }
    }
    return new Assignment(boxes, chosen);
  }

  /** Files the next order under its switches, and returns its first route. */
  private Route pool(List<Route> options) {
    List<Route> sorted = new ArrayList<>(options);
    sorted.sort(Comparator.<Route>comparingLong(route -> route.cost).thenComparing(this::byWork));
    List<SortedMap<Integer, Long>> changes = new ArrayList<>();
    for (Route route : sorted.subList(1, sorted.size())) {
      changes.add(change(sorted.get(0), route));
    }
    if (!changes.isEmpty()) {
      pools
          .computeIfAbsent(changes, key -> new Pool(new ArrayList<>(), new ArrayList<>()))
          .orders()
          .add(routes.size());
    }
    routes.add(sorted);
    return sorted.get(0);
  }

  /** Orders routes by their work, zone by zone, which work that both have does not affect. */
  private int byWork(Route a, Route b) {
    return change(b, a).values().stream().findFirst().map(Long::signum).orElse(0);
  }

  private static SortedMap<Integer, Long> change(Route from, Route to) {
    SortedMap<Integer, Long> change = new TreeMap<>(to.work);
    from.work.forEach((zone, work) -> change.merge(zone, -work, Long::sum));
    change.values().removeIf(work -> work == 0);
    return change;
  }

  private static double steps(long millis, long step) {
    return (double) Math.floorDiv(millis, step);
  }
}
