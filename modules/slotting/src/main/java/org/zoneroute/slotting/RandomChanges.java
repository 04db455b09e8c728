package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.problem.Rackplan;

/** Draws changes to a plan at random. Many of them break a rule: ask {@link Plan#allows}. */
final class RandomChanges {
  /** The kinds of change. Each starts from one face, called the anchor. */
  enum Kind {
    /** The anchor gets another SKU, which gains a face. */
    REPLACE,
    /** The anchor and a face of another zone trade SKUs. */
    SWAP,
    /** The anchor's SKU takes a spare face in another zone, and a third SKU gains the anchor. */
    CHAIN,
    /** The anchor's SKU goes to another zone with those that an order picks beside it. */
    GROUP
  }

  /** Where moves are limited, one draw in so many aims to put a SKU back where it was. */
  private static final int UNDO_ODDS = 3;

  /** One draw in so many brings a SKU to one that some order holds with it. */
  private static final int COMPANY_ODDS = 3;

  private final Plan plan;
  private final Rules rules;
  private final Orders orders;
  private final int[][] presentSkus;
  private final int[][] presentZones;
  private final boolean undoing;

  RandomChanges(Plan plan, Orders orders) {
    this.plan = plan;
    this.orders = orders;
    rules = plan.rules;
    undoing = rules.limitsMoves();
    Rackplan present = rules.instance.rackplan();
    presentZones = present.zonesBySku();
    presentSkus = new int[rules.zones][];
    Arrays.setAll(presentSkus, present::skusOf);
  }

  int zone(SplittableRandom random) {
    return random.nextInt(rules.zones);
  }

  /** The SKU on a random face of a zone; none if the face is empty. */
  int skuIn(int zone, SplittableRandom random) {
    int stocked = plan.stocked(zone);
    int face = random.nextInt(Math.max(1, Math.min(rules.faces(zone), 2 * stocked)));
    if (undoing && random.nextInt(UNDO_ODDS) == 0) {
      for (int next = 0; next < stocked; next++) {
        int sku = plan.skuAt(zone, (face + next) % stocked);
        if (!rules.isPresent(zone, sku)) {
          return sku;
        }
      }
    }
    return plan.skuAt(zone, face);
  }

  /** Fills in a change of some kind, anchored at a SKU in a zone. */
  void draw(Change change, Kind kind, int zone, int sku, SplittableRandom random) {
    change.clear();
    if (kind == Kind.REPLACE) {
      change.with(sku, zone, NONE).with(newcomer(zone, random), NONE, zone);
      return;
    }
    int other = destination(sku, random);
    change.with(sku, zone, other);
    if (kind == Kind.SWAP) {
      change.with(skuIn(other, random), other, zone);
    } else if (kind == Kind.CHAIN) {
      change.with(skuIn(other, random), other, NONE).with(newcomer(zone, random), NONE, zone);
    } else {
      int partner = random.nextBoolean() ? skuIn(other, random) : rareSkuIn(other, random);
      change.with(partner, other, zone);
      addCompanions(change, sku, zone, other, partner, random);
    }
  }

  /** A zone for a SKU: where it was, where a SKU that is ordered with it is, or any. */
  private int destination(int sku, SplittableRandom random) {
    if (undoing && sku != NONE && random.nextInt(UNDO_ODDS) == 0) {
      return any(presentZones[sku], random);
    }
    return sku != NONE && random.nextInt(COMPANY_ODDS) == 0
        ? any(plan.zonesOf(orderedWith(sku, random)), random)
        : zone(random);
  }

  /** The SKU on a random line of an order that holds a SKU; itself if there is no such order. */
  private int orderedWith(int sku, SplittableRandom random) {
    if (orders.holders[sku].length == 0) {
      return sku;
    }
    int order = any(orders.holders[sku], random);
    return orders.sku[orders.start[order] + random.nextInt(orders.lines(order))];
  }

  /** Adds further swaps, of SKUs that share an order and a zone with the first two. */
  private void addCompanions(
      Change change, int sku, int zone, int other, int partner, SplittableRandom random) {
    if (sku == NONE || orders.holders[sku].length == 0) {
      return;
    }
    int order = any(orders.holders[sku], random);
    for (int line = orders.start[order]; line < orders.start[order + 1]; line++) {
      int companion = orders.sku[line];
      if (change.parts + 2 <= Change.MOST_PARTS && canCross(companion, zone, other, change)) {
        change.with(companion, zone, other);
        change.with(counterpart(partner, other, zone, change, random), other, zone);
      }
    }
  }

  /** A SKU to make room: one that shares an order with the partner, or else any. */
  private int counterpart(int partner, int from, int to, Change change, SplittableRandom random) {
    if (partner != NONE && orders.holders[partner].length > 0) {
      int order = any(orders.holders[partner], random);
      for (int line = orders.start[order]; line < orders.start[order + 1]; line++) {
        if (canCross(orders.sku[line], from, to, change)) {
          return orders.sku[line];
        }
      }
    }
    return rareSkuIn(from, random);
  }

  /** The rarer of two SKUs in a zone, which is the cheaper to send elsewhere. */
  private int rareSkuIn(int zone, SplittableRandom random) {
    int a = skuIn(zone, random);
    int b = skuIn(zone, random);
    return a == NONE || (b != NONE && orders.holders[a].length < orders.holders[b].length) ? a : b;
  }

  private boolean canCross(int sku, int from, int to, Change change) {
    return plan.stocks(from, sku) && !plan.stocks(to, sku) && !change.holds(sku);
  }

  /** A SKU for a new face: mostly by its share of the lines, since rare ones seldom earn two. */
  private int newcomer(int zone, SplittableRandom random) {
    if (undoing && presentSkus[zone].length > 0 && random.nextInt(UNDO_ODDS) == 0) {
      return any(presentSkus[zone], random);
    }
    if (plan.stocked(zone) > 0 && random.nextInt(COMPANY_ODDS) == 0) {
      return orderedWith(plan.skuAt(zone, random.nextInt(plan.stocked(zone))), random);
    }
    return random.nextBoolean() ? any(orders.sku, random) : random.nextInt(rules.skus);
  }

  private static int any(int[] values, SplittableRandom random) {
    return values[random.nextInt(values.length)];
  }
}
