package org.zoneroute.routing.sequence;

import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;

/**
 * A routing of least makespan balances the zones over the whole week, but not minute by minute: on
 * the conveyor one zone starves while boxes circle for another. These methods even that out, and
 * leave every zone's visits, units and load exactly as they are. The same input gives the same
 * result. Thread-safe.
 */
public final class Sequencing {
  /** The places that an order may move, unless the user says otherwise. */
  public static final int DEFAULT_WINDOW = 300;

  /** About so many boxes for each zone are on a line at once. */
  private static final int BOXES_A_ZONE = 4;

  private Sequencing() {}

  /**
   * Reorders the launches. Every line keeps its zone.
   *
   * @param window the most places that an order may move, earlier or later
   * @return the routing of a copy of the instance with its orders in the new sequence; {@link
   *     Routing#instance()} is that copy
   * @throws InvalidInputException if the window is negative or the routing is not valid
   */
  public static Routing reorder(Routing routing, int window) {
    if (window < 0) {
      throw new InvalidInputException(
          "the window is %s; use 0 or more places, such as %s".formatted(window, DEFAULT_WINDOW));
    }
    requireValid(routing);
    int[] sequence = new LaunchOrder(routing, window).sequence();
    return Routing.of(
        routing.instance().withOrders(sequence),
        (place, line) -> routing.zone(sequence[place], line));
  }

  /**
   * Levels a routing along the sequence that its orders have, for a line that cannot reorder them.
   *
   * @return another routing of the same instance, with the same loads
   * @throws InvalidInputException if the routing is not valid
   */
  public static Routing level(Routing routing) {
    requireValid(routing);
    return new Leveller(routing).level();
  }

  /**
   * How unevenly work arrives. The orders are cut into stretches of four a zone, about one line
   * full. This is the root mean square by which a zone's work in a stretch misses its share, as a
   * fraction of the mean share; 0 is perfectly even.
   */
  public static double unevenness(Routing routing) {
    Instance instance = routing.instance();
    int orders = instance.orders().size();
    OrderWork work = new OrderWork(routing);
    double[] perOrder = work.meanPerOrder();
    int stretch = BOXES_A_ZONE * perOrder.length;
    double squares = 0;
    double shares = 0;
    long count = 0;
    for (int from = 0; from < orders; from += stretch) {
      int to = Math.min(orders, from + stretch);
      double[] arrived = new double[perOrder.length];
      for (int order = from; order < to; order++) {
        work.addTo(arrived, order);
      }
      for (int zone = 0; zone < arrived.length; zone++) {
        double share = perOrder[zone] * (to - from);
        squares += (arrived[zone] - share) * (arrived[zone] - share);
        shares += share;
        count++;
      }
    }
    return shares == 0 ? 0 : Math.sqrt(squares / count) / (shares / count);
  }

  private static void requireValid(Routing routing) {
    RoutingCheck check = RoutingCheck.of(routing);
    if (!check.valid()) {
      throw new InvalidInputException("the routing is not valid: " + check.problems().get(0));
    }
  }
}
