package org.zoneroute.routing.policy;

import org.zoneroute.problem.Rackplan;

/** {@code ga} and {@code ga-plus}: a box tries every zone that has something it lacks. */
final class Greedy implements Policy {
  private final boolean roundRobin;

  /** With {@code roundRobin}, box k skips the first (k − 1) mod zones zones on its first lap. */
  Greedy(boolean roundRobin) {
    this.roundRobin = roundRobin;
  }

  @Override
  public void route(Box box, LineState state) {
    for (int line = 0; line < box.lineCount(); line++) {
      if (box.missing(line)) {
        box.assign(line, Box.NO_ZONE);
      }
    }
  }

  @Override
  public void atZone(Box box, int zone, LineState state) {
    Rackplan rackplan = state.instance().rackplan();
    if (roundRobin && box.lap() == 1 && zone < box.number() % rackplan.zones().size()) {
      return;
    }
    for (int line = 0; line < box.lineCount(); line++) {
      if (box.missing(line) && rackplan.stocks(zone, box.sku(line))) {
        box.assign(line, zone);
      }
    }
  }
}
