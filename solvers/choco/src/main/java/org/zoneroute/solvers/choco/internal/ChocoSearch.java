package org.zoneroute.solvers.choco.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.search.restart.GeometricalCutoff;
import org.chocosolver.solver.search.restart.Restarter;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.assignments.DecisionOperatorFactory;
import org.chocosolver.solver.search.strategy.selectors.variables.DomOverWDeg;
import org.chocosolver.solver.search.strategy.selectors.variables.FirstFail;
import org.chocosolver.solver.search.strategy.strategy.AbstractStrategy;
import org.chocosolver.solver.variables.IntVar;
import org.zoneroute.modelling.spi.Job;

/**
 * How Choco branches: after any warm start, first on the two-valued variables, by weighted degree
 * and towards the last solution; then by halving the wider domains, cheaper half first.
 */
final class ChocoSearch {
  private static final int FIRST_RESTART_FAILS = 100;
  private static final double RESTART_GROWTH = 1.2;

  private final ChocoModel model;
  private final IdentityHashMap<IntVar, Integer> preferred = new IdentityHashMap<>();

  ChocoSearch(ChocoModel model) {
    this.model = model;
  }

  void install(Job job) {
    List<IntVar> twoValued = new ArrayList<>();
    List<IntVar> lowFirst = new ArrayList<>();
    List<IntVar> highFirst = new ArrayList<>();
    for (int j = 0; j < model.variables.length; j++) {
      IntVar variable = model.variables[j];
      boolean high = model.scaled.cost(j) < 0;
      preferred.put(variable, high ? variable.getUB() : variable.getLB());
      (variable.getDomainSize() <= 2 ? twoValued : high ? highFirst : lowFirst).add(variable);
    }
    List<AbstractStrategy<IntVar>> phases = new ArrayList<>();
    if (job.model().hinted().length > 0) {
      phases.add(new HintedStart(model, job.model()));
    }
    if (!twoValued.isEmpty()) {
      IntVar[] scope = twoValued.toArray(IntVar[]::new);
      phases.add(Search.intVarSearch(new DomOverWDeg<>(scope, job.seed()), preferred::get, scope));
    }
    halve(highFirst, true, phases);
    halve(lowFirst, false, phases);
    Solver solver = model.choco.getSolver();
    solver.setSearch(phases.toArray(AbstractStrategy<?>[]::new));
    solver.addRestarter(
        new Restarter(
            new GeometricalCutoff(FIRST_RESTART_FAILS, RESTART_GROWTH),
            fails -> solver.getFailCount() >= fails,
            Integer.MAX_VALUE,
            false));
  }

  /** Makes the solution at hand the one to stay close to. */
  void remember() {
    for (IntVar variable : model.variables) {
      preferred.put(variable, variable.getValue());
    }
  }

  private void halve(List<IntVar> variables, boolean high, List<AbstractStrategy<IntVar>> phases) {
    if (!variables.isEmpty()) {
      phases.add(
          Search.intVarSearch(
              new FirstFail(model.choco),
              variable -> Math.floorDiv(variable.getLB() + variable.getUB(), 2) + (high ? 1 : 0),
              high
                  ? DecisionOperatorFactory.makeIntReverseSplit()
                  : DecisionOperatorFactory.makeIntSplit(),
              variables.toArray(IntVar[]::new)));
    }
  }
}
