package org.zoneroute.problem;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** An order routing problem: zones with their stock, orders, and the times that work takes. */
public final class Instance {
  private final String name;
  private final Parameters parameters;
  private final Rackplan rackplan;
  private final List<Order> orders;
  private final long[] initialLoads;
  private final int lineCount;
  private final long units;

  /** What an instance shares with its subproblems. */
  record Parameters(
      long baseTime, long pickTime, OptionalInt pickFaces, Map<LineSetting, Double> line) {}

  Instance(
      String name,
      Parameters parameters,
      Rackplan rackplan,
      List<Order> orders,
      long[] initialLoads) {
    this.name = name;
    this.parameters = parameters;
    this.rackplan = rackplan;
    this.orders = List.copyOf(orders);
    this.initialLoads = initialLoads.clone();
    lineCount = orders.stream().mapToInt(Order::lineCount).sum();
    units = orders.stream().mapToLong(Order::units).sum();
    requireSafeSums();
  }

  /** Starts an instance. */
  public static InstanceBuilder builder(String name) {
    return new InstanceBuilder(name);
  }

  /** The instance's name. */
  public String name() {
    return name;
  }

  /** Which SKUs each zone stocks. */
  public Rackplan rackplan() {
    return rackplan;
  }

  /** The zones, in conveyor order. There is at least one. */
  public List<Zone> zones() {
    return rackplan.zones();
  }

  /** The stocked SKUs, whether ordered or not. */
  public List<Sku> skus() {
    return rackplan.skus();
  }

  /** The orders, in launch order. */
  public List<Order> orders() {
    return orders;
  }

  /** The lines of all orders. */
  public int lineCount() {
    return lineCount;
  }

  /** The units of all orders. */
  public long units() {
    return units;
  }

  /** The units ordered of each SKU, d_j, in a new array. */
  public long[] demand() {
    long[] demand = new long[skus().size()];
    for (Order order : orders) {
      for (int line = 0; line < order.lineCount(); line++) {
        demand[order.sku(line)] += order.quantity(line);
      }
    }
    return demand;
  }

  /** BT: the milliseconds that a visit costs. */
  public long baseTime() {
    return parameters.baseTime();
  }

  /** PT: the milliseconds that a unit costs. */
  public long pickTime() {
    return parameters.pickTime();
  }

  /** P: the pick faces of a zone, where given. */
  public OptionalInt pickFaces() {
    return parameters.pickFaces();
  }

  /** The simulator's settings that came with the instance. */
  public Map<LineSetting, Double> line() {
    return parameters.line();
  }

  /** The milliseconds that a zone needs for so many visits and units. */
  public long work(int zone, long visits, long units) {
    return visits * baseTime() + units * pickTime();
  }

  /** W_i: the milliseconds of work that a zone has before any order is routed. */
  public long initialLoad(int zone) {
    return initialLoads[zone];
  }

  /** {@link #initialLoad} for every zone, in a new array. */
  public long[] initialLoads() {
    return initialLoads.clone();
  }

  /** The milliseconds of which every possible load is a multiple; at least 1. */
  public long timeStep() {
    BigInteger step = BigInteger.valueOf(baseTime()).gcd(BigInteger.valueOf(pickTime()));
    for (long load : initialLoads) {
      step = step.gcd(BigInteger.valueOf(load));
    }
    return Math.max(1, step.longValue());
  }

  /**
   * The RHORP subproblem: the orders from {@code from} up to but not including {@code to}, with
   * other initial loads in milliseconds.
   */
  public Instance subproblem(int from, int to, long[] initialLoads) {
    if (initialLoads.length != zones().size()) {
      throw new InvalidInputException(
          initialLoads.length + " initial loads for " + zones().size() + " zones; give one a zone");
    }
    return new Instance(name, parameters, rackplan, orders.subList(from, to), initialLoads);
  }

  /** The same instance with another base time and pick time, in milliseconds. */
  public Instance withTimes(long baseTime, long pickTime) {
    Parameters changed = new Parameters(baseTime, pickTime, pickFaces(), line());
    return new Instance(name, changed, rackplan, orders, initialLoads);
  }

  private void requireSafeSums() {
    BigInteger total =
        time(baseTime(), "baseTime")
            .multiply(BigInteger.valueOf(lineCount))
            .add(time(pickTime(), "pickTime").multiply(BigInteger.valueOf(units)));
    for (Zone zone : zones()) {
      total = total.add(time(initialLoads[zone.index()], "initialLoad of zone \"" + zone + "\""));
    }
    if (total.compareTo(BigInteger.valueOf(Limits.TOTAL_WORK)) > 0) {
      throw new InvalidInputException(
          "the work adds up to %s s, so sums would overflow; lower the times or quantities to at most %s s in all"
              .formatted(
                  total.divide(BigInteger.valueOf(1000)), Seconds.format(Limits.TOTAL_WORK)));
    }
  }

  private static BigInteger time(long millis, String what) {
    return BigInteger.valueOf(Seconds.toMillis(Seconds.exact(millis), what));
  }

  @Override
  public String toString() {
    return name + " (" + orders.size() + " orders, " + zones().size() + " zones)";
  }
}
