package org.zoneroute.routing;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Order;

/**
 * Looks for a routing of a small instance within a target, by moving and swapping single lines at a
 * steady temperature. With a few boxes a zone, routing is bin packing, and what counts is that each
 * zone's visits leave room for a whole number of units.
 *
 * <p>So a zone's strain is measured in units: those that do not fit, rounded up, plus the part of a
 * unit that its visits leave unusable. With units of 5 s, a zone 1 s above the target has a strain
 * of 1.8, and one 5 s above only 1, since one line less makes it full to the second.
 */
final class LineAnnealing {
  private static final int NO_LINE = -1;

  /** The effort of one move, in the unit of the exact search's. */
  private static final int MOVE_EFFORT = 25;

  private final Boxes boxes;
  private final Tuning.Prove tuning;
  private final SplittableRandom random;

  /** Lines are numbered through all orders; each order's first, and at the end their count. */
  private final int[] firstLine;

  private final int[] orderOf;
  private final int[] unitsOf;
  private final int[][] choices;
  private final boolean[][] stocked;
  private final int[] zoneOf;
  private final int[][] linesOfOrderIn;
  private final int[][] linesIn;
  private final int[] lineCountIn;
  private final int[] placeOf;
  private final long[] loads;
  private final double[] unitsPerMilli;

  /** Worsenings that the temperature accepts, at evenly spaced odds, to save a logarithm a move. */
  private final double[] tolerances = new double[4096];

  private long target;
  private int zonesOver;

  LineAnnealing(Assignment start, Tuning.Prove tuning, SplittableRandom random) {
    this.tuning = tuning;
    this.random = random;
    boxes = start.boxes;
    int lines = boxes.instance.lineCount();
    firstLine = new int[start.size() + 1];
    orderOf = new int[lines];
    unitsOf = new int[lines];
    choices = new int[lines][];
    stocked = new boolean[lines][boxes.zones];
    zoneOf = new int[lines];
    linesOfOrderIn = new int[start.size()][boxes.zones];
    linesIn = new int[boxes.zones][lines];
    lineCountIn = new int[boxes.zones];
    placeOf = new int[lines];
    loads = start.loads.clone();
    for (int position = 0, line = 0; position < start.size(); position++) {
      Order order = boxes.orders[position];
      for (int k = 0; k < order.lineCount(); k++, line++) {
        orderOf[line] = position;
        unitsOf[line] = order.quantity(k);
        choices[line] = boxes.zonesBySku[order.sku(k)];
        for (int zone : choices[line]) {
          stocked[line][zone] = true;
        }
        put(line, start.route(position)[k]);
      }
      firstLine[position + 1] = line;
    }
    unitsPerMilli = new double[boxes.zones];
    Arrays.setAll(
        unitsPerMilli,
        z -> 1.0 / Math.max(1, boxes.unitTime[z] > 0 ? boxes.unitTime[z] : boxes.visitTime[z]));
    Arrays.setAll(
        tolerances, k -> -tuning.temperature() * StrictMath.log((k + 0.5) / tolerances.length));
  }

  /** Walks on for so much effort, or until no zone is above the target. */
  Optional<Assignment> reach(long targetMillis, long effort) {
    target = targetMillis;
    zonesOver = (int) Arrays.stream(loads).filter(load -> load > target).count();
    double visitStrain = random.nextDouble(tuning.leastVisitStrain(), tuning.mostVisitStrain());
    for (long move = effort / MOVE_EFFORT; move > 0 && zonesOver > 0 && zoneOf.length > 0; move--) {
      // One draw serves all choices of a move, 12 or 16 bits each, as it would cost more than the
      // move.
      long bits = random.nextLong();
      int line = (int) (((bits & 0xffff) * zoneOf.length) >> 16);
      int order = orderOf[line];
      int lines = firstLine[order + 1] - firstLine[order];
      // Mostly a zone that the box visits anyway; and mostly in exchange for another line.
      int to =
          (bits >>> 16 & 3) == 0
              ? choices[line][scaled(bits >>> 20, choices[line].length)]
              : zoneOf[firstLine[order] + scaled(bits >>> 20, lines)];
      if (to != zoneOf[line] && stocked[line][to]) {
        boolean swap = (bits >>> 18 & 3) != 0 && lineCountIn[to] > 0;
        int other = swap ? linesIn[to][scaled(bits >>> 32, lineCountIn[to])] : NO_LINE;
        other = swap && stocked[other][zoneOf[line]] ? other : NO_LINE;
        tryMove(line, to, other, visitStrain, tolerances[scaled(bits >>> 44, tolerances.length)]);
      }
    }
    return zonesOver > 0 ? Optional.empty() : Optional.of(routing());
  }

  /** The lowest 12 bits, as a number below a count. */
  private static int scaled(long bits, int count) {
    return (int) (((bits & 0xfff) * count) >> 12);
  }

  /** Moves a line to a zone, and another one back, unless the strain would rise too much. */
  private void tryMove(int line, int to, int other, double visitStrain, double tolerance) {
    int from = zoneOf[line];
    long units = unitsOf[line] - (other == NO_LINE ? 0L : unitsOf[other]);
    int visitsFrom = 0;
    int visitsTo = 0;
    if (other == NO_LINE || orderOf[other] != orderOf[line]) {
      visitsFrom -= linesOfOrderIn[orderOf[line]][from] == 1 ? 1 : 0;
      visitsTo += linesOfOrderIn[orderOf[line]][to] == 0 ? 1 : 0;
      if (other != NO_LINE) {
        visitsTo -= linesOfOrderIn[orderOf[other]][to] == 1 ? 1 : 0;
        visitsFrom += linesOfOrderIn[orderOf[other]][from] == 0 ? 1 : 0;
      }
    }
    long loadFrom = loads[from] + visitsFrom * boxes.visitTime[from] - units * boxes.unitTime[from];
    long loadTo = loads[to] + visitsTo * boxes.visitTime[to] + units * boxes.unitTime[to];
    double rise =
        strain(from, loadFrom)
            + strain(to, loadTo)
            - strain(from, loads[from])
            - strain(to, loads[to])
            + visitStrain * (visitsFrom + visitsTo);
    if (rise <= tolerance) {
      setLoad(from, loadFrom);
      setLoad(to, loadTo);
      move(line, to);
      if (other != NO_LINE) {
        move(other, from);
      }
    }
  }

  private double strain(int zone, long load) {
    double excess = (double) (load - target) * unitsPerMilli[zone];
    double whole = Math.ceil(excess - 1e-9);
    return (whole > 0 ? whole : 0) + whole - excess;
  }

  private void setLoad(int zone, long load) {
    zonesOver += (load > target ? 1 : 0) - (loads[zone] > target ? 1 : 0);
    loads[zone] = load;
  }

  private void move(int line, int to) {
    int from = zoneOf[line];
    int last = linesIn[from][--lineCountIn[from]];
    linesIn[from][placeOf[line]] = last;
    placeOf[last] = placeOf[line];
    linesOfOrderIn[orderOf[line]][from]--;
    put(line, to);
  }

  private void put(int line, int zone) {
    zoneOf[line] = zone;
    linesOfOrderIn[orderOf[line]][zone]++;
    placeOf[line] = lineCountIn[zone];
    linesIn[zone][lineCountIn[zone]++] = line;
  }

  private Assignment routing() {
    int[][] routes = new int[boxes.orders.length][];
    Arrays.setAll(routes, o -> Arrays.copyOfRange(zoneOf, firstLine[o], firstLine[o + 1]));
    return new Assignment(boxes, routes);
  }
}
