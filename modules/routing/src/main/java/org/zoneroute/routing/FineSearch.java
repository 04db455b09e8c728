package org.zoneroute.routing;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.zoneroute.pricing.internal.Allowance;

/**
 * Drives {@link Lane}s towards a target makespan. Their number and the effort between their
 * meetings are fixed, so that the result does not depend on the threads.
 */
final class FineSearch {
  private final Tuning tuning;
  private final Standing standing;
  private final SharedSkus shared;
  private final SplittableRandom random;
  private final Allowance allowance;

  FineSearch(Standing standing, Tuning tuning, SplittableRandom random, Allowance allowance) {
    this.standing = standing;
    this.tuning = tuning;
    this.random = random;
    this.allowance = allowance;
    shared = new SharedSkus(standing.best().boxes);
  }

  /**
   * Searches until the target or the gap is met, or patience ends. Returns where it got to.
   *
   * @param cheapest each order's cheapest route at the goal's prices
   */
  Assignment reach(Goal goal, Assignment start, int[][] cheapest, long patience) {
    List<Lane> lanes = lanes(start, goal, cheapest);
    double record = Double.POSITIVE_INFINITY;
    Lane leader = lanes.get(0);
    long stint = Math.min(tuning.search().stint(), patience);
    double worthwhile = tuning.patience().worthwhileCost() * goal.grain;
    for (long idle = 0; idle < patience; idle += stint) {
      long makespan = standing.makespan();
      allowance.inParallel(
          lanes.size(),
          lane -> lanes.get(lane).run(goal, stint, best -> best.makespan() <= goal.target));
      for (Lane lane : lanes) {
        standing.offer(lane.best());
        leader = goal.cost(lane.state().loads) < goal.cost(leader.state().loads) ? lane : leader;
        if (lane.lowestCost() < record - worthwhile || standing.makespan() < makespan) {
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

  /**
   * Saves total work at the best makespan, until a stint gains too little or none is left to save.
   *
   * @param leanest each order's route of least work
   * @param leastWork the work of those routes, with the initial loads
   */
  void saveWork(Goal goal, int[][] leanest, long leastWork, long patience) {
    long stint = Math.min(tuning.search().stint(), patience);
    boolean gained = stint > 0;
    while (gained && !allowance.isOver()) {
      long before = standing.best().totalWork();
      if (before <= leastWork || standing.makespan() < goal.target) {
        return;
      }
      List<Lane> lanes = lanes(standing.best(), goal, leanest);
      allowance.inParallel(
          lanes.size(),
          lane -> lanes.get(lane).run(goal, stint, best -> best.totalWork() <= leastWork));
      lanes.forEach(lane -> standing.offer(lane.best()));
      long saved = before - standing.best().totalWork();
      gained = (double) saved > tuning.patience().worthwhileWork() * (double) before;
    }
  }

  private List<Lane> lanes(Assignment start, Goal goal, int[][] cheapest) {
    List<SplittableRandom> seeds =
        Stream.generate(random::split).limit(tuning.search().lanes()).toList();
    Lane[] lanes = new Lane[seeds.size()];
    allowance.inParallel(
        lanes.length,
        lane ->
            lanes[lane] =
                new Lane(start, goal, cheapest, shared, tuning, seeds.get(lane), allowance));
    return List.of(lanes);
  }
}
