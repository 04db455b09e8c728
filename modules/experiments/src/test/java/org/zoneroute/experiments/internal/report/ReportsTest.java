package org.zoneroute.experiments.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.zoneroute.experiments.RunStatus.CRASH;
import static org.zoneroute.experiments.RunStatus.FEASIBLE;
import static org.zoneroute.experiments.RunStatus.INFEASIBLE;
import static org.zoneroute.experiments.RunStatus.OPTIMAL;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.experiments.Contender;
import org.zoneroute.experiments.Experiment;
import org.zoneroute.experiments.Fixtures;
import org.zoneroute.experiments.Results;
import org.zoneroute.experiments.RunStatus;
import org.zoneroute.experiments.internal.plan.Plan;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.Outcome.Point;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;

/** From made-up runs, with a limit of 15 s, to tables that were worked out on paper. */
class ReportsTest {
  private final List<Plan.Run> runs = new ArrayList<>();
  private String model = "orp-apr";
  private boolean maximize;
  private Store store;
  @TempDir Path folder;

  @BeforeEach
  void openStore() throws IOException {
    store = Store.open(folder);
  }

  private RunSpec plan(String instance, String solver, int seed) {
    RunSpec spec = Fixtures.spec(instance, model, solver, seed);
    runs.add(new Plan.Run(instance, solver, spec));
    return spec;
  }

  private void add(
      RunSpec spec,
      RunStatus status,
      Double objective,
      Double bound,
      double seconds,
      Point... trace)
      throws IOException {
    Outcome.Timing timing = new Outcome.Timing(0, 0, seconds);
    Fixtures.store(
        store,
        spec,
        new Outcome(
            status,
            "",
            objective,
            bound,
            maximize,
            timing,
            Map.of(),
            List.of(trace),
            Map.of(),
            Map.of(),
            ""));
  }

  private Results report() throws IOException {
    List<Contender> contenders =
        runs.stream()
            .map(Plan.Run::solver)
            .distinct()
            .map(label -> new Contender(label, "any", Map.of()))
            .toList();
    Experiment.Builder builder = Fixtures.example().timeLimit(15);
    Experiment experiment =
        (model.equals(RunSpec.REPLAY) ? builder.policies(contenders) : builder.solvers(contenders))
            .build();
    return Reports.write(
        new Analysis(new Plan(experiment, runs, Map.of(), Map.of()), store), folder, 0);
  }

  @Test
  void failuresAreChargedTheLimitHoweverEarlyTheyEnd() throws IOException {
    add(plan("i", "a", 1), OPTIMAL, 100.0, 100.0, 0, new Point(0, 100.0, null));
    add(plan("i", "b", 1), FEASIBLE, 125.0, 75.0, 15, new Point(5, 125.0, null));
    add(plan("j", "a", 1), CRASH, null, null, 0.1);
    add(plan("j", "b", 1), OPTIMAL, 50.0, 50.0, 3, new Point(3, 50.0, 50.0));

    // Times: sqrt(1 * 16) - 1 and sqrt(16 * 4) - 1. Integrals: (0 + 15) / 2 and (5 + 10 / 5 + 3) /
    // 2.
    assertThat(report().summary().subList(1, 3))
        .containsExactly(
            List.of("a", "2", "1", "1", "1", "3.00", "50.00", "50.00", "7.50"),
            List.of("b", "2", "1", "2", "0", "7.00", "20.00", "10.00", "5.00"));
  }

  @Test
  void aProofAfterTheLimitIsNotSolvedAndNoTraceGivesNoIntegral() throws IOException {
    add(plan("i", "late", 1), OPTIMAL, 100.0, 100.0, 16);
    add(plan("i", "close", 1), FEASIBLE, 100.0, 99.995, 3);

    assertThat(report().summary().subList(1, 3))
        .containsExactly(
            List.of("late", "1", "0", "1", "0", "15.00", "0.00", "0.00", "-"),
            List.of("close", "1", "1", "1", "0", "3.00", "0.005", "0.00", "-"));
  }

