package org.zoneroute.pricing.internal.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/** What the answers so far leave open: the zones of each line, and the corners of each zone. */
final class Node {
  private static final int[] NONE = {};

  final Staircase[] stairs;

  private final int[][][] zonesOfLine;
  private final int[][] promisedVisits;
  private final int[] firstCorner;
  private final int[] lastCorner;
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** The root for a makespan. A line may go wherever it fits. */
  Node(Boxes boxes, long makespan) {
    stairs = Staircase.of(boxes, makespan);
    firstCorner = new int[boxes.zones];
    lastCorner = Arrays.stream(stairs).mapToInt(zone -> zone.corners() - 1).toArray();
    promisedVisits = new int[boxes.orders.length][];
    Arrays.fill(promisedVisits, NONE);
    zonesOfLine = new int[boxes.orders.length][][];
    for (int position = 0; position < zonesOfLine.length; position++) {
      Order order = boxes.orders[position];
      zonesOfLine[position] = new int[order.lineCount()][];
      for (int line = 0; line < order.lineCount(); line++) {
        int[] zones = boxes.zonesBySku[order.sku(line)];
        for (int zone : boxes.zonesBySku[order.sku(line)]) {
          if (order.quantity(line) > stairs[zone].units(0)) {
            zones = without(zones, zone);
          }
        }
        zonesOfLine[position][line] = zones;
      }
    }
  }

  /** The zones left to each line of an order. The arrays must not be changed. */
  int[][] zonesOfLine(int order) {
    return zonesOfLine[order];
  }

  /** The zones that an order is known to visit. It is charged for these whatever its route. */
  int[] promisedVisits(int order) {
    return promisedVisits[order];
  }

  /** Whether some line of an order has no zone left. */
  boolean isStuck(int order) {
    return Arrays.stream(zonesOfLine[order]).anyMatch(zones -> zones.length == 0);
  }

  int firstCorner(int zone) {
    return firstCorner[zone];
  }

  int lastCorner(int zone) {
    return lastCorner[zone];
  }

  /** Goes down to the child with this answer. */
  void answer(Question question, boolean yes) {
    if (question instanceof Question.Corner corner) {
      int[] ends = yes ? lastCorner : firstCorner;
      int before = ends[corner.zone()];
      undo.push(() -> ends[corner.zone()] = before);
      ends[corner.zone()] = yes ? corner.corner() : corner.corner() + 1;
    } else if (question instanceof Question.Visit visit) {
      int[][] lines = remember(visit.order());
      if (yes) {
        int[] before = promisedVisits[visit.order()];
        promisedVisits[visit.order()] = Arrays.copyOf(before, before.length + 1);
        promisedVisits[visit.order()][before.length] = visit.zone();
      } else {
        Arrays.setAll(lines, line -> without(lines[line], visit.zone()));
      }
    } else if (question instanceof Question.Pick pick) {
      int[][] lines = remember(pick.order());
      lines[pick.line()] = yes ? new int[] {pick.zone()} : without(lines[pick.line()], pick.zone());
    }
  }

  /** Goes up to the parent. */
  void takeBack() {
    undo.pop().run();
  }

  /**
   * Notes how to restore an order, and returns its lines' zones in an array that may be changed.
   */
  private int[][] remember(int order) {
    int[][] lines = zonesOfLine[order];
    int[] visits = promisedVisits[order];
    undo.push(
        () -> {
          zonesOfLine[order] = lines;
          promisedVisits[order] = visits;
        });
    zonesOfLine[order] = lines.clone();
    return zonesOfLine[order];
  }

  static boolean contains(int[] zones, int zone) {
    for (int other : zones) {
      if (other == zone) {
        return true;
      }
    }
    return false;
  }

  private static int[] without(int[] zones, int zone) {
    return contains(zones, zone) ? Arrays.stream(zones).filter(z -> z != zone).toArray() : zones;
  }
}
