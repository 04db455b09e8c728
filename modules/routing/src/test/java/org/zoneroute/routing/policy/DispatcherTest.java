package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.example;
import static org.zoneroute.routing.policy.Lines.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

class DispatcherTest {
  /** Every line goes to Z1, which stocks all that the example orders. */
  private static Dispatcher allToFirstZone() {
    return new Dispatcher(example(), Policies.fixed(Routing.of(example(), (order, line) -> 0)));
  }

  @Test
  void workloadsFallByWhatWasAddedAndRiseByWhatRemains() {
    Dispatcher line = allToFirstZone();
    LineState state = line.state();
    Box box = line.launch(1);
    assertThat(state.openLines(0)).isEqualTo(2);

    line.zoneFinished(box, 0, 1);
    assertThat(seconds(state::workload)).containsExactly(9, 1, 1);
    assertThat(seconds(state::openWorkload)).containsExactly(1, 1, 1);

    assertThat(line.atExit(box)).isFalse();
    assertThat(box.lap()).isEqualTo(2);
    assertThat(seconds(state::workload)).containsExactly(7, 1, 1);

    assertThat(line.atExit(box)).as("a missed zone").isFalse();
    assertThat(seconds(state::openWorkload)).containsExactly(7, 1, 1);
    assertThat(state.openLines(0)).isEqualTo(1);

    line.zoneFinished(box, 0);
    assertThat(line.atExit(box)).isTrue();
    assertThat(seconds(state::workload)).containsExactly(1, 1, 1);
    assertThat(state.openLines(0)).isZero();
  }

  @Test
  void boxEntersOnlyWhileOneOfItsPlannedLinesIsInStock() {
    Dispatcher line = allToFirstZone();
    Box box = line.launch(1);
    assertThat(line.atZone(box, 1)).isFalse();

    line.faceEmpty(0, 0);
    assertThat(line.atZone(box, 0)).isTrue();
    line.faceEmpty(0, 1);
    assertThat(line.atZone(box, 0)).isFalse();
    line.faceRefilled(0, 0);
    assertThat(line.atZone(box, 0)).isTrue();
  }

  @Test
  void initialLoadCountsUntilItIsWorkedOff() {
    Dispatcher line = dispatcher(example().subproblem(0, 3, new long[] {5000, 0, 0}), "aora");
    assertThat(line.launch(0).route()).containsExactly(2);

    line.initialLoadFinished(0);
    assertThat(seconds(line.state()::workload)).containsExactly(1, 1, 9);
  }

  @Test
  void policyHearsOfEveryEventOnce() {
    List<String> heard = new ArrayList<>();
    Policy policy =
        new Policy() {
          @Override
          public void route(Box box, LineState state) {
            heard.add("route");
            box.assign(0, 2);
          }

          @Override
          public void zoneFinished(Box box, int zone) {
            heard.add("finished " + zone + " " + box.complete());
          }

          @Override
          public void atExit(Box box) {
            heard.add("exit");
          }

          @Override
          public void faceEmpty(int zone, int sku) {
            heard.add("empty");
          }

          @Override
          public void faceRefilled(int zone, int sku) {
            heard.add("refilled");
          }
        };
    Dispatcher line = new Dispatcher(example(), policy);
    Box box = line.launch(0);
    line.faceEmpty(2, 1);
    line.faceEmpty(2, 1);
    line.atExit(box);
    line.faceRefilled(2, 1);
    line.zoneFinished(box, 2);
    line.atExit(box);

    assertThat(heard)
        .containsExactly("route", "empty", "exit", "route", "refilled", "finished 2 true", "exit");
  }

  @Test
  void refusesEventsThatCannotHaveHappened() {
    Dispatcher line = allToFirstZone();
    Box box = line.launch(0);

    assertThatThrownBy(() -> line.launch(0)).hasMessageContaining("launched already");
    assertThatThrownBy(() -> line.faceEmpty(2, 0)).hasMessageContaining("no face for SKU \"S1\"");
    assertThatThrownBy(() -> line.zoneFinished(box, 1, 0)).hasMessageContaining("not awaited");
    assertThatThrownBy(() -> box.assign(0, 1)).hasMessageContaining("does not stock it");
    assertThatThrownBy(() -> allToFirstZone().atExit(box)).hasMessageContaining("not on this line");
    line.zoneFinished(box, 0);
    assertThatThrownBy(() -> box.assign(0, 2)).hasMessageContaining("picked already");
    line.atExit(box);
    assertThatThrownBy(() -> line.atExit(box)).hasMessageContaining("not on this line");
  }

  @Test
  void refusesOrdersThatItCannotRoute() {
    Dispatcher line = allToFirstZone();

    assertThatThrownBy(() -> line.launch("x", Map.of("S9", 1))).hasMessageContaining("nowhere");
    assertThatThrownBy(() -> line.launch("x", Map.of("S1", 0))).hasMessageContaining("quantity 0");
    assertThatThrownBy(() -> line.launch("x", Map.of("S1", 1))).hasMessageContaining("planned");
    assertThat(line.launch(0).number()).isZero();
  }

  @Test
  void fixedRoutingMustBeValidAndForTheseOrders() {
    assertThatThrownBy(() -> Policies.fixed(Routing.of(example(), (order, line) -> 1)))
        .hasMessageContaining("does not stock it");
    Instance others = example().subproblem(1, 3, new long[3]);
    Policy policy = Policies.fixed(Routing.of(others, (order, line) -> 0));
    assertThatThrownBy(() -> new Dispatcher(example(), policy).launch(0))
        .hasMessageContaining("not among the orders planned");
  }
}
