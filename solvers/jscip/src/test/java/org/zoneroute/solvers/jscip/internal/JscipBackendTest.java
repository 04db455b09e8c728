package org.zoneroute.solvers.jscip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.zoneroute.modelling.Capability;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveRefusedException;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.SolverUnavailableException;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.modelling.StopReason;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.spi.Outcome.Ending;

/** What is peculiar to JSCIPOpt. The conformance suite covers the rest. */
class JscipBackendTest {
  @Test
  void withoutTheJarItSaysHowToAddIt() {
    assertThatThrownBy(() -> Binding.load(ClassLoader.getPlatformClassLoader()))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContainingAll("scip.jar", "ZONEROUTE_CLASSPATH", "LD_LIBRARY_PATH");
  }

  @Test
  void isRegistered() {
    assertThat(Solvers.all())
        .filteredOn(solver -> solver.name().equals("jscip"))
        .singleElement()
        .matches(solver -> solver.supports(Capability.WARM_START));
  }

  @Test
  void statusesGoByName() {
    assertThat(JscipRun.ending("SCIP_STATUS_GAPLIMIT")).isEqualTo(Ending.SOLVED);
    assertThat(JscipRun.ending("SCIP_STATUS_TIMELIMIT")).isEqualTo(Ending.TIME_LIMIT);
    assertThat(JscipRun.ending("SCIP_STATUS_NODELIMIT")).isEqualTo(Ending.WORK_LIMIT);
    assertThatThrownBy(() -> JscipRun.ending("SCIP_STATUS_UNKNOWN"))
        .isInstanceOf(SolverFailedException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "lp/presolving, false",
    "display/freq, 7",
    "limits/nodes, 1000",
    "limits/totalnodes, 50000000000",
    "limits/memory, 4000",
    "limits/absgap, 1e-3",
    "lp/initalgorithm, d",
    "heuristics/undercover/fixingalts, li"
  })
  void takesAParameterOfEachType(String name, String value) {
    SolveResult result = solve(name, value);
    assertThat(result.objective()).hasValue(13);
    assertThat(result.parameters()).containsEntry(name, value);
  }

  @ParameterizedTest
  @CsvSource({
    "no/such, 1, has no parameter",
    "no/such, true, has no parameter",
    "display/freq, 1.5, does not take",
    "display/freq, 50000000000, does not take",
    "display/verblevel, 99, does not take"
  })
  void refusesABadParameter(String name, String value, String cause) {
    jscip(); // Skips here, outside the assertion.
    assertThatThrownBy(() -> solve(name, value))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll(name, cause);
  }

  @Test
  void aWholeNumberReallyReachesScip() {
    assertThat(solve("limits/nodes", "0").stoppedBy()).isEqualTo(StopReason.WORK_LIMIT);
  }

  private static Solver jscip() {
    Solver solver = Solvers.of(new JscipBackend());
    assumeTrue(solver.isAvailable(), () -> solver.whyUnavailable().orElseThrow());
    return solver;
  }

  private static SolveResult solve(String name, String value) {
    Model model = new Model("m");
    Variable x = model.integer("x", 0, 10);
    Variable y = model.integer("y", 0, 10);
    model.require("weight", x.times(3).plus(y.times(5)).atMost(14));
    model.maximize(x.times(2).plus(y.times(3)).plus(4));
    SolveOptions options = SolveOptions.defaults().withParameter("presolving/maxrounds", "0");
    return jscip().solve(model, options.withParameter(name, value));
  }
}
