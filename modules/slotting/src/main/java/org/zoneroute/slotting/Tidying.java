package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.BitSet;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Routing;

/**
 * Takes back the moves that a routing has no use for, such as those of SKUs that nobody ordered.
 * The routing stays as it is.
 */
final class Tidying {
  private final Rules rules;
  private final Rackplan present;
  private final Plan plan;
  private final BitSet[] used;
  private final Change change = new Change();

  private Tidying(Rules rules, Routing routing) {
    this.rules = rules;
    Instance instance = routing.instance();
    present = rules.instance.rackplan();
    plan = new Plan(rules, instance.rackplan());
    used = new BitSet[rules.zones];
    Arrays.setAll(used, zone -> new BitSet());
    for (int order = 0; order < instance.orders().size(); order++) {
      for (int line = 0; line < instance.orders().get(order).lineCount(); line++) {
        used[routing.zone(order, line)].set(instance.orders().get(order).sku(line));
      }
    }
  }

  /** The same routing on a plan with no more moves. */
  static Routing of(Rules rules, Routing routing) {
    Tidying tidying = new Tidying(rules, routing);
    int before;
    do {
      before = tidying.plan.moves();
      tidying.sweep();
    } while (tidying.plan.moves() < before);
    tidying.refill();
    return Routing.of(rules.instance.withRackplan(tidying.plan.skusByZone()), routing::zone);
  }

  private void sweep() {
    int[][] stock = plan.skusByZone();
    for (int zone = 0; zone < rules.zones; zone++) {
      for (int sku : stock[zone]) {
        if (isIdleMove(zone, sku) && !makes(change.clear().with(sku, zone, NONE))) {
          sendHome(sku, zone);
        }
      }
    }
  }

  /** Returns a SKU's only face to a zone where it was, which may trade an idle face for it. */
  private void sendHome(int sku, int zone) {
    for (int home : present.zonesOf(sku)) {
      for (int face = plan.stocked(home); face >= 0; face--) {
        int other = plan.skuAt(home, face);
        if ((other == NONE || isIdleMove(home, other))
            && makes(change.clear().with(sku, zone, home).with(other, home, zone))) {
          return;
        }
      }
    }
  }

  /** Leaves a SKU on a face that nothing else needs. */
  private void refill() {
    for (int zone = 0; zone < rules.zones; zone++) {
      for (int sku : present.skusOf(zone)) {
        makes(change.clear().with(sku, NONE, zone));
      }
    }
  }

  private boolean isIdleMove(int zone, int sku) {
    return !used[zone].get(sku) && !rules.isPresent(zone, sku);
  }

  private boolean makes(Change wanted) {
    boolean allowed = plan.allows(wanted);
    if (allowed) {
      plan.apply(wanted);
    }
    return allowed;
  }
}