  @Test
  void claimsThatACheckedSolutionRefutesAreFlaggedAndUnsolved() throws IOException {
    add(plan("i", "true", 1), FEASIBLE, 100.0, 100.0000001, 1);
    add(plan("i", "optimal", 1), OPTIMAL, 101.0, 101.0, 1);
    add(plan("i", "bound", 1), FEASIBLE, 120.0, 100.001, 1);
    add(plan("i", "infeasible", 1), INFEASIBLE, null, null, 1);
    add(plan("i", "invalid", 1), RunStatus.INVALID, null, null, 1);

    Results results = report();

    assertThat(results.rows())
        .extracting(row -> String.join("", row.flags()))
        .containsExactly(
            "",
            "claims optimal at 101, but true (seed 1) has 100",
            "claims the bound 100.001, but true (seed 1) has 100",
            "claims infeasible, but true (seed 1) has 100",
            "its solution failed the recheck");
    assertThat(results.summary())
        .extracting(row -> row.get(2))
        .containsExactly("Solved", "1", "0", "0", "0", "0");
    assertThat(folder.resolve("report.html")).content().contains("Contradictions");
  }

  @Test
  void whenMaximisingTheBoundMustNotBeBelowASolution() throws IOException {
    model = RunSpec.MPS;
    maximize = true;
    add(plan("i", "a", 1), FEASIBLE, -10.0, -5.0, 1);
    add(plan("i", "b", 1), FEASIBLE, -20.0, -11.0, 1);

    assertThat(report().rows()).extracting(row -> row.flags().size()).containsExactly(0, 1);
    assertThat(Fixtures.csv(folder).get(0).getFields()).containsSequence("-10", "-5", "0.5");
  }

  @Test
  void anUnfinishedExperimentFavoursNobody() throws IOException {
    add(plan("i", "a", 1), OPTIMAL, 1.0, 1.0, 1);
    plan("i", "b", 1);
    assertThat(report().summary()).hasSize(1);

    add(plan("j", "a", 1), OPTIMAL, 1.0, 1.0, 1);
    add(plan("j", "b", 1), OPTIMAL, 1.0, 1.0, 1);
    Results results = report();

    assertThat(results.missing()).isEqualTo(1);
    assertThat(results.rows()).hasSize(3);
    assertThat(results.summary()).extracting(row -> row.get(1)).containsExactly("Runs", "1", "1");
  }

  @Test
  void policiesArePairedBySeedAndEachInstanceCountsOnce() throws IOException {
    model = RunSpec.REPLAY;
    double[][] makespans = {{100, 101}, {1000, 1020}, {500, 515}};
    for (int seed = 0; seed < makespans.length; seed++) {
      add(plan("i", "base", seed), FEASIBLE, makespans[seed][0], 50.0, 1);
      add(plan("i", "other", seed), FEASIBLE, makespans[seed][1], 50.0, 1);
    }
    // 1%, 2% and 3%: 2 -+ 4.3027 / sqrt(3).
    assertThat(report().summary().get(2)).endsWith("2.00", "-0.48", "4.48");

    add(plan("j", "base", 0), FEASIBLE, 100.0, 50.0, 1);
    add(plan("j", "other", 0), FEASIBLE, 104.0, 50.0, 1);
    // The instances' 2% and 4%: 3 -+ 12.706.
    assertThat(report().summary().get(2)).endsWith("3.00", "-9.71", "15.71");
  }

  @Test
  void namesStayTextInEveryFile() throws IOException {
    String instance = "=1+1, \"</script><!--<b>é";
    String solver = "[a]_b & 50% \\input{x} <i>";
    add(plan(instance, solver, 1), OPTIMAL, 1.0, 1.0, 1, new Point(1, 1.0, 1.0));

    report();

    assertThat(Fixtures.csv(folder).get(0).getFields()).startsWith("'" + instance, solver);
    assertThat(folder.resolve("summary.tex"))
        .content()
        .contains(
            "\n{[}a{]}\\_b \\& 50\\% \\textbackslash{}input\\{x\\} \\textless{}i\\textgreater{} & 1 & 1");
    Document page = Jsoup.parse(folder.resolve("report.html").toFile());
    assertThat(page.select("b, i, [src], link[rel=stylesheet]")).isEmpty();
    assertThat(page.select("script")).hasSize(3);
    assertThat(page.select("td").eachText()).contains(instance, solver);
    assertThat(
            new ObjectMapper()
                .readTree(page.getElementById("figures").data())
                .findValuesAsText("name"))
        .contains(instance, solver);
  }
}
