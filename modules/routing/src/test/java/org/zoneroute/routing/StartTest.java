package org.zoneroute.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.routing.Fixtures.ONE_THREAD;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.pricing.internal.Boxes;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.InstanceBuilder;
import org.zoneroute.problem.InvalidInputException;
import org.zoneroute.problem.Routing;

class StartTest {
  private static final Instance TIGHT = Fixtures.TIGHT.subproblem(0, 400, new long[21]);
  private static final RoutingResult FIRST = Decomposition.quick().solve(TIGHT, ONE_THREAD);
  private static final Routing ROUTING = FIRST.routing().orElseThrow();

  @Test
  void withNoTimeTheGivenRoutingIsTheAnswer() {
    RoutingResult again =
        new Decomposition().startingFrom(ROUTING).solve(TIGHT, ONE_THREAD.withTimeLimit(0));
    assertThat(again.routing()).hasValue(ROUTING);
  }

  @Test
  void aResultFedBackMeetsItsGapInTheFirstPhase() {
    List<String> log = new ArrayList<>();
    RoutingResult again =
        new Decomposition()
            .startingFrom(ROUTING)
            .startingFromPrices(FIRST.prices().orElseThrow())
            .solve(TIGHT, ONE_THREAD.withGap(1.01 * FIRST.gap().orElseThrow()).withLog(log::add));
    assertThat(again.lowerBound()).isEqualTo(FIRST.lowerBound());
    assertThat(log).map(line -> line.replaceAll(".*  ", "")).containsExactly("start", "less work");
  }

  @Test
  void poorOrHugePricesDoNoHarm() {
    long[] prices = new long[21];
    prices[3] = Long.MAX_VALUE;
    prices[4] = Long.MAX_VALUE;
    RoutingResult result = Decomposition.quick().startingFromPrices(prices).solve(TIGHT);
    assertThat(result.lowerBound()).isEqualTo(FIRST.lowerBound());
  }

  @Test
  void aRoutingCarriesOverToAnotherInstanceByIds() {
    Instance before =
        pair().zone("A", "x", "y").zone("B", "x", "y").order("1", Map.of("x", 1, "y", 1)).build();
    Instance after =
        pair().zone("B", "y", "x").zone("A", "y", "x").order("1", Map.of("x", 1, "y", 2)).build();
    Routing xInA = Routing.of(before, (order, line) -> before.orders().get(0).sku(line));
    RoutingResult result =
        new Decomposition().startingFrom(xInA).solve(after, ONE_THREAD.withTimeLimit(0));
    // B comes first here, and has the two units of y.
    assertThat(Assignment.of(new Boxes(after), result.routing().orElseThrow()).loads)
        .containsExactly(3000, 2000);
  }

  @Test
  void refusesWhatDoesNotFitTheInstance() {
    Decomposition method = new Decomposition();
    assertRefused(method.startingFrom(ROUTING), Fixtures.TIGHT, "(400 orders, 21 zones), not");
    assertRefused(
        method.startingFrom(Routing.of(TIGHT, (order, line) -> 0)), TIGHT, "does not stock it");
    assertRefused(method.startingFromPrices(new long[] {1, 1}), TIGHT, "2 starting prices");
    for (long[] prices : new long[][] {{1, -1}, {0, 0}, {}}) {
      assertThatThrownBy(() -> method.startingFromPrices(prices))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining(Arrays.toString(prices));
    }
  }

  private static InstanceBuilder pair() {
    return Instance.builder("pair").baseTime(1).pickTime(1);
  }

  private static void assertRefused(Decomposition method, Instance instance, String message) {
    assertThatThrownBy(() -> method.solve(instance))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
