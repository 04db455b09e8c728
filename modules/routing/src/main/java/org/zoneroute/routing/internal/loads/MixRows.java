package org.zoneroute.routing.internal.loads;

import java.util.ArrayList;
import java.util.List;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Zone;

/** Requires an instance's loads to cover a mix of known routings. No bound rests on these rows. */
final class MixRows {
  /** The latest passes are the ones near the optimum, and more would only slow the solver. */
  private static final int MOST_ROUTINGS = 100;

  /** The shares of a mix add up to this, so that whole ones are fine enough. */
  private static final int WHOLE_MIX = 100;

  /** Room for the few time steps by which a single routing misses a mix. */
  private static final double ROOM = 1.0002;

  private MixRows() {}

  static void add(Model model, RoutedInstance routed, boolean floating) {
    List<long[]> all = routed.region.corners();
    List<long[]> corners = all.subList(Math.max(0, all.size() - MOST_ROUTINGS), all.size());
    List<Variable> shares = new ArrayList<>();
    for (int at = 0; at < corners.size(); at++) {
      shares.add(
          floating
              ? model.continuous("share", 0, WHOLE_MIX, at)
              : model.integer("share", 0, WHOLE_MIX, at));
    }
    model.require("mix", Expression.sum(shares).equalTo(WHOLE_MIX));
    for (Zone zone : routed.instance.zones()) {
      Expression.Builder mixed = Expression.builder();
      for (int at = 0; at < corners.size(); at++) {
        mixed.add(Math.rint(ROOM * routed.loads.of(corners.get(at)[zone.index()])), shares.get(at));
      }
      Variable load = routed.loads.byZone().get(zone.index());
      model.require("mixed", zone, mixed.build().atMost(load.times(WHOLE_MIX)));
    }
  }
}
