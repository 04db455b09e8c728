package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Routing;

/** A routing under change, with its loads. A route's array is replaced, never written to. */
final class Assignment {
  final Boxes boxes;
  final long[] loads;

  private final int[][] routes;

  /** For each order, a bit for each zone that it visits, modulo 64. */
  private final long[] visited;

  private final boolean[] seen;
  private final List<Change> journal = new ArrayList<>();
  private boolean recording;

  @SuppressWarnings("ArrayRecordComponent")
  private record Change(int order, int[] before) {}

  Assignment(Boxes boxes, int[][] routes) {
    this.boxes = boxes;
    this.routes = routes;
    loads = boxes.instance.initialLoads();
    visited = new long[routes.length];
    seen = new boolean[boxes.zones];
    for (int order = 0; order < routes.length; order++) {
      place(order, routes[order]);
    }
  }

  /** A routing of the boxes' own instance. */
  static Assignment of(Boxes boxes, Routing routing) {
    int[][] routes = new int[boxes.orders.length][];
    Arrays.setAll(routes, routing::zones);
    return new Assignment(boxes, routes);
  }

  private Assignment(Assignment other) {
    boxes = other.boxes;
    routes = other.routes.clone();
    loads = other.loads.clone();
    visited = other.visited.clone();
    seen = new boolean[boxes.zones];
  }

  Assignment copy() {
    return new Assignment(this);
  }

  int size() {
    return routes.length;
  }

  int[] route(int order) {
    return routes[order];
  }

  /** Each order's route, in a new array. */
  int[][] routes() {
    return routes.clone();
  }

  /** False only if the order visits neither zone. */
  boolean mayVisit(int order, int zone, int other) {
    return (visited[order] & (1L << zone | 1L << other)) != 0;
  }

  void reroute(int order, int[] route) {
    if (recording) {
      journal.add(new Change(order, routes[order]));
    }
    boxes.addWork(order, routes[order], -1, loads, seen);
    place(order, route);
  }

  private void place(int order, int[] route) {
    boxes.addWork(order, route, 1, loads, seen);
    routes[order] = route;
    long zones = 0;
    for (int zone : route) {
      zones |= 1L << zone;
    }
    visited[order] = zones;
  }

  /** Writes the loads that there would be if an order took another route. */
  void loadsWith(int order, int[] route, long[] result) {
    System.arraycopy(loads, 0, result, 0, loads.length);
    boxes.addWork(order, routes[order], -1, result, seen);
    boxes.addWork(order, route, 1, result, seen);
  }

  /** Marks the state to which {@link #rollBack} returns. */
  void mark() {
    journal.clear();
    recording = true;
  }

  /** Passes on each order that was rerouted since the mark. */
  void forEachChange(IntConsumer order) {
    journal.forEach(change -> order.accept(change.order()));
  }

  void rollBack() {
    recording = false;
    for (int at = journal.size() - 1; at >= 0; at--) {
      reroute(journal.get(at).order(), journal.get(at).before());
    }
  }

  long makespan() {
    long makespan = 0;
    for (long load : loads) {
      makespan = Math.max(makespan, load);
    }
    return makespan;
  }

  long totalWork() {
    long total = 0;
    for (long load : loads) {
      total += load;
    }
    return total;
  }

  /** Whether this has a smaller makespan, or the same one with less work. */
  boolean beats(Assignment other) {
    long lead = other.makespan() - makespan();
    return lead > 0 || (lead == 0 && totalWork() < other.totalWork());
  }

  Routing toRouting() {
    return Routing.of(boxes.instance, (order, line) -> routes[order][line]);
  }
}
