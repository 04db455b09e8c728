package org.zoneroute.routing.policy;

import java.util.Arrays;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InvalidInputException;

/**
 * What a policy knows of the line: the work on its way to each zone, and the faces that are empty.
 * Work counts as it was assigned at the decision point, at the instance's times. A live view, which
 * its {@link Dispatcher} changes; not thread-safe.
 */
public final class LineState {
  /** W_i of an idle zone: a weight of 0 would make visits to it free. */
  static final long IDLE_WORKLOAD = 1000;

  private final Instance instance;
  private final int[][] stocking;
  private final int[][] inStock;
  private final long[] initialLoads;
  private final long[] work;
  private final long[] openWork;
  private final long[] openLines;
  private final int[] linesOfBox;
  private final long[] unitsOfBox;

  LineState(Instance instance) {
    this.instance = instance;
    stocking = instance.rackplan().zonesBySku();
    inStock = stocking.clone();
    initialLoads = instance.initialLoads();
    int zones = initialLoads.length;
    work = new long[zones];
    openWork = new long[zones];
    openLines = new long[zones];
    linesOfBox = new int[zones];
    unitsOfBox = new long[zones];
  }

  /** The instance whose zones, rackplan and times the line has. */
  public Instance instance() {
    return instance;
  }

  /**
   * W_i in milliseconds, as {@code aora} and {@code rhorp} see it. It starts at one second plus the
   * zone's initial load, rises when a box is routed (11) and falls when it reaches the exit (12).
   */
  public long workload(int zone) {
    return IDLE_WORKLOAD + initialLoads[zone] + work[zone];
  }

  /**
   * As {@link #workload}, but falling as soon as the zone finishes a box: {@code aora-iu}'s W_i.
   */
  public long openWorkload(int zone) {
    return IDLE_WORKLOAD + initialLoads[zone] + openWork[zone];
  }

  /** The lines behind {@link #openWorkload}. This plus 1 is {@code gousto}'s W_i. */
  public long openLines(int zone) {
    return openLines[zone];
  }

  /** Whether a zone stocks a SKU and that face is not empty. */
  public boolean inStock(int zone, int sku) {
    return Arrays.binarySearch(inStock[sku], zone) >= 0;
  }

  /** The zones that have a SKU in stock, ascending, in a new array. There may be none. */
  public int[] zonesInStock(int sku) {
    return inStock[sku].clone();
  }

  /** By SKU, the zones of the rackplan. Not to be changed. */
  int[][] stockingZones() {
    return stocking;
  }

  /** By SKU, the zones whose face is not empty. Not to be changed. */
  int[][] inStockZones() {
    return inStock;
  }

  /** Marks a face as empty or filled, and says whether that is news. */
  boolean setInStock(int zone, int sku, boolean filled) {
    if (!instance.rackplan().stocks(zone, sku)) {
      throw new InvalidInputException(
          "zone \"%s\" has no face for SKU \"%s\"; name a zone that stocks it"
              .formatted(instance.zones().get(zone), instance.skus().get(sku)));
    }
    if (inStock(zone, sku) == filled) {
      return false;
    }
    inStock[sku] =
        Arrays.stream(stocking[sku]).filter(z -> z == zone ? filled : inStock(z, sku)).toArray();
    return true;
  }

  void clearInitialLoad(int zone) {
    initialLoads[zone] = 0;
  }

  /** Adds the work of a box's missing lines (11). */
  void add(Box box) {
    Stops stops = box.stops();
    for (int line = 0; line < box.lineCount(); line++) {
      int zone = box.zone(line);
      if (zone != Box.NO_ZONE && box.missing(line)) {
        if (linesOfBox[zone]++ == 0) {
          stops.zones[stops.count++] = zone;
        }
        unitsOfBox[zone] += box.quantity(line);
      }
    }
    for (int stop = 0; stop < stops.count; stop++) {
      int zone = stops.zones[stop];
      stops.work[stop] = instance.work(zone, 1, unitsOfBox[zone]);
      stops.openLines[stop] = linesOfBox[zone];
      work[zone] += stops.work[stop];
      openWork[zone] += stops.work[stop];
      openLines[zone] += linesOfBox[zone];
      linesOfBox[zone] = 0;
      unitsOfBox[zone] = 0;
    }
  }

  /** Takes a box off a zone's open work (28). */
  void finish(Box box, int zone) {
    Stops stops = box.stops();
    for (int stop = 0; stop < stops.count; stop++) {
      if (stops.zones[stop] == zone) {
        close(stops, stop);
      }
    }
  }

  /** Takes off all that {@link #add} added (12). */
  void remove(Box box) {
    Stops stops = box.stops();
    for (int stop = 0; stop < stops.count; stop++) {
      close(stops, stop);
      work[stops.zones[stop]] -= stops.work[stop];
    }
    stops.count = 0;
  }

  private void close(Stops stops, int stop) {
    if (stops.openLines[stop] > 0) {
      openWork[stops.zones[stop]] -= stops.work[stop];
      openLines[stops.zones[stop]] -= stops.openLines[stop];
      stops.openLines[stop] = 0;
    }
  }
}
