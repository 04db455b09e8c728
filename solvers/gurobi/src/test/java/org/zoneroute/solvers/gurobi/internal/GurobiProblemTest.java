package org.zoneroute.solvers.gurobi.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.gurobi.gurobi.GRB;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.Variable;
import org.zoneroute.modelling.spi.Outcome.Ending;
import org.zoneroute.solvers.gurobi.internal.GurobiProblem.Side;

class GurobiProblemTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  void variablesGetGurobisTypesInfinityAndUndefinedStart() {
    Model model = new Model("m");
    model.hint(model.binary("b"), 1);
    model.integer("i", -3, INFINITY);
    model.continuous("c", -INFINITY, 1);
    model.continuous("unit", 0, 1);
    GurobiProblem problem = new GurobiProblem(model.toArrays());
    assertThat(problem.types).containsExactly('B', 'I', 'C', 'C');
    assertThat(problem.lower).containsExactly(0, -3, -1e100, 0);
    assertThat(problem.upper).containsExactly(1, 1e100, 1, 1);
    assertThat(problem.start).containsExactly(1, 1e101, 1e101, 1e101);
  }

  @Test
  void rangesSplitFreeRowsVanishAndDualsFindTheirRows() {
    Model model = new Model("m");
    Variable x = model.continuous("x", 0, 9);
    model.require("free", x.between(-INFINITY, INFINITY));
    model.require("range", x.between(1, 4));
    model.require("equal", x.equalTo(4));
    model.require("most", x.atMost(7));
    model.require("least", x.atLeast(2));
    GurobiProblem problem = new GurobiProblem(model.toArrays());
    assertThat(problem.sides)
        .containsExactly(
            new Side(1, '>', 1),
            new Side(1, '<', 4),
            new Side(2, '=', 4),
            new Side(3, '<', 7),
            new Side(4, '>', 2));
    assertThat(problem.duals(new double[] {0, -2, 3, -4, 5})).containsExactly(0, -2, 3, -4, 5);
    assertThat(problem.duals(new double[] {6, 0, 0, 0, 0})).containsExactly(0, 6, 0, 0, 0);
  }

  @Test
  void everyFinalStatusOfGurobiHasAnEnding() throws IllegalAccessException {
    Map<String, Ending> notLimits =
        Map.of(
            "OPTIMAL", Ending.SOLVED,
            "INFEASIBLE", Ending.INFEASIBLE,
            "INF_OR_UNBD", Ending.UNBOUNDED_OR_INFEASIBLE,
            "UNBOUNDED", Ending.UNBOUNDED_OR_INFEASIBLE,
            "TIME_LIMIT", Ending.TIME_LIMIT,
            "INTERRUPTED", Ending.INTERRUPTED,
            "NUMERIC", Ending.NUMERICAL,
            "SUBOPTIMAL", Ending.NUMERICAL);
    for (var status : GRB.Status.class.getFields()) {
      int code = status.getInt(null);
      if (Set.of("LOADED", "INPROGRESS").contains(status.getName())) {
        assertThatThrownBy(() -> GurobiProblem.ending(code))
            .isInstanceOf(SolverFailedException.class);
      } else {
        assertThat(GurobiProblem.ending(code))
            .as(status.getName())
            .isEqualTo(notLimits.getOrDefault(status.getName(), Ending.WORK_LIMIT));
      }
    }
  }
}
