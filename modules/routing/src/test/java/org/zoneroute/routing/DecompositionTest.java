package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.lowerbounds.Certificate;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

class DecompositionTest {
  private static final Instance TIGHT = Generator.of("week1").pickFaces(10).orders(500).generate();

  @Test
  void solvesTheWorkedExampleToTwelve() {
    RoutingResult result = new Decomposition().solve(Instances.load("example"));
    assertThat(result.makespan()).hasValue(12);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.COMPLETED);
  }

  @Test
  void theSameSeedGivesTheSameRoutingOnAnyNumberOfThreads() {
    SolveOptions options = SolveOptions.defaults().withSeed(5);
    RoutingResult alone = Decomposition.quick().solve(TIGHT, options.withThreads(1));
    RoutingResult shared = Decomposition.quick().solve(TIGHT, options.withThreads(3));
    RoutingResult reseeded = Decomposition.quick().solve(TIGHT, options.withSeed(6));
    assertThat(shared.routing()).isEqualTo(alone.routing()).isNotEqualTo(reseeded.routing());
    assertThat(alone.trace().stream().map(point -> point.objective().orElseThrow()).toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(alone.trace().stream().map(point -> point.bound().orElseThrow()).toList())
        .isSorted();
  }

  @Test
  void withNoTimeItStillHasARoutingAndABound() {
    RoutingResult result =
        new Decomposition().solve(TIGHT, SolveOptions.defaults().withTimeLimit(0));
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(Certificate.of(TIGHT, result.prices().orElseThrow()).bound() / 1000.0)
        .isEqualTo(result.lowerBound().orElseThrow());
  }

  @Test
  void aCancelledSolveKeepsItsBestRouting() {
    Cancellation stop = new Cancellation();
    SolveOptions options =
        SolveOptions.defaults().withCancellation(stop).withListener(point -> stop.cancel());
    RoutingResult result = new Decomposition().solve(TIGHT, options);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.CANCELLED);
    assertThat(result.routing()).isPresent();
  }

  @Test
  void stopsAtTheGapAskedFor() {
    RoutingResult result = new Decomposition().solve(TIGHT, SolveOptions.defaults().withGap(0.9));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.GAP_LIMIT);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void aGapThatSearchCannotCloseEndsInAStallOrInTheSolversProof() {
    InstanceBuilder builder = Instance.builder("odd").baseTime(1).pickTime(2);
    builder.zone("A", "S").zone("B", "S");
    for (int order = 0; order < 201; order++) {
      builder.order("O" + order, Map.of("S", 3));
    }
    // 201 boxes of 7 s: half of the work is 703.5 s, but one zone must take 101 of them.
    RoutingResult searched = Decomposition.quick().solve(builder.build());
    assertThat(searched.toString()).isEqualTo("feasible (stall), makespan 707 s, bound 704 s");
    RoutingResult closed = new Decomposition().solve(builder.build());
    assertThat(closed.toString()).isEqualTo("optimal (completed), makespan 707 s, bound 707 s");
  }

  @Test
  void aLineTooLargeToShareSetsTheBound() {
    Instance instance =
        Instance.builder("bulk")
            .zone("A", "bulk", "a")
            .zone("B", "bulk", "b")
            .order("1", Map.of("bulk", 900))
            .order("2", Map.of("a", 3, "b", 2))
            .build();
    assertThat(Decomposition.quick().solve(instance).toString())
        .isEqualTo("optimal (completed), makespan 4514 s, bound 4514 s");
  }

  @Test
  void balancesAWarehouseOfAHundredZones() {
    Instance wide = Generator.of("week1").zones(100).skus(600).orders(1500).generate();
    RoutingResult result = Decomposition.quick().solve(wide);
    assertThat(result.gap().orElseThrow()).isLessThan(0.005);
  }

  @Test
  void boxesTooHardToSolveAreStillBalanced() {
    Random random = new Random(1);
    List<List<String>> stock = Stream.<List<String>>generate(ArrayList::new).limit(100).toList();
    for (int sku = 0; sku < 400; sku++) {
      for (int zone : random.ints(0, 100).distinct().limit(5).toArray()) {
        stock.get(zone).add("S" + sku);
      }
    }
    InstanceBuilder builder = Instance.builder("hard");
    for (int zone = 0; zone < 100; zone++) {
      builder.zone("Z" + zone, stock.get(zone), 0);
    }
    for (int order = 0; order < 12; order++) {
      int[] skus = random.ints(0, 400).distinct().limit(200).toArray();
      builder.order("O" + order, skus, random.ints(200, 1, 4).toArray());
    }
    // The first routing is several times the bound, and the gap is reached before any slow pass.
    RoutingResult result =
        new Decomposition().solve(builder.build(), SolveOptions.defaults().withGap(0.15));
    assertThat(result.stoppedBy()).isEqualTo(StopReason.GAP_LIMIT);
    assertThat(result.trace().get(0).gap().orElseThrow()).isGreaterThan(0.5);
  }

  @Test
  void refusesOptionsThatItWouldHaveToIgnore() {
    SolveOptions options = SolveOptions.defaults().withParameter("presolve", "off");
    assertThatThrownBy(() -> new Decomposition().solve(TIGHT, options))
        .isInstanceOf(SolveRefusedException.class);
  }
}
