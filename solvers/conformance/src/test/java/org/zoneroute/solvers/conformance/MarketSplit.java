package org.zoneroute.solvers.conformance;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.zoneroute.modelling.Expression;
import org.zoneroute.modelling.Model;
import org.zoneroute.modelling.Variable;

/**
 * Market split problems, after Cornuéjols and Dawande: a few dense equations over binaries, which
 * defeat branch and bound. Here one solution is planted, so the optimum is known.
 */
final class MarketSplit {
  static final int ROWS = 7;
  static final int COLUMNS = 60;

  private MarketSplit() {}

  static int planted(int column) {
    return column % 2;
  }

  /**
   * Minimises offset + deviation: solutions abound, but the optimum, the offset, is out of reach.
   */
  static Model withSlack(double offset) {
    Model model = new Model("market split");
    List<Expression> excesses = excesses(model);
    Expression.Builder objective = Expression.builder().add(offset);
    for (int row = 0; row < ROWS; row++) {
      Variable deviation = model.integer("deviation", 0, 100 * COLUMNS, row);
      model.require("above", row, excesses.get(row).atMost(deviation));
      model.require("below", row, excesses.get(row).times(-1).atMost(deviation));
      objective.add(deviation);
    }
    model.minimize(objective.build());
    return model;
  }

  /** No solver finds a solution. The planted one has -30, so a bound of 0 would be false. */
  static Model exact() {
    Model model = new Model("market split");
    excesses(model).forEach(excess -> model.require("split", excess.equalTo(0)));
    model.minimize(Expression.sum(model.variables()).times(-1));
    return model;
  }

  private static List<Expression> excesses(Model model) {
    Random random = new Random(1);
    List<Variable> x = IntStream.range(0, COLUMNS).mapToObj(j -> model.binary("x", j)).toList();
    return IntStream.range(0, ROWS)
        .mapToObj(
            row ->
                Expression.sum(
                    x, each -> each.minus(planted(each.index())).times(random.nextInt(100))))
        .toList();
  }
}
