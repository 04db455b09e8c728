package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Sku;
import org.zoneroute.problem.Zone;

class PlacementTest {
  @Property(tries = 300, seed = "23")
  void anyFactorsThatFitArePlaced(@ForAll long seed) {
    Random random = new Random(seed);
    int zones = 1 + random.nextInt(6);
    int[] factors = random.ints(1 + random.nextInt(8), 1, zones + 1).toArray();
    int fewestFaces = (Arrays.stream(factors).sum() - 1) / zones + 1;
    Instance before = oneZone(factors.length);

    Instance after = Placement.restock(before, factors, zones, fewestFaces, seed);

    for (Sku sku : before.skus()) {
      int index = after.rackplan().findSku(sku.id()).orElseThrow().index();
      assertThat(after.rackplan().zonesOf(index))
          .doesNotHaveDuplicates()
          .hasSize(factors[sku.index()]);
    }
    for (Zone zone : after.zones()) {
      assertThat(after.rackplan().skusOf(zone.index())).hasSizeLessThanOrEqualTo(fewestFaces);
    }
    assertThat(FileFixture.items(after, after.orders().get(0))).isEqualTo(Map.of("S0", 2));
  }

  @Property(tries = 300, seed = "31")
  void theFactorsOfAnyFullRackplanArePlacedInItsUnequalZones(@ForAll long seed) {
    Random random = new Random(seed);
    int skus = 1 + random.nextInt(8);
    int[] sizes = new int[1 + random.nextInt(6)];
    int[] factors = new int[skus];
    for (int sku = 0; sku < skus; sku++) {
      int home = random.nextInt(sizes.length);
      for (int zone = 0; zone < sizes.length; zone++) {
        if (zone == home || sku == 0 || random.nextInt(sizes.length) < zone) {
          sizes[zone]++;
          factors[sku]++;
        }
      }
    }

    Instance after = Placement.restock(oneZone(skus), factors, sizes, seed);

    for (Sku sku : after.skus()) {
      assertThat(after.rackplan().faces(sku.index()))
          .isEqualTo(factors[Integer.parseInt(sku.id().substring(1))]);
    }
    for (int zone = 0; zone < sizes.length; zone++) {
      assertThat(after.pickFaces(zone)).hasValue(sizes[zone]);
      assertThat(after.rackplan().skusOf(zone)).hasSize(sizes[zone]);
    }
  }

  @Test
  void zonesKeepTheirOwnTimesAndSoTheirNumber() {
    Instance before =
        Instances.load("example").withZoneTimes(new long[] {1, 2, 3}, new long[] {4, 5, 6});
    int[] factors = {1, 1, 1, 1};

    assertThat(Placement.restock(before, factors, 3, 2, 1).work(2, 1, 10)).isEqualTo(63);
    FileFixture.assertRefused(
        () -> Placement.restock(before, factors, 4, 2, 1), "times of their own");
  }

  @Test
  void everyRackplanIsAboutEquallyLikely() {
    // Four zones of two faces hold four SKUs twice each in 90 ways.
    Map<String, Integer> counts = new TreeMap<>();
    for (int seed = 0; seed < 4500; seed++) {
      Instance placed = Placement.restock(oneZone(4), new int[] {2, 2, 2, 2}, 4, 2, seed);
      counts.merge(FileFixture.stock(placed), 1, Integer::sum);
    }
    assertThat(counts.values()).hasSize(90).allMatch(count -> count > 25 && count < 80);
  }

  @Test
  void factorsThatDoNotFitAreRefused() {
    FileFixture.assertRefused(
        () -> Placement.restock(oneZone(2), new int[] {3, 1}, 2, 5, 1), "factor is 3");
    FileFixture.assertRefused(
        () -> Placement.restock(oneZone(2), new int[] {2, 1}, 2, 1, 1), "need 3 faces");
  }

  private static Instance oneZone(int skus) {
    List<String> ids = IntStream.range(0, skus).mapToObj(sku -> "S" + sku).toList();
    return Instance.builder("one").zone("Z", ids, 0).order("1", Map.of("S0", 2)).build();
  }
}
