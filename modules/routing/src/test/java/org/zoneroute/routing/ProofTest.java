package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.pricing.internal.Allowance;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.pricing.internal.Pass;
import org.zoneroute.pricing.internal.exact.BranchAndPrice;
import org.zoneroute.pricing.internal.exact.ProofTuning;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

class ProofTest {
  private static final SolveOptions ONE_THREAD = SolveOptions.defaults().withThreads(1);

  /** Pools the orders, cuts pricing short, forgets columns and restarts at once. */
  private static final ProofTuning HAMPERED = new ProofTuning(1, 2, 1, 0.1, 1, 0, 1, 1, 1, 1, 2);

  @Property(tries = 500, seed = "31")
  void theSearchAloneFindsTheEnumeratedOptimumAndRulesOutLess(@ForAll long seed) {
    Instance instance = TinyInstances.random(seed);
    long optimum = TinyInstances.optimum(instance).makespan();
    assertDecides(instance, optimum, ProofTuning.STANDARD);
    assertDecides(instance, optimum, HAMPERED);
  }

  /** Lines of several units in four zones, so that the search has to branch. */
  @Test
  void theSearchAloneAgreesWithBacktrackingOverAllLines() {
    long nodes = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance =
          Generator.of("week2")
              .seed(seed)
              .orders(5)
              .meanPicks(4)
              .picksDeviation(2)
              .skus(6)
              .skuDeviation(2)
              .zones(4)
              .pickFaces(3)
              .generate();
      long optimum = 0;
      while (!fits(instance, 0, 0, new long[4], 0, optimum)) {
        optimum += instance.timeStep();
      }
      nodes += assertDecides(instance, optimum, ProofTuning.STANDARD);
    }
    assertThat(nodes).as("nodes of the sixty proofs").isGreaterThan(80);
  }

  /** Whether the lines from this one on can be added to the loads; visited has a bit a zone. */
  private static boolean fits(
      Instance instance, int position, int line, long[] loads, int visited, long target) {
    if (position == instance.orders().size()) {
      return true;
    }
    Order order = instance.orders().get(position);
    if (line == order.lineCount()) {
      return fits(instance, position + 1, 0, loads, 0, target);
    }
    for (int zone : instance.rackplan().zonesOf(order.sku(line))) {
      long[] with = loads.clone();
      with[zone] += instance.work(zone, (visited >> zone & 1) == 0 ? 1 : 0, order.quantity(line));
      if (with[zone] <= target
          && fits(instance, position, line + 1, with, visited | 1 << zone, target)) {
        return true;
      }
    }
    return false;
  }

  /** Its 130 units need a zone with seven, and that takes 37 s. LB4 is 35 s. */
  @Test
  void wholeUnitsProveWhatPricesCannot() throws Exception {
    Instance instance = small10();
    assertThat(instance.units()).isGreaterThan(21 * 6);
    assertThat(Decomposition.quick().solve(instance).stoppedBy()).isEqualTo(StopReason.STALL);
    RoutingResult result = Decomposition.quick().proving().solve(instance);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.makespan()).hasValue(37);
  }

  @Test
  void theAnnealingPacksAPoorRouting() throws Exception {
    Boxes boxes = new Boxes(small10());
    Assignment poor =
        new Assignment(boxes, Pass.inAHurry(boxes, new Allowance(ONE_THREAD)).routes());
    LineAnnealing annealing = new LineAnnealing(poor, Tuning.FULL.prove(), new SplittableRandom(1));
    List<Assignment> found = new ArrayList<>();
    for (int stint = 0; stint < 20 && found.isEmpty(); stint++) {
      annealing.reach(37_000, ProofTuning.STANDARD.stint()).ifPresent(found::add);
    }
    assertThat(found).hasSize(1);
    assertThat(found.get(0).toRouting().loads().makespan()).isEqualTo(37_000);
    assertThat(annealing.reach(36_000, 100_000)).isEmpty();
  }

  @Test
  void theThreadsDoNotChangeTheRouting() {
    Instance instance = Generator.of("week2").seed(1001).orders(15).generate();
    Decomposition method = Decomposition.quick().proving();
    RoutingResult alone = method.solve(instance, ONE_THREAD);
    RoutingResult together = method.solve(instance, ONE_THREAD.withThreads(3));
    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    for (int order = 0; order < 15; order++) {
      assertThat(together.routing().orElseThrow().zones(order))
          .isEqualTo(alone.routing().orElseThrow().zones(order));
    }
  }

  /** An unfinished round of pricing must not pass for a proof. */
  @Test
  void aSearchThatIsCancelledAnywhereClaimsNothing() throws Exception {
    Boxes boxes = new Boxes(small10());
    for (int looks = 1; looks < 400; looks += 7) {
      AtomicInteger left = new AtomicInteger(looks);
      SolveOptions options =
          ONE_THREAD.withCancellation(Cancellation.when(() -> left.decrementAndGet() < 0));
      assertThat(search(boxes, 37_000, ProofTuning.STANDARD, options).ruledOut()).isFalse();
    }
  }

  /** Returns the nodes of the proof. */
  private static long assertDecides(Instance instance, long optimum, ProofTuning tuning) {
    Boxes boxes = new Boxes(instance);
    int[][] routes = search(boxes, optimum, tuning, ONE_THREAD).routes().orElseThrow();
    assertThat(new Assignment(boxes, routes).toRouting().loads().makespan()).isEqualTo(optimum);
    BranchAndPrice below = search(boxes, optimum - instance.timeStep(), tuning, ONE_THREAD);
    assertThat(below.ruledOut()).isTrue();
    return below.nodes();
  }

  private static BranchAndPrice search(
      Boxes boxes, long target, ProofTuning tuning, SolveOptions options) {
    BranchAndPrice search =
        new BranchAndPrice(
            boxes,
            target,
            boxes.equalPrices(),
            tuning,
            2,
            new SplittableRandom(0),
            new Allowance(options));
    search.run(Long.MAX_VALUE);
    return search;
  }

  private static Instance small10() throws Exception {
    return Instances.read(Path.of(ProofTest.class.getResource("/small-10.json.gz").toURI()));
  }
}
