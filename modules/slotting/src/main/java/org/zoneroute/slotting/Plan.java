package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.zoneroute.problem.Rackplan;

/** A rackplan that is being changed. Many threads may read it while none changes it. */
final class Plan {
  final Rules rules;

  /** Each SKU's zones. A change replaces the inner array, so a reader may keep one. */
  private final int[][] zonesOf;

  private final int[][] stock;
  private final int[] stocked;
  private final BitSet[] holds;
  private int moves;
  private int loan;

  Plan(Rules rules, int[][] skusByZone) {
    this.rules = rules;
    zonesOf = new int[rules.skus][];
    stock = new int[rules.zones][1];
    stocked = new int[rules.zones];
    holds = new BitSet[rules.zones];
    become(skusByZone);
  }

  Plan(Rules rules, Rackplan rackplan) {
    this(rules, IntStream.range(0, rules.zones).mapToObj(rackplan::skusOf).toArray(int[][]::new));
  }

  /** Replaces all stock. */
  void become(int[][] skusByZone) {
    moves = 0;
    Arrays.fill(zonesOf, new int[0]);
    Change filling = new Change();
    for (int zone = 0; zone < rules.zones; zone++) {
      stocked[zone] = 0;
      holds[zone] = new BitSet();
      for (int sku : skusByZone[zone]) {
        apply(filling.clear().with(sku, NONE, zone));
      }
    }
  }

  /** The zones that stock a SKU, in no order. The array must not be changed. */
  int[] zonesOf(int sku) {
    return zonesOf[sku];
  }

  boolean stocks(int zone, int sku) {
    return holds[zone].get(sku);
  }

  /** The number of SKUs in a zone. */
  int stocked(int zone) {
    return stocked[zone];
  }

  /** The SKU on a face of a zone; {@link Change#NONE} past the last that is stocked. */
  int skuAt(int zone, int face) {
    return face < stocked[zone] ? stock[zone][face] : NONE;
  }

  /** The faces that the instance's own rackplan lacks. */
  int moves() {
    return moves;
  }

  boolean isWithinMoves() {
    return moves <= rules.maxMoves;
  }

  /** Whether a change would take a plan that is within its limit on moves beyond it. */
  boolean startsLoan(Change change) {
    return isWithinMoves() && moves + addedMoves(change) > rules.maxMoves;
  }

  /** Makes {@link #allows} tolerate so many moves beyond the limit. */
  void lendMoves(int extra) {
    loan = extra;
  }

  /** By how much a change would raise {@link #moves}; negative if it undoes some. */
  int addedMoves(Change change) {
    int added = 0;
    for (int part = 0; part < change.parts; part++) {
      added += cost(change.to[part], change.sku[part]) - cost(change.from[part], change.sku[part]);
    }
    return added;
  }

  /** Whether a change can be made and leaves a plan within the rules. */
  boolean allows(Change change) {
    for (int part = 0; part < change.parts; part++) {
      if (!allowsLeaving(change, part) || !allowsEntering(change, part)) {
        return false;
      }
    }
    return change.parts > 0
        && (!rules.limitsMoves() || moves + addedMoves(change) - loan <= rules.maxMoves);
  }

  private boolean allowsLeaving(Change change, int part) {
    int sku = change.sku[part];
    int zone = change.from[part];
    for (int earlier = 0; earlier < part; earlier++) {
      if (change.sku[earlier] == sku) {
        return false;
      }
    }
    return zone == NONE
        || ((change.to[part] != NONE || zonesOf[sku].length > 1)
            && stocks(zone, sku)
            && !rules.isKept(zone, sku));
  }

  private boolean allowsEntering(Change change, int part) {
    int zone = change.to[part];
    if (zone == NONE) {
      return true;
    }
    int size = stocked[zone];
    for (int other = 0; other < change.parts; other++) {
      size += (change.to[other] == zone ? 1 : 0) - (change.from[other] == zone ? 1 : 0);
    }
    int sku = change.sku[part];
    return size <= rules.faces(zone) && !stocks(zone, sku) && !rules.isForbidden(zone, sku);
  }

  void apply(Change change) {
    moves += addedMoves(change);
    for (int part = 0; part < change.parts; part++) {
      int sku = change.sku[part];
      zonesOf[sku] = change.zonesAfter(part, zonesOf[sku]);
      if (change.from[part] != NONE) {
        remove(change.from[part], sku);
      }
      if (change.to[part] != NONE) {
        add(change.to[part], sku);
      }
    }
  }

  /** Each zone's SKUs, ascending, in new arrays. */
  int[][] skusByZone() {
    return Arrays.stream(holds).map(zone -> zone.stream().toArray()).toArray(int[][]::new);
  }

  private int cost(int zone, int sku) {
    return zone == NONE || rules.isPresent(zone, sku) ? 0 : 1;
  }

  private void add(int zone, int sku) {
    if (stocked[zone] == stock[zone].length) {
      stock[zone] = Arrays.copyOf(stock[zone], 2 * stocked[zone]);
    }
    stock[zone][stocked[zone]++] = sku;
    holds[zone].set(sku);
  }

  private void remove(int zone, int sku) {
    int face = 0;
    while (stock[zone][face] != sku) {
      face++;
    }
    stock[zone][face] = stock[zone][--stocked[zone]];
    holds[zone].clear(sku);
  }
}
