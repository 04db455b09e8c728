package org.zoneroute.solvers.gurobi.internal;

import com.gurobi.gurobi.GRB;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.zoneroute.modelling.ModelArrays;
import org.zoneroute.modelling.SolverFailedException;
import org.zoneroute.modelling.spi.Outcome.Ending;

/**
 * A model in Gurobi's terms. A row with two limits becomes two constraints, since Gurobi's own
 * ranges add a variable, and one with none is left out.
 */
final class GurobiProblem {
  final double[] lower;
  final double[] upper;
  final char[] types;
  final double[] start;
  final List<Side> sides = new ArrayList<>();
  private final int rowCount;

  /** One constraint: the terms of a row of the model, against one limit. */
  record Side(int row, char sense, double limit) {}

  GurobiProblem(ModelArrays model) {
    lower = Arrays.stream(model.lower()).map(bound -> Math.max(bound, -GRB.INFINITY)).toArray();
    upper = Arrays.stream(model.upper()).map(bound -> Math.min(bound, GRB.INFINITY)).toArray();
    start = Arrays.stream(model.hints()).map(v -> Double.isNaN(v) ? GRB.UNDEFINED : v).toArray();
    types = new char[model.variableCount()];
    for (int j = 0; j < types.length; j++) {
      char whole = lower[j] == 0 && upper[j] == 1 ? GRB.BINARY : GRB.INTEGER;
      types[j] = model.integer()[j] ? whole : GRB.CONTINUOUS;
    }
    rowCount = model.rowCount();
    for (int row = 0; row < rowCount; row++) {
      sides.addAll(sidesOf(row, model.rowLower()[row], model.rowUpper()[row]));
    }
  }

  /** Returns the constraints that put limits on a row. */
  static List<Side> sidesOf(int row, double least, double most) {
    if (least == most) {
      return List.of(new Side(row, GRB.EQUAL, least));
    }
    List<Side> sides = new ArrayList<>();
    if (Double.isFinite(least)) {
      sides.add(new Side(row, GRB.GREATER_EQUAL, least));
    }
    if (Double.isFinite(most)) {
      sides.add(new Side(row, GRB.LESS_EQUAL, most));
    }
    return sides;
  }

  /** Each row's dual, from the attribute Pi of its sides, of which at most one binds. */
  double[] duals(double[] pi) {
    double[] duals = new double[rowCount];
    for (int side = 0; side < pi.length; side++) {
      duals[sides.get(side).row()] += pi[side];
    }
    return duals;
  }

  static Ending ending(int status) {
    return switch (status) {
      case GRB.Status.OPTIMAL -> Ending.SOLVED;
      case GRB.Status.INFEASIBLE -> Ending.INFEASIBLE;
      // UNBOUNDED only means that there is a ray: the model may still have no solution.
      case GRB.Status.INF_OR_UNBD, GRB.Status.UNBOUNDED -> Ending.UNBOUNDED_OR_INFEASIBLE;
      case GRB.Status.TIME_LIMIT -> Ending.TIME_LIMIT;
      case GRB.Status.INTERRUPTED -> Ending.INTERRUPTED;
      case GRB.Status.NUMERIC, GRB.Status.SUBOPTIMAL -> Ending.NUMERICAL;
      case GRB.Status.CUTOFF,
          GRB.Status.ITERATION_LIMIT,
          GRB.Status.NODE_LIMIT,
          GRB.Status.SOLUTION_LIMIT,
          GRB.Status.USER_OBJ_LIMIT,
          GRB.Status.WORK_LIMIT,
          GRB.Status.MEM_LIMIT ->
          Ending.WORK_LIMIT;
      default -> throw new SolverFailedException("gurobi ended with the unknown status " + status);
    };
  }
}
