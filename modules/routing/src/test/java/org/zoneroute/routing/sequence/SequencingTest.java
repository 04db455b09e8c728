package org.zoneroute.routing.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;

class SequencingTest {
  private static final Instance WEEK =
      Generator.of("week7").orders(1500).speeds(0.8, 1.6).generate();

  /** Some of the week's orders, with each line in a random zone that stocks it. */
  private static Routing randomRouting(Random random, int orders) {
    int from = random.nextInt(WEEK.orders().size() - orders + 1);
    Instance part = WEEK.subproblem(from, from + orders, WEEK.initialLoads());
    return Routing.of(
        part,
        (order, line) -> {
          int[] zones = part.rackplan().zonesOf(part.orders().get(order).sku(line));
          return zones[random.nextInt(zones.length)];
        });
  }

  /** Sixteen equal orders: the first eight go to zone A, the others to B. */
  private static Routing inTwoHalves() {
    InstanceBuilder builder = Instance.builder("halves").zone("A", "tea").zone("B", "tea");
    IntStream.range(0, 16).forEach(order -> builder.order("o" + order, Map.of("tea", 1)));
    return Routing.of(builder.build(), (order, line) -> order / 8);
  }

  @Property(tries = 60, seed = "5")
  void noOrderMovesBeyondTheWindowAndEachKeepsItsRoute(@ForAll long seed) {
    Random random = new Random(seed);
    Routing before = randomRouting(random, random.nextInt(80));
    int window = random.nextInt(8) == 0 ? Integer.MAX_VALUE : random.nextInt(12);

    Routing after = Sequencing.reorder(before, window);

    List<Order> was = before.instance().orders();
    assertThat(after.instance().orders()).hasSameSizeAs(was).containsAll(was);
    for (int place = 0; place < was.size(); place++) {
      int old = was.indexOf(after.instance().orders().get(place));
      assertThat(Math.abs(place - old)).isLessThanOrEqualTo(window);
      assertThat(after.zones(place)).isEqualTo(before.zones(old));
    }
  }

  @Property(tries = 40, seed = "7")
  void levellingKeepsTheRoutingValidAndEveryZonesWork(@ForAll long seed) {
    Random random = new Random(seed);
    Routing before = randomRouting(random, random.nextInt(200));

    Routing after = Sequencing.level(before);

    assertThat(after.instance()).isSameAs(before.instance());
    assertThat(RoutingCheck.of(after).problems()).isEmpty();
    for (int zone = 0; zone < WEEK.zones().size(); zone++) {
      assertThat(after.loads().visits(zone)).isEqualTo(before.loads().visits(zone));
      assertThat(after.loads().units(zone)).isEqualTo(before.loads().units(zone));
    }
  }

  @Test
  void twoHalvesAreInterleaved() {
    assertThat(Sequencing.unevenness(inTwoHalves())).isEqualTo(1);
    assertThat(Sequencing.unevenness(Sequencing.reorder(inTwoHalves(), 16))).isZero();
    assertThat(Sequencing.unevenness(Sequencing.level(inTwoHalves()))).isLessThanOrEqualTo(0.25);
  }

  @Test
  void eachWayHalvesTheUnevennessOfAWeek() {
    Routing routing = randomRouting(new Random(1), 1500);
    double half = Sequencing.unevenness(routing) / 2;

    assertThat(Sequencing.unevenness(Sequencing.reorder(routing, 300))).isLessThan(half);
    assertThat(Sequencing.unevenness(Sequencing.level(routing))).isLessThan(half);
  }

  @Test
  void aDriftThatNoWindowCanMakeUpDoesNotSpoilEachMinute() {
    InstanceBuilder builder = Instance.builder("drift").zone("A", "tea").zone("B", "tea");
    IntStream.range(0, 4000).forEach(order -> builder.order("o" + order, Map.of("tea", 1)));
    // Runs of twenty orders go to A and then to B: 12 and 8 in the first half, then 8 and 12.
    Routing routing =
        Routing.of(builder.build(), (order, line) -> order % 20 < (order < 2000 ? 12 : 8) ? 0 : 1);

    assertThat(Sequencing.unevenness(routing)).isGreaterThan(0.6);
    assertThat(Sequencing.unevenness(Sequencing.reorder(routing, 20))).isLessThan(0.3);
  }

  @Test
  void refusesANegativeWindowAndAnInvalidRouting() {
    Routing invalid = Routing.of(WEEK, (order, line) -> 0);

    assertThatThrownBy(() -> Sequencing.reorder(inTwoHalves(), -1)).hasMessageContaining("is -1");
    assertThatThrownBy(() -> Sequencing.level(invalid)).hasMessageContaining("does not stock");
  }
}
