package org.zoneroute.routing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/** The routing and the prices that a caller gives the decomposition to start from, if any. */
@SuppressWarnings("ArrayRecordComponent")
record Start(@Nullable Routing routing, long @Nullable [] prices) {
  static final Start NONE = new Start(null, null);

  Start withRouting(Routing given) {
    return new Start(given, prices);
  }

  Start withPrices(long[] given) {
    long[] copy = given.clone();
    if (Arrays.stream(copy).anyMatch(price -> price < 0)
        || Arrays.stream(copy).allMatch(price -> price == 0)) {
      throw new InvalidInputException(
          "the starting prices are %s; none may be negative, and one must be positive"
              .formatted(Arrays.toString(copy)));
    }
    return new Start(routing, copy);
  }

  /**
   * The same start, with the routing carried over to this instance by the ids of its zones and
   * SKUs.
   *
   * @throws InvalidInputException if the routing or the prices do not fit the instance
   */
  Start fittedTo(Instance instance) {
    if (prices != null && prices.length != instance.zones().size()) {
      throw new InvalidInputException(
          "there are %d starting prices for %s; give one a zone"
              .formatted(prices.length, instance));
    }
    return routing == null ? this : withRouting(carriedOver(routing, instance));
  }

  private static Routing carriedOver(Routing given, Instance instance) {
    if (given.instance().orders().size() != instance.orders().size()) {
      throw misfit("is for %s, not %s".formatted(given.instance(), instance));
    }
    int[][] routes = new int[instance.orders().size()][];
    Arrays.setAll(routes, position -> route(given, instance, position));
    return Routing.of(instance, (order, line) -> routes[order][line]);
  }

  @SuppressWarnings("ReferenceEquality")
  private static int[] route(Routing given, Instance instance, int position) {
    Order order = instance.orders().get(position);
    Instance source = given.instance();
    Order sourceOrder = source.orders().get(position);
    boolean sameIndices = sourceOrder == order && source.rackplan() == instance.rackplan();
    int[] route = sameIndices ? given.zones(position) : routeByIds(given, instance, position);
    for (int line = 0; line < route.length; line++) {
      if (!instance.rackplan().stocks(route[line], order.sku(line))) {
        throw misfit(
            "picks SKU \"%s\" of order \"%s\" in zone \"%s\", which does not stock it"
                .formatted(
                    instance.skus().get(order.sku(line)).id(),
                    order.id(),
                    instance.zones().get(route[line]).id()));
      }
    }
    return route;
  }

  private static int[] routeByIds(Routing given, Instance instance, int position) {
    Instance source = given.instance();
    Order sourceOrder = source.orders().get(position);
    Map<String, String> zoneOfSku = new HashMap<>();
    for (int line = 0; line < sourceOrder.lineCount(); line++) {
      zoneOfSku.put(
          source.skus().get(sourceOrder.sku(line)).id(),
          source.zones().get(given.zone(position, line)).id());
    }
    Order order = instance.orders().get(position);
    int[] route = new int[order.lineCount()];
    for (int line = 0; line < route.length; line++) {
      Sku sku = instance.skus().get(order.sku(line));
      String zone = zoneOfSku.get(sku.id());
      if (zone == null) {
        throw misfit("has no zone for SKU \"%s\" of order \"%s\"".formatted(sku.id(), order.id()));
      }
      route[line] =
          instance
              .rackplan()
              .findZone(zone)
              .map(Zone::index)
              .orElseThrow(() -> misfit("uses zone \"" + zone + "\", which the instance lacks"));
    }
    return route;
  }

  private static InvalidInputException misfit(String fault) {
    return new InvalidInputException(
        "the starting routing " + fault + "; give a valid routing of the same orders, or none");
  }
}
