package org.zoneroute.solvers.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.spi.Backend;
import org.zoneroute.modelling.spi.Job;
import org.zoneroute.modelling.spi.Outcome;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** Runs Gurobi's real library, as far as it goes without a licence. */
class GurobiEnvironmentTest {
  private final Map<String, Double> read = new HashMap<>();

  @Test
  void withoutALicenceItSaysSo() {
    assumeFalse(Solvers.of(new GurobiBackend()).isAvailable(), "Gurobi has a licence here");
    assertThatThrownBy(() -> Solvers.get("gurobi"))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("installed but has no valid licence", "10009", "GRB_LICENSE_FILE");
  }

  @Test
  void aLicenceLostAfterLoadingIsStillAMissingSolver() {
    assumeFalse(Solvers.of(new GurobiBackend()).isAvailable(), "Gurobi has a licence here");
    assertThatThrownBy(() -> solve(SolveOptions.defaults(), GurobiRun::solve))
        .isInstanceOf(SolverUnavailableException.class);
  }

  @Test
  void theCommonOptionsReachGurobiAndNativeOnesOverrideThem() {
    SolveOptions options = SolveOptions.defaults().withGap(0.02).withThreads(3).withSeed(-1L << 20);
    solve(options, this::configure);
    assertThat(read).containsEntry("MIPGap", 0.02).containsEntry("Threads", 3.0);
    assertThat(read.get("Seed")).isPositive();
    assertThat(read).containsEntry("LogToConsole", 0.0).containsEntry("IntFeasTol", 1e-5);

    solve(options.withParameter("mipgap", "0.5"), this::configure);
    assertThat(read).containsEntry("MIPGap", 0.5);
  }

  @Test
  void aSecondTryHasTightTolerances() {
    solve(
        SolveOptions.defaults(),
        job -> {
          configure(job);
          return Outcome.of(Ending.NUMERICAL);
        });
    assertThat(read).containsEntry("IntFeasTol", 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "Nope, 1, Unknown parameter",
    "MIPFocus, 9, maximum is 3",
    "Cuts, x, whole number",
    "NodeLimit, 10k, 1e-6",
    "heuristics, '0,5', 0.5",
    "MIP_Gap, 1%, 0.5",
    "MIPGap, NaN, 0.5",
    "MIPGap, '', 0.5",
    "TimeLimit, 0x10, 0.5",
    "TimeLimit, 1 000, 0.5",
    "Threads, 1.5, whole number",
    "Seed, 4294967297, whole number"
  })
  void aBadNativeParameterIsRefused(String name, String value, String cause) {
    SolveOptions options = SolveOptions.defaults().withParameter(name, value);
    assertThatThrownBy(() -> solve(options, this::configure))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll(name + "=" + value, cause);
  }

  @ParameterizedTest
  @CsvSource({"Seed, 1e3, 1000", "Threads, 2.0, 2", "MIPGap, .5, 0.5", "MIPGap, ' 1E-2', 0.01"})
  void aWellFormedNumberArrivesWhole(String name, String value, double meant) {
    solve(SolveOptions.defaults().withParameter(name, value), this::configure);
    assertThat(read).containsEntry(name, meant);
  }

  /** The licence server is a socket of this test, which hangs up. */
  @Test
  void licenceParametersAreUsedBeforeALicenceIsAskedFor() throws Exception {
    assumeFalse(Solvers.of(new GurobiBackend()).isAvailable(), "Gurobi has a licence here");
    AtomicInteger calls = new AtomicInteger();
    try (ServerSocket server = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
      new Thread(() -> hangUp(server, calls)).start();
      Map<String, String> parameters =
          Map.of(
              "TokenServer",
              "127.0.0.1",
              "TSPort",
              "" + server.getLocalPort(),
              "ServerTimeout",
              "1",
              "ServerPassword",
              "hunter2");
      assertThatThrownBy(() -> Solvers.get("gurobi", parameters))
          .isInstanceOf(SolverUnavailableException.class)
          .satisfies(error -> assertThat(error.getMessage()).doesNotContain("hunter2"));
    }
    assertThat(calls).hasPositiveValue();
  }

  private static void hangUp(ServerSocket server, AtomicInteger calls) {
    while (!server.isClosed()) {
      try (Socket caller = server.accept()) {
        calls.incrementAndGet();
        caller.shutdownOutput();
      } catch (IOException closed) {
        return;
      }
    }
  }

  @Test
  void noErrorRepeatsASecret() {
    SolveOptions options = SolveOptions.defaults().withParameter("LicenseID", "12ab");
    assertThatThrownBy(() -> solve(options, this::configure))
        .hasMessageContaining("LicenseID=(hidden)");

    RuntimeException error =
        GurobiEnvironment.explain(
            new GRBException("key 12 failed 1234 times", GRB.Error.CLOUD),
            Map.of("CloudSecretKey", "12"));
    assertThat(List.of(error, error.getCause()))
        .allSatisfy(e -> assertThat(e).hasMessageContaining("key (hidden) failed 1234 times"));
  }

  @Test
  void resultsRecordParametersButNoSecrets() {
    SolveOptions options =
        SolveOptions.defaults().withParameter("Cuts", "2").withParameter("ServerPassword", "abc");
    assertThat(solve(options, this::configure).parameters())
        .containsEntry("Cuts", "2")
        .containsEntry("ServerPassword", "(hidden)");
  }

  @Test
  void aLicenceThatIsTooSmallIsARefusal() {
    assertThat(
            GurobiEnvironment.explain(
                new GRBException("large", GRB.Error.SIZE_LIMIT_EXCEEDED), Map.of()))
        .isInstanceOf(SolveRefusedException.class);
    assertThat(
            GurobiEnvironment.explain(new GRBException("full", GRB.Error.OUT_OF_MEMORY), Map.of()))
        .isInstanceOf(SolverFailedException.class);
  }

  @Test
  void theVersionComesFromTheJar() {
    assertThat(GurobiEnvironment.version()).startsWith(GRB.VERSION_MAJOR + "." + GRB.VERSION_MINOR);
  }

  private Outcome configure(Job job) {
    try (GurobiEnvironment environment = new GurobiEnvironment()) {
      environment.configure(job);
      for (String name : List.of("Threads", "Seed", "LogToConsole")) {
        read.put(name, (double) environment.env.get(GRB.IntParam.valueOf(name)));
      }
      for (String name : List.of("MIPGap", "IntFeasTol")) {
        read.put(name, environment.env.get(GRB.DoubleParam.valueOf(name)));
      }
      return Outcome.of(Ending.WORK_LIMIT);
    } catch (GRBException e) {
      throw new AssertionError(e);
    }
  }

  /** Hands a real job to a part of the adapter, with no check of the licence before it. */
  private static SolveResult solve(SolveOptions options, Function<Job, Outcome> part) {
    Model model = new Model("m");
    model.minimize(model.binary("x"));
    return Solvers.of(new Part(part)).solve(model, options);
  }

  private record Part(Function<Job, Outcome> part) implements Backend {
    @Override
    public String name() {
      return "part";
    }

    @Override
    public String description() {
      return "A part of the Gurobi adapter";
    }

    @Override
    public Set<Capability> capabilities() {
      return new GurobiBackend().capabilities();
    }

    @Override
    public String load() {
      return GurobiEnvironment.version();
    }

    @Override
    public Outcome solve(Job job) {
      return part.apply(job);
    }
  }
}
