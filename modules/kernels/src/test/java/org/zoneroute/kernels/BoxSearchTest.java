package org.zoneroute.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BoxSearchTest {
  private record Box(long[] visit, long[] unit, int[][] zones, int[] quantities) {
    static Box random(Random random, int zoneCount, int lines, int mostChoices) {
      long range = new long[] {1, 2, 10, 1000, 1L << 45}[random.nextInt(5)];
      long[] visit = random.longs(zoneCount, 0, range + 1).toArray();
      long[] unit = random.longs(zoneCount, 0, range + 1).toArray();
      switch (random.nextInt(4)) {
        case 0 -> Arrays.fill(unit, 0);
        case 1 -> Arrays.setAll(visit, zone -> 10 * unit[zone]);
        case 2 -> {
          Arrays.fill(unit, range);
          Arrays.fill(visit, range);
        }
        default -> Arrays.setAll(visit, zone -> 3 * visit[zone]);
      }
      int[][] zones = new int[lines][];
      Arrays.setAll(
          zones,
          line -> random.ints(2 + random.nextInt(mostChoices), 0, zoneCount).distinct().toArray());
      return new Box(visit, unit, zones, random.ints(lines, 1, 5).toArray());
    }

    BoxSearch search() {
      BoxSearch search = new BoxSearch(visit.length);
      search.setCosts(visit, unit);
      return search;
    }

    long costOf(int[] route) {
      long cost = Arrays.stream(route).distinct().mapToLong(zone -> visit[zone]).sum();
      for (int line = 0; line < route.length; line++) {
        assertThat(zones[line]).contains(route[line]);
        cost += quantities[line] * unit[route[line]];
      }
      return cost;
    }

    long cheapestByZoneSets() {
      long best = Long.MAX_VALUE;
      for (int set = 0; set < 1 << visit.length; set++) {
        long cost = 0;
        for (int zone = 0; zone < visit.length; zone++) {
          cost += (set >> zone & 1) * visit[zone];
        }
        for (int line = 0; line < zones.length && cost < best; line++) {
          long cheapest = Long.MAX_VALUE / 2;
          for (int zone : zones[line]) {
            if ((set >> zone & 1) == 1) {
              cheapest = Math.min(cheapest, quantities[line] * unit[zone]);
            }
          }
          cost += Math.min(cheapest, Long.MAX_VALUE - cost);
        }
        best = Math.min(best, cost);
      }
      return best;
    }

    long cheapestByLines(int line, int[] visitors) {
      long best = line == zones.length ? 0 : Long.MAX_VALUE;
      for (int zone : line == zones.length ? new int[0] : zones[line]) {
        long cost = (visitors[zone]++ == 0 ? visit[zone] : 0) + quantities[line] * unit[zone];
        best = Math.min(best, cost + cheapestByLines(line + 1, visitors));
        visitors[zone]--;
      }
      return best;
    }
  }

  private static void assertSolves(Box box, long optimum) {
    BoxSearch search = box.search();
    int[] route = new int[box.zones.length];
    assertThat(search.solve(route.length, box.zones, box.quantities, route)).isEqualTo(optimum);
    assertThat(box.costOf(route)).isEqualTo(optimum);
    assertThat(search.provenOptimal()).isTrue();
  }

  @Property(tries = 1500, seed = "1")
  void matchesEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Box box = Box.random(random, 1 + random.nextInt(10), random.nextInt(16), 5);
    assertSolves(box, box.cheapestByZoneSets());
  }

  @Property(tries = 200, seed = "2")
  void matchesEnumerationAround64ZonesAndBeyond(@ForAll long seed) {
    Random random = new Random(seed);
    Box box = Box.random(random, new int[] {63, 64, 65, 200}[random.nextInt(4)], 4, 30);
    assertSolves(box, box.cheapestByLines(0, new int[box.visit.length]));
  }

  @Property(tries = 1500, seed = "3")
  void theWideSearchBracketsTheOptimumAtEveryBudget(@ForAll long seed) {
    Random random = new Random(seed);
    Box box = Box.random(random, 4 + random.nextInt(8), random.nextInt(30), 3);
    long optimum = box.cheapestByZoneSets();
    ZoneRanking ranking = new ZoneRanking(box.visit.length);
    ranking.set(box.visit, box.unit, null);
    for (long budget : new long[] {0, 3000, 60_000, BoxSearch.DEFAULT_BUDGET}) {
      WideSearch search =
          new WideSearch(new WideBox(ranking, box.zones.length, box.zones, box.quantities), budget);
      long bound = search.solve();
      int[] route = new int[box.zones.length];
      search.route(route);
      assertThat(search.cost()).isEqualTo(box.costOf(route));
      assertThat(optimum).isBetween(bound, search.cost());
      if (budget == BoxSearch.DEFAULT_BUDGET) {
        assertThat(bound).isEqualTo(search.cost());
      }
    }
  }

  @Property(tries = 1500, seed = "5")
  void theWideSearchAgreesWithTheNarrowOneWhenSomeVisitsAreFree(@ForAll long seed) {
    Random random = new Random(seed);
    int zones = 10 + random.nextInt(15);
    Box box = Box.random(random, zones, 20 + random.nextInt(30), 3);
    for (int zone : random.ints(1 + random.nextInt(3), 0, zones).toArray()) {
      box.visit[zone] = 0;
    }
    ZoneRanking ranking = new ZoneRanking(zones);
    ranking.set(box.visit, box.unit, null);
    WideSearch wide =
        new WideSearch(
            new WideBox(ranking, box.zones.length, box.zones, box.quantities),
            BoxSearch.DEFAULT_BUDGET);
    assertSolves(box, wide.solve());
  }

  @Test
  void aHardBoxGetsARouteAndABoundButNoProof() {
    Random random = new Random(4);
    int[][] zones = new int[600][];
    Arrays.setAll(zones, line -> random.ints(0, 300).distinct().limit(6).toArray());
    BoxSearch search = new BoxSearch(300);
    search.setBudget(5_000_000);
    int[] route = new int[600];
    long visits = search.solve(600, zones, new int[600], route);
    assertThat(Arrays.stream(route).distinct().count()).isEqualTo(visits);
    assertThat(search.provenOptimal()).isFalse();
    // A sixth of every zone covers every line, so no LP bound can pass 50.
    assertThat(search.lowerBound()).isBetween(40L, 50L);
  }

  @Test
  void tiesGoToTheLowestZoneUnlessAnotherIsPreferred() {
    BoxSearch search = new BoxSearch(3);
    int[][] zones = {{2, 1, 0}, {0, 1, 2}};
    int[] route = new int[2];
    search.solve(2, zones, new int[] {1, 1}, route);
    assertThat(route).containsExactly(0, 0);
    search.setCosts(new long[] {1, 1, 1}, new long[3], new int[] {5, 9, 2});
    search.solve(2, zones, new int[] {1, 1}, route);
    assertThat(route).containsExactly(2, 2);
  }

  @Test
  void refusesCostsThatCouldOverflow() {
    BoxSearch search = new BoxSearch(1);
    search.setCosts(new long[] {1}, new long[] {1L << 58});
    assertThatThrownBy(() -> search.solve(1, new int[][] {{0}}, new int[] {64}, new int[1]))
        .hasMessageContaining("scale the costs down");
  }
}
