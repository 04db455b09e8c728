package org.zoneroute.routing.policy;

import java.util.List;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;

/** {@code orp-apr}: every line keeps the zone that a routing gave it in advance. */
final class FixedRouting implements Policy {
  private final Routing routing;
  private final Solves solves;

  FixedRouting(Routing routing, Solves solves) {
    this.solves = solves;
    this.routing = routing;
  }

  @Override
  public void route(Box box, LineState state) {
    if (box.lap() == 1) {
      requirePlanned(box, routing.instance());
      follow(routing, box.position(), box);
    }
  }

  /** Assigns a new box as the routing does the order at this position. */
  static void follow(Routing routing, int position, Box box) {
    for (int line = 0; line < box.lineCount(); line++) {
      box.assign(line, routing.zone(position, line));
    }
  }

  /** Refuses a box that is not the instance's order at its position. */
  static void requirePlanned(Box box, Instance planned) {
    int position = box.position();
    if (position == Box.NO_POSITION
        || position >= planned.orders().size()
        || !sameLines(planned.orders().get(position), box)) {
      throw new InvalidInputException(
          "order \"%s\" is not among the orders planned for \"%s\"; add it to the instance, or use a policy that routes box by box, such as aora"
              .formatted(box, planned.name()));
    }
  }

  private static boolean sameLines(Order order, Box box) {
    boolean same = order.lineCount() == box.lineCount();
    for (int line = 0; same && line < box.lineCount(); line++) {
      same = order.sku(line) == box.sku(line) && order.quantity(line) == box.quantity(line);
    }
    return same;
  }

  @Override
  public List<String> warnings() {
    return solves.warnings();
  }
}
