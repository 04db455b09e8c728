package org.zoneroute.experiments;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.zoneroute.experiments.internal.plan.Planner;
import org.zoneroute.experiments.internal.store.Credentials;
import org.zoneroute.experiments.internal.store.Outcome;
import org.zoneroute.experiments.internal.store.RunSpec;
import org.zoneroute.experiments.internal.store.Store;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Solvers;

class SecretsTest {
  private static final String SOLVER = "licensed:ServerPassword=" + LicensedBackend.PASSWORD;

  @TempDir Path folder;

  @Test
  void aRunGetsItsPasswordAndNoFileDoes() throws Exception {
    Results results = new Comparison(Fixtures.example(SOLVER + ":Cuts=2").build(), folder).run();

    Results.Row row = results.rows().get(0);
    assertThat(row.bound()).as(row.message()).isPresent();
    assertThat(row.solver()).isEqualTo("licensed:ServerPassword=(hidden):Cuts=2");
    assertThat(row.message()).contains("(hidden) is weak");
    assertThat(filesWith("hunter2")).isEmpty();
    assertThat(filesWith("logged in with (hidden)")).hasSize(1);

    Experiment newPassword = Fixtures.example("licensed:ServerPassword=new:Cuts=2").build();
    assertThat(new Comparison(newPassword, folder).run().reused()).isOne();
  }

  @Test
  void aRunThatTheReleaseStoredWithItsPasswordIsReusedAndCleaned() throws Exception {
    Experiment experiment = Fixtures.example(SOLVER).build();
    Store store = Store.open(folder);
    RunSpec hidden = new Planner(experiment).plan(store).specs().get(0);
    RunSpec plain =
        new RunSpec(
            hidden.input(),
            hidden.digest(),
            hidden.model(),
            hidden.options(),
            hidden.solver(),
            hidden.version(),
            hidden.release(),
            Map.of("ServerPassword", "old-key"),
            hidden.seed(),
            hidden.limits());
    Fixtures.store(store, plain, Outcome.failure(RunStatus.CRASH, "lost old-key"));
    Files.writeString(folder.resolve("runs/" + plain.key() + "/log.txt"), "with old-key");

    Results results = new Comparison(experiment, folder).run();

    assertThat(results.reused()).isOne();
    assertThat(results.rows().get(0).message()).isEqualTo("lost (hidden)");
    assertThat(filesWith("old-key")).isEmpty();
    assertThatThrownBy(() -> new Credentials(List.of()).parameters(hidden))
        .hasMessageContaining("ZONEROUTE_SECRETS");
  }

  @Test
  void parametersMakeASolverAvailableHereAndIsolated() {
    Model model = new Model("m");
    model.minimize(model.integer("x", 7, 9));
    for (boolean isolated : new boolean[] {false, true}) {
      Solver solver = Solvers.of(new LicensedBackend());
      SolveOptions options = SolveOptions.defaults().withIsolation(isolated);
      assertThat(solver.isAvailable()).isFalse();

      SolveOptions licensed = options.withParameter("ServerPassword", LicensedBackend.PASSWORD);
      assertThat(solver.solve(model, licensed).solverVersion()).isEqualTo("1.0");
    }
  }

  @Test
  void aContenderPrintsNoSecret() {
    assertThat(Contender.parse("gurobi:wls_secret=abc:LicenseID=12:Threads=12").toString())
        .doesNotContain("abc", "ID=12")
        .contains("Threads=12");
  }

  private List<Path> filesWith(String text) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found = new ArrayList<>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (Files.readString(file, ISO_8859_1).contains(text)) {
          found.add(file);
        }
      }
      return found;
    }
  }
}
