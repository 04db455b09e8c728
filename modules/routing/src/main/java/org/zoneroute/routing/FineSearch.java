package org.zoneroute.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.zoneroute.pricing.internal.Allowance;

/**
 * Drives {@link Lane}s towards a target makespan. Their number and the work between their meetings
 * are fixed, so that the result does not depend on the threads.
 */
final class FineSearch {
  private static final int LANES = 2;
  private static final long STINT = 5_000_000;

  private final Standing standing;
  private final Stock stock;
  private final SplittableRandom random;
  private final Allowance allowance;

  FineSearch(Standing standing, SplittableRandom random, Allowance allowance) {
    this.standing = standing;
    this.random = random;
    this.allowance = allowance;
    stock = new Stock(standing.best().boxes);
  }

  /** Searches until the target or the gap is met, or patience ends. Returns where it got to. */
  Assignment reach(Goal goal, Assignment start, long patience) {
    List<Lane> lanes = lanes(start, goal, Detours.leastCosts(start, goal.prices, allowance));
    double record = Double.POSITIVE_INFINITY;
    Lane leader = lanes.get(0);
    long stint = Math.min(STINT, patience);
    for (long idle = 0; idle < patience; idle += stint) {
      long makespan = standing.makespan();
      allowance.inParallel(LANES, lane -> lanes.get(lane).run(goal, stint, true));
      for (Lane lane : lanes) {
        standing.offer(lane.best());
        leader = goal.cost(lane.state().loads) < goal.cost(leader.state().loads) ? lane : leader;
        if (lane.lowestCost() < record - goal.grain / 50 || standing.makespan() < makespan) {
          record = Math.min(record, lane.lowestCost());
          idle = 0;
        }
      }
      // Within the gap there is no need to go on, but a search that still gains is nearly free.
      if (standing.makespan() <= goal.target
          || allowance.isOver()
          || (standing.isWithinGap() && idle > 0)) {
        break;
      }
    }
    return leader.state();
  }

  /** Saves total work at the best makespan, until patience ends or none can be saved. */
  void saveWork(Goal goal, long leastWork, long patience) {
    if (standing.best().totalWork() <= leastWork || allowance.isOver()) {
      return;
    }
    double[] least = Detours.leastCosts(standing.best(), goal.prices, allowance);
    for (long idle = 0; idle < patience && !allowance.isOver(); idle += STINT) {
      long work = standing.best().totalWork();
      if (work <= leastWork || standing.makespan() < goal.target) {
        return;
      }
      List<Lane> lanes = lanes(standing.best(), goal, least);
      allowance.inParallel(
          LANES, lane -> lanes.get(lane).run(goal, Math.min(STINT, patience), false));
      lanes.forEach(lane -> standing.offer(lane.best()));
      idle = work - standing.best().totalWork() > work / 20_000 ? -STINT : idle;
    }
  }

  private List<Lane> lanes(Assignment start, Goal goal, double[] least) {
    List<Lane> lanes = new ArrayList<>();
    for (int lane = 0; lane < LANES; lane++) {
      lanes.add(new Lane(start, goal, least, stock, random.split(), allowance));
    }
    return lanes;
  }
}
