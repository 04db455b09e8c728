package org.zoneroute.formulations;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Zone;
import org.zoneroute.problem.ZoneLoads;

/** The blocks of all orders of an instance, taken together. */
record OrderBlocks(Instance instance, List<OrderBlock> list) {
  /** W_i + Σ_o w_io. */
  Expression load(Zone zone, TimeScale scale) {
    Expression.Builder load =
        Expression.builder().add(scale.of(instance.initialLoad(Members.index(instance, zone))));
    for (OrderBlock block : list) {
      load.add(block.work(zone, scale));
    }
    return load.build();
  }

  /** The milliseconds that each zone would need if it picked all it can. */
  long[] largestLoads() {
    long[] loads = instance.initialLoads();
    for (OrderBlock block : list) {
      OrderLines box = block.lines();
      for (int zone : box.candidates()) {
        loads[zone] += instance.work(zone, 1, 0);
      }
      for (int line = 0; line < box.size(); line++) {
        for (int zone : box.zonesOf(line)) {
          loads[zone] += instance.work(zone, 0, box.quantity(line));
        }
      }
    }
    return loads;
  }

  /** Milliseconds that no routing can beat: every box in its fastest zone, spread evenly. */
  long leastMakespan() {
    int zones = instance.zones().size();
    long work = Arrays.stream(instance.initialLoads()).sum();
    for (Order order : instance.orders()) {
      long units = order.units();
      work +=
          IntStream.range(0, zones)
              .mapToLong(zone -> instance.work(zone, Math.min(1, units), units))
              .min()
              .orElseThrow();
    }
    return work / zones;
  }

  /** Hints a routing, and returns its loads at this instance's times and initial loads. */
  ZoneLoads warmStart(Routing routing) {
    Routing own = adopt(instance, routing);
    for (int order = 0; order < list.size(); order++) {
      list.get(order).warmStart(own.zones(order));
    }
    return own.loads();
  }

  Routing routing(SolveResult result) {
    return Routing.of(instance, (order, line) -> list.get(order).zoneOf(line, result));
  }

  /** The same choices as a routing of this instance, which may differ in times and loads. */
  static Routing adopt(Instance instance, Routing routing) {
    Instance routed = routing.instance();
    boolean same =
        routed.zones().equals(instance.zones())
            && routed.skus().equals(instance.skus())
            && routed.orders().size() == instance.orders().size();
    for (int order = 0; same && order < instance.orders().size(); order++) {
      same = sameSkus(routed.orders().get(order), instance.orders().get(order));
    }
    if (!same) {
      throw new InvalidInputException(
          "the warm start routes %s, not %s; give a routing of the model's own orders"
              .formatted(routed, instance));
    }
    return Routing.of(instance, routing::zone);
  }

  private static boolean sameSkus(Order first, Order second) {
    return first.lineCount() == second.lineCount()
        && IntStream.range(0, first.lineCount())
            .allMatch(line -> first.sku(line) == second.sku(line));
  }
}
