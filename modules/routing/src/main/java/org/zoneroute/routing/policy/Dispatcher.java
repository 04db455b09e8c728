package org.zoneroute.routing.policy;

import java.util.BitSet;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.Order;

/**
 * Runs a {@link Policy} on the events of a line: report each as it happens, and read the decisions
 * from the {@link Box}. The simulator drives a policy through this class and no other way.
 *
 * <p>Not thread-safe. An event that cannot have happened throws {@link InvalidInputException} and
 * changes nothing.
 */
public final class Dispatcher {
  private final Instance instance;
  private final Policy policy;
  private final LineState state;
  private final BitSet launched = new BitSet();
  private long launches;

  /** Starts with an empty line and full faces. The policy must not have served another line. */
  public Dispatcher(Instance instance, Policy policy) {
    this.instance = instance;
    this.policy = policy;
    state = new LineState(instance);
  }

  /** The workloads and the stock, as the policy sees them. */
  public LineState state() {
    return state;
  }

  /** Launches and routes the order at a position in {@link Instance#orders()}. */
  public Box launch(int position) {
    Order order = instance.orders().get(position);
    if (launched.get(position)) {
      throw new InvalidInputException(
          "order \"" + order + "\" is launched already; report a further lap with atExit");
    }
    int[] skus = new int[order.lineCount()];
    int[] quantities = new int[skus.length];
    for (int line = 0; line < skus.length; line++) {
      skus[line] = order.sku(line);
      quantities[line] = order.quantity(line);
    }
    Box box = launch(order.id(), position, skus, quantities);
    launched.set(position);
    return box;
  }

  /**
   * Launches and routes an order that is not in the instance, from units by SKU id. Its lines
   * follow the rackplan's order of SKUs. {@code orp-apr} and {@code rhorp} plan ahead, and refuse
   * it.
   */
  public Box launch(String id, Map<String, Integer> items) {
    Map<Integer, Integer> lines = new TreeMap<>();
    items.forEach(
        (sku, quantity) -> {
          if (quantity < 1 || quantity > Limits.QUANTITY) {
            throw new InvalidInputException(
                "order \"%s\" has the quantity %s for SKU \"%s\"; use 1 to %s"
                    .formatted(id, quantity, sku, Limits.QUANTITY));
          }
          lines.put(skuIndex(id, sku), quantity);
        });
    return launch(
        id,
        Box.NO_POSITION,
        lines.keySet().stream().mapToInt(Integer::intValue).toArray(),
        lines.values().stream().mapToInt(Integer::intValue).toArray());
  }

  private Box launch(String id, int position, int[] skus, int[] quantities) {
    Box box = new Box(state, id, position, launches, skus, quantities);
    route(box);
    launches++;
    return box;
  }

  /**
   * A box reaches a zone. {@code ga} and {@code ga-plus} decide here; for the other built-in
   * policies {@link Box#route()} says as much in advance.
   *
   * @return whether it should enter, if there is room: a line that it {@linkplain Box#awaits
   *     awaits} there is in stock
   */
  public boolean atZone(Box box, int zone) {
    requireOnLine(box);
    Objects.checkIndex(zone, instance.zones().size());
    if (box.complete()) {
      return false;
    }
    policy.atZone(box, zone, state);
    for (int line = 0; line < box.lineCount(); line++) {
      if (box.awaits(line, zone) && state.inStock(zone, box.sku(line))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A zone has picked every line that a box {@linkplain Box#awaits awaits} there, but the skipped.
   */
  public void zoneFinished(Box box, int zone, int... skippedLines) {
    requireOnLine(box);
    Objects.checkIndex(zone, instance.zones().size());
    for (int line : skippedLines) {
      if (!box.awaits(line, zone)) {
        throw new InvalidInputException(
            "%s is not awaited in zone \"%s\"; list only lines that the zone was to pick"
                .formatted(box.describe(line), instance.zones().get(zone)));
      }
    }
    for (int line = 0; line < box.lineCount(); line++) {
      if (box.awaits(line, zone) && !contains(skippedLines, line)) {
        box.pick(line);
      }
    }
    state.finish(box, zone);
    policy.zoneFinished(box, zone);
  }

  /**
   * A box reaches the exit. If lines are missing it is routed for another lap.
   *
   * @return whether it is complete, and so leaves the line
   */
  public boolean atExit(Box box) {
    requireOnLine(box);
    state.remove(box);
    policy.atExit(box);
    if (box.complete()) {
      box.leave();
      return true;
    }
    box.goRound();
    route(box);
    return false;
  }

  /** A zone has run out of a SKU. Saying so twice does no harm. */
  public void faceEmpty(int zone, int sku) {
    if (state.setInStock(zone, sku, false)) {
      policy.faceEmpty(zone, sku);
    }
  }

  /** A zone has a SKU again. Saying so twice does no harm. */
  public void faceRefilled(int zone, int sku) {
    if (state.setInStock(zone, sku, true)) {
      policy.faceRefilled(zone, sku);
    }
  }

  /** A zone has worked off its {@linkplain Instance#initialLoad initial load}. */
  public void initialLoadFinished(int zone) {
    state.clearInitialLoad(zone);
  }

  private void route(Box box) {
    if (!box.complete()) {
      policy.route(box, state);
      state.add(box);
    }
  }

  private int skuIndex(String order, String sku) {
    return instance
        .rackplan()
        .findSku(sku)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "order \"%s\" asks for SKU \"%s\", which is stocked nowhere; add it to a zone"
                        .formatted(order, sku)))
        .index();
  }

  private void requireOnLine(Box box) {
    if (!box.ridesOn(state)) {
      throw new InvalidInputException(
          "order \"%s\" is not on this line; it has left, or another dispatcher launched it"
              .formatted(box));
    }
  }

  private static boolean contains(int[] lines, int line) {
    for (int candidate : lines) {
      if (candidate == line) {
        return true;
      }
    }
    return false;
  }
}
