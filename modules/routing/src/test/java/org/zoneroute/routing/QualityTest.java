package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.Fixtures.ONE_THREAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.problem.Instance;

/** Holds the whole method to what it achieves on tight rackplans. Effort is counted, not timed. */
class QualityTest {
  private static final Path ROOT = Path.of(System.getProperty("zoneroute.root"));

  /** Synthetic: 1,000 recipe orders on 21 zones of twelve faces. */
  private static final Path TIGHT =
      ROOT.resolve("modules/routing/src/test/resources/tight-1000.json");

  @Test
  void meetsACertifiedBoundWithoutASolver() {
    Instance instance = Instances.read(TIGHT);
    RoutingResult result = Decomposition.quick().solve(instance);
    long certified = Certificate.of(instance, result.prices().orElseThrow()).bound();
    assertThat(certified).isEqualTo(3_667_000);
    assertThat(result.routing().orElseThrow().loads().makespan()).isEqualTo(certified);
  }

  @Test
  void isWithinOnePercentBeforeTheSearchOverAllOrdersBegins() {
    List<String> log = new ArrayList<>();
    new Decomposition().solve(Fixtures.TIGHT, ONE_THREAD.withGap(0.01).withLog(log::add));
    assertThat(log)
        .map(line -> line.replaceAll(".*  ", ""))
        .containsExactly("start", "sample prices", "firm deal", "less work");
  }

  @Test
  void balancesZonesOfUnequalSpeedsClosely() {
    Instance instance = Generator.of("week1").speeds(0.8, 1.6).orders(1000).generate();
    RoutingResult result = Decomposition.quick().solve(instance, ONE_THREAD.withGap(0.001));
    assertThat(result.gap().orElseThrow()).isLessThanOrEqualTo(0.001);
    assertThat(Certificate.of(instance, result.prices().orElseThrow()).bound() / 1000.0)
        .isEqualTo(result.lowerBound().orElseThrow());
  }

  @Test
  void theManualNamesEveryPhaseInOrder() throws IOException {
    List<String> rows = Phases.ALL.stream().map(phase -> "\n| `" + phase.name() + "` |").toList();
    assertThat(Files.readString(ROOT.resolve("docs/decomposition.md"))).containsSubsequence(rows);
  }
}
