package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * What it would cost to add, drop or shift one face of a SKU, guessed from a sample of its orders.
 * A line is taken to need a visit of its own unless it is stocked on the way of the order's other
 * lines. Forecasts only choose which changes get a {@link Trial}. Immutable.
 */
final class Forecast {
  /** The most orders read. One sample serves all zones, so it pays to make it large. */
  static final int SAMPLE = 1000;

  private final int[] faces;
  private final int zones;

  /** By zone: the cost saved by a new face there, and the load that it would draw. */
  private final float[] saved;

  private final float[] drawn;

  /** By face: the cost of losing it, and the load that it carries. */
  private final float[] lost;

  private final float[] carried;

  /** By face and zone: the cost of losing the face once the zone has a new one. */
  private final float[] lostBeside;

  Forecast(int sku, Routes routes, Router router, SplittableRandom random) {
    faces = routes.plan.zonesOf(sku);
    zones = routes.tariffs.zones;
    saved = new float[zones];
    drawn = new float[zones];
    lost = new float[faces.length];
    carried = new float[faces.length];
    lostBeside = new float[faces.length * zones];
    int holders = routes.holders[sku];
    int size = Math.min(holders, SAMPLE);
    int offset = holders == 0 ? 0 : random.nextInt(holders);
    boolean[] onTheWay = new boolean[zones];
    float[] work = new float[zones];
    float[] cost = new float[zones];
    Orders orders = routes.orders;
    double weight = routes.weight() * holders / size;
    for (int next = 0; next < size; next++) {
      int order = orders.holders[sku][(offset + next) % holders];
      int line = orders.lineOf(order, sku);
      Arrays.fill(onTheWay, false);
      router.markOnTheWay(order, line, onTheWay);
      for (int zone = 0; zone < zones; zone++) {
        double visit = onTheWay[zone] ? 0 : orders.baseTime[zone];
        work[zone] = (float) (weight * (visit + orders.quantity[line] * orders.pickTime[zone]));
        cost[zone] = (float) (work[zone] * routes.tariffs.prices[zone]);
      }
      carried[faceIn(routes.zoneOf[line])] += work[routes.zoneOf[line]];
      count(work, cost);
    }
  }

  /** Counts a line that would take this work and have this cost in each zone. */
  private void count(float[] work, float[] cost) {
    int chosen = 0;
    float least = Float.POSITIVE_INFINITY;
    float second = Float.POSITIVE_INFINITY;
    for (int face = 0; face < faces.length; face++) {
      float here = cost[faces[face]];
      second = Math.min(second, Math.max(least, here));
      if (here < least) {
        least = here;
        chosen = face;
      }
    }
    lost[chosen] += second - least;
    for (int zone = 0; zone < zones; zone++) {
      float here = cost[zone];
      if (here < least) {
        saved[zone] += least - here;
        drawn[zone] += work[zone];
      } else {
        lostBeside[chosen * zones + zone] += (here < second ? here : second) - least;
      }
    }
  }

  /** Whether the SKU still has the faces that it had. */
  boolean fits(Plan plan, int sku) {
    return plan.zonesOf(sku).length == faces.length
        && Arrays.stream(faces).allMatch(zone -> plan.stocks(zone, sku));
  }

  /** The added cost if the SKU leaves one zone and enters another; either may be none. */
  double cost(int from, int to) {
    if (to == NONE) {
      return lost[faceIn(from)];
    }
    return (from == NONE ? 0 : lostBeside[faceIn(from) * zones + to]) - saved[to];
  }

  /** The load that would move. */
  double load(int from, int to) {
    return from == NONE ? drawn[to] : carried[faceIn(from)];
  }

  private int faceIn(int zone) {
    int face = 0;
    while (faces[face] != zone) {
      face++;
    }
    return face;
  }
}
