package org.zoneroute.benchmarks;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import org.zoneroute.problem.Instance;
import org.zoneroute.problem.Order;

/** ORP-apr written straight against OR-Tools, without names: the baseline for our layer. */
final class DirectOrpApr {
  private DirectOrpApr() {}

  /** Returns the numbers of variables and constraints. */
  static int[] cpSat(Instance instance) {
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    CpModel model = new CpModel();
    IntVar makespan = model.newIntVar(0, horizon(instance), "");
    LinearExprBuilder[] loads = new LinearExprBuilder[instance.zones().size()];
    Arrays.setAll(loads, zone -> LinearExpr.newBuilder().add(instance.initialLoad(zone)));
    for (Order order : instance.orders()) {
      BoolVar[] visits = new BoolVar[loads.length];
      for (int line = 0; line < order.lineCount(); line++) {
        LinearExprBuilder once = LinearExpr.newBuilder();
        for (int zone : zonesBySku[order.sku(line)]) {
          if (visits[zone] == null) {
            visits[zone] = model.newBoolVar("");
            loads[zone].addTerm(visits[zone], instance.work(zone, 1, 0));
          }
          BoolVar pick = model.newBoolVar("");
          model.addLessOrEqual(pick, visits[zone]);
          loads[zone].addTerm(pick, instance.work(zone, 0, order.quantity(line)));
          once.add(pick);
        }
        model.addEquality(once, 1);
      }
    }
    for (LinearExprBuilder load : loads) {
      model.addLessOrEqual(load, makespan);
    }
    model.minimize(makespan);
    CpModelProto proto = model.model();
    return new int[] {proto.getVariablesCount(), proto.getConstraintsCount()};
  }

  /** Returns the numbers of variables and constraints, once SCIP has them. */
  static int[] scip(Instance instance) {
    MPSolver model = MPSolver.createSolver("SCIP");
    int[][] zonesBySku = instance.rackplan().zonesBySku();
    MPVariable makespan = model.makeIntVar(0, (double) horizon(instance), "");
    MPConstraint[] loads = new MPConstraint[instance.zones().size()];
    for (int zone = 0; zone < loads.length; zone++) {
      loads[zone] =
          model.makeConstraint(Double.NEGATIVE_INFINITY, (double) -instance.initialLoad(zone));
      loads[zone].setCoefficient(makespan, -1);
    }
    for (Order order : instance.orders()) {
      MPVariable[] visits = new MPVariable[loads.length];
      for (int line = 0; line < order.lineCount(); line++) {
        MPConstraint once = model.makeConstraint(1, 1);
        for (int zone : zonesBySku[order.sku(line)]) {
          if (visits[zone] == null) {
            visits[zone] = model.makeBoolVar("");
            loads[zone].setCoefficient(visits[zone], (double) instance.work(zone, 1, 0));
          }
          MPVariable pick = model.makeBoolVar("");
          MPConstraint link = model.makeConstraint(Double.NEGATIVE_INFINITY, 0);
          link.setCoefficient(pick, 1);
          link.setCoefficient(visits[zone], -1);
          loads[zone].setCoefficient(pick, (double) instance.work(zone, 0, order.quantity(line)));
          once.setCoefficient(pick, 1);
        }
      }
    }
    model.objective().setCoefficient(makespan, 1);
    loadWithoutSolving(model);
    return new int[] {model.numVariables(), model.numConstraints()};
  }

  /** The wrapper reads its parameters after loading SCIP, and gives up at one that is invalid. */
  private static void loadWithoutSolving(MPSolver model) {
    MPSolverParameters invalid = new MPSolverParameters();
    invalid.setIntegerParam(MPSolverParameters.IntegerParam.LP_ALGORITHM, 99);
    MPSolver.ResultStatus status = model.solve(invalid);
    if (status != MPSolver.ResultStatus.ABNORMAL) {
      throw new IllegalStateException("The baseline went on to search: " + status);
    }
  }

  private static long horizon(Instance instance) {
    return Arrays.stream(instance.initialLoads()).sum()
        + instance.work(0, instance.orders().size(), instance.units());
  }
}
