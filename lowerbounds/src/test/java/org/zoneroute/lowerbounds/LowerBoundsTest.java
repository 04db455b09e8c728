package org.zoneroute.lowerbounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.ModelBounds;
import org.zoneroute.instances.Instances;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

class LowerBoundsTest {
  private static Instance random(
      Random random, int zones, int skus, int faces, int orders, int lines) {
    List<List<String>> stock = new ArrayList<>();
    IntStream.range(0, zones).forEach(zone -> stock.add(new ArrayList<>()));
    for (int sku = 0; sku < skus; sku++) {
      for (int zone : random.ints(faces, 0, zones).distinct().toArray()) {
        stock.get(zone).add("S" + sku);
      }
    }
    InstanceBuilder builder = Instance.builder("random").baseTime(random.nextInt(1, 9) / 2.0);
    int mostLoad = 1 + 40 * random.nextInt(2);
    for (int zone = 0; zone < zones; zone++) {
      builder.zone("Z" + zone, stock.get(zone), random.nextInt(mostLoad));
    }
    for (int order = 0; order < orders; order++) {
      Map<String, Integer> items = new HashMap<>();
      random.ints(lines, 0, skus).forEach(sku -> items.merge("S" + sku, 1, Integer::sum));
      builder.order("O" + order, items);
    }
    return builder.build();
  }

  @Test
  void theWorkedExampleHasABottleneck() {
    LowerBounds bounds = LowerBounds.of(Instances.load("example"));
    assertThat(List.of(bounds.lb1(), bounds.lb2(), bounds.lb3())).containsOnly(8.0);
    assertThat(bounds.lb4()).isBetween(72.0 / 7 - 1e-12, 72.0 / 7);
    assertThat(bounds.best()).isEqualTo(12_000);
    assertThat(bounds.bottleneck().zones()).extracting(Zone::id).first().isEqualTo("Z1");
  }

  @Test
  void namesTheSkusThatOnlyTheBottleneckStocks() {
    Instance instance =
        Instance.builder("tied")
            .zone("A", "everywhere", "rare", "common")
            .zone("B", "everywhere")
            .order("1", Map.of("common", 9, "rare", 1, "everywhere", 1))
            .build();
    Bottleneck bottleneck = LowerBounds.of(instance).bottleneck();
    assertThat(bottleneck.zones()).extracting(Zone::id).containsExactly("A");
    assertThat(bottleneck.skus()).extracting(Sku::id).containsExactly("common", "rare");
  }

  @Property(tries = 25, seed = "21")
  void theModelsAgreeWithTheDirectAlgorithms(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = random(random, 2 + random.nextInt(4), 6, 2, 4, 1 + random.nextInt(4));
    LowerBounds direct = LowerBounds.of(instance);
    double step = instance.timeStep() / 1000.0;
    for (String name : List.of("cpsat", "scip", "highs", "choco")) {
      ModelBounds models =
          ModelBounds.of(instance, Solvers.get(name), SolveOptions.defaults().withThreads(1));
      double lb3 =
          models.form() == Form.INTEGER ? Math.ceil(direct.lb3() / step) * step : direct.lb3();
      assertThat(models.minZoneVisits()).as(name).isEqualTo(direct.minZoneVisits());
      assertThat(models.lb1()).as(name).isCloseTo(direct.lb1(), within(1e-6));
      assertThat(models.lb2()).as(name).isCloseTo(direct.lb2(), within(1e-6));
      assertThat(models.lb3()).as(name).isCloseTo(lb3, within(1e-6));
    }
  }

  @Test
  void aHardBoxAddsItsProvenBoundAndSaysSo() {
    Instance hard = random(new Random(1), 200, 500, 6, 1, 900);
    LowerBounds hurried = LowerBounds.of(hard, SolveOptions.defaults().withTimeLimit(0));
    assertThat(hurried.visitsExact()).isFalse();
    assertThat(hurried.lb4Converged()).isFalse();
    // Each SKU is in about 6 of 200 zones, so the LP bound is near 33, and a real cover far above.
    assertThat(hurried.minZoneVisits()).isBetween(10L, 36L);
    assertThat(List.of(hurried.lb1(), hurried.lb2(), hurried.lb3(), hurried.lb4())).isSorted();
  }

  @Test
  void sumsNearTheLimitStayExact() {
    Instance huge =
        Instance.builder("huge")
            .baseTime(0.001)
            .pickTime(400)
            .zone("A", "S", "T")
            .zone("B", "T")
            .order("1", Map.of("S", 1_000_000_000))
            .order("2", Map.of("T", 999_999_999))
            .build();
    LowerBounds bounds = LowerBounds.of(huge);
    assertThat(bounds.best()).isEqualTo(400_000_000_000_001L);
    assertThat(bounds.certificate().bound()).isEqualTo(bounds.best());
  }
}
