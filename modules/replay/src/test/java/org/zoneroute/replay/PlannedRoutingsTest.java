package org.zoneroute.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.routing.policy.Policies;

class PlannedRoutingsTest {
  private static final Instance WEEK = Generator.of("week7").orders(3000).generate();

  private static long makespan(String policy) {
    ReplayOptions options = ReplayOptions.defaults().withTimes(Times.STOCHASTIC);
    return Replay.run(WEEK, Policies.create(policy, WEEK), options).makespan();
  }

  /**
   * ORP-apr does not care which orders a zone gets. A solve that gives it one stretch of them is
   * just as optimal, and on the line far worse than balancing nothing at all.
   */
  @ParameterizedTest
  @CsvSource({"orp-apr, ga", "rhorp, mzv"})
  void spreadEachZonesWorkAlongTheOrders(String policy, String unbalanced) {
    assertThat(makespan(policy)).isLessThan(makespan(unbalanced));
  }
}
