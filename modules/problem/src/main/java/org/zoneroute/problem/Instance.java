package org.zoneroute.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * An order routing problem: zones with their stock, orders, and the times that work takes. Zones
 * may differ in their times and their pick faces.
 */
public final class Instance {
  /** Stands for the pick faces of a zone whose size is not given. */
  static final int NO_SIZE = 0;

  private final String name;
  private final Parameters parameters;
  private final Rackplan rackplan;
  private final List<Order> orders;
  private final long[] initialLoads;
  private final int lineCount;
  private final long units;

  /** What an instance shares with its subproblems. */
  record Parameters(
      ZoneValues baseTimes,
      ZoneValues pickTimes,
      ZoneValues pickFaces,
      Map<LineSetting, Double> line) {}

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
    requireRoom();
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

  /** Whether all zones have the same base time and the same pick time, as in the paper. */
  public boolean hasEqualTimes() {
    return parameters.baseTimes().equal() && parameters.pickTimes().equal();
  }

  /** Whether all zones have the same number of pick faces, or none has one given. */
  public boolean hasEqualPickFaces() {
    return parameters.pickFaces().equal();
  }

  /** BT_i: the milliseconds that a visit to a zone costs. */
  public long baseTime(int zone) {
    return parameters.baseTimes().of(zone);
  }

  /**
   * BT: the milliseconds that a visit costs in every zone.
   *
   * @throws IllegalStateException if the zones differ in it; {@link #baseTime(int)} always works
   */
  public long baseTime() {
    return parameters.baseTimes().shared("baseTime");
  }

  /** PT_i: the milliseconds that a unit costs in a zone. */
  public long pickTime(int zone) {
    return parameters.pickTimes().of(zone);
  }

  /**
   * PT: the milliseconds that a unit costs in every zone.
   *
   * @throws IllegalStateException if the zones differ in it; {@link #pickTime(int)} always works
   */
  public long pickTime() {
    return parameters.pickTimes().shared("pickTime");
  }

  /** P_i: the most SKUs that a zone can stock, where given. */
  public OptionalInt pickFaces(int zone) {
    return size(parameters.pickFaces().of(zone));
  }

  /**
   * P: the pick faces of every zone, where given.
   *
   * @throws IllegalStateException if the zones differ in it; {@link #pickFaces(int)} always works
   */
  public OptionalInt pickFaces() {
    return size(parameters.pickFaces().shared("pickFaces"));
  }

  /** The base time of a zone without one of its own, in milliseconds. */
  public long defaultBaseTimeMillis() {
    return parameters.baseTimes().byDefault();
  }

  /** The pick time of a zone without one of its own, in milliseconds. */
  public long defaultPickTimeMillis() {
    return parameters.pickTimes().byDefault();
  }

  /** The pick faces of a zone without a number of its own, where given. */
  public OptionalInt defaultPickFaces() {
    return size(parameters.pickFaces().byDefault());
  }

  /** The simulator's settings that came with the instance. */
  public Map<LineSetting, Double> line() {
    return parameters.line();
  }

  /** The milliseconds that a zone needs for so many visits and units. */
  public long work(int zone, long visits, long units) {
    return visits * baseTime(zone) + units * pickTime(zone);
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
    BigInteger step = BigInteger.ZERO;
    for (int zone = 0; zone < initialLoads.length; zone++) {
      for (long time : new long[] {baseTime(zone), pickTime(zone), initialLoads[zone]}) {
        step = step.gcd(BigInteger.valueOf(time));
      }
    }
    return Math.max(1, step.longValue());
  }

  /**
   * The RHORP subproblem: the orders from {@code from} up to but not including {@code to}, with
   * other initial loads in milliseconds.
   */
  public Instance subproblem(int from, int to, long[] initialLoads) {
    requireOneAZone(initialLoads.length, "initial loads");
    return new Instance(name, parameters, rackplan, orders.subList(from, to), initialLoads);
  }

  /**
   * The same instance with this base time and this pick time in every zone, in milliseconds. Zones
   * lose any times of their own; {@link #withZoneTimes} keeps them apart.
   */
  public Instance withTimes(long baseTime, long pickTime) {
    long[] baseTimes = new long[zones().size()];
    long[] pickTimes = new long[zones().size()];
    Arrays.fill(baseTimes, baseTime);
    Arrays.fill(pickTimes, pickTime);
    return withZoneTimes(baseTimes, pickTimes);
  }

