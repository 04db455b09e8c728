package org.zoneroute.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Limits;
import org.zoneroute.problem.LineSetting;
import org.zoneroute.problem.Order;

class GeneratorTest extends FileFixture {
  @ParameterizedTest
  @CsvSource({
    "1,13.2,4.8,183,3842,21",
    "2,10.7,4.0,178,1624,21",
    "3,10.8,4.1,168,1999,21",
    "4,10.2,4.1,167,1933,21",
    "5,10.1,4.2,65,6462,11",
    "6,10.1,5.1,62,4870,11",
    "7,7.8,3.5,53,3362,11",
    "8,9.9,4.1,90,5349,11",
    "9,7.6,3.4,75,2718,11",
    "10,7.0,3.4,74,2674,11"
  })
  void eachWeekHasThePapersStatistics(
      int week, double mean, double deviation, int skus, double skuDeviation, int zones) {
    Instance builtIn = Instances.load("week" + week);
    Instance reseeded = Generator.of("week" + week).seed(-7919L * week).generate();

    for (Instance instance : List.of(builtIn, reseeded)) {
      assertThat(instance.orders()).hasSize(20_000);
      assertThat(instance.zones()).hasSize(zones);
      assertThat(Arrays.stream(instance.demand())).hasSize(skus).allMatch(units -> units > 0);
      assertStatistics(instance, mean, deviation, skuDeviation);
    }
    assertThat(stock(reseeded)).isNotEqualTo(stock(builtIn));
  }

  /** Published results name these instances, so a change here needs new names. */
  @ParameterizedTest
  @CsvSource({"week1,5a51a870", "week5,103aec6b", "week10,87d9889a"})
  void theBuiltInWeeksNeverChange(String week, String digestStart) {
    assertThat(Instances.digest(Instances.load(week))).startsWith(digestStart);
  }

  @Test
  void speedsChangeOnlyTheTimes() {
    Generator generator = Generator.of("week1").orders(200).zones(5).pickFaces(40);
    Instance equal = generator.generate();
    Instance spread = generator.speeds(0.8, 1.6).generate();

    assertThat(IntStream.range(0, 5).mapToObj(z -> spread.baseTime(z) + " " + spread.pickTime(z)))
        .containsExactlyInAnyOrder("2500 6250", "2000 5000", "1667 4167", "1429 3571", "1250 3125");
    assertThat(Instances.digest(spread.withTimes(2000, 5000))).isEqualTo(Instances.digest(equal));
    assertRefused(() -> generator.speeds(1.6, 0.8), "slowest first");
    assertRefused(() -> generator.speeds(0, 1), "0.05 to 20");
  }

  @Test
  void recipeOrdersHaveTheWeeksSizeAndSkusThatGoTogether() {
    Generator generator = Generator.of("week1").orders(2000);
    Instance independent = generator.generate();
    Instance meals = generator.recipes(45).generate();

    assertThat(meals.units()).isEqualTo(26_400);
    assertThat(meals.orders()).allMatch(order -> order.units() >= 2 * 3);
    assertThat(closePairs(independent)).isZero();
    assertThat(closePairs(meals)).isGreaterThan(20);
    assertRefused(() -> generator.recipes(3).generate(), "up to 4 recipes");
    assertRefused(() -> generator.recipes(45).picksDeviation(2).generate(), "follow from the menu");
  }

  /** The pairs of SKUs that share 50 orders or more, and three times as many as chance would. */
  private static int closePairs(Instance instance) {
    int skus = instance.skus().size();
    long[][] shared = new long[skus][skus];
    for (Order order : instance.orders()) {
      for (int a = 0; a < order.lineCount(); a++) {
        for (int b = 0; b < order.lineCount(); b++) {
          shared[order.sku(a)][order.sku(b)]++;
        }
      }
    }
    int pairs = 0;
    for (int a = 0; a < skus; a++) {
      for (int b = 0; b < a; b++) {
        long byChance = shared[a][a] * shared[b][b] / instance.orders().size();
        pairs += shared[a][b] >= Math.max(50, 3 * byChance) ? 1 : 0;
      }
    }
    return pairs;
  }

  @Test
  void eachStatisticCanBeOverridden() {
    Instance instance =
        Generator.of("week1")
            .orders(2000)
            .meanPicks(4)
            .picksDeviation(3)
            .skus(40)
            .skuDeviation(150)
            .zones(7)
            .pickFaces(6)
            .baseTime(0)
            .pickTime(0.25)
            .generate();

    assertStatistics(instance, 4, 3, 150);
    assertThat(IntStream.range(0, 7).map(zone -> instance.rackplan().skusOf(zone).length))
        .containsOnly(6);
    assertThat(instance.work(0, 1, 4)).isEqualTo(1000);
    assertThat(instance.line()).containsEntry(LineSetting.CARTON_LIMIT, 28.0);
  }

  @Test
  void deviationsScaleWithFewerOrders() {
    assertStatistics(Generator.of("week1").orders(2000).generate(), 13.2, 4.8, 384.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.05, 1.5, 2, 2.5, 60})
  void anyMeanWorksWithoutADeviation(double mean) {
    Instance instance = Generator.of("week6").orders(400).meanPicks(mean).generate();
    assertThat(instance.units() / 400.0).isCloseTo(mean, withinPercentage(2));
  }

  @Test
  void theSmallestInstancesCanBeGenerated() {
    Instance instance =
        Generator.of("week1").orders(1).skus(1).zones(1).meanPicks(3).picksDeviation(0).generate();
    assertThat(items(instance, instance.orders().get(0))).isEqualTo(Map.of("S1", 3));
  }

  @Test
  void theLinesOfBothSystemsAreStored() {
    assertThat(Generator.of("week4").orders(1).generate().line().values())
        .containsExactly(5.0, 1.0, 85.0, 2.0, 4.0, 5.0);
    assertThat(Generator.of("week5").orders(1).generate().line().values())
        .containsExactly(4.0, 1.0, 48.0, 2.0, 4.0, 4.0);
  }

  @Test
  void whatCannotBeMetIsRefused() {
    assertRefused(
        () -> Generator.of("week1").meanPicks(1.1).picksDeviation(5).generate(),
        "cannot have a deviation of 5");
    assertRefused(
        () -> Generator.of("week1").orders(10).skuDeviation(3842).generate(), "use at most");
    assertRefused(() -> Generator.of("week1").zones(12).generate(), "183 SKUs", "13 zones");
    assertRefused(() -> Generator.of("week1").meanPicks(Double.NaN), "NaN");
    assertRefused(() -> Generator.of("week1").orders(0), "from 1 to");
    assertRefused(
        () -> Generator.of("week1").orders(Limits.ORDERS).meanPicks(99).generate(), "limit");
  }

  private static void assertStatistics(
      Instance instance, double mean, double deviation, double skuDeviation) {
    long[] sizes = instance.orders().stream().mapToLong(Order::units).toArray();
    assertThat(Arrays.stream(sizes).average().orElseThrow()).isCloseTo(mean, withinPercentage(0.1));
    assertThat(deviation(sizes)).isCloseTo(deviation, withinPercentage(1));
    assertThat(deviation(instance.demand())).isCloseTo(skuDeviation, withinPercentage(1));
  }

  private static double deviation(long[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElseThrow() - mean * mean);
  }
}
