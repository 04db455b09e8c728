package org.zoneroute.kernels;

import java.util.Arrays;

/**
 * A box of any size as a facility location problem. Zones are numbered by rank. Costs are
 * multiplied by {@link #scale}, so that whole multipliers are fine enough for a strong bound.
 */
final class WideBox {
  /** For each line, its zones, cheapest first. */
  final int[][] zones;

  /** For each line, the cost of picking it in each of its zones. */
  final long[][] costs;

  /** For each zone, the lines that it can pick. */
  final int[][] linesOf;

  final long[] visit;
  final long scale;
  private final ZoneRanking ranking;

  WideBox(ZoneRanking ranking, int lines, int[][] zonesOfLine, int[] quantities) {
    this.ranking = ranking;
    long units = Arrays.stream(quantities, 0, lines).asLongStream().sum();
    scale = (long) Math.max(1, 0x1p40 / (1 + ranking.dearestRoute(lines, units)));
    int[] zoneAt = ranking.zones();
    visit = new long[ranking.size()];
    Arrays.setAll(visit, rank -> scale * ranking.visit(zoneAt[rank]));
    zones = new int[lines][];
    costs = new long[lines][];
    int[] lineCount = new int[visit.length];
    for (int line = 0; line < lines; line++) {
      zones[line] = new int[zonesOfLine[line].length];
      costs[line] = new long[zones[line].length];
      for (int k = 0; k < zones[line].length; k++) {
        zones[line][k] = ranking.rank(zonesOfLine[line][k]);
      }
      Arrays.sort(zones[line]);
      for (int k = 0; k < zones[line].length; k++) {
        costs[line][k] = scale * (quantities[line] * ranking.unit(zoneAt[zones[line][k]]));
        lineCount[zones[line][k]]++;
      }
    }
    linesOf = new int[visit.length][];
    Arrays.setAll(linesOf, zone -> new int[lineCount[zone]]);
    for (int line = 0; line < lines; line++) {
      for (int zone : zones[line]) {
        linesOf[zone][--lineCount[zone]] = line;
      }
    }
  }

  /** The warehouse's index of the zone with this rank. */
  int zoneAt(int rank) {
    return ranking.zones()[rank];
  }

  /** The place, among a line's zones and from {@code start} on, of the first open one, or -1. */
  int firstOpen(int line, int start, boolean[] open) {
    for (int k = start; k < zones[line].length; k++) {
      if (open[zones[line][k]]) {
        return k;
      }
    }
    return -1;
  }
}
