package org.zoneroute.slotting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Rackplan;
import org.zoneroute.problem.RackplanLimits;

/** The limits on a rackplan, by the indices of one instance. Immutable. */
final class Rules {
  final Instance instance;
  final int zones;
  final int skus;

  /** The most moves; {@link Integer#MAX_VALUE} if they are not limited. */
  final int maxMoves;

  private final int[] faces;
  private final long allFaces;
  private final BitSet[] present;
  private final BitSet[] kept;
  private final BitSet[] forbidden;

  Rules(Instance instance, RackplanLimits limits) {
    this.instance = instance;
    zones = instance.zones().size();
    skus = instance.skus().size();
    maxMoves = limits.maxMoves().orElse(Integer.MAX_VALUE);
    kept = limits.keptSkus(instance);
    forbidden = limits.forbiddenSkus(instance);
    faces = new int[zones];
    present = new BitSet[zones];
    Rackplan rackplan = instance.rackplan();
    for (int zone = 0; zone < zones; zone++) {
      int allowed = skus - forbidden[zone].cardinality();
      faces[zone] = Math.min(allowed, RackplanLimits.pickFaces(instance, zone));
      present[zone] = new BitSet();
      Arrays.stream(rackplan.skusOf(zone)).forEach(present[zone]::set);
    }
    allFaces = Arrays.stream(faces).asLongStream().sum();
  }

  /** The most SKUs that a zone can stock. */
  int faces(int zone) {
    return faces[zone];
  }

  long allFaces() {
    return allFaces;
  }

  /** The faces of a zone that no kept SKU takes; negative if too many are kept. */
  int openFaces(int zone) {
    return faces[zone] - kept[zone].cardinality();
  }

  /** Whether the most moves are fewer than some rackplan would need. */
  boolean limitsMoves() {
    return maxMoves < allFaces();
  }

  /** The most moves that a plan can make: kept faces that are there already take none. */
  long possibleMoves() {
    long moves = 0;
    for (int zone = 0; zone < zones; zone++) {
      moves += faces[zone] - kept[zone].stream().filter(present[zone]::get).count();
    }
    return Math.min(maxMoves, moves);
  }

  /** Whether the instance's own rackplan is within the rules. */
  boolean allowsPresentPlan() {
    return IntStream.range(0, zones)
        .allMatch(
            zone ->
                present[zone].cardinality() <= faces[zone]
                    && !present[zone].intersects(forbidden[zone])
                    && kept[zone].stream().allMatch(present[zone]::get));
  }

  /** Whether the instance's own rackplan has this face, so that it costs no move. */
  boolean isPresent(int zone, int sku) {
    return present[zone].get(sku);
  }

  boolean isKept(int zone, int sku) {
    return kept[zone].get(sku);
  }

  boolean isForbidden(int zone, int sku) {
    return forbidden[zone].get(sku);
  }

  int[] keptSkus(int zone) {
    return kept[zone].stream().toArray();
  }
}
