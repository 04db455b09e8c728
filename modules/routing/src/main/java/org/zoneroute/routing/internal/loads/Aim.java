package org.zoneroute.routing.internal.loads;

import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.SolveResult;

/** One objective of the user's model. Its cost is its value, with the sign turned if maximised. */
record Aim(Expression objective, boolean maximizing) {
  /** Any solution will do. */
  static final Aim NONE = new Aim(Expression.of(0), false);

  /** Turns a value into a cost, and a cost back into a value. */
  double signed(double value) {
    return maximizing ? 0 - value : value;
  }

  /** The cost of a solution. */
  double of(SolveResult result) {
    return signed(result.value(objective));
  }

  void setIn(Model model) {
    if (maximizing) {
      model.maximize(objective);
    } else {
      model.minimize(objective);
    }
  }

  /** Allows only solutions of at most this cost, which may be infinite. */
  void require(Model model, double cost) {
    model.require(
        "objective", maximizing ? objective.atLeast(signed(cost)) : objective.atMost(cost));
  }
}
