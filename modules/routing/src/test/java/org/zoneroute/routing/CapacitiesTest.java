package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.instances.Generator;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Status;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.Zone;

class CapacitiesTest {
  @Test
  void answersAsEnumerationDoesAndItsProofsHold() {
    List<String> answers = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = SideConstraints.days(seed).get(0);
      List<long[]> reachable = reachable(instance);
      Random random = new Random(seed);
      long[] near = reachable.get(random.nextInt(reachable.size()));
      long[] capacity =
          Arrays.stream(near)
              .map(load -> Math.max(0, load + random.nextInt(-5000, 3000)))
              .toArray();
      CapacityResult result =
          Capacities.route(instance, zone -> Duration.ofMillis(capacity[zone.index()]));

      boolean fits =
          reachable.stream().anyMatch(loads -> excess(loads, capacity, instance.zones()) <= 0);
      assertThat(result.status())
          .as("seed %s", seed)
          .isEqualTo(fits ? Status.FEASIBLE : Status.INFEASIBLE);
      if (fits) {
        assertThat(
                excess(
                    result.routing().orElseThrow().loads().toArray(), capacity, instance.zones()))
            .isNotPositive();
      } else {
        long[] usable = Arrays.stream(capacity).map(c -> c - c % instance.timeStep()).toArray();
        long shortfall = result.shortfall().toMillis();
        assertThat(reachable)
            .allMatch(loads -> excess(loads, usable, result.zonesAtFault()) >= shortfall);
        result
            .prices()
            .ifPresent(
                prices ->
                    assertThat(reachable)
                        .allMatch(loads -> worth(prices, loads) > worth(prices, usable)));
      }
      answers.add(fits ? "routing" : result.prices().isPresent() ? "prices" : "search");
    }
    assertThat(answers).contains("routing", "prices", "search");
  }

  @Test
  void blamesOnlyTheZonesThatShareASkuTheyCannotPick() {
    Instance day = Generator.of("week7").orders(400).generate();
    long[] demand = day.demand();
    int sku =
        IntStream.range(0, demand.length)
            .filter(j -> day.rackplan().faces(j) == 3)
            .findFirst()
            .orElseThrow();
    List<Zone> stocking =
        Arrays.stream(day.rackplan().zonesOf(sku)).mapToObj(day.zones()::get).toList();
    CapacityResult result =
        Capacities.route(
            day, zone -> stocking.contains(zone) ? Duration.ofSeconds(1) : Duration.ofDays(1));
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.zonesAtFault()).isNotEmpty().isSubsetOf(stocking);
  }

  @Test
  void withoutTimeItStaysUndecidedAndBadCapacitiesAreNamed() {
    Instance day = Generator.of("week7").orders(400).generate();
    CapacityResult result =
        Capacities.route(
            day, zone -> Duration.ofSeconds(370), SolveOptions.defaults().withTimeLimit(0));
    assertThat(result.status()).isEqualTo(Status.UNKNOWN);
    assertThat(result.stoppedBy()).isEqualTo(StopReason.TIME_LIMIT);
    assertThatThrownBy(() -> Capacities.route(day, zone -> Duration.ofSeconds(-1)))
        .hasMessageContaining("zone \"Z1\"");
  }

  private static long excess(long[] loads, long[] capacity, List<Zone> zones) {
    return zones.stream()
        .mapToLong(zone -> loads[zone.index()] - capacity[zone.index()])
        .max()
        .orElseThrow();
  }

  private static long worth(long[] prices, long[] loads) {
    return IntStream.range(0, loads.length).mapToLong(zone -> prices[zone] * loads[zone]).sum();
  }

  /** The loads of every routing. */
  private static List<long[]> reachable(Instance instance) {
    Set<List<Long>> all = Set.of(Arrays.stream(instance.initialLoads()).boxed().toList());
    for (Order order : instance.orders()) {
      Set<List<Long>> next = new HashSet<>();
      for (long[] work : TinyInstances.routes(instance, order)) {
        all.forEach(
            loads ->
                next.add(
                    IntStream.range(0, work.length)
                        .mapToObj(zone -> loads.get(zone) + work[zone])
                        .toList()));
      }
      all = next;
    }
    return all.stream().map(loads -> loads.stream().mapToLong(Long::longValue).toArray()).toList();
  }
}
