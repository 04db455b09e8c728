package org.zoneroute.routing.policy;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/** An order on its way round the line: what it still lacks, and where. Not thread-safe. */
public final class Box {
  /** The zone of a line that has none yet. */
  public static final int NO_ZONE = -1;

  /** The position of an order that is not in the instance. */
  public static final int NO_POSITION = -1;

  private final LineState state;
  private final String id;
  private final int position;
  private final long number;
  private final int[] skus;
  private final int[] quantities;
  private final int[] zones;
  private final boolean[] picked;
  private final Stops stops;
  private int missing;
  private long lap = 1;
  private boolean gone;

  Box(LineState state, String id, int position, long number, int[] skus, int[] quantities) {
    this.state = state;
    this.id = id;
    this.position = position;
    this.number = number;
    this.skus = skus;
    this.quantities = quantities;
    missing = skus.length;
    zones = new int[missing];
    Arrays.fill(zones, NO_ZONE);
    picked = new boolean[missing];
    stops = new Stops(Math.min(missing, state.instance().zones().size()));
  }

  /** The order's id. */
  public String id() {
    return id;
  }

  /** The order's position in {@link Instance#orders()}, or {@link #NO_POSITION}. */
  public int position() {
    return position;
  }

  /** How many boxes were launched before this one. */
  public long number() {
    return number;
  }

  /** The lap that the box is on, from 1. */
  public long lap() {
    return lap;
  }

  /** The number of lines, picked or not. */
  public int lineCount() {
    return skus.length;
  }

  /** The index of a line's SKU. */
  public int sku(int line) {
    return skus[line];
  }

  /** The units on a line. */
  public int quantity(int line) {
    return quantities[line];
  }

  /** Whether a line is still to be picked. */
  public boolean missing(int line) {
    return !picked[line];
  }

  /** Whether every line is picked. */
  public boolean complete() {
    return missing == 0;
  }

  /** The zone that picked a line or is to pick it, or {@link #NO_ZONE}. */
  public int zone(int line) {
    return zones[line];
  }

  /** Whether a line is missing and this zone is to pick it. */
  public boolean awaits(int line, int zone) {
    return zones[line] == zone && !picked[line];
  }

  /** The zones that are to pick missing lines, in conveyor order, in a new array. */
  public int[] route() {
    return IntStream.range(0, skus.length)
        .filter(line -> missing(line) && zones[line] != NO_ZONE)
        .map(this::zone)
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * Gives a missing line to a zone, or with {@link #NO_ZONE} to none.
   *
   * @throws InvalidInputException if the line is picked already, or the zone does not stock it
   */
  public void assign(int line, int zone) {
    if (picked[line]) {
      throw new InvalidInputException(
          describe(line) + " is picked already; assign only the lines that are missing");
    }
    Instance instance = state.instance();
    if (zone != NO_ZONE && !instance.rackplan().stocks(zone, skus[line])) {
      Objects.checkIndex(zone, instance.zones().size());
      throw new InvalidInputException(
          "%s is assigned to zone \"%s\", which does not stock it; choose a zone that does"
              .formatted(describe(line), instance.zones().get(zone)));
    }
    zones[line] = zone;
  }

  @Override
  public String toString() {
    return id;
  }

  String describe(int line) {
    return "SKU \"" + state.instance().skus().get(skus[line]) + "\" of order \"" + id + "\"";
  }

  Stops stops() {
    return stops;
  }

  boolean ridesOn(LineState line) {
    return state == line && !gone;
  }

  void pick(int line) {
    picked[line] = true;
    missing--;
  }

  void goRound() {
    lap++;
  }

  void leave() {
    gone = true;
  }
}
