package org.zoneroute.formulations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveOptions;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solvers;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Zone;

/** The variables and rows that the models hand out for a user's own constraints and duals. */
class HandlesTest {
  /** A must take 2 + 9 x 5 s, which leaves the second order to B. */
  private static final Instance LOPSIDED =
      Instance.builder("lopsided")
          .zone("A", "only", "both")
          .zone("B", "both")
          .order("1", Map.of("only", 9))
          .order("2", Map.of("both", 1))
          .build();

  private static final Zone A = LOPSIDED.zones().get(0);
  private static final Zone B = LOPSIDED.zones().get(1);

  @Test
  void onlyTheBottlenecksLoadRowHasADual() {
    Model model = new Model("relaxed");
    OrpApr orp = OrpApr.addTo(model, LOPSIDED);
    SolveOptions duals = SolveOptions.defaults().withRelaxation(true).withDuals(true);
    SolveResult result = Solvers.get("glop").solve(model, duals);
    assertThat(result.dual(orp.loadConstraint(A))).isCloseTo(-1, within(1e-9));
    assertThat(result.dual(orp.loadConstraint(B))).isCloseTo(0, within(1e-9));
  }

  @Test
  void lb3GivesTheFreeWorkToTheIdleZone() {
    Model model = new Model("lb3");
    Lb3 lb3 = Lb3.addTo(model, LOPSIDED, 2, Form.CONTINUOUS);
    SolveResult result = Solvers.get("glop").solve(model);
    assertThat(result.value(Expression.sum(lb3.pickTimeVariables(B).values())))
        .isCloseTo(5, within(1e-9));
    assertThat(result.value(lb3.visitTimeVariable(B))).isCloseTo(2, within(1e-9));
  }
}
