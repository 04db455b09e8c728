package org.zoneroute.pricing.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Routing;

class PriceSearchTest {
  private static final Boxes LOPSIDED = new Boxes(lopsided());

  private final Allowance allowance = new Allowance(SolveOptions.defaults().withThreads(1));

  /** Eight zones, of which the first stock the most SKUs. */
  private static Instance lopsided() {
    Random random = new Random(1);
    List<List<String>> stock = Stream.<List<String>>generate(ArrayList::new).limit(8).toList();
    for (int sku = 0; sku < 40; sku++) {
      int reach = 2 + sku * 7 / 40;
      for (int zone : random.ints(0, reach).distinct().limit(2).toArray()) {
        stock.get(zone).add("S" + sku);
      }
    }
    InstanceBuilder builder = Instance.builder("lopsided").baseTime(4).pickTime(1);
    IntStream.range(0, 8).forEach(zone -> builder.zone("Z" + zone, stock.get(zone), 0));
    for (int order = 0; order < 6000; order++) {
      int[] skus = random.ints(0, 40).distinct().limit(4).toArray();
      builder.order("O" + order, skus, random.ints(4, 1, 3).toArray());
    }
    return builder.build();
  }

  private PriceSearch start(Boxes boxes) {
    return new PriceSearch(boxes, Pass.ofLeastWork(boxes, allowance), allowance);
  }

  @Test
  void aSampleClosesMostOfTheDistanceFromLb3ToLb4() {
    PriceSearch search = start(LOPSIDED);
    double lb3 = search.bound().millis();
    search.trySample();
    double sampled = search.bound().millis();
    search.run(bound -> {});
    assertThat(lb3).isLessThan(0.95 * search.bound().millis());
    assertThat(sampled).isGreaterThan(0.997 * search.bound().millis());
  }

  @Test
  void theLastMixMeetsTheBoundAndRoundsToARoutingWithinOneBox() {
    PriceSearch search = start(LOPSIDED);
    search.run(bound -> {});
    assertThat(search.converged()).isTrue();
    assertThat(search.ceilingMillis()).isCloseTo(search.bound().millis(), within(0.1));
    int[][] routes = search.roundedMix();
    Routing routing = Routing.of(LOPSIDED.instance, (order, line) -> routes[order][line]);
    assertThat((double) routing.loads().makespan())
        .isBetween(search.bound().millis(), search.bound().millis() + LOPSIDED.mostWork);
  }

  @Test
  void aSampleThatMisleadsIsCorrectedByTheWhole() {
    // Every fourth order, and so the whole sample, has a line that only A can pick. In truth C has
    // three times as much of such work, and shares the rest of the bottleneck with B.
    InstanceBuilder builder = Instance.builder("periodic").baseTime(1).pickTime(1);
    builder.zone("A", "a").zone("B", "shared").zone("C", "c", "shared");
    for (int order = 0; order < 4000; order++) {
      builder.order("O" + order, Map.of(order % 4 == 0 ? "a" : "c", 10, "shared", 10));
    }
    Boxes boxes = new Boxes(builder.build());
    Pass whole = Pass.ofLeastWork(boxes, allowance);
    long[] sampled = SamplePrices.of(boxes, whole, whole.bound(), PriceTuning.STANDARD, allowance);
    assertThat(sampled[0]).isZero();
    assertThat(sampled[2]).isPositive();
  }

  @Test
  void aSharedBlockIsSplitInProportion() {
    InstanceBuilder builder = Instance.builder("shared").zone("A", "x").zone("B", "x");
    IntStream.range(0, 10).forEach(order -> builder.order("O" + order, Map.of("x", 1)));
    Blocks block = Blocks.inSequence(new Boxes(builder.build()), 1);
    int[][] inA = new int[10][1];
    int[][] inB = Stream.generate(() -> new int[] {1}).limit(10).toArray(int[][]::new);
    Mix mix = new Mix(block, block.split(inA), List.of(new Mix.Share(0, block.split(inB)[0], 0.3)));
    assertThat(mix.loads(new double[2]))
        .containsExactly(new double[] {49_000, 21_000}, within(1e-6));
    assertThat(block.work(block.split(mix.rounded()))).containsExactly(49_000, 21_000);
  }

  @Test
  void aBottleneckAmongManyFreeZonesIsConfirmedInAFewRounds() {
    Random random = new Random(1);
    List<List<String>> stock = Stream.<List<String>>generate(ArrayList::new).limit(100).toList();
    for (int sku = 0; sku < 1000; sku++) {
      for (int zone : random.ints(0, 100).distinct().limit(8).toArray()) {
        stock.get(zone).add("S" + sku);
      }
    }
    InstanceBuilder builder = Instance.builder("wide").baseTime(0).pickTime(1);
    IntStream.range(0, 100).forEach(zone -> builder.zone("Z" + zone, stock.get(zone), 0));
    builder.zone("busy", List.of("rare"), 12);
    IntStream.range(0, 1000).forEach(order -> builder.order("O" + order, Map.of("S" + order, 1)));
    PriceSearch search = start(new Boxes(builder.build()));
    int rounds = 1;
    while (search.round()) {
      rounds++;
    }
    assertThat(search.converged()).isTrue();
    assertThat(search.bound().millis()).isEqualTo(12_000);
    assertThat(rounds).isLessThan(6);
  }

  @Test
  void identicalOrdersAreRoutedOnce() {
    InstanceBuilder builder = Instance.builder("twins").zone("A", "x", "y").zone("B", "x", "y");
    IntStream.range(0, 60)
        .forEach(
            order -> builder.order("O" + order, Map.of(order % 2 == 0 ? "x" : "y", 1 + order % 3)));
    Boxes boxes = new Boxes(builder.build());
    Pass pass =
        Pass.at(Blocks.ofLikeOrders(boxes, 60, 1), new long[] {2, 1}, new int[2], allowance)
            .orElseThrow();
    // Arrays are equal only to themselves, so this counts the routes that were searched for.
    assertThat(Arrays.stream(pass.routes()).distinct()).hasSize(6);
    assertThat(pass.work()).containsExactly(0, 60 * 2000 + 120 * 5000);
  }
}
