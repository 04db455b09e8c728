package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.ONE_THREAD;
import static org.zoneroute.routing.Fixtures.unlimited;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Instance;

class FineSearchTest {
  @Test
  void reachesATargetAndOffersTheRouting() {
    Assignment start = Fixtures.inZones(Fixtures.twoZones(9, 8, 7, 6, 5, 5), new int[6]);
    Standing standing = new Standing(start, 20_000, ONE_THREAD, unlimited());
    search(standing).reach(Fixtures.goal(start.boxes, 20_000), start, start.routes(), 100_000);
    assertThat(standing.best().loads).containsExactly(20_000, 20_000);
  }

  @Test
  void savesWorkAtTheSameMakespan() {
    Instance instance =
        Instance.builder("crossed")
            .zone("A", "x", "y")
            .zone("B", "x", "y")
            .zone("C", List.of("z"), 14)
            .order("1", Map.of("x", 1, "y", 1))
            .order("2", Map.of("x", 1, "y", 1))
            .build();
    Assignment start = new Assignment(new Boxes(instance), new int[][] {{0, 1}, {1, 0}});
    Assignment leanest = Fixtures.leastWork(instance);
    Standing standing = new Standing(start, 14_000, ONE_THREAD, unlimited());
    search(standing)
        .saveWork(
            Fixtures.goal(start.boxes, 14_000), leanest.routes(), leanest.totalWork(), 100_000);
    assertThat(standing.best().loads).containsExactly(12_000, 12_000, 14_000);
  }

  private static FineSearch search(Standing standing) {
    return new FineSearch(standing, Tuning.FULL, new SplittableRandom(1), unlimited());
  }
}
