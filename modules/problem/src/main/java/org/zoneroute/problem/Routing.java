package org.zoneroute.problem;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * For every order line, the one zone that picks it. Whether those zones stock their lines is for
 * {@link RoutingCheck} to say.
 */
public final class Routing {
  private final Instance instance;
  private final int[] firstLine;
  private final int[] zones;

  private Routing(Instance instance, int[] firstLine, int[] zones) {
    this.instance = instance;
    this.firstLine = firstLine;
    this.zones = zones;
  }

  /** The routing that sends each (order position, line) to the zone index given for it. */
  public static Routing of(Instance instance, IntBinaryOperator zoneOfLine) {
    List<Order> orders = instance.orders();
    int[] firstLine = new int[orders.size() + 1];
    int[] zones = new int[instance.lineCount()];
    int next = 0;
    for (int order = 0; order < orders.size(); order++) {
      for (int line = 0; line < orders.get(order).lineCount(); line++) {
        zones[next++] =
            Objects.checkIndex(zoneOfLine.applyAsInt(order, line), instance.zones().size());
      }
      firstLine[order + 1] = next;
    }
    return new Routing(instance, firstLine, zones);
  }

  /** The instance that this routes. */
  public Instance instance() {
    return instance;
  }

  /** The index of the zone that picks a line of the order at this position. */
  public int zone(int order, int line) {
    return zones[
        firstLine[order] + Objects.checkIndex(line, firstLine[order + 1] - firstLine[order])];
  }

  /** {@link #zone} for each line of the order at this position, in a new array. */
  public int[] zones(int order) {
    return Arrays.copyOfRange(zones, firstLine[order], firstLine[order + 1]);
  }

  /** Each zone's visits, units and load. */
  public ZoneLoads loads() {
    return new ZoneLoads(this);
  }

  /** The routing by name, one pick a line, made on demand. */
  public Iterable<Pick> picks() {
    return PickIterator::new;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Routing routing
        && Arrays.equals(firstLine, routing.firstLine)
        && Arrays.equals(zones, routing.zones);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(zones);
  }

  /** The instance, the makespan and the visits. {@link #picks} has the lines. */
  @Override
  public String toString() {
    ZoneLoads loads = loads();
    return "routing of %s: makespan %s s, %s visits"
        .formatted(instance, Seconds.format(loads.makespan()), loads.totalVisits());
  }

  private final class PickIterator implements Iterator<Pick> {
    private int position;
    private int next;

    @Override
    public boolean hasNext() {
      return next < zones.length;
    }

    @Override
    public Pick next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      while (firstLine[position + 1] <= next) {
        position++;
      }
      Order order = instance.orders().get(position);
      int line = next - firstLine[position];
      return new Pick(
          order.id(),
          instance.skus().get(order.sku(line)).id(),
          instance.zones().get(zones[next++]).id(),
          order.quantity(line));
    }
  }
}
