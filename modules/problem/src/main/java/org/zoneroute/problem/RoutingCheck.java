package org.zoneroute.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Whether a routing picks every line once, whole, in a zone that stocks it. The check shares no
 * code with any solver.
 */
public final class RoutingCheck {
  private static final int PROBLEMS_LISTED = 100;
  private static final int UNROUTED = -1;
  private static final int UNKNOWN_ZONE = -2;

  private final Instance instance;
  private final List<String> problems = new ArrayList<>();
  private long problemCount;
  private @Nullable Routing routing;

  private RoutingCheck(Instance instance) {
    this.instance = instance;
  }

  /** Checks a routing of its own instance. */
  public static RoutingCheck of(Routing routing) {
    RoutingCheck check = new RoutingCheck(routing.instance());
    List<Order> orders = routing.instance().orders();
    for (int position = 0; position < orders.size(); position++) {
      for (int line = 0; line < orders.get(position).lineCount(); line++) {
        check.checkStock(orders.get(position), line, routing.zone(position, line));
      }
    }
    check.routing = check.valid() ? routing : null;
    return check;
  }

  /**
   * Checks picks from anywhere, in any order. Several picks of one line add up if they name the
   * same zone.
   */
  public static RoutingCheck of(Instance instance, Iterable<Pick> picks) {
    RoutingCheck check = new RoutingCheck(instance);
    Tally tally = check.new Tally();
    picks.forEach(tally::add);
    tally.finish();
    return check;
  }

  /**
   * Returns a routing once it has passed the check: for a method that is about to hand out its own.
   *
   * @throws IllegalStateException if it fails, which is that method's fault
   */
  public static Routing passed(Routing routing) {
    RoutingCheck check = of(routing);
    if (!check.valid()) {
      throw new IllegalStateException("the routing fails its check: " + check.problems());
    }
    return routing;
  }

  /** Whether there is no problem. */
  public boolean valid() {
    return problemCount == 0;
  }

  /** The number of problems, listed or not. */
  public long problemCount() {
    return problemCount;
  }

  /** The first hundred problems. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** The routing, if it is valid. */
  public Optional<Routing> routing() {
    return Optional.ofNullable(routing);
  }

  private void checkStock(Order order, int line, int zone) {
    if (!instance.rackplan().stocks(zone, order.sku(line))) {
      report(() -> name(order, line) + ": zone \"" + zoneId(zone) + "\" does not stock it");
    }
  }

  private void report(Supplier<String> problem) {
    if (problemCount++ < PROBLEMS_LISTED) {
      problems.add(problem.get());
    }
  }

  private String name(Order order, int line) {
    return name(order.id(), instance.skus().get(order.sku(line)).id());
  }

  private static String name(String order, String sku) {
    return "order \"" + order + "\", SKU \"" + sku + "\"";
  }

  private String zoneId(int zone) {
    return instance.zones().get(zone).id();
  }

  /** The zone and the units that the picks give each line. */
  private final class Tally {
    private final List<Order> orders = instance.orders();
    private final Map<String, Integer> positions = new HashMap<>();
    private final int[] firstLine = new int[orders.size() + 1];
    private final int[] zones = new int[instance.lineCount()];
    private final int[] picked = new int[instance.lineCount()];

    Tally() {
      for (int position = 0; position < orders.size(); position++) {
        positions.put(orders.get(position).id(), position);
        firstLine[position + 1] = firstLine[position] + orders.get(position).lineCount();
      }
      Arrays.fill(zones, UNROUTED);
    }

    void add(Pick pick) {
      Integer position = positions.get(pick.order());
      if (position == null) {
        report(pick, "the instance has no such order");
        return;
      }
      Order order = orders.get(position);
      int sku = instance.rackplan().findSku(pick.sku()).map(Sku::index).orElse(-1);
      int line = 0;
      while (line < order.lineCount() && order.sku(line) != sku) {
        line++;
      }
      if (line == order.lineCount()) {
        report(pick, "the order does not ask for it");
        return;
      }
      int slot = firstLine[position] + line;
      int zone = instance.rackplan().findZone(pick.zone()).map(Zone::index).orElse(UNKNOWN_ZONE);
      if (zone == UNKNOWN_ZONE) {
        report(pick, "the instance has no zone \"" + pick.zone() + "\"");
      } else if (zones[slot] < 0) {
        checkStock(order, line, zone);
      } else if (zones[slot] != zone) {
        report(
            pick,
            "picked in both \"%s\" and \"%s\"; one zone must pick the whole line"
                .formatted(zoneId(zones[slot]), pick.zone()));
      }
      zones[slot] = zone;
      long quantity = pick.quantity() == Pick.WHOLE_LINE ? order.quantity(line) : pick.quantity();
      if (quantity < 1 || quantity > Limits.QUANTITY) {
        report(pick, "the quantity " + quantity + " is not from 1 to " + Limits.QUANTITY);
      } else {
        picked[slot] = (int) Math.min(Integer.MAX_VALUE, picked[slot] + quantity);
      }
    }

    void finish() {
      for (int position = 0; position < orders.size(); position++) {
        for (int line = 0; line < orders.get(position).lineCount(); line++) {
          checkUnits(orders.get(position), line, firstLine[position] + line);
        }
      }
      if (valid()) {
        routing = Routing.of(instance, (order, line) -> zones[firstLine[order] + line]);
      }
    }

    private void checkUnits(Order order, int line, int slot) {
      if (zones[slot] == UNROUTED) {
        RoutingCheck.this.report(() -> name(order, line) + ": no zone picks it");
      } else if (picked[slot] != order.quantity(line)) {
        RoutingCheck.this.report(
            () ->
                "%s: %s units picked, %s ordered"
                    .formatted(name(order, line), picked[slot], order.quantity(line)));
      }
    }

    private void report(Pick pick, String problem) {
      RoutingCheck.this.report(() -> name(pick.order(), pick.sku()) + ": " + problem);
    }
  }
}
