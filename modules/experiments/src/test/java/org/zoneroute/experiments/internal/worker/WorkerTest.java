package org.zoneroute.experiments.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.zoneroute.experiments.Fixtures.contenders;
import static org.zoneroute.experiments.Fixtures.example;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.Fixtures;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.plan.Plan;
import org.zoneroute.experiments.internal.plan.Planner;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.instances.Instances;
import org.zoneroute.problem.Routing;

class WorkerTest {
  @TempDir Path folder;

  private List<Outcome> perform(Experiment.Builder builder) throws IOException {
    Store store = Store.open(folder.resolve("out"));
    List<Outcome> outcomes = new ArrayList<>();
    for (Plan.Run run : new Planner(builder.build()).plan(store).runs()) {
      outcomes.add(
          Worker.perform(
              run.spec(), store.input(run.spec().input()), store.begin(store.partial())));
    }
    return outcomes;
  }

  /**
   * The example's optima, on paper. RFCP: S2's 4 picks on 2 faces. The boxes meet the weights
   * (1,1,1), (9,1,1) and (9,7,7), and cost 12, 11 + 11, and 9 * 12.
   */
  @ParameterizedTest
  @CsvSource({
    "orp-apr, decomposition cpsat scip highs choco, 12",
    "rhorp, decomposition highs, 12",
    "box, direct cpsat scip highs choco, 142",
    "rfcp, direct cpsat highs choco, 2",
    "rfcp, direct scip highs, 2",
    "lb1, direct highs choco, 8",
    "lb2, direct scip, 8",
    "joint, cpsat highs, 12",
    "lb3, direct glop highs, 8"
  })
  void everyModelReachesItsOptimumOnEverySolver(String model, String solvers, double optimum)
      throws IOException {
    assertThat(perform(example(solvers.split(" ")).model(model)))
        .allSatisfy(
            outcome -> {
              assertThat(outcome.status()).as(outcome.message()).isEqualTo(RunStatus.OPTIMAL);
              assertThat(outcome.objective()).isCloseTo(optimum, within(1e-6));
              assertThat(outcome.bound()).isCloseTo(optimum, within(1e-6));
            });
  }

  @ParameterizedTest
  @CsvSource({"lb1, highs", "lb2, cpsat", "lb3, cpsat", "lb3, glop", "rfcp, cpsat", "rfcp, highs"})
  void theDirectAlgorithmsAgreeWithBothFormsWhereValuesAreNotWhole(String model, String solver)
      throws IOException {
    List<Outcome> outcomes =
        perform(
            example("direct", solver).model(model).gap(0).instances(List.of("library/week5-10")));

    assertThat(outcomes).allMatch(outcome -> outcome.status() == RunStatus.OPTIMAL);
    assertThat(outcomes.get(1).objective()).isCloseTo(outcomes.get(0).objective(), within(1e-6));
  }

  @Test
  void anMpsFileIsItsOwnModelAndKeepsItsSense() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("m.mps"),
            "NAME\nOBJSENSE\n MAX\nROWS\n N obj\n L c\nCOLUMNS\n x obj 3 c 2\nRHS\n r c 5\nENDATA\n");

    List<Outcome> outcomes =
        perform(example("highs", "choco", "decomposition").instances(List.of(file.toString())));

    assertThat(outcomes)
        .extracting(Outcome::status)
        .containsExactly(RunStatus.OPTIMAL, RunStatus.REFUSED, RunStatus.REFUSED);
    assertThat(outcomes.get(0).objective()).isEqualTo(7.5);
    assertThat(outcomes.get(0).maximize()).isTrue();
  }

  @Test
  void policiesTakeTheirSeedAndTheLinesSettings() throws IOException {
    Experiment.Builder builder =
        Experiment.builder()
            .instances(List.of("example"))
            .policies(contenders("aora:A=4"))
            .option("times", "stochastic")
            .option("cartonLimit", "2")
            .seeds(2);

    List<Outcome> outcomes = perform(builder);

    assertThat(outcomes)
        .extracting(Outcome::objective)
        .doesNotHaveDuplicates()
        .doesNotContainNull();
    assertThat(outcomes.get(0).parameters())
        .containsEntry("A", "4.0")
        .containsEntry("cartonLimit", "2.0");
    assertThat(outcomes.get(0).utilization().keySet()).containsExactly("Z1", "Z2", "Z3");
  }

  @Test
  void aSolversExceptionIsACrashWithItsMessage() throws IOException {
    Outcome outcome = perform(example("faulty:fault=throw")).get(0);

    assertThat(outcome.status()).isEqualTo(RunStatus.CRASH);
    assertThat(outcome.message()).contains("a bug in the solver");
  }

  @Test
  void aRoutingThatBreaksTheRackplanFailsItsRecheck() {
    Run run =
        new Run(
            Fixtures.spec("", "orp-apr", "decomposition", 1),
            folder.resolve("s.csv"),
            new PrintWriter(Writer.nullWriter()));
    Routing allInZ2 = Routing.of(Instances.load("example"), (order, line) -> 1);

    Outcome outcome =
        RoutingRuns.recheck(run, allInZ2, checked -> Outcome.failure(RunStatus.UNKNOWN, ""));

    assertThat(outcome.status()).isEqualTo(RunStatus.INVALID);
    assertThat(outcome.message()).contains("does not stock");
  }
}
