package org.zoneroute.kernels;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The zones and their costs, cheapest unit first. Among any open zones, a line is then best picked
 * in the one of lowest rank.
 */
final class ZoneRanking {
  private final long[] visit;
  private final long[] unit;
  private final int[] preference;
  private final int[] zones;
  private final int[] rank;
  private long dearestVisit;

  ZoneRanking(int size) {
    if (size < 1) {
      throw new IllegalArgumentException(size + " zones; a search needs at least one");
    }
    visit = new long[size];
    unit = new long[size];
    preference = new int[size];
    zones = new int[size];
    rank = new int[size];
    Arrays.setAll(zones, zone -> zone);
  }

  void set(long[] visitCosts, long[] unitCosts, int @Nullable [] zonePreference) {
    if (visitCosts.length != size() || unitCosts.length != size()) {
      throw new IllegalArgumentException("give a visit and a unit cost for " + size() + " zones");
    }
    dearestVisit = 0;
    for (int zone = 0; zone < size(); zone++) {
      if (visitCosts[zone] < 0 || unitCosts[zone] < 0) {
        throw new IllegalArgumentException("zone " + zone + " has a negative cost; use 0 or more");
      }
      visit[zone] = visitCosts[zone];
      unit[zone] = unitCosts[zone];
      preference[zone] = zonePreference == null ? zone : zonePreference[zone];
      dearestVisit = Math.max(dearestVisit, visit[zone]);
    }
    // Costs change little from box to box, which suits an insertion sort.
    for (int next = 1; next < size(); next++) {
      int zone = zones[next];
      int at = next;
      for (; at > 0 && before(zone, zones[at - 1]); at--) {
        zones[at] = zones[at - 1];
      }
      zones[at] = zone;
    }
    for (int at = 0; at < size(); at++) {
      rank[zones[at]] = at;
    }
  }

  private boolean before(int a, int b) {
    if (unit[a] != unit[b]) {
      return unit[a] < unit[b];
    }
    if (visit[a] != visit[b]) {
      return visit[a] < visit[b];
    }
    return preference[a] != preference[b] ? preference[a] < preference[b] : a < b;
  }

  int size() {
    return zones.length;
  }

  /** The zones by rank. The array is shared. */
  int[] zones() {
    return zones;
  }

  int rank(int zone) {
    return rank[zone];
  }

  long visit(int zone) {
    return visit[zone];
  }

  long unit(int zone) {
    return unit[zone];
  }

  /** The ranks of some zones as a bit set, where there are at most 64 zones in all. */
  long mask(int[] someZones) {
    long mask = 0;
    for (int zone : someZones) {
      mask |= 1L << rank[zone];
    }
    return mask;
  }

  /** A cost that no route of so many lines and units exceeds. */
  double dearestRoute(int lines, long units) {
    return (double) dearestVisit * lines + (double) unit[zones[size() - 1]] * (double) units;
  }
}
