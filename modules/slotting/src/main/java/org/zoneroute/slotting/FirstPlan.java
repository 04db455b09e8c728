package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Rackplan;

/**
 * Finds a plan within the rules that takes the fewest moves, or names the conflict. Where the
 * instance's rackplan is within the rules, that is the plan.
 *
 * <p>Each SKU without a kept face needs one home among the open faces, at the cost of a move unless
 * it is there already. That is a transportation problem, solved by shortest augmenting paths.
 */
final class FirstPlan {
  private static final int MOST_NAMED = 5;
  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Rules rules;
  private final Rackplan present;
  private final BitSet[] homed;
  private final int[] room;

  private FirstPlan(Rules rules) {
    this.rules = rules;
    present = rules.instance.rackplan();
    homed = new BitSet[rules.zones];
    Arrays.setAll(homed, zone -> new BitSet());
    room = IntStream.range(0, rules.zones).map(rules::openFaces).toArray();
  }

  /**
   * The plan.
   *
   * @throws InvalidInputException if no plan is within the rules
   */
  static Plan of(Rules rules) {
    Plan plan = new FirstPlan(rules).find();
    if (plan.moves() > rules.maxMoves) {
      throw new InvalidInputException(
          "the kept and forbidden faces take at least %s moves, but at most %s are allowed; allow more moves, or drop some of those faces"
              .formatted(plan.moves(), rules.maxMoves));
    }
    return plan;
  }

  private Plan find() {
    int[][] kept = IntStream.range(0, rules.zones).mapToObj(rules::keptSkus).toArray(int[][]::new);
    for (int zone = 0; zone < rules.zones; zone++) {
      if (room[zone] < 0) {
        throw new InvalidInputException(
            "%s SKUs are kept in zone \"%s\", which has %s pick faces; keep fewer there"
                .formatted(kept[zone].length, present.zones().get(zone), rules.faces(zone)));
      }
    }
    Plan plan = new Plan(rules, kept);
    List<Integer> homeless = new ArrayList<>();
    for (int sku = 0; sku < rules.skus; sku++) {
      if (plan.zonesOf(sku).length == 0 && !stays(sku)) {
        homeless.add(sku);
      }
    }
    homeless.forEach(this::makeRoomFor);
    Change change = new Change();
    for (int zone = 0; zone < rules.zones; zone++) {
      for (int sku : homed[zone].stream().toArray()) {
        plan.apply(change.clear().with(sku, NONE, zone));
      }
      for (int sku : present.skusOf(zone)) {
        if (plan.stocked(zone) < rules.faces(zone)
            && !plan.stocks(zone, sku)
            && !rules.isForbidden(zone, sku)) {
          plan.apply(change.clear().with(sku, NONE, zone));
        }
      }
    }
    return plan;
  }

  private boolean stays(int sku) {
    for (int zone : present.zonesOf(sku)) {
      if (room[zone] > 0 && !rules.isForbidden(zone, sku)) {
        homed[zone].set(sku);
        room[zone]--;
        return true;
      }
    }
    return false;
  }

  /** Puts a SKU in a zone, which passes another on, and so on to a zone with room. */
  private void makeRoomFor(int homeless) {
    Paths paths = new Paths();
    paths.offer(homeless, NONE, 0);
    while (!paths.pending.isEmpty()) {
      int zone = paths.pending.remove();
      // The homes so far are the cheapest, so no path through a zone with room beats ending there.
      if (room[zone] == 0) {
        homed[zone].stream()
            .forEach(sku -> paths.offer(sku, zone, paths.moves[zone] - moveCost(zone, sku)));
      }
    }
    int end = NONE;
    for (int zone = 0; zone < rules.zones; zone++) {
      if (room[zone] > 0 && paths.moves[zone] < (end == NONE ? UNREACHED : paths.moves[end])) {
        end = zone;
      }
    }
    if (end == NONE) {
      throw tooFewFaces(homeless, paths);
    }
    room[end]--;
    for (int zone = end; zone != NONE; zone = paths.source[zone]) {
      homed[zone].set(paths.arrival[zone]);
      if (paths.source[zone] != NONE) {
        homed[paths.source[zone]].clear(paths.arrival[zone]);
      }
    }
  }

  private int moveCost(int zone, int sku) {
    return rules.isPresent(zone, sku) ? 0 : 1;
  }

  /** For each zone, the fewest moves that bring one more SKU to it, which SKU, and from where. */
  private final class Paths {
    final int[] moves = IntStream.generate(() -> UNREACHED).limit(rules.zones).toArray();
    final int[] arrival = new int[rules.zones];
    final int[] source = new int[rules.zones];
    final Queue<Integer> pending = new ArrayDeque<>();

    void offer(int sku, int from, int movesSoFar) {
      for (int zone = 0; zone < rules.zones; zone++) {
        int total = movesSoFar + moveCost(zone, sku);
        if (total < moves[zone] && !rules.isForbidden(zone, sku)) {
          moves[zone] = total;
          arrival[zone] = sku;
          source[zone] = from;
          pending.add(zone);
        }
      }
    }
  }

  /** The zones that the paths reach are full of SKUs that may go nowhere else. */
  private InvalidInputException tooFewFaces(int homeless, Paths paths) {
    int[] zones =
        IntStream.range(0, rules.zones).filter(zone -> paths.moves[zone] != UNREACHED).toArray();
    if (zones.length == 0) {
      return new InvalidInputException(
          "SKU \"%s\" is forbidden in every zone, but every SKU needs a face; allow it in one"
              .formatted(present.skus().get(homeless)));
    }
    int[] skus =
        IntStream.concat(
                IntStream.of(homeless), Arrays.stream(zones).flatMap(zone -> homed[zone].stream()))
            .toArray();
    return new InvalidInputException(
        "too few pick faces: the SKUs %s may only be in the zones %s, which have %s faces that are not kept, for %s SKUs; keep or forbid fewer faces, or add some"
            .formatted(
                named(skus, present.skus()),
                named(zones, present.zones()),
                skus.length - 1,
                skus.length));
  }

  private static String named(int[] indices, List<?> things) {
    String first =
        Arrays.stream(indices)
            .limit(MOST_NAMED)
            .mapToObj(index -> "\"" + things.get(index) + "\"")
            .collect(Collectors.joining(", "));
    return indices.length > MOST_NAMED
        ? first + " and " + (indices.length - MOST_NAMED) + " more"
        : first;
  }
}
