package org.zoneroute.routing.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;

/**
 * Lowers a routing's {@link Crowding} by exchanges that change no load. If zone A is crowded around
 * order 100 and zone B around order 900, then order 100 moves a visit with two units from A to B,
 * and order 900 moves a visit with two units from B to A.
 */
final class Leveller {
  /** Each round gains less than the one before; after twelve, little is left. */
  private static final int MOST_ROUNDS = 12;

  /** Partners are sought among so many moves at a time, which bounds the memory. */
  private static final int MOST_MOVES = 500_000;

  /** In place of a line's number: all lines that the order has in the zone, and so the visit. */
  private static final int WHOLE_VISIT = -1;

  private final Instance instance;
  private final int[][] zonesBySku;
  private final int[][] routes;
  private final Crowding crowding;
  private final long[] unitsInZone;

  /** The orders that have changed since their moves were listed. */
  private final BitSet changed = new BitSet();

  /** What a move does to the loads. Its reverse, on any other order, undoes that exactly. */
  private record Shift(int from, int to, int visits, long units) {
    Shift reverse() {
      return new Shift(to, from, visits, units);
    }
  }

  /** A way for one order to make a shift, and the rise in crowding when it was listed. */
  private record Move(int order, int line, double rise) {}

  Leveller(Routing routing) {
    instance = routing.instance();
    zonesBySku = instance.rackplan().zonesBySku();
    routes = new int[instance.orders().size()][];
    Arrays.setAll(routes, routing::zones);
    crowding = new Crowding(new OrderWork(routing));
    unitsInZone = new long[instance.zones().size()];
  }

  Routing level() {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      changed.clear();
      for (int order = 0; order < routes.length; ) {
        Map<Shift, List<Move>> moves = new LinkedHashMap<>();
        for (int listed = 0; order < routes.length && listed < MOST_MOVES; order++) {
          listed += listMoves(order, moves);
        }
        moves.forEach(
            (shift, forth) -> {
              List<Move> back = shift.from() < shift.to() ? moves.get(shift.reverse()) : null;
              if (back != null) {
                pair(shift, forth, back);
              }
            });
      }
      if (changed.isEmpty()) {
        break;
      }
    }
    return Routing.of(instance, (order, line) -> routes[order][line]);
  }

  /**
   * Lists the moves that keep an order's number of visits, and returns how many there are: a whole
   * visit to a zone that is not on the route, or one line of several to a zone that is.
   */
  private int listMoves(int position, Map<Shift, List<Move>> moves) {
    Order order = instance.orders().get(position);
    int[] route = routes[position];
    for (int line = 0; line < route.length; line++) {
      unitsInZone[route[line]] += order.quantity(line);
    }
    int count = 0;
    BitSet left = new BitSet();
    for (int line = 0; line < route.length; line++) {
      int from = route[line];
      boolean firstOfVisit = !left.get(from);
      left.set(from);
      for (int to : zonesBySku[order.sku(line)]) {
        boolean visited = unitsInZone[to] > 0;
        if (visited && to != from && unitsInZone[from] > order.quantity(line)) {
          list(new Shift(from, to, 0, order.quantity(line)), position, line, moves);
          count++;
        } else if (!visited && firstOfVisit && stocksVisit(to, position, from)) {
          list(new Shift(from, to, 1, unitsInZone[from]), position, WHOLE_VISIT, moves);
          count++;
        }
      }
    }
    for (int zone : route) {
      unitsInZone[zone] = 0;
    }
    return count;
  }

  private boolean stocksVisit(int zone, int position, int visited) {
    Order order = instance.orders().get(position);
    for (int line = 0; line < order.lineCount(); line++) {
      if (routes[position][line] == visited && !instance.rackplan().stocks(zone, order.sku(line))) {
        return false;
      }
    }
    return true;
  }

  /** Leaves out a move towards the more crowded zone, since it hardly ever pays in a pair. */
  private void list(Shift shift, int order, int line, Map<Shift, List<Move>> moves) {
    double rise = rise(shift, order);
    double out = work(shift, shift.from());
    double in = work(shift, shift.to());
    if (rise < out * out + in * in) {
      moves.computeIfAbsent(shift, absent -> new ArrayList<>()).add(new Move(order, line, rise));
    }
  }

  /** Matches the most promising moves of both directions, and makes the pairs that still pay. */
  private void pair(Shift shift, List<Move> forth, List<Move> back) {
    forth.sort(Comparator.comparingDouble(Move::rise));
    back.sort(Comparator.comparingDouble(Move::rise));
    Shift reverse = shift.reverse();
    double out = work(shift, shift.from());
    double in = work(shift, shift.to());
    for (int f = 0, b = 0; f < forth.size() && b < back.size(); ) {
      Move first = forth.get(f);
      Move second = back.get(b);
      if (first.rise() + second.rise() >= 0) {
        return;
      }
      if (changed.get(first.order())) {
        f++;
        continue;
      }
      if (changed.get(second.order()) || second.order() == first.order()) {
        b++;
        continue;
      }
      double firstRise = rise(shift, first.order());
      double secondRise = rise(reverse, second.order());
      double overlap =
          2 * (out * out + in * in) * crowding.closeness(first.order(), second.order());
      if (firstRise + secondRise - overlap < 0) {
        make(shift, first);
        make(reverse, second);
      } else if (firstRise - first.rise() > secondRise - second.rise()) {
        f++; // Exchanges nearby have taken more from this move than from its partner.
      } else {
        b++;
      }
    }
  }

  private double rise(Shift shift, int order) {
    return crowding.rise(shift.from(), order, -work(shift, shift.from()))
        + crowding.rise(shift.to(), order, work(shift, shift.to()));
  }

  private void make(Shift shift, Move move) {
    int[] route = routes[move.order()];
    for (int line = 0; line < route.length; line++) {
      if (line == move.line() || (move.line() == WHOLE_VISIT && route[line] == shift.from())) {
        route[line] = shift.to();
      }
    }
    crowding.add(shift.from(), move.order(), -work(shift, shift.from()));
    crowding.add(shift.to(), move.order(), work(shift, shift.to()));
    changed.set(move.order());
  }

  private double work(Shift shift, int zone) {
    return (double) instance.work(zone, shift.visits(), shift.units());
  }
}
