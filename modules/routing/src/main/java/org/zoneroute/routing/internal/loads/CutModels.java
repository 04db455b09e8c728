package org.zoneroute.routing.internal.loads;

import static org.zoneroute.modelling.Expression.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.zoneroute.formulations.Form;
import org.zoneroute.formulations.OrpApr;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;
import org.zoneroute.modelling.Solver;
import org.zoneroute.modelling.Variable;
import org.zoneroute.problem.Routing;
import org.zoneroute.problem.RoutingCheck;
import org.zoneroute.problem.Zone;

/**
 * The models that a {@link LoadSearch} solves, each a copy of the user's. Only {@link #outer} holds
 * every routable solution, so no other one gives a bound.
 */
final class CutModels {
  /** The most margin worth seeking, in {@link CutRows#MARGIN_PARTS}: a tenth of the loads. */
  private static final int MOST_MARGIN = 1000;

  /** Added to the margin, so that a relative gap ends a search among margins as slight as this. */
  private static final int SLIGHT_MARGIN = 5;

  /** One part of margin counts as this share of a mean load: far more than the room it takes. */
  private static final double MARGIN_WORTH = 0.01;

  /**
   * An integer up to this size is taken for a decision, such as shifts; a larger one for a time.
   */
  private static final int LARGEST_DECISION = 1000;

  /** The bound that the modelling layer gives an integer with no end, and warns of. */
  private static final double ENDLESS = 1e7;

  private final Model base;
  private final Aim aim;
  private final List<RoutedInstance> instances;
  private final Solver solver;
  private final boolean floating;
  private final boolean[] isLoad;

  /** The upper bounds of the variables, widened as far as the base asks. */
  private final double[] upper;

  /** The base with the compact model of each instance that has one. */
  private final Model exact;

  private final Map<RoutedInstance, OrpApr> compact = new LinkedHashMap<>();

  private boolean sharp;

  CutModels(Model base, Aim aim, List<RoutedInstance> instances, Solver solver) {
    this.base = base;
    this.aim = aim;
    this.instances = instances;
    this.solver = solver;
    floating = Form.of(solver) == Form.CONTINUOUS;
    aim.setIn(base);
    upper = base.toArrays().upper();
    fixRanges();
    exact = base.copy();
    isLoad = new boolean[base.variableCount()];
    instances.forEach(one -> one.loads.byZone().forEach(load -> isLoad[load.index()] = true));
  }

  /**
   * Widens the loads as far as the user's model asks, and no further: a cut that puts a low price
   * on a zone would ask for far more than all its work. Lazy rows are yet to ask, so with those the
   * loads stay open, as do those that have no end.
   */
  private void fixRanges() {
    for (RoutedInstance one : instances) {
      for (Variable load : one.loads.byZone()) {
        if (!base.hasLazyConstraints() && upper[load.index()] != ENDLESS) {
          base.setBounds(load, load.lower(), upper[load.index()]);
        }
      }
    }
  }

  /**
   * Turns to the slower models that can tell a routing from a mix: loads in whole time steps, and
   * the compact model of each small instance. Returns false if that was done before.
   */
  boolean sharpen() {
    boolean before = sharp;
    sharp = true;
    for (RoutedInstance one : instances) {
      if (!compact.containsKey(one) && one.isSmall()) {
        OrpApr orp = OrpApr.addTo(exact, one.instance, solver);
        for (Zone zone : one.instance.zones()) {
          exact.require(
              "routed",
              one.instance.name(),
              zone,
              orp.load(zone).atMost(one.variables.seconds(zone.index())));
        }
        compact.put(one, orp);
      }
    }
    return !before;
  }

  boolean allExact() {
    return compact.size() == instances.size();
  }

  /** An instance's routing in a solution of {@link #outer} or {@link #central}, if it is exact. */
  Optional<Routing> exactRouting(RoutedInstance one, SolveResult result) {
    return Optional.ofNullable(compact.get(one))
        .map(orp -> RoutingCheck.passed(orp.routing(result)));
  }

  /** The user's model with the cuts so far, which starts from the best plan if there is one. */
  Model outer(@Nullable RoutedPlan best) {
    Model model = withCuts(exact);
    aim.setIn(model);
    if (best != null) {
      for (RoutedInstance one : compact.keySet()) {
        compact.get(one).warmStart(best.routings().get(instances.indexOf(one)));
      }
      for (Variable variable : model.variables()) {
        int at = variable.index();
        model.hint(
            variable,
            at < isLoad.length
                ? best.result().value(base.variable(at))
                : at < exact.variableCount() ? exact.variable(at).hint().orElse(0) : 0);
      }
    }
    return model;
  }

