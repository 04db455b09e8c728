package org.zoneroute.slotting;

import static org.zoneroute.slotting.Change.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.zoneroute.problem.Routing;

/**
 * Anneals the plan and the zone of every line together, on the exact loads. It suits few orders,
 * where a single line is a noticeable part of a load and prices say little.
 */
final class LineSearch {
  /** So many of this search's small attempts count as one step. */
  private static final int ATTEMPTS_PER_STEP = 50;

  /** The last part of the effort holds the makespan and saves visits. */
  private static final double VISITS_FROM = 0.9;

  /** An instance of this many lines gets one long cooling, and a smaller one several. */
  private static final int LINES_OF_ONE_COOLING = 200;

  /** A cooling ends at this share of its first temperature. */
  private static final double COOLING = 0.2;

  /** The weight of all work beside the load above the target, for coolings in turn. */
  private static final double[] WORK_WEIGHTS = {0.5, 0.05};

  /** Of eight attempts, so many change the plan, and the others only routes. */
  private static final int PLAN_ATTEMPTS_IN_EIGHT = 3;

  /** The price of a move rises or falls by this factor with each step. */
  private static final double MOVE_PRICE_FACTOR = 1.1;

  private static final RandomChanges.Kind[] KINDS = RandomChanges.Kind.values();

  private final Orders orders;
  private final Plan plan;
  private final LineZones state;
  private final RandomChanges draws;
  private final SplittableRandom random;
  private final Change change = new Change();
  private long bestMakespan;
  private long bestVisits;
  private int[][] bestPlan;
  private int[] bestZones;

  LineSearch(Orders orders, Rules rules, Routing start, SplittableRandom random) {
    this.orders = orders;
    this.random = random;
    plan = new Plan(rules, start.instance().rackplan());
    state = new LineZones(orders, start);
    draws = new RandomChanges(plan, orders);
    bestMakespan = state.makespan();
    bestVisits = state.visits();
    bestPlan = plan.skusByZone();
    bestZones = state.zoneOf.clone();
  }

  /**
   * Searches, and returns the best routing that it met, on its own plan.
   *
   * @param heat the first temperature, as a share of the mean work of a line
   * @param boundMillis a makespan that cannot be beaten
   */
  Routing run(Stint stint, double heat, long boundMillis) {
    double units = Arrays.stream(orders.quantity).average().orElseThrow();
    double visit = Arrays.stream(orders.baseTime).average().orElseThrow();
    double line = visit + units * Arrays.stream(orders.pickTime).average().orElseThrow();
    int coolings = Math.max(1, LINES_OF_ONE_COOLING / orders.lines());
    long step = plan.rules.instance.timeStep();
    boolean saving = false;
    MovePrice movePrice = new MovePrice(plan, line, MOVE_PRICE_FACTOR);
    for (; !stint.isOver(); stint.count(1)) {
      double progress = stint.progress();
      if (!saving && (progress >= VISITS_FROM || bestMakespan <= boundMillis)) {
        saving = true;
        returnToBest();
      }
      double turn = coolings * progress / VISITS_FROM;
      // Tiny instances have deep traps, so every third cooling starts much hotter.
      double hot = ((int) turn % 3 == 1 ? 4 : 1) * heat * line;
      double temperature = Stint.between(hot, COOLING * heat * line, turn % 1);
      double weight = WORK_WEIGHTS[(int) turn % WORK_WEIGHTS.length];
      state.aim(saving ? bestMakespan : bestMakespan - step, weight);
      for (int attempt = 0; attempt < ATTEMPTS_PER_STEP; attempt++) {
        attempt(saving ? COOLING * heat * line : temperature, movePrice);
      }
      movePrice.update(!saving);
    }
    return LineZones.routing(orders, plan.rules.instance.withRackplan(bestPlan), bestZones);
  }

  private void attempt(double temperature, MovePrice movePrice) {
    change.clear();
    boolean made = random.nextInt(8) < PLAN_ATTEMPTS_IN_EIGHT ? changePlan() : changeRoute();
    double added = state.added() + movePrice.of(change);
    if (made && (added <= 0 || added < temperature * random.nextExponential())) {
      state.mark();
      keepIfBest();
    } else {
      state.undo();
      if (made) {
        change.reverse();
        plan.apply(change);
      }
    }
  }

  /** Changes faces. Lines that lose theirs go where they cost least, and others may follow. */
  private boolean changePlan() {
    int zone = draws.zone(random);
    draws.draw(
        change, KINDS[random.nextInt(KINDS.length)], zone, draws.skuIn(zone, random), random);
    if (!plan.allows(change)) {
      return false;
    }
    plan.apply(change);
    for (int part = 0; part < change.parts; part++) {
      for (int order : orders.holders[change.sku[part]]) {
        int line = orders.lineOf(order, change.sku[part]);
        if (state.zoneOf[line] == change.from[part]) {
          moveOn(line);
        }
      }
    }
    for (int part = 0; part < change.parts; part++) {
      int to = change.to[part];
      for (int order : orders.holders[change.sku[part]]) {
        int line = orders.lineOf(order, change.sku[part]);
        if (to != NONE && state.zoneOf[line] != to && state.costOf(line, to) < 0) {
          state.move(line, to);
        }
      }
    }
    return true;
  }

  /** Moves a line; and perhaps the rest of its visit, or a line that makes room for it. */
  private boolean changeRoute() {
    int line = random.nextInt(orders.lines());
    int[] zones = plan.zonesOf(orders.sku[line]);
    int from = state.zoneOf[line];
    int to = zones[random.nextInt(zones.length)];
    if (to == from) {
      return false;
    }
    state.move(line, to);
    int sequel = random.nextInt(3);
    int order = state.orderOf[line];
    for (int other = orders.start[order]; sequel == 0 && other < orders.start[order + 1]; other++) {
      if (state.zoneOf[other] == from) {
        moveOn(other);
      }
    }
    for (int draw = 0; sequel == 1 && draw < plan.rules.zones; draw++) {
      int other = random.nextInt(orders.lines());
      if (other != line && state.zoneOf[other] == to) {
        moveOn(other);
        break;
      }
    }
    return true;
  }

  /** Moves a line to the cheapest other zone that stocks it, if there is one. */
  private void moveOn(int line) {
    int cheapest = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int zone : plan.zonesOf(orders.sku[line])) {
      double cost = zone == state.zoneOf[line] ? least : state.costOf(line, zone);
      if (cost < least) {
        least = cost;
        cheapest = zone;
      }
    }
    if (cheapest != NONE) {
      state.move(line, cheapest);
    }
  }

  private void keepIfBest() {
    long makespan = state.makespan();
    boolean better =
        makespan < bestMakespan || (makespan == bestMakespan && state.visits() < bestVisits);
    if (better && plan.isWithinMoves()) {
      bestMakespan = makespan;
      bestVisits = state.visits();
      bestPlan = plan.skusByZone();
      bestZones = state.zoneOf.clone();
    }
  }

  private void returnToBest() {
    plan.become(bestPlan);
    plan.lendMoves(0);
    for (int line = 0; line < bestZones.length; line++) {
      if (state.zoneOf[line] != bestZones[line]) {
        state.move(line, bestZones[line]);
      }
    }
    state.mark();
  }
}
