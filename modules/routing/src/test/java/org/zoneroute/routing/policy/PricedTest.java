package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;

class PricedTest {
  private static final Map<String, Integer> TEA = Map.of("tea", 1);

  /** Both zones have tea, and each has a SKU of its own. */
  private static InstanceBuilder site() {
    return Instance.builder("site").zone("A", "tea", "jam").zone("B", "tea", "rye");
  }

  private static Instance ordersFor(String sku) {
    return site().order("1", Map.of(sku, 9)).order("2", TEA).build();
  }

  @Test
  void aLiveLineSparesTheZoneThatPastOrdersMadeScarce() {
    Dispatcher afterJam = new Dispatcher(site().build(), Priced.fromPastOrders(ordersFor("jam")));
    Dispatcher afterRye = new Dispatcher(site().build(), Priced.fromPastOrders(ordersFor("rye")));

    assertThat(afterJam.launch("new", TEA).route()).containsExactly(1);
    assertThat(afterRye.launch("new", TEA).route()).containsExactly(0);
  }

  @Test
  void routesAroundEmptyFacesWhateverThePriceAndWaitsWhereAllAreEmpty() {
    Instance site = site().build();
    Dispatcher line = new Dispatcher(site, Priced.withPrices(site, new long[] {1, 0}));
    line.faceEmpty(1, 0);
    assertThat(line.launch("first", TEA).route()).containsExactly(0);

    line.faceEmpty(0, 0);
    Box waiting = line.launch("second", TEA);
    assertThat(waiting.route()).isEmpty();

    line.faceRefilled(1, 0);
    line.atExit(waiting);
    assertThat(waiting.route()).containsExactly(1);
  }

  @Test
  void aBoxMakesADetourOnlyWherePricesAreUneven() {
    Instance site = site().build();
    Map<String, Integer> items = Map.of("jam", 1, "tea", 1);

    assertThat(
            new Dispatcher(site, Priced.withPrices(site, new long[] {5, 4}))
                .launch("o", items)
                .route())
        .containsExactly(0);
    assertThat(
            new Dispatcher(site, Priced.withPrices(site, new long[] {1, 0}))
                .launch("o", items)
                .route())
        .containsExactly(0, 1);
  }

  @Test
  void aRunningLineTakesNewPrices() {
    Priced policy = Priced.withPrices(site().build(), new long[] {1, 0});
    Dispatcher line = new Dispatcher(site().build(), policy);
    assertThat(boxesThroughA(line)).isLessThan(45);

    policy.setPrices(new long[] {0, 1});

    assertThat(boxesThroughA(line)).isGreaterThan(55);
  }

  @Test
  void atEqualPricesItRemembersWorkThatHasLeftTheLine() {
    Instance site = site().build();

    assertThat(boxesThroughA(Lines.dispatcher(site, "aora"))).isEqualTo(100);
    assertThat(boxesThroughA(Lines.dispatcher(site, "priced"))).isEqualTo(50);
  }

  /** Of a hundred boxes for tea, each of which leaves before the next one comes. */
  private static long boxesThroughA(Dispatcher line) {
    return IntStream.range(0, 100)
        .filter(
            number -> {
              Box box = line.launch("o" + number, TEA);
              line.zoneFinished(box, box.zone(0));
              line.atExit(box);
              return box.zone(0) == 0;
            })
        .count();
  }

  @Test
  void workThatTakesNoTimeIsStillRouted() {
    Dispatcher line = Lines.dispatcher(ordersFor("jam").withTimes(0, 0), "priced");

    assertThat(line.launch("new", Map.of("tea", 1, "rye", 1)).route()).containsExactly(1);
  }

  @Test
  void saysWhenItHasNoOrdersAndRefusesPricesOfAnotherLine() {
    Instance site = site().build();
    Dispatcher other = new Dispatcher(Lines.example(), Priced.fromPastOrders(ordersFor("jam")));

    assertThat(Policies.create("priced", site).warnings().get(0)).contains("no orders");
    assertThatThrownBy(() -> other.launch(0)).hasMessageContaining("other zones or times");
    assertThatThrownBy(() -> Priced.withPrices(site, new long[2]))
        .hasMessageContaining("not all 0");
    assertThatThrownBy(() -> Priced.withPrices(site, new long[] {1}))
        .hasMessageContaining("2 zones");
  }
}
