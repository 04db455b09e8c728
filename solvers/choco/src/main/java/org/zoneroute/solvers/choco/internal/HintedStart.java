package org.zoneroute.solvers.choco.internal;

import java.util.Arrays;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;
import org.zoneroute.modelling.ModelArrays;

/**
 * Leads the search to the warm start, until the first solution or restart. It decides x ≥ 5 and
 * then x ≤ 5, where Choco's own hints decide x = 5. The opposite of that, x ≠ 5, changes nothing in
 * a domain that keeps only its bounds, so the same decision would be made for ever.
 */
final class HintedStart extends AbstractStrategy<IntVar> {
  private final Solver solver;
  private final int[] hints;

  /**
   * The variables before this one are at their hints or have lost them. Backtracking restores it.
   */
  private final IStateInt next;

  HintedStart(ChocoModel model, ModelArrays arrays) {
    super(
        model.choco,
        Arrays.stream(arrays.hinted()).mapToObj(j -> model.variables[j]).toArray(IntVar[]::new));
    solver = model.choco.getSolver();
    hints = Arrays.stream(arrays.hinted()).map(j -> (int) arrays.hints()[j]).toArray();
    next = model.choco.getEnvironment().makeInt(0);
  }

  @Override
  public @Nullable Decision<IntVar> getDecision() {
    if (solver.getSolutionCount() > 0 || solver.getRestartCount() > 0) {
      return null;
    }
    for (int k = next.get(); k < hints.length; k++) {
      if (!vars[k].isInstantiated() && vars[k].contains(hints[k])) {
        next.set(k);
        return solver
            .getDecisionPath()
            .makeIntDecision(
                vars[k],
                vars[k].getLB() < hints[k]
                    ? DecisionOperatorFactory.makeIntReverseSplit()
                    : DecisionOperatorFactory.makeIntSplit(),
                hints[k]);
      }
    }
    next.set(hints.length);
    return null;
  }
}
