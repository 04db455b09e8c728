package org.zoneroute.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** No adapter is on this module's class path. */
class SolversTest {
  @Test
  void saysHowToAddASolverWhoseAdapterIsMissing() {
    assertThatThrownBy(() -> Solvers.get("Gurobi"))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("GUROBI_HOME");
    assertThatThrownBy(() -> Solvers.get("jscip"))
        .isInstanceOf(SolverUnavailableException.class)
        .hasMessageContaining("ZONEROUTE_CLASSPATH");
    assertThatThrownBy(() -> Solvers.get("cpsat")).hasMessageContaining("zoneroute-solver-cpsat");
    assertThat(Solvers.available()).isEmpty();
  }

  @Test
  void listsTheChoicesForAnUnknownName() {
    assertThatThrownBy(() -> Solvers.get("cplex"))
        .isInstanceOf(SolveRefusedException.class)
        .hasMessageContainingAll("cplex", "cpsat", "highs");
  }
}
