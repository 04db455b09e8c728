package org.zoneroute.kernels;

/**
 * Branch and bound for a box of any size, on the Lagrangian bound of {@link WideNode}. Every bound
 * is computed in integers.
 */
final class WideSearch {
  private static final int ROOT_STEPS = 300;
  private static final int NODE_STEPS = 25;

  private final WideBox box;
  private final long looksOfARoute;
  private long budget;
  private long best = Long.MAX_VALUE;
  private boolean[] bestOpen = new boolean[0];

  WideSearch(WideBox box, long budget) {
    this.box = box;
    this.budget = budget;
    long looks = box.visit.length;
    for (int[] zones : box.zones) {
      looks += zones.length;
    }
    looksOfARoute = 4 * looks;
  }

  /** Searches, and returns a proven lower bound on the cost. */
  long solve() {
    long bound = Math.min(search(new WideNode(box), ROOT_STEPS), best);
    return Math.max(0, -Math.floorDiv(-bound, box.scale));
  }

  long cost() {
    return best / box.scale;
  }

  void route(int[] chosenZones) {
    for (int line = 0; line < box.zones.length; line++) {
      chosenZones[line] = box.zoneAt(box.zones[line][box.firstOpen(line, 0, bestOpen)]);
    }
  }

  /** Returns a bound on those of the node's routes that are cheaper than the best one. */
  private long search(WideNode node, int steps) {
    if (!node.propagate()) {
      return Long.MAX_VALUE;
    }
    long current = node.bound() + node.ascend();
    long bound = current;
    buildRoute(node);
    double pace = 1;
    for (int step = 1; step <= steps && budget > 0 && !hopeless(bound); step++) {
      if (!node.step(pace * (double) (best - current))) {
        break;
      }
      budget -= 2 * node.looks();
      current = node.bound();
      pace *= current > bound ? 1 : 1 - 0.5 / Math.sqrt(steps);
      bound = Math.max(bound, current);
      if (step % NODE_STEPS == 0) {
        buildRoute(node);
      }
    }
    current += node.ascend();
    bound = Math.max(bound, current);
    if (hopeless(bound) || budget <= 0) {
      return bound;
    }
    WideNode child = new WideNode(node);
    if (fixZones(node, current, child)) {
      return Math.max(bound, search(child, NODE_STEPS));
    }
    int zone = node.branchingZone();
    child.open(zone);
    long below = search(child, NODE_STEPS);
    if (budget <= 0) {
      return bound;
    }
    child = new WideNode(node);
    child.closed[zone] = true;
    return Math.max(bound, Math.min(below, search(child, NODE_STEPS)));
  }

  /** Every route's cost is a multiple of the scale. */
  private boolean hopeless(long bound) {
    return bound > best - box.scale;
  }

  /** Decides each zone whose other choice would lift the bound too far; returns whether any. */
  private boolean fixZones(WideNode node, long bound, WideNode child) {
    boolean any = false;
    for (int zone : node.undecided()) {
      long reducedCost = node.reducedCost[zone];
      if (bound > 0 && hopeless(bound + Math.abs(reducedCost))) {
        any = true;
        if (reducedCost < 0) {
          child.open(zone);
        } else {
          child.closed[zone] = true;
        }
      }
    }
    return any;
  }

  /** Opens the zones that the bound favours, covers what is left, and drops what does not pay. */
  private void buildRoute(WideNode node) {
    budget -= looksOfARoute;
    boolean[] open = node.open.clone();
    for (int zone : node.undecided()) {
      open[zone] = node.reducedCost[zone] <= 0;
    }
    for (int line = 0; line < box.zones.length; line++) {
      if (box.firstOpen(line, 0, open) < 0) {
        int choice = -1;
        for (int zone : box.zones[line]) {
          if (!node.closed[zone]
              && (choice < 0 || node.reducedCost[zone] < node.reducedCost[choice])) {
            choice = zone;
          }
        }
        open[choice] = true;
      }
    }
    for (int zone : node.undecided()) {
      if (open[zone]) {
        open[zone] = pays(zone, open);
      }
    }
    boolean[] visited = new boolean[open.length];
    long cost = 0;
    for (int line = 0; line < box.zones.length; line++) {
      int k = box.firstOpen(line, 0, open);
      int zone = box.zones[line][k];
      cost += box.costs[line][k] + (visited[zone] ? 0 : box.visit[zone]);
      visited[zone] = true;
    }
    if (cost < best) {
      best = cost;
      bestOpen = visited;
    }
  }

  private boolean pays(int zone, boolean[] open) {
    long saved = 0;
    for (int line : box.linesOf[zone]) {
      int k = box.firstOpen(line, 0, open);
      if (box.zones[line][k] == zone) {
        int next = box.firstOpen(line, k + 1, open);
        if (next < 0) {
          return true;
        }
        saved += box.costs[line][next] - box.costs[line][k];
      }
    }
    return saved > box.visit[zone];
  }
}
