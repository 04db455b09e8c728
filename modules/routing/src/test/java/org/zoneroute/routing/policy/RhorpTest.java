package org.zoneroute.routing.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.routing.policy.Lines.dispatcher;
import static org.zoneroute.routing.policy.Lines.example;
import static org.zoneroute.routing.policy.Lines.seconds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Cancellation;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Routing;

class RhorpTest {
  private final List<Instance> planned = new ArrayList<>();
  private final Dispatcher line =
      new Dispatcher(
          example(),
          new Rhorp(
              2,
              subproblem -> {
                planned.add(subproblem);
                return Routing.of(subproblem, (order, line) -> 0);
              },
              new Solves()));

  @Test
  void plansEveryNOrdersOnTopOfTheWorkOnTheLine() {
    Box first = line.launch(0);
    line.launch(1);
    line.zoneFinished(first, 0);
    line.atExit(first);
    line.launch(2);

    assertThat(planned).map(part -> part.orders().toString()).containsExactly("[1, 2]", "[3]");
    assertThat(planned).map(part -> part.initialLoad(0)).containsExactly(0L, 8000L);
  }

  @Test
  void boxKeepsItsZonesThoughTheFaceIsEmpty() {
    Box box = line.launch(0);
    line.faceEmpty(0, 1);
    line.atExit(box);

    assertThat(box.route()).containsExactly(0);
    assertThat(planned).hasSize(1);
  }

  @Test
  void launchesOutOfTurnPlanEachBatchOnce() {
    IntStream.of(1, 2, 0).forEach(line::launch);

    assertThat(planned).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({"rhorp,", "rhorp, cpsat", "orp-apr,", "orp-apr, cpsat"})
  void planningFindsTheExamplesOptimum(String policy, String solver) {
    PolicyOptions options = PolicyOptions.defaults();
    Dispatcher optimal =
        dispatcher(
            example(), policy, solver == null ? options : options.withSolver(Solvers.get(solver)));
    IntStream.range(0, 3).forEach(optimal::launch);

    assertThat(Arrays.stream(seconds(optimal.state()::workload)).max()).hasValue(1 + 12);
  }

  @Test
  void warnsOfASolveThatWasCutShort() {
    Instance instance = Lines.random(1, 200);
    SolveOptions cancelled =
        SolveOptions.defaults().withCancellation(Cancellation.when(() -> true));
    PolicyOptions options = PolicyOptions.defaults().withSolveOptions(cancelled);

    assertThat(Policies.create("orp-apr", instance, options).warnings())
        .singleElement()
        .asString()
        .startsWith("1 of 1 solves stopped at a limit");
    assertThat(Policies.create("orp-apr", example()).warnings()).isEmpty();
  }
}
