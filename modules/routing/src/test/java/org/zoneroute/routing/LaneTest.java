package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

class LaneTest {
  @Test
  void theRepairAloneRelievesEveryZoneAboveTheTarget() {
    Assignment start = Fixtures.inZones(Fixtures.twoZones(4, 3, 2, 1), 0, 0, 0, 0);
    Goal goal = Fixtures.goal(start.boxes, 5000);
    Lane lane = lane(start, goal);
    // So little effort ends the run before its first disturbance.
    lane.run(goal, 1, best -> false);
    assertThat(lane.best().loads).containsExactly(5000, 5000);
  }

  @Test
  void aPushMovesWorkOutOfAZoneThatMeetsTheTarget() {
    Assignment start = Fixtures.inZones(Fixtures.twoZones(1, 1, 1, 1), 0, 0, 0, 1);
    Goal goal = Fixtures.goal(start.boxes, 3000);
    Lane lane = lane(start, goal);
    assertThat(lane.push(goal, 0)).isTrue();
    assertThat(lane.state().loads[0]).isLessThan(3000);
  }

  @Test
  void aRerouteGivesAnOrderAWholeNewRouteThatShunsTheZone() {
    Instance instance =
        Instance.builder("split")
            .baseTime(0)
            .zone("A", "x", "y")
            .zone("B", "x")
            .zone("C", "y")
            .order("1", Map.of("x", 1, "y", 1))
            .build();
    Assignment start = Fixtures.inZones(instance, 0);
    Goal goal = Fixtures.goal(start.boxes, 5000);
    Lane lane = lane(start, goal);
    assertThat(lane.rerouteOne(goal, 0)).isTrue();
    assertThat(lane.state().loads).containsExactly(0, 5000, 5000);
  }

  @Test
  void disturbancesPassWorkThroughAZoneThatIsFullItself() {
    // A shares SKUs only with B, and B with C. Moving a box from A to B alone gains nothing.
    InstanceBuilder builder = Instance.builder("chain").baseTime(0).pickTime(1);
    builder.zone("A", "x").zone("B", "x", "y").zone("C", "y");
    List.of("x1", "x2", "x3", "y1", "y2", "y3")
        .forEach(order -> builder.order(order, Map.of(order.substring(0, 1), 1)));
    Assignment start = Fixtures.inZones(builder.build(), 0, 0, 0, 1, 1, 2);
    Goal goal = Fixtures.goal(start.boxes, 2000);
    Lane lane = lane(start, goal);
    lane.run(goal, 1_000_000, best -> best.makespan() <= goal.target);
    assertThat(lane.best().loads).containsExactly(2000, 2000, 2000);
  }

  private static Lane lane(Assignment start, Goal goal) {
    SharedSkus shared = new SharedSkus(start.boxes);
    return new Lane(
        start, goal, start.routes(), shared, Tuning.FULL, new SplittableRandom(1), unlimited());
  }
}
