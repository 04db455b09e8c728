package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.Seconds;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

/**
 * Other orders, such as next week's, on which to compare rackplans that were not made for them.
 * SKUs are matched by id. The lines of SKUs that the planned instance lacks are left out, on every
 * rackplan alike. Immutable and thread-safe.
 */
public final class LaterOrders {
  private final Instance instance;
  private final List<String> unknownSkus;
  private final int linesLeftOut;

  private LaterOrders(Instance instance, List<String> unknownSkus, int linesLeftOut) {
    this.instance = instance;
    this.unknownSkus = unknownSkus;
    this.linesLeftOut = linesLeftOut;
  }

  /**
   * Takes the orders of {@code later} to the zones and times of {@code planned}. A zone has the
   * initial load of the later instance's zone with its id, and is idle if there is none.
   *
   * @throws InvalidInputException if there are later lines and all would be left out
   */
  public static LaterOrders of(Instance planned, Instance later) {
    InstanceBuilder builder = zonesOf(planned, later);
    long[] demand = later.demand();
    List<String> unknown =
        later.skus().stream()
            .filter(
                sku -> demand[sku.index()] > 0 && planned.rackplan().findSku(sku.id()).isEmpty())
            .map(Sku::id)
            .toList();
    int[] indexOf =
        later.skus().stream()
            .map(Sku::id)
            .mapToInt(
                id -> planned.rackplan().findSku(id).isEmpty() ? -1 : builder.skuIndex("", id))
            .toArray();
    for (Order order : later.orders()) {
      int[] lines =
          IntStream.range(0, order.lineCount()).filter(at -> indexOf[order.sku(at)] >= 0).toArray();
      builder.order(
          order.id(),
          Arrays.stream(lines).map(line -> indexOf[order.sku(line)]).toArray(),
          Arrays.stream(lines).map(order::quantity).toArray());
    }
    Instance instance = builder.build();
    if (instance.lineCount() == 0 && later.lineCount() > 0) {
      throw new InvalidInputException(
          "%s orders none of the SKUs of %s (it has \"%s\", for one); test on orders with the same SKU ids"
              .formatted(later.name(), planned.name(), unknown.get(0)));
    }
    return new LaterOrders(instance, unknown, later.lineCount() - instance.lineCount());
  }

  private static InstanceBuilder zonesOf(Instance planned, Instance later) {
    InstanceBuilder builder = Instance.builder(later.name());
    planned.line().forEach(builder::line);
    for (Zone zone : planned.zones()) {
      int index = zone.index();
      long initialLoad =
          later
              .rackplan()
              .findZone(zone.id())
              .map(own -> later.initialLoad(own.index()))
              .orElse(0L);
      builder
          .zone(zone.id(), ids(planned.rackplan(), index), Seconds.of(initialLoad))
          .zoneBaseTime(zone.id(), Seconds.of(planned.baseTime(index)))
          .zonePickTime(zone.id(), Seconds.of(planned.pickTime(index)));
      planned.pickFaces(index).ifPresent(faces -> builder.zonePickFaces(zone.id(), faces));
    }
    return builder;
  }

  /**
   * The later orders on a rackplan, ready to solve or replay.
   *
   * @throws InvalidInputException unless it has the zones and SKUs of the planned instance
   */
  public Instance on(Rackplan rackplan) {
    int[][] stock = new int[rackplan.zones().size()][];
    Arrays.setAll(stock, zone -> ids(rackplan, zone).stream().mapToInt(this::indexOf).toArray());
    return instance.withRackplan(stock);
  }

  /** The SKUs that only the later orders have. */
  public List<String> unknownSkus() {
    return unknownSkus;
  }

  /** The lines that ask for {@link #unknownSkus}. */
  public int linesLeftOut() {
    return linesLeftOut;
  }

  private int indexOf(String sku) {
    return instance
        .rackplan()
        .findSku(sku)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the planned instance has no SKU \"" + sku + "\"; give a rackplan made for it"))
        .index();
  }

  private static List<String> ids(Rackplan rackplan, int zone) {
    return Arrays.stream(rackplan.skusOf(zone))
        .mapToObj(sku -> rackplan.skus().get(sku).id())
        .toList();
  }
}
