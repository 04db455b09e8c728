package org.zoneroute.experiments.internal.worker;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.formulations.AoraBox;
import org.zoneroute.formulations.OrderLines;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** AORA's box model for each order in turn. The objective is the sum over the boxes. */
final class BoxRun {
  private static final long A = (long) AoraBox.DEFAULT_VISIT_WEIGHT;

  private final Run run;
  private final Instance instance;
  private final int[][] zonesBySku;
  private final long[][] weights;
  private final int[][] routes;

  /** A box's cost and bound, with weights in seconds. */
  private record Priced(double cost, @Nullable Double bound, StopReason stoppedBy) {}

  BoxRun(Run run, Instance instance) {
    this.run = run;
    this.instance = instance;
    zonesBySku = instance.rackplan().zonesBySku();
    weights = weights(instance);
    routes = instance.orders().stream().map(o -> new int[o.lineCount()]).toArray(int[][]::new);
  }

  /**
   * Each box's W in milliseconds. It must not depend on the solver, so it grows as if each earlier
   * line had gone to the least loaded zone that stocks it.
   */
  private static long[][] weights(Instance instance) {
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    long[] loads = Arrays.stream(instance.initialLoads()).map(load -> load + 1000).toArray();
    long[][] weights = new long[instance.orders().size()][];
    for (int box = 0; box < weights.length; box++) {
      long[] before = loads.clone();
      weights[box] = before;
      Order order = instance.orders().get(box);
      boolean[] visited = new boolean[loads.length];
      for (int line = 0; line < order.lineCount(); line++) {
        int zone =
            IntStream.of(zonesBySku[order.sku(line)])
                .boxed()
                .min(Comparator.comparingLong(z -> before[z]))
                .orElseThrow();
        loads[zone] += instance.work(zone, visited[zone] ? 0 : 1, order.quantity(line));
        visited[zone] = true;
      }
    }
    return weights;
  }

  Outcome solve() {
    run.start();
    BoxSearch search = new BoxSearch(instance.zones().size());
    Priced[] boxes = new Priced[routes.length];
    for (int box = 0; box < boxes.length; box++) {
      Priced priced =
          run.timeIsUp() ? null : run.usesBackend() ? byModel(box) : bySearch(box, search);
      if (priced == null) {
        run.stop();
        run.log("box " + (box + 1) + " got no route");
        return run.outcome(
            Status.UNKNOWN,
            run.timeIsUp() ? StopReason.TIME_LIMIT : StopReason.WORK_LIMIT,
            null,
            null,
            false);
      }
      boxes[box] = priced;
    }
    run.stop();
    Routing routing = Routing.of(instance, (order, line) -> routes[order][line]);
    return RoutingRuns.recheck(run, routing, checked -> addUp(checked, boxes));
  }

  private Outcome addUp(Routing routing, Priced[] boxes) {
    long total = 0;
    double slack = 0;
    StopReason stoppedBy = StopReason.COMPLETED;
    for (int box = 0; box < boxes.length; box++) {
      Priced priced = boxes[box];
      run.log("box " + (box + 1) + ": cost " + priced.cost() + ", bound " + priced.bound());
      long cost = cost(routing, box);
      if (Seconds.of(cost) > priced.cost() + 1e-4) {
        return RoutingRuns.mismatch(priced.cost(), Seconds.of(cost));
      }
      total += cost;
      Double bound = priced.bound();
      slack += bound == null ? Double.NaN : Seconds.of(cost) - bound;
      stoppedBy = priced.stoppedBy() == StopReason.COMPLETED ? stoppedBy : priced.stoppedBy();
    }
    double objective = Seconds.of(total);
    return run.rechecked(objective, Double.isNaN(slack) ? null : objective - slack, stoppedBy);
  }

  private long cost(Routing routing, int box) {
    int[] zones = routing.zones(box);
    long cost = A * IntStream.of(zones).distinct().mapToLong(zone -> weights[box][zone]).sum();
    for (int line = 0; line < zones.length; line++) {
      cost += weights[box][zones[line]] * instance.orders().get(box).quantity(line);
    }
    return cost;
  }

  private Priced bySearch(int box, BoxSearch search) {
    long[] visit = new long[weights[box].length];
    for (int zone = 0; zone < visit.length; zone++) {
      visit[zone] = A * weights[box][zone];
    }
    search.setCosts(visit, weights[box]);
    long cost = search.solve(instance.orders().get(box), zonesBySku, routes[box]);
    return new Priced(
        Seconds.of(cost),
        Seconds.of(search.lowerBound()),
        search.provenOptimal() ? StopReason.COMPLETED : StopReason.WORK_LIMIT);
  }

  private @Nullable Priced byModel(int box) {
    Order order = instance.orders().get(box);
    Model model = new Model("box");
    double[] seconds = Arrays.stream(weights[box]).mapToDouble(Seconds::of).toArray();
    AoraBox formulation =
        AoraBox.addTo(model, OrderLines.of(instance, order), seconds, AoraBox.DEFAULT_VISIT_WEIGHT);
    SolveResult result = run.backend().solve(model, run.options());
    run.count(result);
    if (!result.hasSolution()) {
      return null;
    }
    Map<Sku, Zone> route = formulation.route(result);
    Arrays.setAll(
        routes[box],
        line -> Objects.requireNonNull(route.get(instance.skus().get(order.sku(line)))).index());
    return new Priced(
        result.objective().orElseThrow(), Run.nullable(result.bound()), result.stoppedBy());
  }
}
