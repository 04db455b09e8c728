package org.zoneroute.routing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Every route that can be part of a routing within a target makespan T. At prices p such a routing
 * has priced work of at most T * sum(p), so no route in it costs more than its order's cheapest
 * plus (T - L(p)) * sum(p). Routes that load the watched zones alike are listed once.
 */
final class NearRoutes {
  /** The effort of copying a line of a route, or of searching for one. */
  private static final long EFFORT_A_LINE = 10;

  /** A route, whole or for the first lines, and its work in each watched zone that it visits. */
  static final class Route {
    final int[] zones;
    final SortedMap<Integer, Long> work;
    final long cost;

    Route(int[] zones, SortedMap<Integer, Long> work, long cost) {
      this.zones = zones;
      this.work = work;
      this.cost = cost;
    }
  }

  private final Assignment current;
  private final Boxes boxes;
  private final boolean[] watched;
  private final long[] prices;
  private final Allowance allowance;
  private final BoxSearch search;
  private final long[] visitCost;
  private final long[] unitCost;
  private final int[] scratch;
  private final long mostEffort;
  private long effort;

  /** A zone that is not watched must have no price, and is taken to have room for anything. */
  NearRoutes(
      Assignment current, long[] prices, boolean[] watched, long mostEffort, Allowance allowance) {
    this.mostEffort = mostEffort;
    this.current = current;
    this.prices = prices;
    this.watched = watched;
    this.allowance = allowance;
    boxes = current.boxes;
    search = boxes.newSearch();
    visitCost = boxes.priced(boxes.visitTime, prices);
    unitCost = boxes.priced(boxes.unitTime, prices);
    scratch = new int[boxes.mostLines];
  }

  /**
   * Each order's routes; nothing if they are too many. An order without any rules the target out.
   */
  Optional<List<List<Route>>> within(long target, int most) {
    long[] least = new long[current.size()];
    BigInteger room = BigInteger.ZERO;
    for (int zone = 0; zone < prices.length; zone++) {
      BigInteger free = BigInteger.valueOf(target - boxes.instance.initialLoad(zone));
      room = room.add(free.multiply(BigInteger.valueOf(prices[zone])));
    }
    room = room.divide(BigInteger.valueOf(boxes.tick));
    for (int order = 0; order < least.length; order++) {
      least[order] = costToGo(boxes.orders[order], new Route(new int[0], new TreeMap<>(), 0));
      room = room.subtract(BigInteger.valueOf(least[order]));
      if (isSpent()) {
        return Optional.empty();
      }
    }
    long extra =
        room.min(BigInteger.valueOf(BoxSearch.MAX_COST))
            .max(BigInteger.ONE.negate())
            .longValueExact();
    List<List<Route>> all = new ArrayList<>();
    int choices = 0;
    for (int order = 0; order < least.length; order++) {
      List<Route> routes = List.of(new Route(new int[0], new TreeMap<>(), 0));
      for (int line = 0; line < boxes.orders[order].lineCount(); line++) {
        routes = extend(order, line, routes, least[order] + extra);
        if (choices + routes.size() > most) {
          return Optional.empty();
        }
      }
      choices += routes.size() - 1;
      if (isSpent()) {
        return Optional.empty();
      }
      all.add(routes);
    }
    return Optional.of(all);
  }

  private boolean isSpent() {
    return effort > mostEffort || allowance.isOver();
  }

  private List<Route> extend(int order, int line, List<Route> routes, long limit) {
    Order lines = boxes.orders[order];
    int[] choices = choices(order, line);
    // A map's own hash is the sum of its entries', which is alike for all ways to spread the work.
    Map<String, Route> longer = new LinkedHashMap<>();
    for (Route route : routes) {
      for (int at = 0; at < choices.length && !isSpent(); at++) {
        Route next = with(route, choices[at], lines.quantity(line));
        String key = next.work.toString();
        if (!longer.containsKey(key) && next.cost + costToGo(lines, next) <= limit) {
          longer.put(key, next);
        }
      }
    }
    return List.copyOf(longer.values());
  }

  /** The zones to try for a line. If an unwatched one can take it, no other choice is better. */
  private int[] choices(int order, int line) {
    int[] zones = boxes.zonesBySku[boxes.orders[order].sku(line)];
    int spare = current.route(order)[line];
    if (watched[spare]) {
      for (int zone : zones) {
        if (!watched[zone] && (watched[spare] || current.loads[zone] < current.loads[spare])) {
          spare = zone;
        }
      }
    }
    return watched[spare] ? zones : new int[] {spare};
  }

  private Route with(Route route, int zone, int units) {
    int[] zones = Arrays.copyOf(route.zones, route.zones.length + 1);
    zones[route.zones.length] = zone;
    effort += EFFORT_A_LINE * zones.length;
    if (!watched[zone]) {
      return new Route(zones, route.work, route.cost);
    }
    int visits = route.work.containsKey(zone) ? 0 : 1;
    SortedMap<Integer, Long> work = new TreeMap<>(route.work);
    work.merge(zone, boxes.instance.work(zone, visits, units), Long::sum);
    return new Route(zones, work, route.cost + visits * visitCost[zone] + units * unitCost[zone]);
  }

  /** A lower bound on the cost of the lines that a route has yet to place; exact as a rule. */
  private long costToGo(Order order, Route route) {
    int done = route.zones.length;
    int[][] zonesOfLine = new int[order.lineCount() - done][];
    int[] quantities = new int[zonesOfLine.length];
    Arrays.setAll(zonesOfLine, k -> boxes.zonesBySku[order.sku(done + k)]);
    Arrays.setAll(quantities, k -> order.quantity(done + k));
    long[] visits = visitCost.clone();
    route.work.keySet().forEach(zone -> visits[zone] = 0);
    search.setCosts(visits, unitCost);
    search.solve(zonesOfLine.length, zonesOfLine, quantities, scratch);
    effort += search.provenOptimal() ? EFFORT_A_LINE * quantities.length + boxes.zones : mostEffort;
    return search.lowerBound();
  }
}