  /** The outer model for the user, in which no bound of this search stands in for "no limit". */
  Model explained() {
    Model model = outer(null);
    for (RoutedInstance one : instances) {
      for (int zone = 0; zone < one.loads.byZone().size(); zone++) {
        Variable load = one.loads.byZone().get(zone);
        if (load.upper() >= one.loads.of(one.variables.largestMillis()[zone])) {
          model.widenAsNeeded(load, Double.POSITIVE_INFINITY);
        }
      }
    }
    return model;
  }

  /** Among the solutions that reach a level of the objective, the one deepest inside the cuts. */
  Model central(double level) {
    Model model = exact.copy();
    Variable margin = addMarginAndCuts(model);
    aim.require(model, level);
    model.maximize(margin.plus(SLIGHT_MARGIN));
    return model;
  }

  /**
   * The user's model with loads that a mix of the latest passes reaches. Its solutions are as good
   * as routable, and near the optimum where loads have a cost of their own.
   */
  Model inner() {
    Model model = exact.copy();
    model.clearHints();
    for (RoutedInstance one : instances) {
      if (!compact.containsKey(one)) {
        relaxLoads(model, one);
        MixRows.add(model, one, floating);
      }
    }
    aim.setIn(model);
    return model;
  }

  /** The user's model with the cuts so far, and the decisions of a solution. */
  Model decided(SolveResult result) {
    Model model = withCuts(base);
    keepDecisions(model, result);
    aim.setIn(model);
    return model;
  }

  /**
   * The most capacity that a solution's decisions and objective allow. A load has no cost as a
   * rule, so a solver leaves it anywhere below what has been paid for.
   */
  Model roomiest(SolveResult result, boolean noneLower) {
    Model model = base.copy();
    Variable margin = addMarginAndCuts(model);
    keepDecisions(model, result);
    aim.require(model, aim.of(result));
    List<Expression> room = new ArrayList<>();
    for (RoutedInstance one : instances) {
      for (int zone = 0; !compact.containsKey(one) && zone < one.loads.byZone().size(); zone++) {
        Variable load = one.loads.byZone().get(zone);
        double least = noneLower ? result.value(load) : load.lower();
        model.setBounds(load, least, Math.max(load.upper(), result.value(load)));
        room.add(load);
      }
      room.add(margin.times(Math.ceil(MARGIN_WORTH * one.loads.of((long) one.meanMillis()))));
    }
    model.maximize(sum(room));
    return model;
  }

  /** The user's model, with each load at least a routing's. It starts from a solution, if given. */
  Model around(List<Routing> routings, @Nullable SolveResult start) {
    Model model = base.copy();
    model.clearHints();
    if (start != null) {
      base.variables().forEach(variable -> model.hint(variable, start.value(variable)));
    }
    for (int at = 0; at < instances.size(); at++) {
      LoadVariables.InUse loads = instances.get(at).loads;
      long[] needed = routings.get(at).loads().toArray();
      for (int zone = 0; zone < needed.length; zone++) {
        Variable load = loads.byZone().get(zone);
        double least = Math.max(load.lower(), loads.of(needed[zone]));
        double most = Math.max(upper[load.index()], start == null ? 0 : start.value(load));
        // As a bound, and not as a row, it holds to the last digit.
        model.setBounds(load, least, most);
        if (start != null) {
          model.hint(load, Math.max(least, loads.rounded(start.value(load))));
        }
      }
    }
    aim.setIn(model);
    return model;
  }

  private Model withCuts(Model source) {
    Model model = source.copy();
    addCuts(model, null);
    return model;
  }

  private Variable addMarginAndCuts(Model model) {
    model.clearHints();
    Variable margin =
        floating
            ? model.continuous("margin", 0, MOST_MARGIN)
            : model.integer("margin", 0, MOST_MARGIN);
    addCuts(model, margin);
    return margin;
  }

  private void addCuts(Model model, @Nullable Variable margin) {
    CutRows rows = new CutRows(model, floating);
    for (RoutedInstance one : instances) {
      relaxLoads(model, one);
      rows.add(one, margin);
    }
  }

  /**
   * Real loads are a relaxation, which a solver can often substitute away, and solve far sooner.
   */
  private void relaxLoads(Model model, RoutedInstance one) {
    if (floating && !sharp) {
      one.loads.byZone().forEach(load -> model.setInteger(load, false));
    }
  }

  /** Fixes the small integers, and the loads of the instances that the solution routes itself. */
  private void keepDecisions(Model model, SolveResult result) {
    model.clearHints();
    for (Variable variable : base.variables()) {
      double value = result.value(variable);
      if (variable.isInteger()
          && !isLoad[variable.index()]
          && Math.abs(value) <= LARGEST_DECISION) {
        model.setBounds(variable, value, value);
      }
    }
    for (RoutedInstance one : compact.keySet()) {
      one.loads
          .byZone()
          .forEach(load -> model.setBounds(load, result.value(load), result.value(load)));
    }
  }
}
