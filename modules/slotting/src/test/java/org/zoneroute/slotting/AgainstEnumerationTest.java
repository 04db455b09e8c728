package org.zoneroute.slotting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.problem.InvalidInputException;

class AgainstEnumerationTest {
  @Test
  void theSearchFindsTheOptimumInNineteenOfTwentyAndTheBoundNeverPassesIt() {
    int solved = 0;
    int optimal = 0;
    int fewestVisits = 0;
    for (int seed = 0; solved < 40; seed++) {
      Tiny tiny = Tiny.of(seed, 5);
      List<int[]> plans = tiny.allowedPlans();
      if (!plans.isEmpty()) {
        long[] optimum = tiny.optimum(plans);
        RackplanResult result =
            new RackplanOptimizer()
                .withLimits(tiny.limits())
                .withSteps(600)
                .optimize(tiny.instance(), SolveOptions.defaults().withThreads(1));
        int[] plan = Tiny.bits(result.instance().rackplan());
        assertThat(tiny.allows(plan)).as("seed %s", seed).isTrue();
        assertThat(result.moveCount()).isEqualTo(tiny.moves(plan));
        assertThat(optimum[0]).isBetween(result.lowerBoundMillis(), result.makespanMillis());
        if (tiny.allows(Tiny.bits(tiny.instance().rackplan()))) {
          assertThat(result.makespanMillis()).isLessThanOrEqualTo(result.makespanBeforeMillis());
        }
        solved++;
        optimal += result.makespanMillis() == optimum[0] ? 1 : 0;
        fewestVisits += result.routing().loads().totalVisits() == optimum[1] ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThanOrEqualTo(38);
    assertThat(fewestVisits).isGreaterThanOrEqualTo(38);
  }

  @Test
  void theBoundHoldsForEveryPlanAndIsOftenTight() {
    int tight = 0;
    for (int seed = 100; seed < 250; seed++) {
      Tiny tiny = Tiny.of(seed, 1 + seed % 4);
      List<int[]> plans = tiny.allowedPlans();
      if (!plans.isEmpty()) {
        Rules rules = new Rules(tiny.instance(), tiny.limits());
        long bound = RackplanBound.of(rules, orders(tiny), () -> false);
        long optimum = tiny.optimum(plans)[0];
        assertThat(bound).as("seed %s", seed).isLessThanOrEqualTo(optimum);
        tight += bound == optimum ? 1 : 0;
      }
    }
    assertThat(tight).isGreaterThan(30);
  }

  @Test
  void noPlanHasFewerVisitsThanTheirBound() {
    long bounds = 0;
    long optima = 0;
    for (int seed = 300; seed < 380; seed++) {
      Tiny tiny = Tiny.of(seed, 30);
      List<int[]> plans = tiny.allowedPlans();
      if (!plans.isEmpty()) {
        Rules rules = new Rules(tiny.instance(), tiny.limits());
        long bound = RackplanBound.extraVisits(rules, orders(tiny), () -> false);
        long optimum = plans.stream().mapToLong(tiny::extraVisits).min().orElseThrow();
        assertThat(bound).as("seed %s", seed).isLessThanOrEqualTo(optimum);
        bounds += bound;
        optima += optimum;
      }
    }
    assertThat(bounds).isGreaterThan(optima / 2);
  }

  @Test
  void theFirstPlanTakesTheFewestMovesAndIsRefusedOnlyIfThereIsNone() {
    int refused = 0;
    int repaired = 0;
    for (int seed = 400; seed < 600; seed++) {
      Tiny tiny = Tiny.of(seed, 0);
      List<int[]> plans = tiny.allowedPlans();
      if (plans.isEmpty()) {
        assertThatThrownBy(() -> FirstPlan.of(new Rules(tiny.instance(), tiny.limits())))
            .isInstanceOf(InvalidInputException.class);
        refused++;
      } else {
        Plan first = FirstPlan.of(new Rules(tiny.instance(), tiny.limits()));
        int[] plan = Tiny.bits(tiny.instance().withRackplan(first.skusByZone()).rackplan());
        assertThat(tiny.allows(plan)).as("seed %s", seed).isTrue();
        assertThat(tiny.moves(plan))
            .isEqualTo(plans.stream().mapToInt(tiny::moves).min().orElseThrow());
        repaired += first.moves() > 1 ? 1 : 0;
      }
    }
    assertThat(refused).isGreaterThan(10);
    assertThat(repaired).isGreaterThan(10);
  }

  private static Orders orders(Tiny tiny) {
    return new Orders(tiny.instance(), new SplittableRandom(1));
  }
}