  /** The same instance with another base time and pick time for each zone. */
  public Instance withZoneTimes(long[] baseMillis, long[] pickMillis) {
    requireOneAZone(baseMillis.length, "base times");
    requireOneAZone(pickMillis.length, "pick times");
    Arrays.stream(baseMillis).forEach(millis -> time(millis, "baseTime"));
    Arrays.stream(pickMillis).forEach(millis -> time(millis, "pickTime"));
    Parameters changed =
        new Parameters(
            new ZoneValues(defaultBaseTimeMillis(), baseMillis),
            new ZoneValues(defaultPickTimeMillis(), pickMillis),
            parameters.pickFaces(),
            line());
    return new Instance(name, changed, rackplan, orders, initialLoads);
  }

  /** The same instance with another number of pick faces for each zone. */
  public Instance withPickFaces(int[] faces) {
    requireOneAZone(faces.length, "numbers of pick faces");
    long[] sizes = new long[faces.length];
    Arrays.setAll(
        sizes, zone -> checkedSize(faces[zone], ofZone("pickFaces", zones().get(zone).id())));
    ZoneValues pickFaces = new ZoneValues(parameters.pickFaces().byDefault(), sizes);
    Parameters changed =
        new Parameters(parameters.baseTimes(), parameters.pickTimes(), pickFaces, line());
    return new Instance(name, changed, rackplan, orders, initialLoads);
  }

  /**
   * The same instance with only the orders at these positions, in this sequence.
   *
   * @throws InvalidInputException if a position is repeated or has no order
   */
  public Instance withOrders(int[] positions) {
    BitSet taken = new BitSet(orders.size());
    List<Order> chosen = new ArrayList<>(positions.length);
    for (int position : positions) {
      if (position < 0 || position >= orders.size() || taken.get(position)) {
        throw new InvalidInputException(
            "the order position %s is repeated or not from 0 to %s; give each at most once"
                .formatted(position, orders.size() - 1));
      }
      taken.set(position);
      chosen.add(orders.get(position));
    }
    return new Instance(name, parameters, rackplan, chosen, initialLoads);
  }

  /**
   * The same instance with other stock. SKUs keep their indices, and orders their lines.
   *
   * @param skusByZone for each zone, the indices of the SKUs that it stocks
   * @throws InvalidInputException if a SKU is left without a face, or a zone has too few faces
   */
  public Instance withRackplan(int[][] skusByZone) {
    requireOneAZone(skusByZone.length, "lists of SKUs");
    return new Instance(name, parameters, rackplan.restocked(skusByZone), orders, initialLoads);
  }

  /** The name of a zone's own value, for messages. */
  static String ofZone(String key, String zoneId) {
    return key + " of zone \"" + zoneId + "\"";
  }

  static int checkedSize(int faces, String what) {
    if (faces < 1) {
      throw new InvalidInputException(what + " is " + faces + "; a zone needs at least 1");
    }
    return faces;
  }

  private static OptionalInt size(long faces) {
    return faces == NO_SIZE ? OptionalInt.empty() : OptionalInt.of((int) faces);
  }

  private void requireOneAZone(int count, String what) {
    if (count != zones().size()) {
      throw new InvalidInputException(
          count + " " + what + " for " + zones().size() + " zones; give one a zone");
    }
  }

  private void requireRoom() {
    for (Zone zone : zones()) {
      int stocked = rackplan.stocked(zone.index());
      int faces = pickFaces(zone.index()).orElse(stocked);
      if (stocked > faces) {
        throw new InvalidInputException(
            "zone \"%s\" stocks %s SKUs but has %s pick faces; move SKUs out or raise pickFaces"
                .formatted(zone, stocked, faces));
      }
    }
  }

  private void requireSafeSums() {
    BigInteger total =
        time(parameters.baseTimes().largest(), "baseTime")
            .multiply(BigInteger.valueOf(lineCount))
            .add(
                time(parameters.pickTimes().largest(), "pickTime")
                    .multiply(BigInteger.valueOf(units)));
    for (Zone zone : zones()) {
      total = total.add(time(initialLoads[zone.index()], ofZone("initialLoad", zone.id())));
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
