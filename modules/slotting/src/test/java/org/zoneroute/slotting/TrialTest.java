package org.zoneroute.slotting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.zoneroute.instances.Generator;
import org.zoneroute.kernels.BoxSearch;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;
import org.zoneroute.problem.RackplanLimits;

/** The routers, trials and proposals of the priced search, at equal prices, where all is exact. */
class TrialTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @ValueSource(ints = {11, 64, 70})
  void routesStayTheCheapestThroughChangesOfEveryKind(int zones) {
    Setting setting = new Setting(zones, 120);
    RandomChanges draws = new RandomChanges(setting.plan, setting.routes.orders);
    Trial second = new Trial(setting.routes, setting.balance, 1000);
    for (RandomChanges.Kind kind : RandomChanges.Kind.values()) {
      for (int pair = 0; pair < 3; pair++) {
        setting.weigh(setting.trial, draws, kind);
        setting.weigh(second, draws, kind);
        boolean[] touched = new boolean[setting.routes.orders.count];
        setting.trial.commit(touched);
        if (Arrays.stream(second.change.sku, 0, second.change.parts)
                .noneMatch(setting.trial.change::holds)
            && setting.plan.allows(second.change)) {
          second.revise(touched, setting.routes.router(0));
          second.commit(touched);
        }
        assertThat(Arrays.stream(setting.routes.cost).sum())
            .isCloseTo(setting.leastWork(), within(1.0));
      }
    }
  }

  @Test
  void aSampleDropsABadChangeEarly() {
    Setting setting = new Setting(11, 2000);
    int popular = setting.routes.orders.sku[setting.routes.orders.start[1] - 1];
    setting.trial.change.clear().with(popular, setting.plan.zonesOf(popular)[0], Change.NONE);

    assertThat(setting.trial.passes(-1e6, setting.routes.router(0), random)).isFalse();
    assertThat(setting.trial.looks()).isLessThan(setting.routes.holders[popular] / 4);
  }

  @Test
  void proposalsImproveARandomPlanFarMoreOftenThanBlindDraws() {
    Setting setting = new Setting(11, 500);
    Proposer proposer =
        new Proposer(setting.routes, setting.balance, 1000, new MovePrice(setting.plan, 1, 1));
    proposer.renew(0, setting.crew, random);
    RandomChanges draws = new RandomChanges(setting.plan, setting.routes.orders);
    int proposed = 0;
    int blind = 0;
    for (int turn = 0; turn < 100; turn++) {
      boolean found = proposer.propose(setting.trial.change, 0, random);
      proposed += found && setting.trial.passes(0, setting.routes.router(0), random) ? 1 : 0;
      setting.weigh(
          setting.trial,
          draws,
          turn % 2 == 0 ? RandomChanges.Kind.SWAP : RandomChanges.Kind.REPLACE);
      blind += setting.trial.cost() < 0 ? 1 : 0;
    }
    assertThat(proposed).isGreaterThan(Math.max(60, blind * 3 / 2));
  }

  private final class Setting {
    final Instance instance;
    final Plan plan;
    final Crew crew = new Crew(1);
    final Routes routes;
    final Balance balance;
    final Trial trial;

    Setting(int zones, int orders) {
      instance =
          Generator.of("week5")
              .orders(orders)
              .zones(zones)
              .pickFaces(zones > 20 ? 2 : 10)
              .generate();
      plan = FirstPlan.of(new Rules(instance, RackplanLimits.none()));
      routes = new Routes(new Orders(instance, random), plan, crew, random);
      routes.setSample(routes.orders.count);
      balance = new Balance(instance);
      balance.observe(routes.pass(balance.prices(), 0), 1e-6);
      trial = new Trial(routes, balance, 1000);
    }

    void weigh(Trial weighing, RandomChanges draws, RandomChanges.Kind kind) {
      do {
        int zone = draws.zone(random);
        draws.draw(weighing.change, kind, zone, draws.skuIn(zone, random), random);
      } while (!plan.allows(weighing.change));
      assertThat(weighing.passes(Double.MAX_VALUE, routes.router(0), random)).isTrue();
    }

    double leastWork() {
      int[][] zonesBySku =
          IntStream.range(0, plan.rules.skus).mapToObj(plan::zonesOf).toArray(int[][]::new);
      BoxSearch search = new BoxSearch(plan.rules.zones);
      long visits = 0;
      for (Order order : instance.orders()) {
        visits += search.solve(order, zonesBySku, new int[order.lineCount()]);
      }
      return (double) instance.work(0, visits, instance.units());
    }
  }
}
