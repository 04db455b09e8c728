package org.zoneroute.kernels;

import java.util.Arrays;

/** Finds, in a warehouse of more than 64 zones, the few that matter to one box. */
final class ZoneShortlist {
  private final ZoneRanking ranking;
  private final long[] linesOfRank;
  private final int[] placeOfRank;
  private final int[] zones = new int[NarrowSearch.ZONES];
  private final long[] linesOfPlace = new long[NarrowSearch.ZONES];

  ZoneShortlist(ZoneRanking ranking) {
    this.ranking = ranking;
    linesOfRank = new long[ranking.size()];
    placeOfRank = new int[ranking.size()];
  }

  /** Hands the box to the search, unless more than 64 zones matter. */
  boolean load(int lines, int[][] zonesOfLine, int[] quantities, NarrowSearch search) {
    Arrays.fill(linesOfRank, 0);
    for (int line = 0; line < lines; line++) {
      for (int zone : zonesOfLine[line]) {
        linesOfRank[ranking.rank(zone)] |= 1L << (line % Long.SIZE);
      }
    }
    int size = 0;
    for (int rank = 0; rank < linesOfRank.length; rank++) {
      int zone = ranking.zones()[rank];
      long stocked = linesOfRank[rank];
      placeOfRank[rank] = -1;
      if (stocked != 0 && (lines > Long.SIZE || !dominated(zone, stocked, size))) {
        if (size == zones.length) {
          return false;
        }
        placeOfRank[rank] = size;
        linesOfPlace[size] = stocked;
        zones[size++] = zone;
      }
    }
    search.setZones(ranking, zones, size);
    for (int line = 0; line < lines; line++) {
      long mask = 0;
      for (int zone : zonesOfLine[line]) {
        int place = placeOfRank[ranking.rank(zone)];
        mask |= place < 0 ? 0 : 1L << place;
      }
      search.setLine(line, mask, quantities[line]);
    }
    return true;
  }

  /** The zones on the list, by rank. The array is shared. */
  int[] zones() {
    return zones;
  }

  /** Whether a listed zone can pick the same lines and is dearer in neither cost. */
  private boolean dominated(int zone, long stocked, int listed) {
    for (int place = 0; place < listed; place++) {
      if ((stocked & ~linesOfPlace[place]) == 0
          && ranking.visit(zones[place]) <= ranking.visit(zone)) {
        return true;
      }
    }
    return false;
  }
}
